import * as z from 'zod';
import type { ConfigData } from './data.js';

/** What a zod schema takes, in the terms that files, messages and controls need. */
export interface ValueShape {
  /** `object` has fixed fields. `other` is whatever else zod can describe. */
  readonly kind:
    | 'toggle'
    | 'text'
    | 'integer'
    | 'number'
    | 'enum'
    | 'color'
    | 'item'
    | 'list'
    | 'map'
    | 'object'
    | 'other';
  /** What is allowed, in words: `a whole number from 0 to 10`. */
  readonly allowed: string;
  /** The least number, or the least length of text or a list. */
  readonly min?: number;
  /** The greatest number, or the greatest length of text or a list. */
  readonly max?: number;
  /** The values of an enum. */
  readonly choices?: readonly ConfigData[];
  /** The entries of a list or map. */
  readonly element?: ValueShape;
  /** The fields of an object. */
  readonly fields?: ReadonlyMap<string, ValueShape>;
  /** What a new entry of this shape starts as, if its definition says. */
  readonly initial?: ConfigData;
}

type Json = z.core.JSONSchema.BaseSchema;

const COLORS = 'a colour in quotes: "#RRGGBB", "#RGB", "0xAARRGGBB" or a name such as "teal"';

/** zod states the safe integers as bounds, which tell a person nothing. */
function bound(value: unknown): number | undefined {
  return typeof value === 'number' && Math.abs(value) < Number.MAX_SAFE_INTEGER ? value : undefined;
}

function numberShape(json: Json): ValueShape {
  const [min, max] = [bound(json.minimum), bound(json.maximum)];
  const [above, below] = [bound(json.exclusiveMinimum), bound(json.exclusiveMaximum)];
  const bounds = Object.entries({ 'of at least': min, above, 'of at most': max, below })
    .filter(([, value]) => value !== undefined)
    .map(([words, value]) => ` ${words} ${value}`);
  const range = min !== undefined && max !== undefined ? ` from ${min} to ${max}` : bounds.join(' and');
  const multiple = json.multipleOf ? `, a multiple of ${json.multipleOf}` : '';
  const kind = json.type === 'integer' ? 'integer' : 'number';
  return { kind, min, max, allowed: `a ${kind === 'integer' ? 'whole ' : ''}number${range}${multiple}` };
}

function sizeInWords(min: number | undefined, max: number | undefined, unit: string): string {
  if (max === undefined) return min ? ` of at least ${min} ${unit}` : '';
  return min ? ` of ${min} to ${max} ${unit}` : ` of at most ${max} ${unit}`;
}

function textShape({ format, pattern, minLength: min, maxLength: max }: Json): ValueShape {
  if (format === 'twill-color') return { kind: 'color', allowed: COLORS };
  if (format === 'twill-item') return { kind: 'item', allowed: 'an item id such as "minecraft:diamond"' };
  const form = format && format !== 'regex' ? ` in the ${format} format` : pattern ? ` that matches ${pattern}` : '';
  return { kind: 'text', min, max, allowed: `text${sizeInWords(min, max, 'characters')}${form}` };
}

function each({ kind, allowed }: ValueShape): string {
  return kind === 'other' ? '' : `, each ${allowed}`;
}

function bareShape(json: Json): ValueShape {
  const choices = json.enum ?? (json.const === undefined ? undefined : [json.const]);
  if (choices) return { kind: 'enum', choices, allowed: `one of ${choices.map((c) => JSON.stringify(c)).join(', ')}` };
  if (json.type === 'boolean') return { kind: 'toggle', allowed: 'true or false' };
  if (json.type === 'integer' || json.type === 'number') return numberShape(json);
  if (json.type === 'string') return textShape(json);
  if (json.type === 'array' && !json.prefixItems) {
    const { minItems: min, maxItems: max } = json;
    const element = fromJson(json.items);
    return { kind: 'list', min, max, element, allowed: `a list${sizeInWords(min, max, 'entries')}${each(element)}` };
  }
  if (json.type === 'object' && json.properties) {
    const fields = new Map(Object.entries(json.properties).map(([key, field]) => [key, fromJson(field)]));
    return { kind: 'object', fields, allowed: `a table with ${[...fields.keys()].join(', ')}` };
  }
  if (json.type === 'object') {
    const element = fromJson(json.additionalProperties);
    return { kind: 'map', element, allowed: `a table of names and values${each(element)}` };
  }
  const alternatives = (json.anyOf ?? json.oneOf)?.map((alternative) => fromJson(alternative).allowed);
  return { kind: 'other', allowed: alternatives?.join(', or ') ?? 'a value that the mod accepts' };
}

function fromJson(schema: unknown): ValueShape {
  const json = (typeof schema === 'object' && schema !== null ? schema : {}) as Json;
  return { ...bareShape(json), initial: (json.default ?? json.examples?.[0]) as ConfigData | undefined };
}

/** The JSON Schema of what `schema` takes as input. */
export function inputJsonSchema(schema: z.ZodType): Json {
  return z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any', target: 'draft-7' });
}

/** Goes through JSON Schema, which is zod's stable account of a schema. */
export function shapeOf(schema: z.ZodType): ValueShape {
  return fromJson(inputJsonSchema(schema));
}

/** The shape of what a list, map or object holds under `key`. */
export function childShape(shape: ValueShape | undefined, key: string): ValueShape | undefined {
  return shape?.element ?? shape?.fields?.get(key);
}
