import * as z from 'zod';
import { ConfigCategory, ConfigOption } from '../model/config-option.js';
import { copyData, type Keys, MAX_DEPTH } from '../model/data.js';
import type { ConfigShape } from '../model/inferred-types.js';
import type { OptionMetadata } from '../model/metadata.js';
import { invalidConfig } from '../model/resolve-entries.js';

/** What the decorators of one field have said. */
export interface FieldSettings extends OptionMetadata {
  /** Its key in the file, if not its name. */
  readonly key?: string;
  /** The schema of the field, or of each entry if it is an array or a `Map`. */
  readonly schema?: z.ZodType;
  readonly ignored?: boolean;
}

/** A field that holds an option. */
export interface BoundField {
  readonly path: string;
  read(): unknown;
  write(value: unknown): void;
}

/** By the class, or the instance, that has the fields. */
const settingsByHolder = new WeakMap<object, Map<string, FieldSettings>>();

export function describeField(holder: object, name: string, settings: FieldSettings): void {
  const fields = settingsByHolder.get(holder) ?? new Map<string, FieldSettings>();
  settingsByHolder.set(holder, fields.set(name, { ...fields.get(name), ...settings }));
}

function schemaLike(sample: unknown): z.ZodType | undefined {
  if (typeof sample === 'boolean') return z.boolean();
  if (typeof sample === 'number') return z.number();
  return typeof sample === 'string' ? z.string() : undefined;
}

function schemaFor(value: unknown, leaf: z.ZodType | undefined): z.ZodType | undefined {
  if (!(value instanceof Map) && !Array.isArray(value)) return leaf ?? schemaLike(value);
  const element = schemaFor(value.values().next().value, leaf);
  return element && (value instanceof Map ? z.record(z.string(), element) : z.array(element));
}

function bind(holder: Record<string, unknown>, name: string, keys: Keys): BoundField {
  return {
    path: keys.join('.'),
    read: () => (holder[name] instanceof Map ? Object.fromEntries(holder[name]) : holder[name]),
    write(value) {
      const old = holder[name];
      if (old instanceof Map) {
        old.clear();
        for (const [key, entry] of Object.entries(value as object)) old.set(key, copyData(entry));
      } else holder[name] = copyData(value);
    },
  };
}

/** The options that the fields of `holder` stand for. Each is added to `bound`. */
export function shapeOfFields(id: string, holder: object, bound: BoundField[], outer: Keys = []): ConfigShape {
  if (outer.length >= MAX_DEPTH) throw invalidConfig(id, `its categories nest more than ${MAX_DEPTH} deep`);
  const entries = Object.entries(holder).flatMap(
    ([name, value]: [string, unknown]): [string, ConfigShape[string]][] => {
      const { key = name, schema: leaf, ignored, ...metadata } = settingsByHolder.get(holder)?.get(name) ?? {};
      if (ignored || typeof value === 'function') return [];
      const keys = [...outer, key];
      const schema = schemaFor(value, leaf);
      if (schema) {
        const field = bind(holder as Record<string, unknown>, name, keys);
        bound.push(field);
        return [[key, ConfigOption.of(schema, field.read(), metadata)]];
      }
      if (typeof value !== 'object' || value === null || Symbol.iterator in value) {
        throw invalidConfig(id, `the first value of ${keys.join('.')} does not show its type. Add @Config.Schema`);
      }
      return [[key, new ConfigCategory(shapeOfFields(id, value, bound, keys), metadata)]];
    },
  );
  const shape = Object.fromEntries(entries);
  if (Object.keys(shape).length < entries.length)
    throw invalidConfig(id, 'two of its fields have the same @Config.Name');
  return shape;
}
