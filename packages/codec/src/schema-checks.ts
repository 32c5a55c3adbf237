import type { $ZodCheck, $ZodChecks, $ZodCustomDef, $ZodType } from 'zod/v4/core';
import { MAX_INT } from './checks.js';
import { discardIfPromise } from './schema-run.js';

/** True if zod would find nothing wrong with a value of the right type. False proves nothing. */
export type Passes = (value: never) => boolean;

/** What the checks of a schema ask of a value. */
export interface Checks {
  /** The bounds of a number, both included. */
  min: number;
  max: number;
  isInteger: boolean;
  readonly others: Passes[];
}

const MAX_FLOAT = 3.4028234663852886e38;
const FORMATS: Readonly<Record<string, readonly [min: number, max: number, isInteger: boolean]>> = {
  int32: [~MAX_INT, MAX_INT, true],
  uint32: [0, 0xffffffff, true],
  safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, true],
  float32: [-MAX_FLOAT, MAX_FLOAT, false],
  float64: [-Number.MAX_VALUE, Number.MAX_VALUE, false],
};

/** zod counts a string in code points, and some versions in UTF-16 units. This holds for both. */
function hasAtLeast(value: string | unknown[], length: number): boolean {
  if (value.length >= (typeof value === 'string' ? 2 * length : length)) return true;
  return value.length >= length && !/[\ud800-\udfff]/.test(value as string);
}

type CheckDef = $ZodChecks['_zod']['def'];

function addNumberCheck(checks: Checks, def: CheckDef): boolean {
  if (def.check === 'number_format' && FORMATS[def.format]) {
    const [min, max, isInteger] = FORMATS[def.format] as (typeof FORMATS)[string];
    checks.min = Math.max(checks.min, min);
    checks.max = Math.min(checks.max, max);
    checks.isInteger ||= isInteger;
    return true;
  }
  if (def.check !== 'greater_than' && def.check !== 'less_than') return false;
  const bound = def.value;
  if (typeof bound !== 'number') return false;
  if (def.check === 'greater_than') checks.min = Math.max(checks.min, bound);
  else checks.max = Math.min(checks.max, bound);
  if (!def.inclusive) checks.others.push((value) => value !== bound);
  return true;
}

function addLengthCheck({ others }: Checks, def: CheckDef): boolean {
  switch (def.check) {
    case 'max_length':
      others.push((value: string) => value.length <= def.maximum);
      return true;
    case 'min_length':
      others.push((value) => hasAtLeast(value, def.minimum));
      return true;
    case 'length_equals':
      others.push((value: string) => value.length === def.length && hasAtLeast(value, def.length));
      return true;
    default:
      return false;
  }
}

/** Adds one check to `checks`. Returns false if it is of a kind that only zod can run. */
function addCheck(checks: Checks, check: $ZodCheck, type: string): boolean {
  const { def } = (check as $ZodChecks)._zod;
  const { fn, check: kind } = def as unknown as Partial<$ZodCustomDef>;
  if (kind === 'custom' && fn && !def.when) {
    checks.others.push((value) => {
      const result = fn(value);
      return result === true || (!discardIfPromise(result) && Boolean(result));
    });
    return true;
  }
  if (type === 'number') return addNumberCheck(checks, def);
  if (type === 'string' || type === 'array') return addLengthCheck(checks, def);
  return false;
}

/** The checks of a schema, or `undefined` if one of them is of a kind that only zod can run. */
export function checksOf(schema: $ZodType): Checks | undefined {
  const { def, traits } = schema._zod;
  // A schema such as `z.int32()` is its own first check.
  const all = [...(traits.has('$ZodCheck') ? [schema as unknown as $ZodCheck] : []), ...(def.checks ?? [])];
  const checks: Checks = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE, isInteger: false, others: [] };
  for (const check of all) {
    const wasAdded = addCheck(checks, check as $ZodCheck, def.type);
    if (!wasAdded) return undefined;
  }
  return checks;
}
