import { TwillError } from '@twillmc/core';
import type { JsonNode } from './json-node.js';

/** The version of the resource pack format. */
export type PackFormat = readonly [major: number, minor: number];

/** Formats from `min` to `max`, both included. A maximum without a minor has `Infinity` there. */
export interface FormatRange {
  readonly min: PackFormat;
  readonly max: PackFormat;
}

const FORMATS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ['1.21.4', 46],
  ['1.21.5', 55],
  ['1.21.6', 63],
  ['1.21.7', 64],
  ['1.21.8', 64],
  ['1.21.9', 69],
  ['1.21.10', 69],
  ['1.21.11', 75],
  ['26.1', 84],
]);
const LATEST: PackFormat = [84, 0];
const INT_MAX = 2 ** 31 - 1;

function compare(a: PackFormat, b: PackFormat): number {
  return a[0] - b[0] || Number(a[1] > b[1]) - Number(a[1] < b[1]);
}

/** Helpers for pack formats. */
export const PackFormat = {
  /** The format of Minecraft 26.1. */
  LATEST,
  /** The format of a Minecraft version from 1.21.4 to 26.1, if it is one of those. */
  ofVersion(minecraftVersion: string): PackFormat | undefined {
    const major = FORMATS.get(minecraftVersion);
    return major === undefined ? undefined : [major, 0];
  },
  /** Negative if `a` is older than `b`, positive if it is newer, else 0. */
  compare,
  /** Whether `range` includes `format`. */
  isWithin(format: PackFormat, { min, max }: FormatRange): boolean {
    return compare(min, format) <= 0 && compare(format, max) <= 0;
  },
};

/** A format that a caller gave, in full. */
export function toFormat(format: PackFormat | number = LATEST): PackFormat {
  const full = typeof format === 'number' ? ([format, 0] as const) : format;
  if (Array.isArray(full) && full.length === 2 && full.every(Number.isInteger)) return full;
  throw new TwillError('INVALID_ARGUMENT', `A pack format is a whole number or [major, minor], not ${String(format)}`);
}

function ordered(range: FormatRange, node: JsonNode): FormatRange {
  if (compare(range.min, range.max) > 0) throw node.error('gives a range of formats that ends before it starts');
  return range;
}

/** Reads `n`, `[min, max]` or `{min_inclusive, max_inclusive}`. */
export function readOldRange(node: JsonNode): FormatRange | undefined {
  if (!node.exists) return undefined;
  const listed = Array.isArray(node.value) ? node.items() : [node, node];
  const ends = node.isObject ? [node.get('min_inclusive'), node.get('max_inclusive')] : listed;
  if (ends.length !== 2) throw node.expected('a format, or a list of the lowest and the highest');
  const [min, max] = ends.map((end) => end.integer(0, INT_MAX)) as [number, number];
  return ordered({ min: [min, 0], max: [max, Infinity] }, node);
}

function readBound(node: JsonNode, defaultMinor: number): PackFormat {
  const parts = Array.isArray(node.value) ? node.items() : [node];
  if (!node.exists || !parts[0] || parts.length > 2) throw node.expected('a format: n, [n] or [major, minor]');
  return [parts[0].integer(0, INT_MAX), parts[1]?.integer(0, INT_MAX) ?? defaultMinor];
}

/** Reads the `min_format` and `max_format` of `owner`, which come together. */
export function readNewRange(owner: JsonNode): FormatRange | undefined {
  const [min, max] = [owner.get('min_format'), owner.get('max_format')];
  if (!min.exists && !max.exists) return undefined;
  return ordered({ min: readBound(min, 0), max: readBound(max, Infinity) }, min);
}
