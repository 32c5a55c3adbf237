import { decodeNbt, Nbt, type NbtCompound, type NbtElement, type NbtOf, type NbtType } from '@twillmc/codec';
import { messageOf, type Vec3 } from '@twillmc/core';
import { damaged, LIMITS, tooLarge } from '../limits.js';

/** Decodes NBT that is not compressed, and throws a structure's errors. */
export function decodeTags(bytes: Uint8Array): NbtCompound {
  try {
    return decodeNbt(bytes, { maxBytes: LIMITS.nbtBytes });
  } catch (error) {
    const reason = messageOf(error);
    throw reason.includes('needs more memory') ? tooLarge(reason) : damaged(reason, error);
  }
}

/** A tag that the format demands. */
export function required<Type extends NbtType>(owner: NbtElement, key: string, type: Type): NbtOf<Type> {
  const tag = Nbt.get(owner, key, type);
  if (tag) return tag;
  const other = Nbt.get(owner, key);
  throw damaged(other ? `its tag ${key} has the type ${other.type}, not ${type}` : `it has no tag ${key}`);
}

/** The number under a key. Like the game, it takes any type of number. */
export function numberAt(owner: NbtElement | undefined, key: string): number | undefined {
  const value = Nbt.get(owner, key)?.value;
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : undefined;
}

/** The compounds of a list, which may be absent. */
export function compoundsAt(owner: NbtElement | undefined, key: string): NbtCompound[] {
  return (Nbt.get(owner, key, 'list')?.value ?? []).filter((tag) => tag.type === 'compound');
}

/** Three numbers as a list, an array, or a compound with x, y and z. */
export function vectorOf(tag: NbtElement | undefined): Vec3 | undefined {
  let values: unknown[] = [];
  if (tag?.type === 'compound') values = ['x', 'y', 'z'].map((axis) => numberAt(tag, axis));
  if (tag?.type === 'list' && tag.value.length === 3) values = tag.value.map(({ value }) => value);
  if (tag?.type === 'intArray' && tag.value.length === 3) values = [...tag.value];
  const [x, y, z] = values as [number, number, number];
  return [x, y, z].every(Number.isFinite) ? { x, y, z } : undefined;
}

/** Three whole numbers that the format demands. */
export function requiredVector(owner: NbtElement, key: string): Vec3 {
  const vector = vectorOf(Nbt.get(owner, key));
  if (vector && Object.values(vector).every(Number.isInteger)) return vector;
  throw damaged(`its tag ${key} is not three whole numbers`);
}

/** `Width`, `Height` and `Length`, which are unsigned shorts. */
export function dimensionsOf(root: NbtCompound): Vec3 {
  const side = (key: string): number => required(root, key, 'short').value & 0xffff;
  return { x: side('Width'), y: side('Height'), z: side('Length') };
}

/** A compound without some of its tags. */
export function without({ value }: NbtCompound, ...keys: string[]): NbtCompound {
  return Nbt.compound(Object.fromEntries(Object.entries(value).filter(([key]) => !keys.includes(key))));
}

/** The sum of two vectors, or with a `sign` of -1 their difference. */
export function shifted(pos: Vec3, by: Vec3, sign = 1): Vec3 {
  return { x: pos.x + sign * by.x, y: pos.y + sign * by.y, z: pos.z + sign * by.z };
}
