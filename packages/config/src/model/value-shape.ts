import * as z from 'zod';
import { type ConfigData, getIn, isTable } from './data.js';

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
  /** @internal What `other` may be. A function, because a schema may hold itself. */
  readonly alternatives?: () => readonly ValueShape[];
  /** @internal The entries of a list in which each place has its own meaning. */
  readonly places?: readonly ValueShape[];
  /** @internal The fields that an object cannot do without. */
  readonly required?: readonly string[];
  /** @internal What an object takes beside its fields. Without it, another key has no effect. */
  readonly rest?: ValueShape;
  /** @internal Whether the mod's code sees the value before the schema does, and so may take any key. */
  readonly isPreprocessed?: boolean;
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
  let form = '';
  if (format && format !== 'regex') form = ` in the ${format} format`;
  else if (pattern) form = ` that matches ${pattern}`;
  return { kind: 'text', min, max, allowed: `text${sizeInWords(min, max, 'characters')}${form}` };
}

function each({ kind, allowed }: ValueShape): string {
  return kind === 'other' ? '' : `, each ${allowed}`;
}

const NULL: ValueShape = { kind: 'other', allowed: 'null', choices: [null] };

/** Gives the shape of a schema inside the same document. */
type ShapeOf = (schema: unknown) => ValueShape;

function listShape(json: Json, inner: ShapeOf): ValueShape {
  const { minItems: min, maxItems: max, items } = json;
  const element = inner(items);
  const places = Array.isArray(items) ? items.map(inner) : undefined;
  const allowed = `a list${sizeInWords(min, max, 'entries')}${each(element)}`;
  return { kind: 'list', min, max, element, places, allowed };
}

function tableShape({ properties, additionalProperties, required }: Json, inner: ShapeOf): ValueShape {
  if (!properties) {
    const element = inner(additionalProperties);
    return { kind: 'map', element, allowed: `a table of names and values${each(element)}` };
  }
  const fields = new Map(Object.entries(properties).map(([key, field]) => [key, inner(field)]));
  const rest = additionalProperties ? inner(additionalProperties) : undefined;
  return { kind: 'object', fields, required, rest, allowed: `a table with ${[...fields.keys()].join(', ')}` };
}

function bareShape(json: Json, inner: ShapeOf): ValueShape {
  const choices = json.enum ?? (json.const === undefined ? undefined : [json.const]);
  if (choices) return { kind: 'enum', choices, allowed: `one of ${choices.map((c) => JSON.stringify(c)).join(', ')}` };
  if (json.type === 'null') return NULL;
  if (json.type === 'boolean') return { kind: 'toggle', allowed: 'true or false' };
  if (json.type === 'integer' || json.type === 'number') return numberShape(json);
  if (json.type === 'string') return textShape(json);
  if (json.type === 'array') return listShape(json, inner);
  if (json.type === 'object') return tableShape(json, inner);
  const types = Array.isArray(json.type) ? json.type.map((type) => ({ ...json, type })) : undefined;
  const alternatives = (json.anyOf ?? json.oneOf ?? json.allOf ?? types)?.map(inner);
  if (!alternatives) return { kind: 'other', allowed: 'a value that the mod accepts' };
  const allowed = alternatives.map((shape) => shape.allowed).join(json.allOf ? ', and ' : ', or ');
  return { kind: 'other', allowed, alternatives: () => alternatives };
}

const JSON_SCHEMA = { io: 'input', unrepresentable: 'any', target: 'draft-7' } as const;

/** The JSON Schema of what `schema` takes as input. */
export function inputJsonSchema(schema: z.ZodType): Json {
  return z.toJSONSchema(schema, JSON_SCHEMA);
}

/** Goes through JSON Schema, which is zod's stable account of a schema. */
export function shapeOf(schema: z.ZodType): ValueShape {
  const root = z.toJSONSchema(schema, {
    ...JSON_SCHEMA,
    override({ zodSchema, jsonSchema }) {
      if (zodSchema instanceof z.ZodPipe && zodSchema.in instanceof z.ZodTransform) jsonSchema.isPreprocessed = true;
    },
  });
  const referred = new Map<string, ValueShape>();
  const follow = (reference: string): ValueShape => {
    if (!referred.has(reference)) referred.set(reference, inner(getIn(root, reference.split('/').slice(1))));
    return referred.get(reference) as ValueShape;
  };
  const inner: ShapeOf = (given) => {
    const json = (isTable(given) ? given : {}) as Json;
    const { $ref } = json;
    return {
      ...bareShape(json, inner),
      ...($ref !== undefined && { alternatives: () => [follow($ref)] }),
      ...(json.isPreprocessed === true && { isPreprocessed: true }),
      initial: (json.default ?? json.examples?.[0]) as ConfigData | undefined,
    };
  };
  return inner(root);
}
