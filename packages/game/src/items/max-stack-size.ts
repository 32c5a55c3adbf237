import { Nbt } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';
import type { ComponentType } from './component-type.js';

/** Refuses a component's value. */
export function refuse(expected: string): never {
  throw new TwillError('INVALID_VALUE', `Expected ${expected}`);
}

/** Returns `value` if it is a whole number within the bounds. */
export function integerFrom(min: number, max: number, value: unknown): number {
  const valid = typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;
  return valid ? value : refuse(`an integer from ${min} to ${max}`);
}

/** `DataComponentTypes.MAX_STACK_SIZE`, apart from the others, so that a bundle with stacks needs no text. */
export const MAX_STACK_SIZE: ComponentType<number> = {
  id: 'minecraft:max_stack_size',
  toNbt: (size) => Nbt.int(integerFrom(1, 99, size)),
  fromNbt: (tag) => integerFrom(1, 99, tag.value),
};
