import { checkNbtSchema } from '@twillmc/codec';
import { Scope, TwillError } from '@twillmc/core';
import { boolean, int32, string } from 'zod/mini';
import type { $ZodType } from 'zod/v4/core';

/** What a variable holds: `int`, `string`, `boolean`, or a mod's own type. */
export interface PlayerDataType<T> {
  /** What the schema file calls it. It is saved with each value, so keep it. */
  readonly name: string;
  readonly schema: $ZodType<T>;
}

/** The values of the built-in types. */
export interface PrimitiveTypes {
  int: number;
  string: string;
  boolean: boolean;
}

/** The names that a variable or a type can have. */
export const NAME: RegExp = /^[\p{L}\p{N}_][\p{L}\p{N}_.:-]{0,63}$/u;

const types = new Map<string, PlayerDataType<unknown>>(
  Object.entries({ int: int32(), string: string(), boolean: boolean() }).map(([name, schema]) => [
    name,
    { name, schema },
  ]),
);

/** Whether a type is one of the three that commands can set. */
export function isPrimitive({ name }: PlayerDataType<unknown>): boolean {
  return ['int', 'string', 'boolean'].includes(name);
}

/** The type with this name, in any letter case. */
export function findType(name: string): PlayerDataType<unknown> | undefined {
  return types.get(name.toLowerCase());
}

/** The names of all types. */
export function typeNames(): string[] {
  return [...types.values()].map(({ name }) => name);
}

/**
 * Where mods add types of their own, which variables in code and in the schema file can then have.
 *
 * @example
 * export const SKILL = TypeRegistry.register('Skill', z.object({ name: z.string(), xp: z.int32() }));
 */
export const TypeRegistry = {
  /**
   * Adds a type, and returns it for use as a variable's `type`.
   *
   * @param name - What the schema file calls it: up to 64 letters, digits, `_`, `.`, `:` and `-`. It is saved with each
   *   value, so keep it the same between versions.
   * @throws `DUPLICATE_ID` if the name is taken, in any letter case, and `INVALID_ARGUMENT` if it is not allowed.
   * @throws `UNSUPPORTED_SCHEMA` if the schema has no NBT form.
   */
  register<T>(name: string, schema: $ZodType<T>): PlayerDataType<T> {
    if (!NAME.test(name))
      throw new TwillError('INVALID_ARGUMENT', `${JSON.stringify(name)} cannot be the name of a type`);
    if (findType(name)) throw new TwillError('DUPLICATE_ID', `The player data type ${name} is already registered`);
    checkNbtSchema(schema);
    const type = { name, schema };
    types.set(name.toLowerCase(), type);
    Scope.track('player data type', name, () => types.delete(name.toLowerCase()));
    return type;
  },
};
