import { Nbt, type NbtElement } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';
import type { ComponentType } from './component-type.js';

function refuse(expected: string): never {
  throw new TwillError('INVALID_VALUE', `Expected ${expected}`);
}

function checkStackSize(size: unknown): number {
  const valid = typeof size === 'number' && Number.isInteger(size) && size >= 1 && size <= 99;
  return valid ? size : refuse('an integer from 1 to 99');
}

/** Reads a string that the game stores either bare or under `key`. */
function stringOrField(tag: NbtElement, key: string): string {
  if (tag.type === 'string') return tag.value;
  const field = tag.type === 'compound' ? Nbt.get(tag, key, 'string') : undefined;
  return field?.value ?? refuse(`a string, or a compound with "${key}"`);
}

/** The game's own components that modules need. They are written out by hand, so that stacks do not need zod. */
export const DataComponentTypes: {
  /** How many fit in a stack, from 1 to 99, in place of the item's usual number. */
  readonly MAX_STACK_SIZE: ComponentType<number>;
  /** A name in plain text. */
  readonly CUSTOM_NAME: ComponentType<string>;
  /** What a potion is, such as `minecraft:water`. */
  readonly POTION_CONTENTS: ComponentType<{ readonly potion: Identifier }>;
} = {
  MAX_STACK_SIZE: {
    id: 'minecraft:max_stack_size',
    toNbt: (size) => Nbt.int(checkStackSize(size)),
    fromNbt: (tag) => checkStackSize(tag.value),
  },
  CUSTOM_NAME: {
    id: 'minecraft:custom_name',
    toNbt: (name) => (typeof name === 'string' ? Nbt.string(name) : refuse('a string')),
    fromNbt: (tag) => stringOrField(tag, 'text'),
  },
  POTION_CONTENTS: {
    id: 'minecraft:potion_contents',
    toNbt: ({ potion }) => Nbt.compound({ potion: Nbt.string(Identifier.parse(potion)) }),
    fromNbt: (tag) => ({ potion: Identifier.parse(stringOrField(tag, 'potion')) }),
  },
};
