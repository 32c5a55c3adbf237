// `_zod.run` is not a public part of zod. test/zod-versions.test.ts holds the oldest and the newest zod to it.
import type { $ZodType, ParsePayload } from 'zod/v4/core';
import { invalid } from './failure.js';

/** From a schema's input to its output, or back. */
export type Direction = 'forward' | 'backward';

/** Returns whether `result` is a promise. If so, nobody will await it, so its rejection is silenced. */
export function discardIfPromise(result: unknown): result is Promise<unknown> {
  if (!(result instanceof Promise)) return false;
  result.catch(() => undefined);
  return true;
}

/** Runs a schema as zod's own `parse` and `encode` do, which cannot be imported without loading all of zod. */
export function run(schema: $ZodType, value: unknown, direction: Direction = 'forward'): ParsePayload {
  const result = schema._zod.run({ value, issues: [] }, { async: false, direction });
  if (discardIfPromise(result)) throw invalid('The schema is asynchronous, but saving and sending are not');
  return result;
}
