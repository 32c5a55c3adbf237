import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { messageOf, report, TwillError, type Vec3 } from '@twillmc/core';
import { type Entity, type Inventory, ItemStack } from '@twillmc/game';
import { withUnreadable } from '../attachment-nbt.js';

/** Where an entity is and where it looks. */
export interface Placement {
  readonly pos: Vec3;
  readonly yaw: number;
  readonly pitch: number;
}

/** A compound as it was loaded. What is not written over stays, so tags that Twill does not know are saved again. */
export class LoadedTag {
  tag: NbtCompound;
  readonly #owner: string;

  /** `owner` names what the compound describes, for reports. */
  constructor(tag: NbtCompound | undefined, owner: string) {
    this.tag = tag ?? Nbt.compound({});
    this.#owner = owner;
  }

  /** Keeps a tag that cannot be used, apart from where it was, and reports it. */
  setAside(from: string, tag: NbtElement, cause: unknown): void {
    this.tag = withUnreadable(this.tag, from, tag);
    const message = `Part of "${from}" of ${this.#owner} cannot be used, and is kept under twill:unreadable. ${messageOf(cause)}`;
    report({ code: 'UNREADABLE_ENTRY', message });
  }

  /** Calls `read` for each compound in a list. What is none, or makes it throw, is set aside. */
  readList(key: string, read: (entry: NbtCompound) => void): void {
    const list = Nbt.get(this.tag, key);
    if (list && list.type !== 'list') this.setAside(key, list, 'It is not a list');
    for (const entry of list?.type === 'list' ? list.value : []) {
      try {
        if (entry.type !== 'compound') refuse('It is not a compound');
        read(entry);
      } catch (error) {
        this.setAside(key, entry, error);
      }
    }
  }

  /** The loaded tags with these in their place. `undefined` removes one. */
  with(tags: Readonly<Record<string, NbtElement | undefined>>): NbtCompound {
    const entries = Object.entries({ ...this.tag.value, ...tags }).filter(([, tag]) => tag !== undefined);
    return Nbt.compound(Object.fromEntries(entries) as Record<string, NbtElement>);
  }
}

/** Throws for a saved entry that is not as the game writes it. */
export function refuse(reason: string): never {
  throw new TwillError('INVALID_VALUE', reason);
}

/** The stacks of an inventory as the game lists them. `savedNumbers` maps slots that are saved under another number. */
export function writeItems(inventory: Inventory, savedNumbers: readonly number[] = []): NbtElement {
  const items: NbtCompound[] = [];
  for (let slot = 0; slot < inventory.size; slot++) {
    const stack = inventory.getStack(slot);
    const number = savedNumbers[slot] ?? slot;
    if (!stack.isEmpty)
      items.push(Nbt.compound({ Slot: number < 128 ? Nbt.byte(number) : Nbt.int(number), ...stack.toNbt().value }));
  }
  return Nbt.list(items);
}

/** Fills an inventory from what {@link writeItems} wrote under `key`. */
export function readItems(
  loaded: LoadedTag,
  key: string,
  inventory: Inventory,
  savedNumbers?: readonly number[],
): void {
  loaded.readList(key, (entry) => {
    const number = Number(Nbt.get(entry, 'Slot')?.value);
    const slot = savedNumbers ? savedNumbers.indexOf(number) : number;
    if (!inventory.getStack(slot).isEmpty) refuse(`Slot ${number} is listed twice`);
    inventory.setStackNoMarkDirty(slot, ItemStack.fromNbt(entry));
  });
}

/** An entity's `Pos` and `Rotation`. */
export function writePlacement({ pos, yaw, pitch }: Entity): Record<string, NbtElement> {
  return {
    Pos: Nbt.list([pos.x, pos.y, pos.z].map((value) => Nbt.double(value))),
    Rotation: Nbt.list([yaw, pitch].map((value) => Nbt.float(value))),
  };
}

/** What {@link writePlacement} wrote, if it is a place in the world. */
export function readPlacement(tag: NbtCompound): Placement | undefined {
  const numbers = (key: string): number[] => Nbt.get(tag, key, 'list')?.value.map(({ value }) => Number(value)) ?? [];
  const [x = Number.NaN, y = Number.NaN, z = Number.NaN] = numbers('Pos');
  const [yaw, pitch] = numbers('Rotation');
  return Math.max(...[x, y, z].map(Math.abs)) <= 30_000_000
    ? { pos: { x, y, z }, yaw: yaw || 0, pitch: pitch || 0 }
    : undefined;
}

/** A uuid as the game saves it: four ints. */
export function writeUuid(uuid: string): NbtElement {
  const words = uuid.replaceAll('-', '').match(/.{8}/g) ?? [];
  return { type: 'intArray', value: Int32Array.from(words, (word) => Number.parseInt(word, 16)) };
}

/** What {@link writeUuid} wrote under `key`. */
export function readUuid(tag: NbtCompound, key: string): string | undefined {
  const words = Nbt.get(tag, key, 'intArray')?.value;
  if (words?.length !== 4) return undefined;
  const hex = Array.from(words, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
