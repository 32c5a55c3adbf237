import { messageOf } from '@twillmc/core';
import * as z from 'zod';
import { type ConfigData, copyData, frozenCopy, getIn, isData, isList, isTable, type Keys } from './data.js';
import type { OptionInfo } from './metadata.js';
import { childShape, type ValueShape } from './value-shape.js';

/** Why a value was refused. `keys` lead from the option to the part at fault. */
export interface Refusal {
  readonly keys: Keys;
  readonly message: string;
}

type Checked = Pick<OptionInfo, 'path' | 'schema' | 'shape' | 'side'>;

const TRUTH = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/;

/** How a scalar at `keys` was typed in the file, if that can differ from its value: `007` for 7. */
type SourceOf = (keys: Keys) => string | undefined;

/** Reads what people mean: `"10"` for 10, `"TRUE"` for true, and an enum's word in any letter case. */
export function loosen(
  value: ConfigData,
  shape: ValueShape | undefined,
  sourceOf?: SourceOf,
  keys: Keys = [],
): ConfigData {
  if (!shape || value === null) return value;
  const inner = (entry: ConfigData, key: string): ConfigData =>
    loosen(entry, childShape(shape, key), sourceOf, [...keys, key]);
  if (isList(value)) return value.map((entry, index) => inner(entry, String(index)));
  if (isTable(value)) return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, inner(entry, key)]));
  const word = String(value).trim().toLowerCase();
  switch (shape.kind) {
    case 'toggle':
      return TRUTH.get(word) ?? value;
    case 'integer':
    case 'number':
      return DECIMAL.test(word) ? Number(word) : value;
    case 'enum':
      if (shape.choices?.includes(value)) return value;
      return shape.choices?.find((choice) => String(choice).toLowerCase() === word) ?? value;
    case 'text':
    case 'color':
    case 'item':
      return typeof value === 'string' ? value : (sourceOf?.(keys) ?? value);
    default:
      return value;
  }
}

/** A value for a message. */
export function showValue(value: unknown): string {
  const text = isData(value) ? JSON.stringify(value) : messageOf(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

function refuse({ path, shape, side }: Checked, input: unknown, keys: Keys, detail: string): Refusal {
  const allowed = keys.reduce<ValueShape | undefined>(childShape, shape)?.allowed ?? 'something else';
  const found = keys.length === 0 ? input : getIn(input, keys);
  // Reports reach logs and inspectors, where a server's secret must not.
  const instead = found === undefined ? ', but is missing' : side === 'server' ? '' : `, not ${showValue(found)}`;
  return { keys, message: `${[path, ...keys].join('.')} must be ${allowed}${instead}${detail && ` (${detail})`}` };
}

/** Why `input`, as a file would hold it, is no value of `option`. Gives `undefined` if it is one. */
export function findRefusal(option: Checked, input: unknown): Refusal | undefined {
  if (!isData(input)) return refuse(option, input, [], '');
  try {
    const issue = option.schema.safeParse(input).error?.issues[0];
    if (!issue) return undefined;
    // In YAML, an unquoted # starts a comment and leaves nothing.
    const isBlankText = input === null && option.shape.kind === 'text';
    if (isBlankText) return refuse(option, input, [], 'text that is empty or starts with # needs quotes');
    const explains = issue.code === 'unrecognized_keys' || issue.code === 'invalid_key' || issue.code === 'custom';
    return refuse(option, input, issue.path.map(String), explains ? issue.message.replace(/^Invalid input$/, '') : '');
  } catch (error) {
    return refuse(option, input, [], messageOf(error));
  }
}

/** Turns a value as code reads it, such as a colour's number, into what a file holds. Others stay as they are. */
export function toInput(option: Checked, value: unknown): ConfigData {
  const input = frozenCopy(value) as ConfigData;
  if (!findRefusal(option, input)) return input;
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
