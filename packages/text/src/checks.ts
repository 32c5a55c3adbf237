import { messageOf, TwillError } from '@twillmc/core';

/** How deep texts nest. Each level takes up to three of the 512 that the game allows NBT. */
export const MAX_DEPTH = 64;
/** How many components a text has, with those in its arguments and tooltips. */
export const MAX_PARTS = 10_000;
/** How many characters of JSON, markup or legacy text are read, and how many a text shows. It is the game's limit. */
export const MAX_LENGTH = 262_144;

/** Throws `INVALID_TEXT`. */
export function invalid(message: string): never {
  throw new TwillError('INVALID_TEXT', message);
}

/** Throws `LIMIT_EXCEEDED` if a text would be too deep or have too many parts. */
export function checkSize(depth: number, parts: number): void {
  if (depth > MAX_DEPTH) throw new TwillError('LIMIT_EXCEEDED', `A text is nested more than ${MAX_DEPTH} levels deep`);
  if (parts > MAX_PARTS) throw new TwillError('LIMIT_EXCEEDED', `A text has more than ${MAX_PARTS} parts`);
}

/** Returns `value` if it is a string. */
export function checkString(value: unknown, role: string): string {
  return typeof value === 'string' ? value : invalid(`${role} must be a string, not ${messageOf(value)}`);
}

/** Returns what a parser is to read, without the byte order mark of its file. */
export function checkSource(source: string, role: string): string {
  if (checkString(source, role).length <= MAX_LENGTH) return source.replace(/^\uFEFF/, '');
  throw new TwillError('LIMIT_EXCEEDED', `${role} has more than ${MAX_LENGTH} characters`);
}

/** What `read` returns, or `undefined` if it refuses its input. Limits still throw. */
export function ifValid<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TwillError && error.code !== 'LIMIT_EXCEEDED') return undefined;
    throw error;
  }
}
