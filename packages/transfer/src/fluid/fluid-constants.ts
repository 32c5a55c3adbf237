import { TwillError } from '@twillmc/core';

const BUCKET = 81_000;

/**
 * Amounts of fluid, in droplets. A bucket has 81,000, so that thirds, ninths and thousandths of it are whole.
 *
 * @example
 * const capacity = 8 * FluidConstants.BUCKET;
 */
export const FluidConstants = {
  BUCKET,
  BOTTLE: 27_000,
  BLOCK: 81_000,
  INGOT: 9_000,
  NUGGET: 1_000,
  DROPLET: 1,

  /**
   * The droplets in a fraction of a bucket.
   *
   * @throws `INVALID_ARGUMENT` if that is not a whole number of droplets from 0.
   * @example
   * FluidConstants.fromBucketFraction(250, 1000); // 20,250, which is 250 millibuckets
   */
  fromBucketFraction(numerator: number, denominator: number): number {
    const scaled = numerator * BUCKET;
    const whole = [numerator, denominator, scaled].every(Number.isSafeInteger);
    if (whole && numerator >= 0 && denominator > 0 && scaled % denominator === 0) return scaled / denominator;
    throw new TwillError('INVALID_ARGUMENT', `${numerator}/${denominator} of a bucket is no exact number of droplets`);
  },
} as const;
