import { TwillError } from '@twillmc/core';

/** What a structure may hold. */
export const LIMITS = {
  /** Of a file, and of what it inflates to. */
  bytes: 128 * 2 ** 20,
  /** What its NBT tags may take in memory. */
  nbtBytes: 192 * 2 ** 20,
  /** Sections of 16 by 16 by 16 blocks in its box. */
  sections: 65_536,
  height: 4096,
  /** Different states, or biomes. */
  palette: 65_535,
  /** Of a `.litematic`. */
  regions: 4096,
} as const;

/** The error for a structure that is past a limit. */
export function tooLarge(reason: string): TwillError {
  return new TwillError('STRUCTURE_TOO_LARGE', `The structure is too large: ${reason}`);
}

/** The error for a file that breaks its format's rules. */
export function damaged(reason: string, cause?: unknown): TwillError {
  return new TwillError('INVALID_STRUCTURE', `The structure is damaged: ${reason}`, { cause });
}
