import { messageOf } from '@twillmc/core';
import * as z from 'zod';
import { type ConfigData, copyData, frozenCopy, getIn, isData, type Keys } from './data.js';
import type { OptionInfo } from './metadata.js';
import { shapeAt } from './shape-matching.js';
import type { ValueShape } from './value-shape.js';

type Checked = Pick<OptionInfo, 'path' | 'schema' | 'shape' | 'side'>;

/** A value for a message. */
export function showValue(value: unknown): string {
  const text = isData(value) ? JSON.stringify(value) : messageOf(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** One reason why a schema rejects a value. `keys` lead from the option to the part at fault. */
export interface SchemaIssue {
  readonly keys: Keys;
  /** What the shape of the option does not tell. */
  readonly detail: string;
}

/** Every part of `input`, as a file would hold it, that keeps it from being a value of `option`. */
export function findIssues({ schema }: Checked, input: unknown): SchemaIssue[] {
  try {
    const issues = isData(input, 0, true) ? (schema.safeParse(input).error?.issues ?? []) : [];
    // A schema may accept what no file can hold, such as a `Date` or `Infinity`.
    if (issues.length === 0) return isData(input) ? [] : [{ keys: [], detail: '' }];
    return issues.map(({ code, path, message }) => {
      const explains = code === 'unrecognized_keys' || code === 'invalid_key' || code === 'custom';
      return { keys: path.map(String), detail: explains ? message.replace(/^Invalid input$/, '') : '' };
    });
  } catch (error) {
    return [{ keys: [], detail: messageOf(error) }];
  }
}

/** Says what a part of an option must be. `found` is how to show what it is, or `undefined` if it is missing. */
export function explain(
  { path, side }: Checked,
  { keys, detail }: SchemaIssue,
  shape: ValueShape | undefined,
  found: string | undefined,
): string {
  let instead = ', but is missing';
  // Reports reach logs and inspectors, where a server's secret must not.
  if (found !== undefined) instead = side === 'server' ? '' : `, not ${found}`;
  const subject = [path, ...keys].join('.');
  return `${subject} must be ${shape?.allowed ?? 'something else'}${instead}${detail && ` (${detail})`}`;
}

/** Why `input`, as a file would hold it, is no value of `option`. Gives `undefined` if it is one. */
export function findValidationError(option: Checked, input: unknown): string | undefined {
  const [issue] = findIssues(option, input);
  if (!issue) return undefined;
  const found = issue.keys.length === 0 ? input : getIn(input, issue.keys);
  const shape = shapeAt(option.shape, input, issue.keys);
  return explain(option, issue, shape, found === undefined ? undefined : showValue(found));
}

/** Turns a value as code reads it, such as a colour's number, into what a file holds. Others stay as they are. */
export function toInput(option: Checked, value: unknown): ConfigData {
  const input = frozenCopy(value) as ConfigData;
  if (!findValidationError(option, input)) return input;
  try {
    return frozenCopy(z.encode(option.schema, value)) as ConfigData;
  } catch {
    return input;
  }
}

/** What code reads for a valid input. */
export function toValue(option: Checked, input: ConfigData): unknown {
  return frozenCopy(option.schema.parse(copyData(input)));
}

/** A valid input as it would be if code read it and set it again: with defaults filled in, and colours as digits. */
export function roundTrip(option: Checked, input: ConfigData): ConfigData {
  return toInput(option, toValue(option, input));
}
