import { TwillError } from '@twillmc/core';
import { checkLimit, checkObject, MAX_DEPTH, MAX_INT } from './checks.js';
import { expected, failure, invalid, malformed } from './failure.js';
import { elementsCodec, fieldsCodec } from './generate.js';
import { checkCodec, checkFunctions, createCodec, type PacketCodec, type PacketCodecValue } from './packet-codec.js';

/** Shows an intersection as one object type. */
export type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

type OptionalKeys<Fields> = {
  [Key in keyof Fields]: undefined extends PacketCodecValue<Fields[Key]> ? Key : never;
}[keyof Fields];

type ObjectValue<Fields> = Flatten<
  { -readonly [Key in keyof Omit<Fields, OptionalKeys<Fields>>]: PacketCodecValue<Fields[Key]> } & {
    -readonly [Key in OptionalKeys<Fields>]?: PacketCodecValue<Fields[Key]>;
  }
>;

/** One of two values. */
export type Either<Left, Right> = { left: Left } | { right: Right };

/**
 * An object. Its fields are written in the order given here, without their names.
 *
 * @throws `INVALID_ARGUMENT` if a field's codec is not a packet codec.
 * @example
 * const WAYPOINT = PacketCodecs.object({ name: PacketCodecs.STRING, pos: PacketCodecs.BLOCK_POS });
 */
export function object<Fields extends Record<string, PacketCodec<unknown>>>(
  fields: Fields,
): PacketCodec<ObjectValue<Fields>>;
/** An object of a type that you name, as in `object<Entry<T>>({ … })`. Generic code needs this form. */
export function object<T extends object>(fields: { readonly [Key in keyof T]-?: PacketCodec<T[Key]> }): PacketCodec<T>;
export function object(fields: Record<string, PacketCodec<unknown>>): PacketCodec<unknown> {
  if (typeof fields !== 'object' || fields === null) {
    throw new TwillError('INVALID_ARGUMENT', 'object needs an object with a codec for each field');
  }
  for (const [name, codec] of Object.entries(fields)) checkCodec(codec, `The field "${name}"`);
  return fieldsCodec(Object.keys(fields), Object.values(fields)) as PacketCodec<unknown>;
}

/**
 * An array of fixed length, with a codec for each place and no count.
 *
 * @throws `INVALID_ARGUMENT` if an argument is not a packet codec.
 * @example
 * const RANGE = PacketCodecs.tuple(PacketCodecs.VAR_INT, PacketCodecs.VAR_INT); // [number, number]
 */
export function tuple<Codecs extends PacketCodec<unknown>[]>(
  ...codecs: Codecs
): PacketCodec<{ [Index in keyof Codecs]: PacketCodecValue<Codecs[Index]> }> {
  for (const [index, codec] of codecs.entries()) checkCodec(codec, `Element ${index} of a tuple`);
  return createCodec(
    (buf, value) => {
      if (!Array.isArray(value) || value.length !== codecs.length) {
        throw expected(`an array of ${codecs.length} elements`, value);
      }
      for (const [index, codec] of codecs.entries()) {
        try {
          codec.encode(buf, value[index]);
        } catch (error) {
          throw failure('INVALID_VALUE', error, index);
        }
      }
    },
    (buf) =>
      codecs.map((codec, index) => {
        try {
          return codec.decode(buf);
        } catch (error) {
          throw failure('MALFORMED_PACKET', error, index);
        }
      }) as { [Index in keyof Codecs]: PacketCodecValue<Codecs[Index]> },
  );
}

/**
 * An array: a count, then the elements, which must take a byte or more each.
 *
 * @param maxLength - The most elements to write or read. Default: no limit but the size of the packet.
 * @throws `INVALID_ARGUMENT` if `element` is not a packet codec, or `maxLength` is not a whole number from 0.
 * @example
 * const NAMES = PacketCodecs.list(PacketCodecs.STRING, 100);
 */
export function list<T>(element: PacketCodec<T>, maxLength: number = MAX_INT): PacketCodec<T[]> {
  checkCodec(element, 'The element codec');
  checkLimit(maxLength);
  return elementsCodec(element, maxLength);
}

/**
 * A `Set`, written like a list.
 *
 * @throws `INVALID_ARGUMENT`, as `list` does.
 * @example
 * const UNLOCKED = PacketCodecs.set(PacketCodecs.IDENTIFIER);
 */
export function set<T>(element: PacketCodec<T>, maxSize?: number): PacketCodec<Set<T>> {
  return list(element, maxSize).xmap(
    (elements) => new Set(elements),
    (value) => {
      if (!(value instanceof Set)) throw expected('a Set', value);
      return [...value];
    },
  );
}

/**
 * A `Map`: a count, then keys and values in turn. Of two equal keys the last is kept.
 *
 * @param maxSize - The most entries to write or read. Default: no limit but the size of the packet.
 * @throws `INVALID_ARGUMENT` if `key` or `value` is not a packet codec, or `maxSize` is not a whole number from 0.
 * @example
 * const SCORES = PacketCodecs.map(PacketCodecs.STRING, PacketCodecs.VAR_INT);
 */
export function map<K, V>(key: PacketCodec<K>, value: PacketCodec<V>, maxSize?: number): PacketCodec<Map<K, V>> {
  checkCodec(key, 'The key codec');
  checkCodec(value, 'The value codec');
  return list(fieldsCodec(['key', 'value'], [key, value]), maxSize).xmap(
    (entries) => {
      const result = new Map<K, V>();
      for (const entry of entries) result.set(entry.key as K, entry.value as V);
      return result;
    },
    (entries) => {
      if (!(entries instanceof Map)) throw expected('a Map', entries);
      return Array.from(entries, ([key, value]) => ({ key, value }));
    },
  );
}

/**
 * A boolean, then the value if there is one. `null` is written like `undefined`.
 *
 * @throws `INVALID_ARGUMENT` if `codec` is not a packet codec.
 * @example
 * const HOME = PacketCodecs.optional(PacketCodecs.BLOCK_POS);
 */
export function optional<T>(codec: PacketCodec<T>): PacketCodec<T | undefined> {
  checkCodec(codec, 'The optional codec');
  return createCodec(
    (buf, value) => {
      buf.writeBoolean(value != null);
      if (value != null) codec.encode(buf, value);
    },
    (buf) => (buf.readBoolean() ? codec.decode(buf) : undefined),
  );
}

/**
 * `{ left }` or `{ right }`: a boolean that is true for left, then that side.
 *
 * @throws `INVALID_ARGUMENT` if `left` or `right` is not a packet codec.
 * @example
 * const TARGET = PacketCodecs.either(PacketCodecs.BLOCK_POS, PacketCodecs.UUID);
 * encodePacket(TARGET, { left: pos });
 */
export function either<Left, Right>(
  left: PacketCodec<Left>,
  right: PacketCodec<Right>,
): PacketCodec<Either<Left, Right>> {
  const leftCodec: PacketCodec<unknown> = object({ left });
  const rightCodec: PacketCodec<unknown> = object({ right });
  return createCodec(
    (buf, value) => {
      const isLeft = 'left' in checkObject(value);
      const isRight = 'right' in value;
      if (isLeft === isRight) throw invalid('Expected an object with either "left" or "right"');
      buf.writeBoolean(isLeft);
      if (isLeft) leftCodec.encode(buf, value);
      else rightCodec.encode(buf, value);
    },
    (buf) => {
      const isLeft = buf.readBoolean();
      return (isLeft ? leftCodec.decode(buf) : rightCodec.decode(buf)) as Either<Left, Right>;
    },
  );
}

// One count for all recursive codecs, so that those that call each other share the limit.
let depth = 0;

/**
 * A codec that contains itself, at most 512 levels deep.
 *
 * @param define - Is given the codec that is being defined, to use inside the one that it returns.
 * @throws `INVALID_ARGUMENT` if `define` is not a function that returns a packet codec.
 * @example
 * interface Tree { name: string; children: Tree[] }
 * const TREE = PacketCodecs.recursive<Tree>((self) =>
 *   PacketCodecs.object({ name: PacketCodecs.STRING, children: PacketCodecs.list(self) }),
 * );
 */
export function recursive<T>(define: (self: PacketCodec<T>) => PacketCodec<T>): PacketCodec<T> {
  checkFunctions('recursive', define);
  const self: PacketCodec<T> = createCodec(
    (buf, value) => {
      depth++;
      try {
        if (depth > MAX_DEPTH) throw invalid(`Nested more than ${MAX_DEPTH} levels deep, or contains itself`);
        body.encode(buf, value);
      } finally {
        depth--;
      }
    },
    (buf) => {
      depth++;
      try {
        if (depth > MAX_DEPTH) throw malformed(`Nested more than ${MAX_DEPTH} levels deep`);
        return body.decode(buf);
      } finally {
        depth--;
      }
    },
  );
  const body = define(self);
  checkCodec(body, 'What recursive is given back');
  return self;
}
