import { TwillError } from '@twillmc/core';
import { failure, malformed, show } from './failure.js';
import { PacketByteBuf } from './packet-byte-buf.js';

/** Writes values of one type as bytes, and reads them back. `PacketCodecs` has the game's own. */
export interface PacketCodec<T> {
  /** Appends `value` to `buf`. */
  encode(buf: PacketByteBuf, value: T): void;
  /** Reads one value from `buf`. */
  decode(buf: PacketByteBuf): T;
  /**
   * A codec with the same bytes for another type.
   *
   * @param to - Converts a value after it is read.
   * @param from - Converts it back before it is written.
   * @throws `INVALID_ARGUMENT` if either is not a function.
   * @example
   * const DATE = PacketCodecs.LONG.xmap((time) => new Date(Number(time)), (date) => BigInt(date.getTime()));
   */
  xmap<U>(to: (value: T) => U, from: (value: U) => T): PacketCodec<U>;
}

/** The type of the values of a codec. */
export type PacketCodecValue<Codec> = Codec extends { decode(buf: PacketByteBuf): infer T } ? T : never;

/** The writing half of a codec. */
export type Encoder<T> = (buf: PacketByteBuf, value: T) => void;

/** The reading half of a codec. */
export type Decoder<T> = (buf: PacketByteBuf) => T;

/** A codec from functions that throw only this package's errors. */
export function createCodec<T>(encode: Encoder<T>, decode: Decoder<T>): PacketCodec<T> {
  return {
    encode,
    decode,
    xmap<U>(to: (value: T) => U, from: (value: U) => T): PacketCodec<U> {
      checkFunctions('xmap', to, from);
      return of(
        (buf, value) => encode(buf, from(value)),
        (buf) => to(decode(buf)),
      );
    },
  };
}

/** A codec that is made when it is first used. */
export function deferred<T>(make: () => PacketCodec<T>): PacketCodec<T> {
  let codec: PacketCodec<T> | undefined;
  return createCodec(
    (buf, value) => {
      codec ??= make();
      codec.encode(buf, value);
    },
    (buf) => {
      codec ??= make();
      return codec.decode(buf);
    },
  );
}

/** Throws unless all `values` are functions. */
export function checkFunctions(taker: string, ...values: unknown[]): void {
  for (const value of values) {
    if (typeof value !== 'function') {
      throw new TwillError('INVALID_ARGUMENT', `${taker} needs a function, not ${show(value)}`);
    }
  }
}

/** Throws unless `codec` is one, so that the mistake shows in the definition and not at the first packet. */
export function checkCodec(codec: PacketCodec<unknown> | undefined, role: string): void {
  if (typeof codec?.encode !== 'function' || typeof codec.decode !== 'function') {
    throw new TwillError('INVALID_ARGUMENT', `${role} must be a PacketCodec, not ${show(codec)}`);
  }
  if ('_zod' in codec) {
    throw new TwillError('INVALID_ARGUMENT', `${role} is a zod schema: wrap it in PacketCodecs.fromSchema`);
  }
}

function of<T>(encode: Encoder<T>, decode: Decoder<T>): PacketCodec<T> {
  checkFunctions('PacketCodec.of', encode, decode);
  return createCodec(
    (buf, value) => {
      try {
        encode(buf, value);
      } catch (error) {
        throw failure('INVALID_VALUE', error);
      }
    },
    (buf) => {
      try {
        return decode(buf);
      } catch (error) {
        throw failure('MALFORMED_PACKET', error);
      }
    },
  );
}

/**
 * Makes codecs from functions.
 *
 * @example
 * const ANGLE = PacketCodec.of<number>(
 *   (buf, degrees) => buf.writeByte(Math.round((degrees * 256) / 360) & 255),
 *   (buf) => (buf.readUnsignedByte() * 360) / 256,
 * );
 */
export const PacketCodec = {
  /**
   * A codec from a function that writes and one that reads. What they throw becomes the `cause` of an `INVALID_VALUE`
   * or a `MALFORMED_PACKET`. They must not keep the buffer.
   *
   * @throws `INVALID_ARGUMENT` if either is not a function.
   */
  of,
};

const MAX_KEPT_BYTES = 1 << 16;
// One buffer serves packet after packet. It is taken out while in use, because a codec may call `encodePacket` too.
let spare: PacketByteBuf | undefined;

/**
 * The bytes of `value`, in an array of their own.
 *
 * @throws `INVALID_VALUE` if the codec refuses the value. The message names the field at fault.
 * @example
 * encodePacket(PacketCodecs.VAR_INT, 300); // the bytes 0xac, 0x02
 */
export function encodePacket<T>(codec: PacketCodec<T>, value: NoInfer<T>): Uint8Array {
  const buf = spare ?? new PacketByteBuf();
  spare = undefined;
  try {
    codec.encode(buf, value);
  } catch (error) {
    throw failure('INVALID_VALUE', error);
  }
  const bytes = buf.toBytes();
  if (bytes.length <= MAX_KEPT_BYTES) spare = buf.clear();
  return bytes;
}

/**
 * The value in `bytes`.
 *
 * @throws `MALFORMED_PACKET` if the bytes cannot be read, or some are left over. The message names the field at fault.
 * @example
 * decodePacket(PacketCodecs.VAR_INT, Uint8Array.of(0xac, 0x02)); // 300
 */
export function decodePacket<T>(codec: PacketCodec<T>, bytes: Uint8Array): T {
  try {
    const buf = PacketByteBuf.wrap(bytes);
    const value = codec.decode(buf);
    if (buf.readableBytes > 0) throw malformed(`${buf.readableBytes} of ${bytes.length} bytes were left unread`);
    return value;
  } catch (error) {
    throw failure('MALFORMED_PACKET', error);
  }
}
