import type { $ZodRawIssue, $ZodType } from 'zod/v4/core';
import { failure, invalid, oneOf, show } from './failure.js';
import { keepingProtoKeys } from './proto-key.js';
import { type Direction, run } from './schema-run.js';
import type { ShapeOf } from './schema-shape.js';
import { validateQuickly } from './schema-shortcut.js';
import { UNSURE } from './shortcut.js';

/** Whether `input` is valid input of `schema`. */
export function accepts(schema: $ZodType, input: unknown): boolean {
  return validateQuickly(schema, input, 'forward') !== UNSURE || run(schema, input).issues.length === 0;
}

/** The index of the option of a union that valid `input` belongs to. */
export function optionIndex({ options, discriminator }: ShapeOf<'union'>, input: unknown): number {
  const tag = discriminator === undefined ? undefined : (input as Record<string, unknown>)[discriminator];
  const tagged = options.findIndex(({ tags }) => tags?.has(tag));
  const index = tagged >= 0 ? tagged : options.findIndex(({ schema }) => accepts(schema, input));
  if (index < 0) throw invalid(`No option of the union accepts ${show(input)}`);
  return index;
}

function customMessage(issue: $ZodRawIssue): string | undefined {
  const message = issue.message ?? issue.inst?._zod.def?.error?.(issue as never);
  return typeof message === 'object' ? message?.message : message;
}

function describe(issue: $ZodRawIssue): string {
  const got = `got ${show(issue.input)}`;
  switch (issue.code) {
    case 'invalid_type':
      return `Expected ${issue.expected === 'nonoptional' ? 'a value' : issue.expected}, ${got}`;
    case 'too_big':
    case 'too_small': {
      const [inclusive, exclusive, bound] =
        issue.code === 'too_big' ? ['at most', 'less than', issue.maximum] : ['at least', 'more than', issue.minimum];
      const { length, size = length } = Object(issue.input) as { length?: number; size?: number };
      const limit = `${issue.inclusive === false ? exclusive : inclusive} ${bound}`;
      return size === undefined ? `Expected ${limit}, ${got}` : `Expected a length of ${limit}, got ${size}`;
    }
    case 'invalid_value':
      return `Expected ${oneOf(issue.values)}, ${got}`;
    case 'invalid_format':
      return `Expected the format ${issue.format === 'regex' ? issue.pattern : issue.format}, ${got}`;
    case 'not_multiple_of':
      return `Expected a multiple of ${issue.divisor}, ${got}`;
    case 'unrecognized_keys':
      return `Unknown key ${show(issue.keys[0])}`;
    case 'invalid_key':
      return 'The schema does not allow this key';
    case 'invalid_union':
      return `No option of the union accepts ${show(issue.input)}`;
    default:
      return `The schema does not accept ${show(issue.input)}`;
  }
}

/** Turns a schema's input into its output, or back. Throws `INVALID_VALUE` for the first issue. */
export function validate(schema: $ZodType, value: unknown, direction: Direction): unknown {
  const quick = validateQuickly(schema, value, direction);
  if (quick !== UNSURE) return quick;
  return keepingProtoKeys(value, (safe) => {
    const result = run(schema, safe, direction);
    const [issue] = result.issues;
    if (issue) throw failure('INVALID_VALUE', invalid(customMessage(issue) ?? describe(issue)), ...(issue.path ?? []));
    return result.value;
  });
}
