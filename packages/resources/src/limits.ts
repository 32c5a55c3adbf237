import { TwillError } from '@twillmc/core';

const MIB = 2 ** 20;

/** The limits on what a pack may hold. */
export const LIMITS = {
  archiveBytes: 1024 * MIB,
  entries: 200_000,
  nestedJars: 512,
  nestingDepth: 4,
  fileBytes: 64 * MIB,
  jsonBytes: 8 * MIB,
  jsonDepth: 64,
  imagePixels: 2 ** 24,
  filterEntries: 256,
  filterTerms: 2048,
  filterWork: 100_000_000,
  patternLength: 256,
} as const;

/** Throws `LIMIT_EXCEEDED` if `subject` has more than `limit` bytes. */
export function checkSize(subject: string, bytes: number, limit: number): void {
  if (bytes > limit)
    throw new TwillError('LIMIT_EXCEEDED', `${subject} has ${bytes} bytes; the limit is ${limit / MIB} MiB`);
}

/** Throws `LIMIT_EXCEEDED` if the pack `name` has too many files. */
export function checkEntryCount(name: string, count: number): void {
  if (count > LIMITS.entries) throw new TwillError('LIMIT_EXCEEDED', `${name} has more than ${LIMITS.entries} files`);
}
