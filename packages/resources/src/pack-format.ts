import { TwillError } from '@twillmc/core';
import type { JsonNode } from './json-node.js';

/** The version of the resource pack format. */
export type PackFormat = readonly [major: number, minor: number];

/** Formats from `min` to `max`, both included. A maximum without a minor has `Infinity` there. */
export interface FormatRange {
  readonly min: PackFormat;
  readonly max: PackFormat;
}

/** Each format, with the releases that have it. */
const RELEASES: readonly (readonly [PackFormat, string])[] = [
  [[12, 0], '1.19.3'],
  [[13, 0], '1.19.4'],
  [[15, 0], '1.20 1.20.1'],
  [[18, 0], '1.20.2'],
  [[22, 0], '1.20.3 1.20.4'],
  [[32, 0], '1.20.5 1.20.6'],
  [[34, 0], '1.21 1.21.1'],
  [[42, 0], '1.21.2 1.21.3'],
  [[46, 0], '1.21.4'],
  [[55, 0], '1.21.5'],
  [[63, 0], '1.21.6'],
  [[64, 0], '1.21.7 1.21.8'],
  [[69, 0], '1.21.9 1.21.10'],
  [[75, 0], '1.21.11'],
  [[84, 0], '26.1 26.1.1 26.1.2'],
  [[88, 0], '26.2'],
  [[97, 1], '26.3'],
];
const LATEST: PackFormat = [97, 1];
// It stays put as the game moves on, so that a program keeps the overlays that it had.
const DEFAULT: PackFormat = [84, 0];
const INT_MAX = 2 ** 31 - 1;

function compare(a: PackFormat, b: PackFormat): number {
  if (a[0] !== b[0]) return a[0] - b[0];
  // A minor can be Infinity, so subtracting could give NaN.
  if (a[1] === b[1]) return 0;
  return a[1] < b[1] ? -1 : 1;
}

/**
 * Helpers for pack formats.
 *
 * @example
 * const format = PackFormat.ofVersion('1.21.4'); // [46, 0]
 * const isOlder = format !== undefined && PackFormat.compare(format, PackFormat.LATEST) < 0;
 */
export const PackFormat = {
  /** The newest format that Twill knows: that of Minecraft 26.3. */
  LATEST,
  /** The format of a Minecraft version from 1.19.3 to 26.3, if it is one of those. */
  ofVersion(minecraftVersion: string): PackFormat | undefined {
    const format = RELEASES.find(([, versions]) => versions.split(' ').includes(minecraftVersion))?.[0];
    return format && [...format];
  },
  /** Negative if `a` is older than `b`, positive if it is newer, else 0. */
  compare,
  /** Whether `range` includes `format`. */
  isWithin(format: PackFormat, { min, max }: FormatRange): boolean {
    return compare(min, format) <= 0 && compare(format, max) <= 0;
  },
};

/** A format that a caller gave, in full. */
export function toFormat(format: PackFormat | number = DEFAULT): PackFormat {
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
  const [min, max] = ends.map((end) => end.truncated(0, INT_MAX)) as [number, number];
  return ordered({ min: [min, 0], max: [max, Infinity] }, node);
}

function readBound(node: JsonNode, defaultMinor: number): PackFormat {
  const parts = Array.isArray(node.value) ? node.items() : [node];
  if (!node.exists || !parts[0] || parts.length > 2) throw node.expected('a format: n, [n] or [major, minor]');
  return [parts[0].truncated(0, INT_MAX), parts[1]?.truncated(0, INT_MAX) ?? defaultMinor];
}

/** Reads the `min_format` and `max_format` of `owner`, which come together. */
export function readNewRange(owner: JsonNode): FormatRange | undefined {
  const min = owner.get('min_format');
  const max = owner.get('max_format');
  if (!min.exists && !max.exists) return undefined;
  return ordered({ min: readBound(min, 0), max: readBound(max, Infinity) }, min);
}
