import { TwillError } from '@twillmc/core';

/** The error for a mistake in a model's description. `place` names the part or cuboid. */
export function invalidModel(place: string, fault: string): TwillError {
  return new TwillError('INVALID_MODEL', `${place}: ${fault}`);
}

/** A frozen copy of `value`, which must be `length` finite numbers of at least `least`. */
export function checkNumbers<List extends readonly number[]>(
  place: string,
  field: string,
  value: List,
  length: List['length'],
  least: number = Number.NEGATIVE_INFINITY,
): List {
  const numbers = Array.from(value ?? []);
  if (numbers.length !== length || !numbers.every((number) => Number.isFinite(number) && number >= least)) {
    const bound = Number.isFinite(least) ? ` of at least ${least}` : '';
    throw invalidModel(place, `${field} must be ${length} numbers${bound}, not ${String(value)}`);
  }
  return Object.freeze(numbers) as List;
}

/** Throws unless `data` is an object with only these fields, so that a misspelt one is not silently ignored. */
export function checkFields(place: string, data: object, fields: readonly string[]): void {
  if (typeof data !== 'object' || data === null) throw invalidModel(place, `expected an object, not ${data}`);
  const unknown = Object.keys(data).find((key) => !fields.includes(key));
  if (unknown !== undefined) throw invalidModel(place, `"${unknown}" is not one of ${fields.join(', ')}`);
}
