import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { PlayerInventory } from '@twillmc/game';
import { changed, elementsOf, TagExtractor, unlessEmpty } from './tag-edits.js';

/** What a player wears is in `equipment` from 1.21.5 on. Before, it had these numbers in `Inventory`. */
const SLOTS: ReadonlyMap<number, string> = new Map([
  [100, 'feet'],
  [101, 'legs'],
  [102, 'chest'],
  [103, 'head'],
  [-106, 'offhand'],
]);

function slotOf(item: NbtElement): number {
  return Number(Nbt.get(item, 'Slot')?.value);
}

/** A player with their `equipment` moved into their `Inventory`. */
export function withEquipmentListed(player: NbtCompound): NbtCompound {
  const saved = Nbt.get(player, 'Inventory');
  const items = [...elementsOf(saved)];
  const isListable = !saved || saved.type === 'list';
  const wearsSomething = [...SLOTS.values()].some((name) => Nbt.get(Nbt.get(player, 'equipment'), name));
  if (!wearsSomething || !isListable) return player;
  const equipment = new TagExtractor(Nbt.get(player, 'equipment'));
  for (const [own, name] of SLOTS) {
    const item = equipment.take(name, 'compound');
    if (!item) continue;
    // The first release of Twill let players put on something else. With no room, the second item is set aside on loading.
    const places = [own, ...Array(PlayerInventory.MAIN_SIZE).keys()];
    const slot = places.find((place) => !items.some((other) => slotOf(other) === place)) ?? own;
    items.push(changed(item, { Slot: Nbt.byte(slot) }));
  }
  return changed(player, { Inventory: Nbt.list(items), equipment: equipment.rest });
}

/** The other way round. */
export function withEquipmentApart(player: NbtCompound): NbtCompound {
  const items = elementsOf(Nbt.get(player, 'Inventory'));
  const worn = items.filter((item) => SLOTS.has(slotOf(item)));
  if (worn.length === 0) return player;
  const byName = Object.fromEntries(worn.map((item) => [SLOTS.get(slotOf(item)), changed(item, { Slot: undefined })]));
  return changed(player, {
    Inventory: Nbt.list(items.filter((item) => !worn.includes(item))),
    equipment: unlessEmpty({ ...Nbt.get(player, 'equipment', 'compound')?.value, ...byName }),
  });
}
