import { TwillError } from '@twillmc/core';

const TWO_16 = 0x10000;
const TWO_24 = 0x1000000;
const TWO_32 = 0x100000000;
// 0x5DEECE66D in two halves of 24 bits, whose products fit a double.
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;

/** The high word of a 64-bit product. A double has the product to within 2^11, and `imul` has its low word exactly. */
function productHigh(aHigh: number, aLow: number, bHigh: number, bLow: number): number {
  const carry = Math.round(((aLow >>> 0) * (bLow >>> 0) - (Math.imul(aLow, bLow) >>> 0)) / TWO_32);
  return (carry + Math.imul(aHigh, bLow) + Math.imul(aLow, bHigh)) | 0;
}

/**
 * The game's seed for the block at a position: a signed integer of 48 bits.
 *
 * @example
 * const random = new Random(renderingSeed(pos.x, pos.y, pos.z));
 */
export function renderingSeed(x: number, y: number, z: number): number {
  const fromX = Math.imul(x, 3129871);
  const low = fromX ^ Math.imul(z, 116129781) ^ y;
  const high = (fromX >> 31) ^ productHigh(z >> 31, z, 0, 116129781) ^ (y >> 31);
  // a * (a * 42317861 + 11), in 64 bits.
  const innerLow = (Math.imul(low, 42317861) + 11) | 0;
  const innerHigh = (productHigh(high, low, 0, 42317861) + (innerLow >>> 0 < 11 ? 1 : 0)) | 0;
  return productHigh(high, low, innerHigh, innerLow) * TWO_16 + (Math.imul(low, innerLow) >>> 16);
}

/**
 * The generator of `java.util.Random`, which the game picks models with.
 *
 * @example
 * const quarterTurns = new Random(renderingSeed(pos.x, pos.y, pos.z)).nextInt(4);
 */
export class Random {
  #high = 0;
  #low = 0;

  constructor(seed: number | bigint = 0) {
    this.setSeed(seed);
  }

  /** Starts again. Only the low 48 bits of the seed count. */
  setSeed(seed: number | bigint): this {
    const value = typeof seed === 'bigint' ? Number(BigInt.asUintN(48, seed)) : seed;
    const high = Math.floor(value / TWO_24);
    this.#high = (high & 0xffffff) ^ MULTIPLIER_HIGH;
    this.#low = ((value - high * TWO_24) & 0xffffff) ^ MULTIPLIER_LOW;
    return this;
  }

  /**
   * An integer from 0 up to, but not including, `bound`.
   *
   * @throws `INVALID_ARGUMENT` unless `bound` is a positive 32-bit integer.
   */
  nextInt(bound: number): number {
    if ((bound | 0) !== bound || bound <= 0) {
      throw new TwillError('INVALID_ARGUMENT', `A bound is a positive 32-bit integer, not ${bound}`);
    }
    if ((bound & (bound - 1)) === 0) return this.#next(31) >> Math.clz32(bound);
    for (;;) {
      const sample = this.#next(31);
      const remainder = sample % bound;
      if (sample - remainder + bound - 1 <= 0x7fffffff) return remainder;
    }
  }

  /** A signed integer of 64 bits. */
  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.#next(32)) << 32n) + BigInt(this.#next(32)));
  }

  /** The part of `nextLong` that `setSeed` uses, without a `bigint`. Reseed with it before each submodel. */
  nextSeed(): number {
    return (this.#next(32) & 0xffff) * TWO_32 + this.#next(32);
  }

  /** A number from 0 up to 1. */
  nextFloat(): number {
    return this.#next(24) / TWO_24;
  }

  /** `true` or `false`, with equal chance. */
  nextBoolean(): boolean {
    return this.#next(1) !== 0;
  }

  #next(bits: number): number {
    const low = this.#low * MULTIPLIER_LOW + 11;
    const carry = Math.floor(low / TWO_24);
    this.#high = (carry + Math.imul(this.#high, MULTIPLIER_LOW) + Math.imul(this.#low, MULTIPLIER_HIGH)) & 0xffffff;
    this.#low = (low - carry * TWO_24) | 0;
    const top = (this.#high << 8) | (this.#low >> 16);
    return bits === 32 ? top : (top >>> (32 - bits)) | 0;
  }
}
