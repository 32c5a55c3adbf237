import { Identifier } from '@twillmc/core';
import * as z from 'zod';
import { ConfigColor } from './color.js';
import type { ConfigShape } from './inferred-types.js';
import type { CategoryMetadata, ConfigSide, OptionMetadata } from './metadata.js';

/** The bounds of a number. Both are included. */
export interface NumberRange {
  readonly min?: number;
  readonly max?: number;
}

/** What a list or map holds: a zod schema, or an option whose default is what a new entry starts as. */
type Element<Value, Input> = z.ZodType<Value, Input> | ConfigOption<Value, Input>;

/** Options under one key. Make one with `ConfigOption.category`; without metadata, a plain object does too. */
export class ConfigCategory<Shape extends ConfigShape = ConfigShape, Side extends ConfigSide = ConfigSide> {
  constructor(
    readonly shape: Shape,
    readonly metadata: CategoryMetadata<Side>,
  ) {}
}

function within(schema: z.ZodNumber, { min, max }: NumberRange): z.ZodType<number, number> {
  const above = min === undefined ? schema : schema.min(min);
  return (max === undefined ? above : above.max(max)) as z.ZodType<number, number>;
}

function elementSchema<Value, Input>(element: Element<Value, Input>): z.ZodType<Value, Input> {
  if (!(element instanceof ConfigOption)) return element;
  return element.schema.meta({ examples: [element.defaultValue] });
}

/** The values of a list of choices, or of a TypeScript enum without the names that it maps its numbers back to. */
export function enumSchema(choices: readonly string[] | Readonly<Record<string, string | number>>): z.ZodType {
  if (Array.isArray(choices)) return z.enum(choices);
  const members = Object.entries(choices).filter(([name]) => Number.isNaN(Number(name)));
  if (members.every(([, value]) => typeof value === 'string')) return z.enum(Object.fromEntries(members));
  // A number says nothing to whoever edits the file, so the file holds the member's name.
  return z.codec(z.enum(members.map(([name]) => name)), z.literal(members.map(([, value]) => value)), {
    decode: (name) => members.find((member) => member[0] === name)?.[1] as number,
    encode: (value) => members.find((member) => member[1] === value)?.[0] as string,
  });
}

/**
 * One setting: a zod schema, a default and metadata. `Value` is what code reads, and `Input` what a file holds.
 *
 * @example
 * defineConfig('thirst', { rate: ConfigOption.integer(10, { min: 1, max: 600, comment: 'Seconds per point' }) });
 */
export class ConfigOption<Value = unknown, Input = unknown, Side extends ConfigSide = ConfigSide> {
  private constructor(
    readonly schema: z.ZodType<Value, Input>,
    readonly defaultValue: Input | Value,
    readonly metadata: OptionMetadata<Side>,
  ) {}

  /**
   * An option of any zod schema whose input is JSON.
   *
   * @param defaultValue - Either the schema's input, as a file holds it, or its output.
   * @example
   * const home = ConfigOption.of(z.object({ x: z.int(), z: z.int() }), { x: 0, z: 0 }, { comment: 'Where it starts' });
   */
  static of<Value, Input, Side extends ConfigSide = 'both'>(
    schema: z.ZodType<Value, Input>,
    defaultValue: NoInfer<Input | Value>,
    metadata: OptionMetadata<Side> = {},
  ): ConfigOption<Value, Input, Side> {
    return new ConfigOption(schema, defaultValue, metadata);
  }

  /**
   * On or off.
   *
   * @example
   * const compact = ConfigOption.toggle(false, { side: 'client', conflicts: ['detailed'] });
   */
  static toggle<Side extends ConfigSide = 'both'>(
    defaultValue: boolean,
    metadata?: OptionMetadata<Side>,
  ): ConfigOption<boolean, boolean, Side> {
    return ConfigOption.of(z.boolean(), defaultValue, metadata);
  }

  /**
   * Text, of at most `maxLength` characters.
   *
   * @example
   * const password = ConfigOption.text('', { side: 'server', maxLength: 64 });
   */
  static text<Side extends ConfigSide = 'both'>(
    defaultValue: string,
    metadata: OptionMetadata<Side> & { readonly maxLength?: number } = {},
  ): ConfigOption<string, string, Side> {
    const { maxLength } = metadata;
    return ConfigOption.of(maxLength === undefined ? z.string() : z.string().max(maxLength), defaultValue, metadata);
  }

  /**
   * A whole number.
   *
   * @param metadata - Also takes `min` and `max`, both inclusive.
   * @example
   * const depth = ConfigOption.integer(16, { min: 1, max: 64 });
   */
  static integer<Side extends ConfigSide = 'both'>(
    defaultValue: number,
    metadata: OptionMetadata<Side> & NumberRange = {},
  ): ConfigOption<number, number, Side> {
    return ConfigOption.of(within(z.int(), metadata), defaultValue, metadata);
  }

  /**
   * Any number.
   *
   * @param metadata - Also takes `min` and `max`, both inclusive.
   * @example
   * const chance = ConfigOption.number(0.25, { min: 0, max: 1 });
   */
  static number<Side extends ConfigSide = 'both'>(
    defaultValue: number,
    metadata: OptionMetadata<Side> & NumberRange = {},
  ): ConfigOption<number, number, Side> {
    return ConfigOption.of(within(z.number(), metadata), defaultValue, metadata);
  }

  /**
   * A number that the screen shows as a slider. A file may hold a value between two steps.
   *
   * @example
   * const volume = ConfigOption.slider(0.5, { min: 0, max: 1, step: 0.05 });
   */
  static slider<Side extends ConfigSide = 'both'>(
    defaultValue: number,
    metadata: OptionMetadata<Side> & Required<NumberRange> & { readonly step: number },
  ): ConfigOption<number, number, Side> {
    return ConfigOption.number(defaultValue, metadata);
  }

  /**
   * One of a list of words, or a member of a TypeScript enum.
   *
   * @example
   * const mode = ConfigOption.enum(['quiet', 'loud'], 'quiet');
   */
  static enum<const Choice extends string | number, Side extends ConfigSide = 'both'>(
    choices: readonly (Choice & string)[] | Readonly<Record<string, Choice>>,
    defaultValue: NoInfer<Choice>,
    metadata?: OptionMetadata<Side>,
  ): ConfigOption<Choice, Choice, Side> {
    return ConfigOption.of(enumSchema(choices) as z.ZodType<Choice, Choice>, defaultValue, metadata);
  }

  /**
   * A colour. A file holds any spelling that `ConfigColor.parse` reads, and code reads `0xAARRGGBB`.
   *
   * @param defaultValue - Such as `#FFAA00`, `0x80FFAA00` or `gold`.
   * @example
   * const color = ConfigOption.color('gold', { side: 'client' });
   */
  static color<Side extends ConfigSide = 'both'>(
    defaultValue: string,
    metadata?: OptionMetadata<Side>,
  ): ConfigOption<number, string, Side> {
    const text = z.string().refine((value) => ConfigColor.parse(value) !== undefined, { error: '' });
    const schema = z.codec(text.meta({ format: 'twill-color' }), z.uint32(), {
      decode: (value) => ConfigColor.parse(value) as number,
      encode: ConfigColor.format,
    });
    return ConfigOption.of(schema, defaultValue, metadata);
  }

  /**
   * The id of an item or block. Code reads it with its namespace. Whether the game has it is not checked.
   *
   * @param defaultValue - An id. Without a namespace it is in `minecraft`.
   * @example
   * const fuel = ConfigOption.item('coal');
   */
  static item<Side extends ConfigSide = 'both'>(
    defaultValue: string,
    metadata?: OptionMetadata<Side>,
  ): ConfigOption<Identifier, string, Side> {
    const read = (value: string): Identifier | undefined => Identifier.tryParse(value.trim().toLowerCase());
    const text = z.string().refine((value) => read(value)?.endsWith(':') === false, { error: '' });
    const schema = z.codec(text.meta({ format: 'twill-item' }), z.custom<Identifier>(Identifier.isValid), {
      decode: (value) => read(value) as Identifier,
      encode: (id) => id,
    });
    return ConfigOption.of(schema, defaultValue, metadata);
  }

  /**
   * A list of values of one kind.
   *
   * @param element - A zod schema, or an option whose default is what a new entry starts as in the screen.
   * @example
   * const skipped = ConfigOption.list(ConfigOption.item('stone'), ['bedrock'], { maxLength: 32 });
   */
  static list<Value, Input, Side extends ConfigSide = 'both'>(
    element: Element<Value, Input>,
    defaultValue: readonly NoInfer<Input>[],
    metadata: OptionMetadata<Side> & { readonly maxLength?: number } = {},
  ): ConfigOption<readonly Value[], readonly Input[], Side> {
    const list = z.array(elementSchema(element));
    const schema = metadata.maxLength === undefined ? list : list.max(metadata.maxLength);
    return ConfigOption.of<readonly Value[], readonly Input[], Side>(schema, defaultValue, metadata);
  }

  /**
   * Values of one kind, under names that the user chooses.
   *
   * @param element - A zod schema, or an option whose default is what a new entry starts as in the screen.
   * @example
   * const prices = ConfigOption.map(z.int().min(0), { 'minecraft:bread': 3 });
   */
  static map<Value, Input, Side extends ConfigSide = 'both'>(
    element: Element<Value, Input>,
    defaultValue: Readonly<Record<string, NoInfer<Input>>>,
    metadata?: OptionMetadata<Side>,
  ): ConfigOption<Readonly<Record<string, Value>>, Readonly<Record<string, Input>>, Side> {
    return ConfigOption.of(z.record(z.string(), elementSchema(element)), defaultValue, metadata);
  }

  /**
   * Groups options under one key. They inherit the category's `side`, `sync` and `takesEffect`.
   *
   * @example
   * const hud = ConfigOption.category({ color: ConfigOption.color('gold') }, { side: 'client', name: 'HUD' });
   */
  static category<Shape extends ConfigShape, Side extends ConfigSide = 'both'>(
    shape: Shape,
    metadata: CategoryMetadata<Side> = {},
  ): ConfigCategory<Shape, Side> {
    return new ConfigCategory(shape, metadata);
  }
}
