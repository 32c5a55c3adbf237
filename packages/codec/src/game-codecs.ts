import type { BlockPos, ChunkPos, Identifier, Vec3 } from '@twillmc/core';
import { checkInteger, checkObject } from './checks.js';
import { list, object } from './combinators.js';
import { expected, failure } from './failure.js';
import { createCodec, deferred, type PacketCodec } from './packet-codec.js';
import { DOUBLE, FLOAT, IDENTIFIER, INTEGER, LONG, VAR_INT } from './primitive-codecs.js';

/** A block in a world. */
export interface GlobalPos {
  readonly dimension: Identifier;
  readonly pos: BlockPos;
}

// Objects and lists generate code, which must not happen on import: hence `deferred`.

const UUID_FORM = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** A UUID with dashes, in 16 bytes. It reads in lower case. */
export const UUID: PacketCodec<string> = createCodec(
  (buf, value) => {
    if (typeof value !== 'string' || !UUID_FORM.test(value)) throw expected('a UUID with dashes', value);
    const digits = value.replaceAll('-', '');
    for (let at = 0; at < 32; at += 8) buf.writeInt(Number.parseInt(digits.slice(at, at + 8), 16) | 0);
  },
  (buf) => {
    const four = (): string => buf.readUnsignedShort().toString(16).padStart(4, '0');
    return `${four()}${four()}-${four()}-${four()}-${four()}-${four()}${four()}${four()}`;
  },
);

function coordinate(pos: BlockPos, axis: keyof BlockPos, bits: number): number {
  try {
    return checkInteger(pos[axis], -(1 << (bits - 1)), (1 << (bits - 1)) - 1);
  } catch (error) {
    throw failure('INVALID_VALUE', error, axis);
  }
}

/** A block position in 8 bytes: 26 bits each for `x` and `z`, 12 for `y`. */
export const BLOCK_POS: PacketCodec<BlockPos> = createCodec(
  (buf, pos) => {
    const x = coordinate(checkObject(pos), 'x', 26);
    const y = coordinate(pos, 'y', 12);
    const z = coordinate(pos, 'z', 26);
    buf.writeInt((x << 6) | ((z >> 20) & 0x3f)).writeInt((z << 12) | (y & 0xfff));
  },
  (buf) => {
    const high = buf.readInt();
    const low = buf.readInt();
    return { x: high >> 6, y: (low << 20) >> 20, z: ((high << 26) >> 6) | (low >>> 12) };
  },
);

/** A chunk position in 8 bytes. */
export const CHUNK_POS: PacketCodec<ChunkPos> = deferred(() =>
  object({ z: INTEGER, x: INTEGER }).xmap<ChunkPos>(
    ({ x, z }) => ({ x, z }),
    (pos) => pos,
  ),
);

/** A dimension and a block position. */
export const GLOBAL_POS: PacketCodec<GlobalPos> = deferred(() => object({ dimension: IDENTIFIER, pos: BLOCK_POS }));

/** Three doubles. */
export const VEC3: PacketCodec<Vec3> = deferred(() => object({ x: DOUBLE, y: DOUBLE, z: DOUBLE }));

/** Three floats. */
export const VECTOR3F: PacketCodec<Vec3> = deferred(() => object({ x: FLOAT, y: FLOAT, z: FLOAT }));

/** Four floats. */
export const QUATERNIONF: PacketCodec<Vec3 & { readonly w: number }> = deferred(() =>
  object({
    x: FLOAT,
    y: FLOAT,
    z: FLOAT,
    w: FLOAT,
  }),
);

/** A count and that many VarInts. */
export const VAR_INT_ARRAY: PacketCodec<number[]> = deferred(() => list(VAR_INT));

/** A count and that many 8-byte integers. */
export const LONG_ARRAY: PacketCodec<bigint[]> = deferred(() => list(LONG));

/** Java's `BitSet`, as a `bigint` of 0 or more: bit `n` is `(bits >> n) & 1n`. */
export const BIT_SET: PacketCodec<bigint> = LONG_ARRAY.xmap(
  // Going through hexadecimal takes linear time, where shifting word by word would take quadratic.
  (words) => {
    const digits = words.map((word) => BigInt.asUintN(64, word).toString(16).padStart(16, '0'));
    return BigInt(`0x0${digits.reverse().join('')}`);
  },
  (bits) => {
    if (typeof bits !== 'bigint' || bits < 0n) throw expected('a bigint of 0n or more', bits);
    const digits = bits === 0n ? '' : bits.toString(16);
    const words: bigint[] = [];
    for (let end = digits.length; end > 0; end -= 16) {
      words.push(BigInt.asIntN(64, BigInt(`0x${digits.slice(Math.max(0, end - 16), end)}`)));
    }
    return words;
  },
);
