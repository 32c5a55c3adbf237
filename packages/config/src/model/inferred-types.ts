import type * as z from 'zod';
import type { ConfigCategory, ConfigOption } from './config-option.js';
import type { ConfigSide } from './metadata.js';

/** The options of a config, by key: a `ConfigOption`, a zod schema with a default, or a category of more. */
export interface ConfigShape {
  readonly [key: string]: ConfigOption | ConfigCategory | z.ZodDefault | z.ZodPrefault | ConfigShape;
}

/** Values of a config whose shape is not known. */
export type UnknownValues = Readonly<Record<string, unknown>>;

type Frozen<Value> = Value extends readonly unknown[] | Record<string, unknown>
  ? { readonly [Key in keyof Value]: Frozen<Value[Key]> }
  : Value;

type SideOf<Entry> =
  Entry extends ConfigOption<unknown, unknown, infer Side>
    ? Side
    : Entry extends ConfigCategory<ConfigShape, infer Side>
      ? Side
      : 'both';

type ValueOf<Entry, Hidden extends ConfigSide> =
  Entry extends ConfigOption<infer Value>
    ? Frozen<Value>
    : Entry extends z.ZodType
      ? Frozen<z.output<Entry>>
      : ConfigValues<Entry extends ConfigCategory<infer Shape> ? Shape : Entry, Hidden>;

/** What code reads from a config of this shape, less the options of the `Hidden` side. */
export type ConfigValues<Shape, Hidden extends ConfigSide = never> = string extends keyof Shape
  ? UnknownValues
  : {
      readonly [Key in keyof Shape as [SideOf<Shape[Key]>] extends [Hidden] ? never : Key]: ValueOf<Shape[Key], Hidden>;
    };

type Leaf<Path extends string, Value> =
  | [Path, Frozen<Value>]
  | (Value extends readonly (infer Entry)[]
      ? [`${Path}.${number}`, Entry] | (Entry extends object ? [`${Path}.${number}.${string}`, unknown] : never)
      : Value extends object
        ? [`${Path}.${string}`, unknown]
        : never);

type Leaves<Shape, Prefix extends string> = string extends keyof Shape
  ? [`${Prefix}${string}`, unknown]
  : {
      [Key in keyof Shape & string]: Shape[Key] extends ConfigOption<infer Value, infer Input>
        ? Leaf<`${Prefix}${Key}`, Value | Input>
        : Shape[Key] extends z.ZodType<infer Value, infer Input>
          ? Leaf<`${Prefix}${Key}`, Exclude<Value | Input, undefined>>
          : Leaves<Shape[Key] extends ConfigCategory<infer Inner> ? Inner : Shape[Key], `${Prefix}${Key}.`>;
    }[keyof Shape & string];

type FromPairs<Pairs> = {
  readonly [Pair in Pairs as Pair extends [infer Path extends string, unknown] ? Path : never]: Pair extends [
    string,
    infer Value,
  ]
    ? Value
    : never;
};

/** What can be set in a config of this shape, by dotted path. */
export type ConfigPaths<Shape> = FromPairs<Leaves<Shape, ''>>;

/** The type at a dotted path, or `unknown` where only the running config can tell. */
export type ValueAt<Values, Path extends string> = string extends keyof Values
  ? Values[keyof Values] | undefined
  : Path extends keyof Values
    ? Values[Path]
    : Path extends `${infer Key extends keyof Values & string}.${infer Rest}`
      ? ValueAt<Values[Key], Rest>
      : unknown;
