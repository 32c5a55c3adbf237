import { TwillError } from '@twillmc/core';
import { checkObject } from './checks.js';
import type { Flatten } from './combinators.js';
import { expected, failure, malformed, oneOf, show } from './failure.js';
import { getOwn } from './own-keys.js';
import { checkCodec, checkFunctions, PacketCodec, type PacketCodecValue } from './packet-codec.js';

type Cases = Record<string | number, PacketCodec<unknown>>;

type Tagged<All extends Cases, Key extends string> = {
  [Type in keyof All]: Flatten<
    Record<Key, Type> & (PacketCodecValue<All[Type]> extends object ? PacketCodecValue<All[Type]> : unknown)
  >;
}[keyof All];

/**
 * A tagged union: the tag, then the fields of that case. The tag is the property `type`, or `key`.
 *
 * @param typeCodec - The codec of the tag.
 * @param cases - For each tag, the codec of that case's other fields.
 * @param key - The property that holds the tag. Default: `type`.
 * @throws `INVALID_ARGUMENT` if `typeCodec` or one of the cases is not a packet codec.
 * @example
 * const SHAPE = PacketCodecs.dispatch(PacketCodecs.enumOf(['point', 'circle']), {
 *   point: PacketCodecs.unit(),
 *   circle: PacketCodecs.object({ radius: PacketCodecs.FLOAT }),
 * }); // { type: 'point' } | { type: 'circle'; radius: number }
 */
export function dispatch<
  All extends Record<string | number, PacketCodec<object> | PacketCodec<void>>,
  Key extends string = 'type',
>(typeCodec: PacketCodec<string> | PacketCodec<number>, cases: All, key?: Key): PacketCodec<Tagged<All, Key>>;
/**
 * An open union, as in Fabric: `getType` finds the tag of a value, and `getCodec` the codec for a tag.
 *
 * @throws `INVALID_ARGUMENT` if `typeCodec` is not a packet codec, or `getCodec` is not a function.
 * @example
 * interface Spell { readonly kind: Identifier }
 * declare const SPELL_CODECS: Registry<PacketCodec<Spell>>;
 * const SPELL = PacketCodecs.dispatch(
 *   PacketCodecs.IDENTIFIER,
 *   (spell: Spell) => spell.kind,
 *   (kind) => SPELL_CODECS.get(kind),
 * );
 */
export function dispatch<Type, T>(
  typeCodec: PacketCodec<Type>,
  getType: (value: T) => Type,
  getCodec: (type: Type) => PacketCodec<T> | null | undefined,
): PacketCodec<T>;
export function dispatch(typeCodec: PacketCodec<unknown>, second: unknown, third?: unknown): PacketCodec<unknown> {
  checkCodec(typeCodec, 'The type codec');
  if (typeof second !== 'function') return byProperty(typeCodec, second as Cases, (third ?? 'type') as string);
  checkFunctions('dispatch', third);
  const getCodec = third as (type: unknown) => PacketCodec<unknown> | undefined;
  return PacketCodec.of<unknown>(
    (buf, value) => {
      const type: unknown = second(value);
      const codec = getCodec(type);
      if (!codec) throw expected('a type that has a codec', type);
      typeCodec.encode(buf, type);
      codec.encode(buf, value);
    },
    (buf) => {
      const type = typeCodec.decode(buf);
      const codec = getCodec(type) ?? refuseType(type);
      return codec.decode(buf);
    },
  );
}

function refuseType(type: unknown): never {
  throw malformed(`Unknown type ${show(type)}`);
}

function byProperty(typeCodec: PacketCodec<unknown>, cases: Cases, key: string): PacketCodec<unknown> {
  if (typeof cases !== 'object' || cases === null || typeof key !== 'string') {
    throw new TwillError('INVALID_ARGUMENT', 'dispatch needs an object with a codec for each type, or two functions');
  }
  for (const [type, codec] of Object.entries(cases)) checkCodec(codec, `The case "${type}"`);
  return PacketCodec.of<Record<string, unknown>>(
    (buf, value) => {
      const type = checkObject(value)[key];
      const codec = getOwn(cases, type as string);
      try {
        if (!codec) throw expected(oneOf(Object.keys(cases)), type);
        typeCodec.encode(buf, type);
      } catch (error) {
        throw failure('INVALID_VALUE', error, key);
      }
      codec.encode(buf, value);
    },
    (buf) => {
      const type = typeCodec.decode(buf);
      const codec = getOwn(cases, type as string) ?? refuseType(type);
      const fields = codec.decode(buf);
      return { [key]: type, ...(fields as object) };
    },
  );
}
