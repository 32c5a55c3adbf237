import { checkNbtSchema, fromNbt, type NbtElement, toNbt } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import type { $ZodType } from 'zod/v4/core';

/** A kind of data on item stacks. */
export interface ComponentType<T> {
  readonly id: Identifier;
  /** Checks a value and returns its saved form. */
  toNbt(value: T): NbtElement;
  /** Reads a saved value. */
  fromNbt(tag: NbtElement): T;
}

/**
 * Makes component types.
 *
 * @example
 * const CHARGE = ComponentType.of('wands:charge', z.int32().min(0));
 * const wand = ItemStack.of('minecraft:stick').with(CHARGE, 3);
 */
export const ComponentType = {
  /**
   * A component whose values are checked and saved by a zod schema.
   *
   * @param id - The key that the component is saved under. It needs no registering.
   * @throws `INVALID_IDENTIFIER` if `id` is malformed.
   * @throws `UNSUPPORTED_SCHEMA` if the schema has a part that NBT cannot hold.
   */
  of<T>(id: Identifier, schema: $ZodType<T>): ComponentType<T> {
    checkNbtSchema(schema);
    return { id: Identifier.parse(id), toNbt: (value) => toNbt(schema, value), fromNbt: (tag) => fromNbt(schema, tag) };
  },
};
