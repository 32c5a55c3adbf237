// What a schema's values look like when they are stored or sent. Only types are imported, so no bundle holds zod on our
// account.
import { TwillError } from '@twillmc/core';
import type { $ZodLazy, $ZodObjectDef, $ZodPipeDef, $ZodType, $ZodTypes } from 'zod/v4/core';
import { formatPath, show } from './failure.js';
import { ARRAY_CLASSES, isCompound, isElement } from './nbt-element.js';

/** A value that holds no others. `safeInteger` is a `number` that may need 64 bits. */
export type Scalar =
  'string' | 'boolean' | 'int' | 'safeInteger' | 'float' | 'double' | 'long' | 'unsignedLong' | 'date';

/** One option of a union. `tags` are the values of the discriminator that select it. */
export interface Option {
  readonly schema: $ZodType;
  readonly shape: Shape;
  readonly tags: ReadonlySet<unknown> | undefined;
}

/** One property of an object. */
export interface Field {
  readonly name: string;
  readonly schema: $ZodType;
  readonly shape: Shape;
}

/** The structure of a schema's input, which is the side that is stored and sent. */
export type Shape =
  | { readonly kind: Scalar | 'bytes' | keyof typeof ARRAY_CLASSES | 'tag' | 'never' }
  | { readonly kind: 'choice'; readonly values: readonly unknown[] }
  | { readonly kind: 'optional' | 'nullable' | 'catch' | 'array' | 'set'; readonly inner: Shape }
  | { readonly kind: 'tuple'; readonly items: readonly Shape[]; readonly rest: Shape | undefined }
  | { readonly kind: 'object'; readonly fields: readonly Field[]; readonly rest: Shape | undefined }
  | { readonly kind: 'map'; readonly key: Shape; readonly value: Shape }
  | { readonly kind: 'union'; readonly options: readonly Option[]; readonly discriminator: string | undefined }
  | { readonly kind: 'recursion'; readonly target: () => Shape };

/** The shapes of one kind. */
export type ShapeOf<Kind extends Shape['kind']> = Extract<Shape, { readonly kind: Kind }>;

const NUMBER_FORMATS: Record<string, Scalar> = {
  int32: 'int',
  uint32: 'safeInteger',
  safeint: 'safeInteger',
  float32: 'float',
};
const MAX_SCHEMA_DEPTH = 200;
const shapes = /* @__PURE__ */ new WeakMap<$ZodType, Shape>();

function formatsOf(schema: $ZodType): string[] {
  const defs = [schema, ...(schema._zod.def.checks ?? [])].map(({ _zod }) => _zod.def as { format?: string });
  return defs.flatMap(({ format }) => format ?? []);
}

class ShapeReader {
  readonly #found = new Map<$ZodType, Shape | undefined>();
  readonly #path: PropertyKey[] = [];
  #depth = 0;

  read(schema: $ZodType, ...steps: PropertyKey[]): Shape {
    const found = this.#found;
    // A schema that is found without a shape is still being read, so it contains itself.
    if (found.has(schema)) return found.get(schema) ?? { kind: 'recursion', target: () => found.get(schema) as Shape };
    this.#path.push(...steps);
    if (!schema?._zod?.def) this.#refuse(`${show(schema)} is not a zod 4 schema`);
    this.#depth++;
    if (this.#depth > MAX_SCHEMA_DEPTH) this.#refuse('it never ends. Let z.lazy return a schema that exists already');
    found.set(schema, undefined);
    const shape = this.#describe(schema);
    found.set(schema, shape);
    this.#depth--;
    this.#path.length -= steps.length;
    return shape;
  }

  #describe(schema: $ZodType): Shape {
    const { def, values, bag } = (schema as $ZodTypes)._zod;
    switch (def.type) {
      case 'string':
      case 'template_literal':
        return { kind: 'string' };
      case 'boolean':
      case 'date':
      case 'never':
        return { kind: def.type };
      case 'number': {
        const kinds = formatsOf(schema).map((format) => NUMBER_FORMATS[format]);
        return { kind: (['int', 'safeInteger', 'float'] as const).find((kind) => kinds.includes(kind)) ?? 'double' };
      }
      case 'nan':
        return { kind: 'double' };
      case 'bigint':
        return { kind: formatsOf(schema).includes('uint64') ? 'unsignedLong' : 'long' };
      case 'null':
        return { kind: 'choice', values: [null] };
      case 'undefined':
      case 'void':
        return { kind: 'choice', values: [undefined] };
      case 'enum':
      case 'literal':
        return values?.size ? { kind: 'choice', values: [...values] } : { kind: 'never' };
      case 'optional':
      case 'nullable':
      case 'catch':
        return { kind: def.type, inner: this.read(def.innerType) };
      case 'default':
      case 'prefault':
      case 'nonoptional':
      case 'readonly':
        return this.read(def.innerType);
      case 'lazy':
        return this.read((schema as $ZodLazy)._zod.innerType);
      case 'pipe':
        return this.#describePipe(def as $ZodPipeDef);
      case 'array':
        return { kind: 'array', inner: this.read(def.element, 0) };
      case 'set':
        return { kind: 'set', inner: this.read(def.valueType, 0) };
      case 'tuple': {
        const items = def.items.map((item, index) => this.read(item, index));
        return { kind: 'tuple', items, rest: def.rest ? this.read(def.rest, items.length) : undefined };
      }
      case 'object':
        return this.#describeObject(def);
      case 'record':
        if (def.mode === 'loose') this.#refuse('a loose record lets values of any type through. Use z.record');
        return { kind: 'object', fields: [], rest: this.read(def.valueType, '*') };
      case 'map':
        return { kind: 'map', key: this.read(def.keyType, 'key'), value: this.read(def.valueType, 'value') };
      case 'union': {
        const { discriminator } = def as { discriminator?: string };
        const options = def.options.map((option) => ({
          schema: option,
          shape: this.read(option),
          tags: discriminator === undefined ? undefined : option._zod.propValues?.[discriminator],
        }));
        return { kind: 'union', options, discriminator };
      }
      case 'custom':
        if (def.fn === isElement || def.fn === isCompound) return { kind: 'tag' };
        return this.#describeClass((bag as { Class?: unknown }).Class);
      case 'transform':
        return this.#refuse('a transform works in one direction only. Use z.codec');
      case 'intersection':
        return this.#refuse('an intersection has no single layout. Use .extend() to join objects');
      default:
        return this.#refuse(`z.${def.type}() does not say what to write`);
    }
  }

  #describePipe(def: $ZodPipeDef): Shape {
    // Only the input is stored, so the output may be of any type, if there is a way back from it.
    let last = def.out;
    while (last._zod.def.type === 'pipe') last = (last._zod.def as $ZodPipeDef).out;
    return this.read(last._zod.def.type === 'transform' ? last : def.in);
  }

  #describeObject({ shape, catchall }: $ZodObjectDef): Shape {
    if (Object.hasOwn(shape, '__proto__')) this.#refuse('zod drops a field named __proto__');
    const fields = Object.entries(shape).map(([name, schema]) => ({ name, schema, shape: this.read(schema, name) }));
    return { kind: 'object', fields, rest: catchall && this.read(catchall, '*') };
  }

  #describeClass(type: unknown): Shape {
    if (type === Uint8Array) return { kind: 'bytes' };
    const kind = (['byteArray', 'intArray', 'longArray'] as const).find((kind) => ARRAY_CLASSES[kind] === type);
    return kind ? { kind } : this.#refuse('a custom type does not say what to write. Make it the output of a z.codec');
  }

  #refuse(reason: string): never {
    const where = this.#path.length > 0 ? ` at ${formatPath(this.#path)}` : '';
    throw new TwillError('UNSUPPORTED_SCHEMA', `This schema cannot be saved or sent${where}: ${reason}`);
  }
}

/** The shape of a schema. Throws `UNSUPPORTED_SCHEMA` if a part of it has none. */
export function shapeOf(schema: $ZodType): Shape {
  let shape = shapes.get(schema);
  if (!shape) {
    shape = new ShapeReader().read(schema);
    shapes.set(schema, shape);
  }
  return shape;
}
