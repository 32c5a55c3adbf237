import { type Identifier, TwillError } from '@twillmc/core';
import { checkInteger, checkLimit, MAX_INT } from './checks.js';
import { expected, malformed, oneOf, show } from './failure.js';
import { createCodec, type PacketCodec } from './packet-codec.js';

/** One byte. Any but 0 reads as true. */
export const BOOL: PacketCodec<boolean> = createCodec(
  (buf, value) => buf.writeBoolean(value),
  (buf) => buf.readBoolean(),
);

/** -128 to 127 in one byte. */
export const BYTE: PacketCodec<number> = createCodec(
  (buf, value) => buf.writeByte(checkInteger(value, -0x80, 0x7f)),
  (buf) => buf.readByte(),
);

/** 0 to 255 in one byte. */
export const UNSIGNED_BYTE: PacketCodec<number> = createCodec(
  (buf, value) => buf.writeByte(checkInteger(value, 0, 0xff)),
  (buf) => buf.readUnsignedByte(),
);

/** -32,768 to 32,767 in two bytes. */
export const SHORT: PacketCodec<number> = createCodec(
  (buf, value) => buf.writeShort(checkInteger(value, -0x8000, 0x7fff)),
  (buf) => buf.readShort(),
);

/** 0 to 65,535 in two bytes. */
export const UNSIGNED_SHORT: PacketCodec<number> = createCodec(
  (buf, value) => buf.writeShort(checkInteger(value, 0, 0xffff)),
  (buf) => buf.readUnsignedShort(),
);

/** A signed integer in four bytes. */
export const INTEGER: PacketCodec<number> = createCodec(
  (buf, value) => buf.writeInt(value),
  (buf) => buf.readInt(),
);

/** A signed integer in eight bytes. */
export const LONG: PacketCodec<bigint> = createCodec(
  (buf, value) => buf.writeLong(value),
  (buf) => buf.readLong(),
);

/** A 32-bit float. */
export const FLOAT: PacketCodec<number> = createCodec(
  (buf, value) => buf.writeFloat(value),
  (buf) => buf.readFloat(),
);

/** A 64-bit float. */
export const DOUBLE: PacketCodec<number> = createCodec(
  (buf, value) => buf.writeDouble(value),
  (buf) => buf.readDouble(),
);

/** A signed 32-bit integer in 1 to 5 bytes. */
export const VAR_INT: PacketCodec<number> = createCodec(
  (buf, value) => buf.writeVarInt(value),
  (buf) => buf.readVarInt(),
);

/** A signed 64-bit integer in 1 to 10 bytes. */
export const VAR_LONG: PacketCodec<bigint> = createCodec(
  (buf, value) => buf.writeVarLong(value),
  (buf) => buf.readVarLong(),
);

/** A VarInt of 0 for none, or the value plus 1. So -1 cannot be written. */
export const OPTIONAL_INT: PacketCodec<number | undefined> = createCodec(
  (buf, value) => {
    if (value === -1) throw expected('an integer other than -1, which stands for none', value);
    buf.writeVarInt(value == null ? 0 : (checkInteger(value, ~MAX_INT, MAX_INT) + 1) | 0);
  },
  (buf) => {
    const stored = buf.readVarInt();
    return stored === 0 ? undefined : (stored - 1) | 0;
  },
);

/** A string of at most 32,767 UTF-16 units. */
export const STRING: PacketCodec<string> = createCodec(
  (buf, value) => buf.writeString(value),
  (buf) => buf.readString(),
);

/**
 * A string of at most `maxLength` UTF-16 units.
 *
 * @throws `INVALID_ARGUMENT` if `maxLength` is not a whole number from 0.
 * @example
 * const PLAYER_NAME = PacketCodecs.string(16);
 */
export function string(maxLength: number): PacketCodec<string> {
  checkLimit(maxLength);
  return createCodec(
    (buf, value) => buf.writeString(value, maxLength),
    (buf) => buf.readString(maxLength),
  );
}

/** An identifier, which is also how a registry key or a tag is sent. */
export const IDENTIFIER: PacketCodec<Identifier> = createCodec(
  (buf, value) => buf.writeIdentifier(value),
  (buf) => buf.readIdentifier(),
);

/**
 * A length and at most `maxLength` bytes.
 *
 * @throws `INVALID_ARGUMENT` if `maxLength` is not a whole number from 0.
 * @example
 * const SIGNATURE = PacketCodecs.byteArray(256);
 */
export function byteArray(maxLength: number): PacketCodec<Uint8Array> {
  checkLimit(maxLength);
  return createCodec(
    (buf, value) => buf.writeByteArray(value, maxLength),
    (buf) => buf.readByteArray(maxLength),
  );
}

/** A length and that many bytes. */
export const BYTE_ARRAY: PacketCodec<Uint8Array> = byteArray(MAX_INT);

/** All bytes up to the end of the packet, with no length. It can only come last. */
export const REMAINING_BYTES: PacketCodec<Uint8Array> = createCodec(
  (buf, value) => buf.writeBytes(value),
  (buf) => buf.readBytes(buf.readableBytes),
);

/**
 * No bytes, for a payload that has no content.
 *
 * @example
 * const JUMP = PayloadTypeRegistry.playC2S().register('demo:jump', PacketCodecs.unit());
 */
export function unit(): PacketCodec<void>;
/** No bytes: it always reads as `value`. If `value` is a primitive, writing any other throws `INVALID_VALUE`. */
export function unit<const T>(value: T): PacketCodec<T>;
export function unit(constant?: unknown): PacketCodec<unknown> {
  const isChecked = constant !== undefined && typeof constant !== 'object';
  return createCodec(
    (_, value) => {
      if (isChecked && !Object.is(value, constant)) throw expected(show(constant), value);
    },
    () => constant,
  );
}

/**
 * One of `values`, as a VarInt of its index: a Java enum's ordinal.
 *
 * @throws `INVALID_ARGUMENT` if `values` is empty, or has a value twice.
 * @example
 * const MODE = PacketCodecs.enumOf(['off', 'slow', 'fast']);
 */
export function enumOf<const T>(values: readonly T[]): PacketCodec<T> {
  const all = Array.isArray(values) ? [...values] : [];
  const indices = new Map(all.map((value, index) => [value, index]));
  if (all.length === 0 || indices.size !== all.length) {
    throw new TwillError('INVALID_ARGUMENT', 'enumOf needs an array of one or more values, each there once');
  }
  return createCodec(
    (buf, value) => {
      const index = indices.get(value);
      if (index === undefined) throw expected(oneOf(all), value);
      buf.writeVarInt(index);
    },
    (buf) => {
      const index = buf.readVarInt();
      if (index < 0 || index >= all.length) throw malformed(`There is no choice ${index} among ${all.length}`);
      return all[index] as T;
    },
  );
}
