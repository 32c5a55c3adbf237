import { type FoodComponent, Item } from '@twillmc/content';
import { rawIdOf } from '@twillmc/content/internal';
import type { Identifier } from '@twillmc/core';
import type { WireComponent } from '@twillmc/host-protocol/host';
import { styledComponent } from '@twillmc/host-protocol/internal';
import { Text } from '@twillmc/text';
import { entryOf } from '../game/game-data.js';
import { library, MINECRAFT_VERSION } from '../squid/library.js';
import type { WireSlot } from '../wire/item-components.js';
import { soundHolder } from '../wire/sounds.js';
import type { ClientView } from './client-view.js';

/** A slot that may stand in for a mod's item. */
export interface StandInSlot extends WireSlot {
  /** The mod's item. This field is not sent. */
  readonly standsFor?: Identifier;
}

/** One of the game's items, with the components that make it look like another item. */
export interface StandIn {
  readonly item: Identifier;
  readonly components: readonly WireComponent[];
  readonly removeComponents: readonly { readonly type: string }[];
}

/** A client does nothing of its own with it. */
const INERT_ITEM = 'minecraft:paper';

const standIns = new WeakMap<Item, StandIn>();
/** The `item_model` components that only show a fallback. One that a stack has of its own is shown to all. */
const fallbackModels = new WeakSet<WireComponent>();

function isVanilla(item: Identifier | undefined): item is Identifier {
  return item !== undefined && item !== 'minecraft:air' && entryOf(library().registry.itemsByName, item) !== undefined;
}

function foodComponents({
  nutrition,
  saturation = 0,
  canAlwaysEat = false,
  consumeSeconds = 1.6,
}: FoodComponent): WireComponent[] {
  const sound = soundHolder('entity.generic.eat');
  const eating = { consume_seconds: consumeSeconds, animation: 'eat', sound, makes_particles: true, effects: [] };
  return [
    // The library's name for the field is an earlier version's.
    { type: 'food', data: { nutrition, saturationModifier: saturation, canAlwaysEat } },
    { type: 'consumable', data: eating },
  ];
}

function createStandIn({ id, name, translationKey, maxCount, block, settings }: Item): StandIn {
  const { actsAs, durability, food, tooltip = [] } = settings;
  const shown = (text: Text): object => styledComponent(text, MINECRAFT_VERSION);
  const looks = [settings.fallback, block?.factsOf(block.defaultState).fallback.block, actsAs].find(isVanilla);
  const model = { type: 'item_model', data: looks ?? INERT_ITEM };
  fallbackModels.add(model);
  const lore = tooltip.map((line) => shown(Text.literal(line).styled({ color: 'gray', italic: false })));
  const components: WireComponent[] = [
    model,
    { type: 'item_name', data: shown(Text.translatableWithFallback(translationKey, name)) },
    { type: 'max_stack_size', data: maxCount },
    // Stand-ins of one item would otherwise share a cooldown.
    { type: 'use_cooldown', data: { seconds: 0, cooldownGroup: id } },
  ];
  if (lore.length > 0) components.push({ type: 'lore', data: lore });
  if (food) components.push(...foodComponents(food));
  if (durability !== undefined) components.push({ type: 'max_damage', data: durability }, { type: 'damage', data: 0 });
  // A tool stands in for one that acts as it, so that a client times the game's blocks as the server does.
  const item = isVanilla(actsAs) ? actsAs : INERT_ITEM;
  const lacking = item !== INERT_ITEM && durability === undefined ? ['max_damage', 'damage'] : [];
  return { item, components, removeComponents: lacking.map((type) => ({ type })) };
}

/** What shows an item that the game lacks. One that no mod has registered is paper, named by its id. */
export function standInOf(id: Identifier): StandIn {
  const item = Item.get(id);
  if (!item) {
    const components = [{ type: 'item_name', data: { type: 'string', value: id } }];
    return { item: INERT_ITEM, components, removeComponents: [] };
  }
  const standIn = standIns.get(item) ?? createStandIn(item);
  standIns.set(item, standIn);
  return standIn;
}

/** The number that a mod's item has for Twill's own clients. */
export function ownRawIdOf(item: Item): number {
  return library().registry.itemsArray.length + rawIdOf(item);
}

/** The mod's item that has this number for Twill's own clients. */
export function ownItemOf(rawId: number): Item | undefined {
  return Item.getAll().find((item) => ownRawIdOf(item) === rawId);
}

/** A slot with the model of the mod's item that it stands for, if the view has that. */
export function slotInView({ items }: ClientView, slot: StandInSlot): WireSlot {
  const { standsFor, itemId, components = [] } = slot;
  if (standsFor === undefined || !items.has(standsFor)) return slot;
  return {
    ...slot,
    itemId: items.get(standsFor) ?? itemId,
    components: components.map((one) => (fallbackModels.has(one) ? { ...one, data: standsFor } : one)),
  };
}
