import { messageOf } from '@twillmc/core';
import { BlockState, ItemStack } from '@twillmc/game';

const MAX_LENGTH = 2000;
const MAX_DEPTH = 8;
const MAX_BYTES = 64;

/** Text cut to the length that the inspector shows. */
export function clip(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** The first bytes, in hexadecimal. */
export function describeBytes(bytes: Uint8Array): string {
  const shown = Array.from(bytes.subarray(0, MAX_BYTES), (byte) => byte.toString(16).padStart(2, '0'));
  return shown.join(' ') + (bytes.length > MAX_BYTES ? ' …' : '');
}

function* entriesOf(object: object): Generator<[string, unknown]> {
  for (const key of Object.keys(object)) yield [key, (object as Record<string, unknown>)[key]];
}

/** Lazy, so that a huge value costs only as much as is shown of it. */
function* pieces(value: unknown, parents: readonly object[]): Generator<string> {
  if (typeof value === 'string') yield JSON.stringify(clip(value));
  else if (typeof value === 'bigint') yield `${value}n`;
  else if (typeof value === 'function') yield '(function)';
  else if (typeof value !== 'object' || value === null) yield String(value);
  else if (value instanceof Uint8Array) yield `<${describeBytes(value)}>`;
  else if (value instanceof ItemStack || value instanceof BlockState || value instanceof Error) yield String(value);
  else if (value instanceof Date) yield String(value.toJSON());
  else if (parents.includes(value)) yield '(circular)';
  else if (parents.length >= MAX_DEPTH) yield '…';
  else {
    const inner = [...parents, value];
    const isList = Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value);
    let separator = '';
    yield isList ? '[' : '{';
    const pairs = (): Iterable<unknown> => (value instanceof Map ? value : entriesOf(value));
    for (const item of isList ? (value as Iterable<unknown>) : pairs()) {
      yield separator;
      separator = ', ';
      if (isList) yield* pieces(item, inner);
      else {
        const [key, entry] = item as [unknown, unknown];
        yield* typeof key === 'string' && /^\w+$/.test(key) ? [key] : pieces(key, inner);
        yield ': ';
        yield* pieces(entry, inner);
      }
    }
    yield isList ? ']' : '}';
  }
}

/** Any value as one line of limited length. Never throws. */
export function describeValue(value: unknown): string {
  let text = '';
  try {
    for (const piece of pieces(value, [])) {
      text += piece;
      if (text.length > MAX_LENGTH) break;
    }
  } catch (error) {
    text += `(unreadable: ${messageOf(error)})`;
  }
  return clip(text);
}
