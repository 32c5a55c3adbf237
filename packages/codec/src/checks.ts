import { TwillError } from '@twillmc/core';
import { expected, show } from './failure.js';

/** How deep NBT and recursive codecs may nest. The game has the same limit for NBT. */
export const MAX_DEPTH = 512;

/** The largest 32-bit integer. */
export const MAX_INT = 0x7fffffff;

/** Returns `value` if it is an integer from `min` to `max`, which both fit in 32 bits. */
export function checkInteger(value: number, min: number, max: number): number {
  if (typeof value !== 'number' || (value | 0) !== value || value < min || value > max) {
    throw expected(`an integer from ${min} to ${max}`, value);
  }
  return value;
}

/** Returns `value` if it is a `bigint` that fits in 64 bits. */
export function checkLong(value: bigint): bigint {
  if (typeof value !== 'bigint' || BigInt.asIntN(64, value) !== value) {
    throw expected('a bigint from -(2n ** 63n) to 2n ** 63n - 1n', value);
  }
  return value;
}

/** Returns `value` if it is a number. */
export function checkNumber(value: number): number {
  if (typeof value !== 'number') throw expected('a number', value);
  return value;
}

/** Rounds to a 32-bit float, but never from a finite number to infinity. */
export function checkFloat(value: number): number {
  const rounded = Math.fround(checkNumber(value));
  if (Number.isFinite(value) && !Number.isFinite(rounded)) throw expected('a number that fits a 32-bit float', value);
  return rounded;
}

/** Returns `value` if it is an object. */
export function checkObject<T>(value: T): T {
  if (typeof value !== 'object' || value === null) throw expected('an object', value);
  return value;
}

/** Returns `value` if it is a `Uint8Array`, of this realm or another. */
export function checkBytes(value: Uint8Array): Uint8Array {
  if (value instanceof Uint8Array || typedArrayName(value) === 'Uint8Array') return value;
  throw expected('a Uint8Array', value);
}

/** The class name of a typed array. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;
}

/** Throws unless a limit given to a codec is a count. `NaN` would switch the limit off unnoticed. */
export function checkLimit(limit: number): void {
  if (limit !== Number.POSITIVE_INFINITY && !(Number.isInteger(limit) && limit >= 0)) {
    throw new TwillError('INVALID_ARGUMENT', `A limit must be a whole number of 0 or more, not ${show(limit)}`);
  }
}
