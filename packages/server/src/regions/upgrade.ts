import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import { componentsOfTag } from './item-tags.js';

// The data versions at which the game changed what Twill reads.
const TWO_SIDED_SIGNS = 3439;
const ITEM_COMPONENTS = 3818;
const BOAT_PER_WOOD = 4067;
const RENAMED: readonly (readonly [dataVersion: number, from: string, to: string])[] = [
  [3692, 'minecraft:grass', 'minecraft:short_grass'],
  [3800, 'minecraft:scute', 'minecraft:turtle_scute'],
  [4554, 'minecraft:chain', 'minecraft:iron_chain'],
];
const SIGN_LINES = ['Text1', 'Text2', 'Text3', 'Text4'];

function changed(tag: NbtCompound, changes: Record<string, NbtElement | undefined>): NbtCompound {
  return Nbt.compound({ ...tag.value, ...changes });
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
    return Identifier.parse(RENAMED.find(([version, from]) => from === id && this.#passes(version))?.[2] ?? id);
  }

  /** Converts each item within a tag, however deep. Mods' attachments are theirs to read. */
  items<Tag extends NbtElement>(tag: Tag): Tag {
    if (this.#from >= ITEM_COMPONENTS) return tag;
    if (tag.type === 'list') return { ...tag, value: tag.value.map((element) => this.items(element)) };
    if (tag.type !== 'compound') return tag;
    const entries = Object.entries(tag.value).map(([key, entry]) => [
      key,
      key === 'fabric:attachments' ? entry : this.items(entry),
    ]);
    return this.#item(Nbt.compound(Object.fromEntries(entries))) as Tag;
  }

  blockEntity(tag: NbtElement): NbtElement {
    if (tag.type !== 'compound') return tag;
    const oneSided = this.#passes(TWO_SIDED_SIGNS) && Nbt.get(tag, 'Text1');
    return this.items(oneSided ? twoSided(tag) : tag);
  }

  entity(tag: NbtElement): NbtElement {
    if (tag.type !== 'compound') return tag;
    const [, boat] = /^minecraft:((?:chest_)?boat)$/.exec(Nbt.get(tag, 'id', 'string')?.value ?? '') ?? [];
    return this.items(boat && this.#passes(BOAT_PER_WOOD) ? boatOfItsWood(tag, boat) : tag);
  }

  #passes(dataVersion: number): boolean {
    return this.#from < dataVersion && this.#to >= dataVersion;
  }

  #item(tag: NbtCompound): NbtCompound {
    const [id, count] = [Nbt.get(tag, 'id', 'string')?.value, Nbt.get(tag, 'Count', 'byte')?.value];
    if (count === undefined || !id || !Identifier.tryParse(id)) return tag;
    const oldTag = Nbt.get(tag, 'tag', 'compound');
    const converted = oldTag && { tag: undefined, components: componentsOfTag(id, oldTag) };
    return changed(tag, { id: Nbt.string(this.id(id)), Count: undefined, count: Nbt.int(count), ...converted });
  }
}
