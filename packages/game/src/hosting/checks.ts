import { TwillError } from '@twillmc/core';

/** Returns `value` if it is a number from `min` to `max`, and throws `INVALID_ARGUMENT` otherwise. */
export function checkNumber(value: number, what: string, min = -Infinity, max = Infinity): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  let bounds = '';
  if (max < Infinity) bounds = ` from ${min} to ${max}`;
  else if (min > -Infinity) bounds = ` from ${min} on`;
  throw new TwillError('INVALID_ARGUMENT', `${what} is a number${bounds}, not ${value}`);
}

/** The same for a whole number that fits a packet. */
export function checkInteger(value: number, what: string, min = 0, max = 2 ** 31 - 1): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new TwillError('INVALID_ARGUMENT', `${what} is a whole number from ${min} to ${max}, not ${value}`);
}

/** Returns `value` if it is one of `values`, and throws `INVALID_ARGUMENT` otherwise. */
export function checkOneOf<Value extends string>(value: Value, what: string, values: readonly Value[]): Value {
  if (values.includes(value)) return value;
  throw new TwillError('INVALID_ARGUMENT', `${what} is one of ${values.join(', ')}, not ${value}`);
}
