import type { $ZodType, output } from 'zod/v4/core';
import { list, map, recursive, set, tuple } from './combinators.js';
import { expected, malformed } from './failure.js';
import { fieldsCodec } from './generate.js';
import { NBT_ELEMENT } from './nbt-codecs.js';
import { getOwn, setOwn } from './own-keys.js';
import { createCodec, deferred, type PacketCodec } from './packet-codec.js';
import {
  BOOL,
  BYTE_ARRAY,
  DOUBLE,
  enumOf,
  FLOAT,
  INTEGER,
  LONG,
  STRING,
  unit,
  VAR_INT,
  VAR_LONG,
} from './primitive-codecs.js';
import { type Shape, type ShapeOf, shapeOf } from './schema-shape.js';
import { optionIndex, validate } from './schema-validation.js';
import { shortestFloat } from './shortest-float.js';

type Codec = PacketCodec<unknown>;
type Fields = Record<string, unknown>;

function withFlag(inner: Codec, none: null | undefined): Codec {
  return createCodec(
    (buf, value) => {
      buf.writeBoolean(value !== none);
      if (value !== none) inner.encode(buf, value);
    },
    (buf) => (buf.readBoolean() ? inner.decode(buf) : none),
  );
}

function tupleCodec({ items, rest }: ShapeOf<'tuple'>): Codec {
  // The last items may be optional, so the number of items that are there comes first.
  const codecs = items.map(codecOf);
  const counts = enumOf([...codecs.keys(), codecs.length]);
  const heads = Array.from({ length: codecs.length + 1 }, (_, count) => tuple(...codecs.slice(0, count)));
  const others = rest && list(codecOf(rest));
  return createCodec<unknown[]>(
    (buf, value) => {
      const head = value.slice(0, codecs.length);
      counts.encode(buf, head.length);
      heads[head.length]?.encode(buf, head);
      others?.encode(buf, value.slice(codecs.length));
    },
    (buf) => {
      const count = counts.decode(buf);
      const head = heads[count]?.decode(buf) ?? [];
      const tail = others?.decode(buf) ?? [];
      return [...head, ...tail];
    },
  );
}

function objectCodec({ fields, rest }: ShapeOf<'object'>, discriminator?: string): Codec {
  const names = fields.map(({ name }) => name);
  const codecs = fields.map(({ name, shape }) =>
    // The index of the option says what a discriminator with one value is.
    name === discriminator && shape.kind === 'choice' && shape.values.length === 1
      ? unit(shape.values[0])
      : codecOf(shape),
  );
  const optionalNames = fields.filter(({ schema }) => schema._zod.optin).map(({ name }) => name);
  const known = fieldsCodec(names, codecs);
  const others = rest && rest.kind !== 'never' ? map(STRING, codecOf(rest)) : undefined;
  if (!others && optionalNames.length === 0) return known as Codec;
  return createCodec<Fields>(
    (buf, value) => {
      known.encode(buf, value);
      others?.encode(buf, new Map(Object.entries(value).filter(([key]) => !names.includes(key))));
    },
    (buf) => {
      const value = known.decode(buf);
      for (const name of optionalNames) if (getOwn(value, name) === undefined) delete value[name];
      for (const [key, other] of others?.decode(buf) ?? []) setOwn(value, key, other);
      return value;
    },
  );
}

function unionCodec(union: ShapeOf<'union'>): Codec {
  const codecs = union.options.map(({ shape }) =>
    shape.kind === 'object' ? objectCodec(shape, union.discriminator) : codecOf(shape),
  );
  return createCodec(
    (buf, value) => {
      const index = optionIndex(union, value);
      buf.writeVarInt(index);
      codecs[index]?.encode(buf, value);
    },
    (buf) => {
      const index = buf.readVarInt();
      const codec = codecs[index];
      if (!codec) throw malformed(`There is no option ${index} among ${codecs.length}`);
      return codec.decode(buf);
    },
  );
}

function build(shape: Shape): Codec {
  switch (shape.kind) {
    case 'string':
      return STRING;
    case 'boolean':
      return BOOL;
    case 'int':
      return VAR_INT;
    case 'safeInteger':
      return VAR_LONG.xmap<number>(Number, BigInt);
    case 'float':
      return FLOAT.xmap(shortestFloat, (value) => value);
    case 'double':
      return DOUBLE;
    case 'long':
      return VAR_LONG;
    case 'unsignedLong':
      return VAR_LONG.xmap(
        (value) => BigInt.asUintN(64, value),
        (value) => BigInt.asIntN(64, value),
      );
    case 'date':
      return LONG.xmap(
        (time) => new Date(Number(time)),
        (date) => BigInt(date.getTime()),
      );
    case 'bytes':
      return BYTE_ARRAY;
    case 'byteArray':
      return BYTE_ARRAY.xmap(
        (bytes) => new Int8Array(bytes),
        (value) => new Uint8Array(value),
      );
    case 'intArray':
      return list(INTEGER).xmap((values) => Int32Array.from(values), Array.from<number>);
    case 'longArray':
      return list(LONG).xmap((values) => BigInt64Array.from(values), Array.from<bigint>);
    case 'tag':
      return NBT_ELEMENT;
    case 'never':
      return createCodec(
        (_, value) => {
          throw expected('no value', value);
        },
        () => {
          throw malformed('The schema allows no value here');
        },
      );
    case 'choice':
      return enumOf(shape.values);
    case 'optional':
      return withFlag(codecOf(shape.inner), undefined);
    case 'nullable':
      return withFlag(codecOf(shape.inner), null);
    case 'catch':
      return codecOf(shape.inner);
    case 'array':
      return list(codecOf(shape.inner));
    case 'set':
      return set(codecOf(shape.inner));
    case 'map':
      return map(codecOf(shape.key), codecOf(shape.value));
    case 'tuple':
      return tupleCodec(shape);
    case 'object':
      return objectCodec(shape);
    case 'union':
      return unionCodec(shape);
    case 'recursion':
      // The target's codec is still being built.
      return recursive(() => deferred(() => codecOf(shape.target())));
  }
}

const built = /* @__PURE__ */ new WeakMap<Shape, Codec>();

function codecOf(shape: Shape): Codec {
  const codec = built.get(shape) ?? build(shape);
  built.set(shape, codec);
  return codec;
}

/**
 * A compact codec for the values of a zod schema, which validates them at both ends. No names are sent, so both ends
 * need the same schema.
 *
 * @throws `UNSUPPORTED_SCHEMA` if a part of the schema does not say what to write, such as `z.any()`.
 * @example
 * const PET = PacketCodecs.fromSchema(z.object({ name: z.string().max(32), level: z.int32().min(1) }));
 */
export function fromSchema<Schema extends $ZodType>(schema: Schema): PacketCodec<output<Schema>> {
  return codecOf(shapeOf(schema)).xmap(
    (input) => validate(schema, input, 'forward') as output<Schema>,
    (value) => validate(schema, value, 'backward'),
  );
}
