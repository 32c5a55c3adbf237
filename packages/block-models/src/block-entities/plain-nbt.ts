import type { NbtElement } from '@twillmc/codec';

/** A tag as plain values, in the shape that the same data has in JSON. */
export function plainOf(tag: NbtElement | undefined): unknown {
  if (tag?.type === 'list') return tag.value.map(plainOf);
  if (tag?.type !== 'compound') return tag?.value;
  return Object.fromEntries(Object.entries(tag.value).map(([key, member]) => [key, plainOf(member)]));
}

/** A member of what may be an object. */
export function memberOf(value: unknown, key: string): unknown {
  const isThere = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
  return isThere ? (value as Record<string, unknown>)[key] : undefined;
}

/** The items of what may be a list. */
export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}
