import { TwillError } from '@twillmc/core';
import * as z from 'zod';
import { findValidationError, toInput } from './check-value.js';
import { ConfigColor } from './color.js';
import { ConfigCategory, ConfigOption } from './config-option.js';
import { isTable, type Keys, MAX_DEPTH } from './data.js';
import type { ConfigShape } from './inferred-types.js';
import type { CategoryInfo, CategoryMetadata, OptionInfo, OptionMetadata } from './metadata.js';
import { shapeOf } from './value-shape.js';

/** Refuses a definition. */
export function invalidConfig(id: string, reason: string): TwillError {
  return new TwillError('INVALID_CONFIG', `The config ${id} cannot be defined: ${reason}`);
}

function inWords(key: string): string {
  const words = key.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/[\s_/-]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

function naming(id: string, keys: Keys, metadata: CategoryMetadata): Omit<CategoryInfo, 'type' | 'children'> {
  return {
    path: keys.join('.'),
    keys,
    name: metadata.name ?? inWords(keys.at(-1) ?? id),
    comment: metadata.comment,
    translationKey: metadata.translationKey ?? ['config', id.replaceAll('/', '.'), ...keys].join('.'),
  };
}

function inherit<Own extends CategoryMetadata>(id: string, path: string, own: Own, outer: CategoryMetadata): Own {
  const { side = outer.side ?? 'both', sync = outer.sync, takesEffect = outer.takesEffect ?? 'now' } = own;
  // A misspelt `server` would otherwise send a secret to every player.
  if (!['both', 'client', 'server'].includes(side)) throw invalidConfig(id, `${path} has the unknown side "${side}"`);
  if (!['now', 'world', 'restart'].includes(takesEffect)) {
    throw invalidConfig(id, `takesEffect of ${path} must be now, world or restart, not "${takesEffect}"`);
  }
  if ((outer.side ?? 'both') !== 'both' && side !== outer.side) {
    throw invalidConfig(id, `${path} is for the side "${side}", but lies in a category for "${outer.side}"`);
  }
  if (own.sync && side !== 'both') throw invalidConfig(id, `${path} is for the ${side} alone, so it cannot be synced`);
  return { ...own, side, sync, takesEffect };
}

function resolveOption(id: string, keys: Keys, option: ConfigOption, outer: CategoryMetadata): OptionInfo {
  const { schema } = option;
  const path = keys.join('.');
  const metadata = inherit<OptionMetadata>(id, path, { comment: schema.description, ...option.metadata }, outer);
  const { side = 'both', step } = metadata;
  const checked = { path, schema, side, shape: shapeOf(schema) };
  const defaultValue = toInput(checked, option.defaultValue);
  const error = findValidationError(checked, defaultValue);
  if (error) throw invalidConfig(id, `the default of ${error}`);
  const { kind, min, max } = checked.shape;
  const canSlide = (kind === 'number' || kind === 'integer') && min !== undefined && max !== undefined;
  if (step !== undefined && !(canSlide && step > 0)) {
    throw invalidConfig(id, `the slider ${path} needs a number with a min, a max and a step above 0`);
  }
  const badges = Object.entries(metadata.badges ?? {}).map(([label, given]) => {
    const color = typeof given === 'number' ? given >>> 0 : ConfigColor.parse(given);
    if (color === undefined)
      throw invalidConfig(id, `the badge "${label}" of ${path} has the unknown colour "${given}"`);
    return { label, color };
  });
  return {
    type: 'option',
    ...naming(id, keys, metadata),
    ...checked,
    defaultValue,
    sync: side === 'both' && (metadata.sync ?? true),
    takesEffect: metadata.takesEffect ?? 'now',
    badges,
    experimental: metadata.experimental ?? false,
    unsupported: metadata.unsupported ?? false,
    supportNote: metadata.supportNote,
    conflicts: [...(metadata.conflicts ?? [])],
    group: metadata.group,
    step,
  };
}

function resolveEntry(id: string, keys: Keys, entry: unknown, outer: CategoryMetadata): OptionInfo | CategoryInfo {
  if (entry instanceof ConfigOption) return resolveOption(id, keys, entry, outer);
  if (entry instanceof ConfigCategory) return resolveCategory(id, keys, entry, outer);
  if (entry instanceof z.ZodDefault || entry instanceof z.ZodPrefault) {
    // zod returns a default unchecked, so the schema inside it does the checking.
    const inner = entry.unwrap() as z.ZodType;
    const metadata = { comment: entry.description ?? inner.description, name: entry.meta()?.title };
    return resolveOption(id, keys, ConfigOption.of(inner, entry.def.defaultValue, metadata), outer);
  }
  if (isTable(entry) && !(entry instanceof z.ZodType)) {
    return resolveCategory(id, keys, new ConfigCategory(entry as unknown as ConfigShape, {}), outer);
  }
  throw invalidConfig(
    id,
    `${keys.join('.')} must be a ConfigOption, a zod schema that ends in .default(), or a category`,
  );
}

/** Checks a category and all that is in it, and fills in what is inherited or derived. */
export function resolveCategory(
  id: string,
  keys: Keys,
  category: ConfigCategory,
  outer: CategoryMetadata,
): CategoryInfo {
  if (keys.length >= MAX_DEPTH) throw invalidConfig(id, `its categories nest more than ${MAX_DEPTH} deep`);
  const metadata = inherit(id, keys.join('.') || id, category.metadata, outer);
  const children = Object.entries(category.shape).map(([key, entry]) => {
    if (/^$|[.\p{Cc}]|^__proto__$|^\$schema$/u.test(key)) {
      throw invalidConfig(id, `${JSON.stringify(key)} cannot be a key. Use a category in place of a dot`);
    }
    return [key, resolveEntry(id, [...keys, key], entry, metadata)] as const;
  });
  return { type: 'category', ...naming(id, keys, metadata), children: new Map(children) };
}
