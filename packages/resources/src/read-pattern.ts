import { messageOf } from '@twillmc/core';
import { compilePattern, type PackFilterPattern, type PatternBudget } from './filter-pattern.js';
import type { JsonNode } from './json-node.js';
import { LIMITS } from './limits.js';

/** Compiles the regular expression at a place in a file. Throws a `PackFileError`. */
export function readPattern(node: JsonNode, budget: PatternBudget): PackFilterPattern {
  const pattern = node.string();
  if (pattern.length > LIMITS.patternLength)
    throw node.error(`is longer than ${LIMITS.patternLength} characters`, 'LIMIT_EXCEEDED');
  try {
    return compilePattern(pattern, budget);
  } catch (error) {
    if (error instanceof RangeError) throw node.error(`is too complex: ${error.message}`, 'LIMIT_EXCEEDED');
    throw node.error(`is not a regular expression that Twill reads: ${messageOf(error)}`);
  }
}
