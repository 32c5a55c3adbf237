import { TwillError } from '@twillmc/core';
import type * as z from 'zod';
import { ConfigOption, enumSchema } from '../model/config-option.js';
import type { ConfigSettings } from '../model/config-spec.js';
import { getIn, sameData } from '../model/data.js';
import type { OptionMetadata } from '../model/metadata.js';
import { defineConfig, type ModConfig } from '../state/mod-config.js';
import { type BoundField, describeField, type FieldSettings, shapeOfFields } from './class-fields.js';

/** A standard decorator of a field. */
export type ConfigFieldDecorator = <This extends object, Value>(
  target: undefined,
  context: ClassFieldDecoratorContext<This, Value>,
) => (this: This, initial: Value) => Value;

const classes = new WeakMap<object, { readonly config: ModConfig; readonly fields: readonly BoundField[] }>();

function checkStandard(context: unknown): void {
  if (typeof (context as DecoratorContext | undefined)?.addInitializer === 'function') return;
  throw new TwillError('INVALID_CONFIG', '@Config needs standard decorators. Turn experimentalDecorators off');
}

function field(settings: FieldSettings): ConfigFieldDecorator {
  return (_, context) => {
    checkStandard(context);
    // On a class or a method, the function below would silently take its place.
    if (context.kind !== 'field') {
      const advice = "What holds for the whole class goes into @Config's second argument";
      throw new TwillError('INVALID_CONFIG', `${String(context.name)} is not a field. ${advice}`);
    }
    return function (initial) {
      describeField(this, String(context.name), settings);
      return initial;
    };
  };
}

function valueOfField(config: ModConfig, { path }: BoundField): unknown {
  return getIn(config.values, path.split('.'));
}

function define(target: object, id: string, settings: ConfigSettings | undefined): void {
  const fields: BoundField[] = [];
  const config: ModConfig = defineConfig(id, shapeOfFields(id, target, fields), settings);
  for (const bound of fields) bound.write(valueOfField(config, bound));
  config.onChange((_values, _previous, paths) => {
    for (const bound of fields) if (paths.includes(bound.path)) bound.write(valueOfField(config, bound));
  });
  classes.set(target, { config, fields });
}

function lookUp(target: object): { readonly config: ModConfig; readonly fields: readonly BoundField[] } {
  const found = classes.get(target);
  if (!found) throw new TwillError('INVALID_ARGUMENT', 'This is not a class with the @Config decorator');
  return found;
}

/**
 * Makes a config of a class. Each static field is an option, or a category if it holds an object, and is kept up to
 * date with `config.values`.
 *
 * @param id - The mod's id, or that id plus `/name` for a further config.
 * @throws `INVALID_CONFIG` for a mistake in the class or with `experimentalDecorators` on, and `DUPLICATE_ID` if a
 * config has this id already.
 * @example
 * \@Config('quarry')
 * class Settings {
 *   \@Config.Comment('How far down it digs') \@Config.RangeInt(0, 10) static depth = 5;
 * }
 */
export function Config(
  id: string,
  settings?: ConfigSettings,
): (target: object, context: ClassDecoratorContext) => void {
  return (target, context) => {
    checkStandard(context);
    // The static fields have their values only once the class is complete.
    context.addInitializer(() => define(target, id, settings));
  };
}

/** Explains the option or category, in the file and in the screen. */
Config.Comment = (...lines: string[]): ConfigFieldDecorator => field({ comment: lines.join('\n') });

/** Its key in the file. */
Config.Name = (key: string): ConfigFieldDecorator => field({ key });

/** Its translation key. */
Config.LangKey = (translationKey: string): ConfigFieldDecorator => field({ translationKey });

/** The number, or each in the array or map, is whole and within these bounds. */
Config.RangeInt = (min?: number, max?: number): ConfigFieldDecorator =>
  field({ schema: ConfigOption.integer(0, { min, max }).schema });

/** The number, or each in the array or map, is within these bounds. */
Config.RangeDouble = (min?: number, max?: number): ConfigFieldDecorator =>
  field({ schema: ConfigOption.number(0, { min, max }).schema });

/** The value, or each in the array or map, is one of a list of words or a member of a TypeScript enum. */
Config.Enum = (choices: readonly string[] | Readonly<Record<string, string | number>>): ConfigFieldDecorator =>
  field({ schema: enumSchema(choices) });

/** The schema of the value, or of each in the array or map. An empty array or map needs it. */
Config.Schema = (schema: z.ZodType): ConfigFieldDecorator => field({ schema });

/** A change takes effect at the next start. */
Config.RequiresMcRestart = field({ takesEffect: 'restart' });

/** A change takes effect when a world is next loaded. */
Config.RequiresWorldRestart = field({ takesEffect: 'world' });

/** Sets any other metadata of the option or category. */
Config.Metadata = (metadata: OptionMetadata): ConfigFieldDecorator => field(metadata);

/** Leaves the field out of the config. */
Config.Ignore = field({ ignored: true });

/**
 * The config behind a decorated class.
 *
 * @throws `INVALID_ARGUMENT` if the class has no `@Config` decorator.
 */
Config.of = (target: object): ModConfig => lookUp(target).config;

/**
 * Saves what code has assigned to the fields. Whether or not that works, the fields then hold the values in effect.
 *
 * @throws `INVALID_ARGUMENT` if the class has no `@Config` decorator, `INVALID_VALUE`, `WRONG_SIDE` or `CONFIG_CONFLICT`
 * for a value that is not allowed, and `SAVE_FAILED` as a rejection.
 * @example
 * \@Config('quarry')
 * class Settings {
 *   static depth = 5;
 * }
 * Settings.depth = 7;
 * await Config.sync(Settings);
 */
Config.sync = (target: object): Promise<void> => {
  const { config, fields } = lookUp(target);
  const changed = fields.filter((bound) => !sameData(bound.read(), valueOfField(config, bound)));
  try {
    config.current.update(Object.fromEntries(changed.map((bound) => [bound.path, bound.read()])));
  } finally {
    for (const bound of changed) bound.write(valueOfField(config, bound));
  }
  return config.current.save();
};
