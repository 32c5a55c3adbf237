import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import { componentsOfTag } from './item-tags.js';
import { changed, each, updated } from './tag-edits.js';
import { COMPONENT_STEPS, ENTITY_STEPS, type UpgradeStep } from './upgrade-steps.js';

// The data versions at which the game changed what Twill reads.
const TWO_SIDED_SIGNS = 3439;
const ITEM_COMPONENTS = 3818;
const BOAT_PER_WOOD = 4067;
const LAST_CHANGE = 4175;
const RENAMED: readonly (readonly [dataVersion: number, from: string, to: string])[] = [
  [3692, 'minecraft:grass', 'minecraft:short_grass'],
  [3800, 'minecraft:scute', 'minecraft:turtle_scute'],
  [4554, 'minecraft:chain', 'minecraft:iron_chain'],
];
/** What is a mod's or a map maker's to read. */
const NOT_OURS: readonly string[] = ['fabric:attachments', 'minecraft:custom_data'];
const SIGN_LINES = ['Text1', 'Text2', 'Text3', 'Text4'];

/** A block's or an item's identifier in another version of the game, be that earlier or later. */
export function idInVersion(id: string, from: number, to: number): string {
  for (const [version, before, after] of RENAMED) {
    if (id === before && from < version && to >= version) return after;
    if (id === after && to < version && from >= version) return before;
  }
  return id;
}

function twoSided(sign: NbtCompound): NbtCompound {
  const front_text = Nbt.compound({
    messages: Nbt.list(SIGN_LINES.map((key) => Nbt.get(sign, key, 'string') ?? Nbt.string('""'))),
    color: Nbt.get(sign, 'Color'),
    has_glowing_text: Nbt.get(sign, 'GlowingText'),
  });
  const gone = [...SIGN_LINES, 'Color', 'GlowingText'].map((key) => [key, undefined]);
  return changed(sign, { ...Object.fromEntries(gone), front_text });
}

function boatOfItsWood(boat: NbtCompound, kind: string): NbtCompound {
  const wood = Nbt.get(boat, 'Type', 'string')?.value ?? 'oak';
  const id = `minecraft:${wood}_${wood === 'bamboo' ? kind.replace('boat', 'raft') : kind}`;
  return changed(boat, { id: Nbt.string(id), Type: undefined });
}

/** Brings what an earlier version of the game saved into the form that a server reads. Other tags stay as they are. */
export class Upgrade {
  readonly #from: number;
  readonly #to: number;

  constructor(fromDataVersion: number, toDataVersion: number) {
    this.#from = fromDataVersion;
    this.#to = toDataVersion;
  }

  /** A block's or an item's identifier. */
  id(id: string): Identifier {
    return Identifier.parse(this.#from < this.#to ? idInVersion(id, this.#from, this.#to) : id);
  }

  /** Converts each item within a tag, however deep. */
  items<Tag extends NbtElement>(tag: Tag): Tag {
    if (this.#from >= LAST_CHANGE) return tag;
    if (tag.type === 'list') return { ...tag, value: tag.value.map((element) => this.items(element)) };
    if (tag.type !== 'compound') return tag;
    const entries = Object.entries(tag.value).map(([key, entry]) => [
      key,
      NOT_OURS.includes(key) ? entry : this.items(entry),
    ]);
    return this.#item(Nbt.compound(Object.fromEntries(entries))) as Tag;
  }

  blockEntity(tag: NbtElement): NbtElement {
    if (tag.type !== 'compound') return tag;
    const oneSided = this.#passes(TWO_SIDED_SIGNS) && Nbt.get(tag, 'Text1');
    return this.items(oneSided ? twoSided(tag) : tag);
  }

  entity(tag: NbtElement): NbtElement {
    return this.items(this.#entityItself(tag));
  }

  /** A player, with their items and the entities that are saved with them. What mods have added stays as it is. */
  player(tag: NbtCompound): NbtCompound {
    let player = this.#follow(ENTITY_STEPS, tag);
    for (const key of ['Inventory', 'EnderItems']) player = updated(player, key, (items) => this.items(items));
    for (const key of ['ShoulderEntityLeft', 'ShoulderEntityRight'])
      player = updated(player, key, (one) => this.entity(one));
    return updated(player, 'RootVehicle', (vehicle) => updated(vehicle, 'Entity', (one) => this.entity(one)));
  }

  #entityItself(tag: NbtElement): NbtElement {
    if (tag.type !== 'compound' || this.#from >= LAST_CHANGE) return tag;
    const [, boat] = /^minecraft:((?:chest_)?boat)$/.exec(Nbt.get(tag, 'id', 'string')?.value ?? '') ?? [];
    const entity = this.#follow(ENTITY_STEPS, boat && this.#passes(BOAT_PER_WOOD) ? boatOfItsWood(tag, boat) : tag);
    return updated(
      entity,
      'Passengers',
      each((passenger) => this.#entityItself(passenger)),
    );
  }

  #follow(steps: readonly UpgradeStep[], tag: NbtCompound): NbtCompound {
    return steps.reduce((current, [version, convert]) => (this.#passes(version) ? convert(current) : current), tag);
  }

  #passes(dataVersion: number): boolean {
    return this.#from < dataVersion && this.#to >= dataVersion;
  }

  #item(tag: NbtCompound): NbtCompound {
    const id = Nbt.get(tag, 'id', 'string')?.value;
    if (!id || !Identifier.tryParse(id)) return tag;
    const item = this.#withComponents(id, tag);
    // Without a version it is Twill's own, or a mod's, and has the components that those expect.
    if (item === tag && this.#from === 0) return tag;
    return updated(item, 'components', (old) => (old.type === 'compound' ? this.#follow(COMPONENT_STEPS, old) : old));
  }

  #withComponents(id: string, tag: NbtCompound): NbtCompound {
    const count = Nbt.get(tag, 'Count', 'byte')?.value;
    if (count === undefined || !this.#passes(ITEM_COMPONENTS)) return tag;
    const oldTag = Nbt.get(tag, 'tag', 'compound');
    const converted = oldTag && { tag: undefined, components: componentsOfTag(id, oldTag) };
    return changed(tag, { id: Nbt.string(this.id(id)), Count: undefined, count: Nbt.int(count), ...converted });
  }
}
