import { Nbt, type NbtElement } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';

const MAX_DATA_DEPTH = 256;

/** What `JSON.parse` returns. */
export type JsonValue = string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue };

/** An object of JSON. */
export type JsonObject = { readonly [key: string]: JsonValue };

function checkDepth(depth: number): void {
  if (depth > MAX_DATA_DEPTH) throw new TwillError('LIMIT_EXCEEDED', `Data is over ${MAX_DATA_DEPTH} levels deep`);
}

/** Whether `value` is an object and no list. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object without its `undefined` entries. */
export function defined<T>(fields: Readonly<Record<string, T | undefined>>): Record<string, T> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Record<string, T>;
}

/** Tags as JSON's values. */
export function jsonOfTag(tag: NbtElement, depth = 0): JsonValue {
  checkDepth(depth);
  if (tag.type === 'list') return tag.value.map((element) => jsonOfTag(element, depth + 1));
  if (tag.type === 'string') return tag.value;
  if (tag.type !== 'compound') {
    return typeof tag.value === 'object' ? Array.from<number | bigint, number>(tag.value, Number) : Number(tag.value);
  }
  const entries = Object.entries(tag.value).map(([key, entry]) => [key, jsonOfTag(entry, depth + 1)] as const);
  // This is how a list of mixed types holds what is no compound.
  const [first] = entries;
  if (entries.length === 1 && first?.[0] === '') return first[1];
  return Object.fromEntries(entries);
}

function isInt(value: JsonValue): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** JSON's values as tags. NBT has no `null`, so that is left out. */
export function tagOfJson(value: NonNullable<JsonValue>, depth = 0): NbtElement {
  checkDepth(depth);
  if (typeof value === 'string') return Nbt.string(value);
  if (typeof value === 'boolean') return Nbt.byte(value);
  if (typeof value === 'number') return isInt(value) ? Nbt.int(value) : Nbt.double(value);
  if (isObject(value)) {
    const entries = Object.entries(value).flatMap(([key, entry]) =>
      entry == null ? [] : [[key, tagOfJson(entry, depth + 1)]],
    );
    return Nbt.compound(Object.fromEntries(entries));
  }
  if (value.length > 0 && value.every(isInt)) return Nbt.intArray(value);
  if (value.every((element) => typeof element === 'number')) return Nbt.list(value.map((one) => Nbt.double(one)));
  return Nbt.list(value.flatMap((element) => (element == null ? [] : tagOfJson(element, depth + 1))));
}
