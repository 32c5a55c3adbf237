import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { messageOf } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';

/** JSON as NBT. JSON does not say how wide a number is, so a whole one is an int if it fits. */
export function readNbt(node: JsonNode): NbtElement {
  const { value } = node;
  if (typeof value === 'boolean') return Nbt.byte(value);
  if (typeof value === 'string') return Nbt.string(value);
  if (typeof value === 'number') {
    if ((value | 0) === value) return Nbt.int(value);
    return Number.isSafeInteger(value) ? Nbt.long(value) : Nbt.double(value);
  }
  if (node.isObject)
    return Nbt.compound(Object.fromEntries(node.entries().map(([key, member]) => [key, readNbt(member)])));
  if (!node.exists) throw node.expected('a value');
  const elements = node.items().map(readNbt);
  // A list has one type, and 1 beside 0.5 is meant as a fraction.
  const isMixed =
    elements.some(({ type }) => type === 'double') && elements.every((one) => typeof one.value === 'number');
  return Nbt.list(isMixed ? elements.map((one) => Nbt.double(one.value as number)) : elements);
}

/** Reads a compound that is written as an object, or as text in the form that commands use. */
export function readCompound(node: JsonNode): NbtCompound {
  let tag: NbtElement | undefined;
  try {
    if (typeof node.value === 'string') tag = Nbt.parse(node.value);
  } catch (error) {
    throw node.error(`is not NBT: ${messageOf(error)}`);
  }
  if (node.isObject) tag = readNbt(node);
  if (tag?.type !== 'compound') throw node.expected('an object, or a compound as text');
  return tag;
}

function isNumber({ value }: NbtElement): boolean {
  return typeof value === 'number' || typeof value === 'bigint';
}

function elementsOf(tag: NbtElement): readonly NbtElement[] | undefined {
  if (tag.type === 'list') return tag.value;
  if (!tag.type.endsWith('Array')) return undefined;
  return Array.from(tag.value as Iterable<number | bigint>, (value) => Nbt.double(Number(value)));
}

/**
 * Whether `actual` is what a file asks for. Numbers are compared by value, whatever their width. In a `partial` match a
 * compound may have more entries, and a list more elements in any order.
 */
export function matchesNbt(wanted: NbtElement, actual: NbtElement | undefined, partial: boolean): boolean {
  if (!actual) return false;
  if (isNumber(wanted) && isNumber(actual)) {
    const narrow = wanted.type === 'float' || actual.type === 'float' ? Math.fround : Number;
    return wanted.type === actual.type
      ? Nbt.equals(wanted, actual)
      : narrow(Number(wanted.value)) === narrow(Number(actual.value));
  }
  if (wanted.type === 'compound' && actual.type === 'compound') {
    const entries = Object.entries(wanted.value);
    if (!partial && entries.length !== Object.keys(actual.value).length) return false;
    return entries.every(([key, tag]) => matchesNbt(tag, Nbt.get(actual, key), partial));
  }
  const [wantedList, actualList] = [elementsOf(wanted), elementsOf(actual)];
  if (!wantedList || !actualList) return Nbt.equals(wanted, actual);
  if (partial && actual.type === 'list' && wantedList.length > 0)
    return wantedList.every((tag) => actualList.some((other) => matchesNbt(tag, other, true)));
  return (
    wantedList.length === actualList.length && wantedList.every((tag, i) => matchesNbt(tag, actualList[i], partial))
  );
}
