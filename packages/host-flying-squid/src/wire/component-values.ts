import { Nbt, type NbtElement } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';
import { rawIdIn, type SyncedRegistry } from './registries.js';

// Readers of the saved values of components. Each throws for a value that a client could not be sent.

/** A saved tag that may be absent. */
export type Saved = NbtElement | undefined;

/** The game's colours, by raw id. */
const DYE_COLORS =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'.split(' ');

/** Throws: the value cannot be shown. */
export function cannotShow(): never {
  throw new TwillError('INVALID_VALUE', 'A client cannot be sent this value');
}

/** Any type of number. */
export function numberOf(tag: Saved, fallback?: number): number {
  const value = tag ? tag.value : fallback;
  return (typeof value === 'number' && Number.isFinite(value)) || typeof value === 'bigint'
    ? Number(value)
    : cannotShow();
}

/** A whole number from `min` to `max`. */
export function integerOf(tag: Saved, min = -(2 ** 31), max = 2 ** 31 - 1, fallback?: number): number {
  const value = Math.trunc(numberOf(tag, fallback));
  return value >= min && value <= max ? value : cannotShow();
}

/** A flag of a compound. */
export function flagOf(tag: Saved, key: string, fallback: boolean): boolean {
  return numberOf(Nbt.get(tag, key), Number(fallback)) !== 0;
}

/** A string of at most `maxLength` characters. */
export function stringOf(tag: Saved, maxLength = 32_767): string {
  return tag?.type === 'string' && tag.value.length <= maxLength ? tag.value : cannotShow();
}

/** An identifier, with its namespace. */
export function identifierOf(tag: Saved): Identifier {
  return Identifier.parse(stringOf(tag));
}

/** The elements of a list or array, of at most `maxLength`. An absent one has none. */
export function elementsOf(tag: Saved, maxLength = 256): readonly NbtElement[] {
  if (!tag) return [];
  if (tag.type === 'intArray' || tag.type === 'byteArray') return elementsOf(Nbt.list(Array.from(tag.value, Nbt.int)));
  return tag.type === 'list' && tag.value.length <= maxLength ? tag.value : cannotShow();
}

/** The entries of a compound. */
export function entriesOf(tag: Saved): [string, NbtElement][] {
  return tag?.type === 'compound' ? Object.entries(tag.value) : cannotShow();
}

/** The place of a word, or of an identifier's path, among `words`. */
export function indexOf(tag: Saved, words: readonly string[]): number {
  const index = words.indexOf(stringOf(tag).replace(/^minecraft:/, ''));
  return index >= 0 ? index : cannotShow();
}

/** The raw id of a colour. */
export function colorOf(tag: Saved): number {
  return indexOf(tag, DYE_COLORS);
}

/** The raw id of an entry of a synced registry. */
export function rawIdOf(tag: Saved, registry: SyncedRegistry): number {
  return rawIdIn(registry, stringOf(tag)) ?? cannotShow();
}

/** What `read` gives for a tag that is present. */
export function optional<Value>(tag: Saved, read: (tag: NbtElement) => Value): Value | undefined {
  return tag && read(tag);
}
