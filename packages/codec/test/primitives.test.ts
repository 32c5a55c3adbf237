import { PacketCodecs as C, decodePacket, encodePacket, PacketByteBuf, PacketCodec } from '@twillmc/codec';
import { Registry } from '@twillmc/core';
import { fromHex, toHex, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const SPELLS = new Registry<string>('magic:spell');
SPELLS.register('magic:fire', 'fire');
SPELLS.register('magic:ice', 'ice');

test.each([
  [C.BOOL, true, '01'],
  [C.BYTE, -128, '80'],
  [C.UNSIGNED_BYTE, 255, 'ff'],
  [C.SHORT, -2, 'fffe'],
  [C.UNSIGNED_SHORT, 65534, 'fffe'],
  [C.INTEGER, -(2 ** 31), '80000000'],
  [C.LONG, -(2n ** 63n), '8000000000000000'],
  [C.FLOAT, 1.5, '3fc00000'],
  [C.DOUBLE, -0, '8000000000000000'],
  [C.VAR_INT, -(2 ** 31), '8080808008'],
  [C.VAR_LONG, -(2n ** 63n), '80808080808080808001'],
  [C.OPTIONAL_INT, undefined, '00'],
  [C.OPTIONAL_INT, 0, '01'],
  [C.OPTIONAL_INT, 2 ** 31 - 1, '8080808008'],
  [C.STRING, '\ufeffa\0', '05efbbbf6100'],
  [C.string(2), '€€', '06e282ace282ac'],
  [C.BLOCK_POS, { x: -1, y: -2048, z: 0 }, 'ffffffc000000800'],
  [C.GLOBAL_POS, { dimension: 'a:b', pos: { x: 0, y: 1, z: 0 } }, '03613a620000000000000001'],
  [C.VEC3, { x: 1, y: 2, z: -2 }, '3ff00000000000004000000000000000c000000000000000'],
  [C.VECTOR3F, { x: 1, y: 2, z: -2 }, '3f80000040000000c0000000'],
  [C.QUATERNIONF, { x: 0, y: 0, z: 2, w: 1 }, '0000000000000000400000003f800000'],
  [C.BYTE_ARRAY, Uint8Array.of(1, 255), '0201ff'],
  [C.REMAINING_BYTES, Uint8Array.of(1, 255), '01ff'],
  [C.VAR_INT_ARRAY, [300], '01ac02'],
  [C.LONG_ARRAY, [1n], '010000000000000001'],
  [C.BIT_SET, 0n, '00'],
  [C.BIT_SET, (1n << 65n) | (1n << 63n) | 1n, '0280000000000000010000000000000002'],
  [C.unit(), undefined, ''],
  [C.unit('ping'), 'ping', ''],
  [C.enumOf(['a', 'b']), 'b', '01'],
  [C.OPTIONAL_NBT, undefined, '00'],
  [C.registryValue(SPELLS), 'ice', '01'],
  [C.registryEntry(SPELLS, C.STRING), 'ice', '02'],
  [C.registryEntry(SPELLS, C.STRING), 'a', '000161'],
  [C.registryEntryList(SPELLS), ['ice', 'fire'], '030100'],
  [C.registryEntryList(SPELLS), [], '01'],
  [C.registryEntryList(SPELLS), 'a:b', '0003613a62'],
])('layout %#: $1 is $2', (codec, value, hex) => {
  expect(toHex(encodePacket(codec, value))).toBe(hex);
  expect(decodePacket(codec, fromHex(hex))).toStrictEqual(value);
});

test("Java's leniency", () => {
  expect(decodePacket(C.BOOL, fromHex('7f'))).toBe(true);
  expect(decodePacket(C.VAR_INT, fromHex('8100'))).toBe(1);
  expect(decodePacket(C.STRING, fromHex('0261ff'))).toBe('a\ufffd');
  expect(toHex(encodePacket(C.STRING, '\ud83da\ude00'))).toBe('033f613f');
  expect(decodePacket(C.IDENTIFIER, encodePacket(C.STRING, ':stone'))).toBe('minecraft:stone');
  expect(decodePacket(C.STRING, encodePacket(C.IDENTIFIER, 'stone'))).toBe('minecraft:stone');
});

test.each([
  [C.BOOL, 1, 'a boolean'],
  [C.BYTE, 128, '-128 to 127'],
  [C.SHORT, 32768, '32767'],
  [C.UNSIGNED_SHORT, -1, '0 to 65535'],
  [C.INTEGER, 2 ** 31, 'got 2147483648'],
  [C.VAR_INT, 1.5, 'got 1.5'],
  [C.VAR_INT, '1', 'got "1"'],
  [C.VAR_INT, 1n, 'got 1n'],
  [C.VAR_INT, Number.NaN, 'got NaN'],
  [C.VAR_LONG, 2n ** 63n, 'a bigint'],
  [C.LONG, 1, 'a bigint'],
  [C.FLOAT, 1e39, '32-bit float'],
  [C.DOUBLE, undefined, 'got undefined'],
  [C.OPTIONAL_INT, -1, 'stands for none'],
  [C.STRING, 'a'.repeat(32768), 'limit is 32767'],
  [C.IDENTIFIER, 'A:b', 'an identifier'],
  [C.UUID, '00112233445566778899aabbccddeeff', 'with dashes'],
  [C.BLOCK_POS, { x: 0, y: 2048, z: 0 }, 'y: Expected an integer from -2048 to 2047'],
  [C.CHUNK_POS, { x: 0.5, z: 0 }, 'x: '],
  [C.VEC3, null, 'an object'],
  [C.BYTE_ARRAY, [1], 'a Uint8Array'],
  [C.byteArray(1), Uint8Array.of(1, 2), 'limit is 1'],
  [C.BIT_SET, -1n, '0n or more'],
  [C.unit('ping'), 'pong', '"ping"'],
  [C.enumOf(['a', 'b']), 'c', 'one of "a", "b", got "c"'],
  [C.registryValue(SPELLS), 'air', 'magic:spell'],
  [C.registryEntryList(SPELLS), ['ice', 'air'], '[1]: '],
])('refuses to write %#: $2', (codec, value, message) => {
  expect(() => encodePacket(codec, value)).toThrow(twillError('INVALID_VALUE', message));
});

test.each([
  [C.STRING, `6f${'61'.repeat(24)}`, 'declares 111 bytes, but only 24 bytes are left'],
  [C.STRING, 'ffffffff0f', 'declares -1 bytes'],
  [C.string(2), '03616161', '3 characters'],
  [C.string(1), '0461616161', 'limit is 3'],
  [C.BYTE_ARRAY, 'ffffffff07', 'declares 2147483647 bytes'],
  [C.byteArray(1), '020000', 'limit is 1'],
  [C.VAR_INT, '80', 'bytes end'],
  [C.VAR_LONG, `${'80'.repeat(10)}00`, 'over 10 bytes'],
  [C.DOUBLE, '00000000', '8 more needed, 4 left'],
  [C.BOOL, '0000', '1 of 2 bytes were left unread'],
  [C.IDENTIFIER, '0141', '"A" is not an identifier'],
  [C.enumOf(['a']), '01', 'no choice 1'],
  [C.enumOf(['a']), 'ffffffff0f', 'no choice -1'],
  [C.registryValue(SPELLS), '02', 'raw id 2'],
  [C.registryEntryList(SPELLS), 'ffffffff07', 'declares 2147483646 entries'],
])('refuses to read %#: $2', (codec, hex, message) => {
  expect(() => decodePacket(codec, fromHex(hex))).toThrow(twillError('MALFORMED_PACKET', message));
});

describe('against plain arithmetic', () => {
  const groups = (unsigned: bigint): number[] =>
    unsigned < 128n ? [Number(unsigned)] : [Number(unsigned % 128n) + 128, ...groups(unsigned / 128n)];
  const agrees = (codec, value, bytes) => {
    expect([...encodePacket(codec, value)]).toEqual([...bytes]);
    expect(decodePacket(codec, Uint8Array.from(bytes))).toEqual(value);
  };

  test('VarInt and VarLong', () => {
    const longs = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
    fc.assert(
      fc.property(longs, fc.bigInt(0n, 63n), (full, shift) => {
        const long = full >> shift;
        agrees(C.VAR_LONG, long, groups(BigInt.asUintN(64, long)));
        agrees(C.VAR_INT, Number(BigInt.asIntN(32, long)), groups(BigInt.asUintN(32, long)));
      }),
      { numRuns: 1000 },
    );
  });

  test('every short VarInt, with bytes after it', () => {
    const values = Array.from({ length: 17_000 }, (_, i) => i - 3);
    const bytes = [values.length, ...values].flatMap((value) => groups(BigInt.asUintN(32, BigInt(value))));
    agrees(C.VAR_INT_ARRAY, values, bytes);
  });

  test('BlockPos', () => {
    const wide = fc.integer({ min: -(2 ** 25), max: 2 ** 25 - 1 });
    fc.assert(
      fc.property(wide, fc.integer({ min: -2048, max: 2047 }), wide, (x, y, z) => {
        const bits = (value, width) => BigInt.asUintN(width, BigInt(value));
        const packed = (bits(x, 26) << 38n) | (bits(z, 26) << 12n) | bits(y, 12);
        agrees(C.BLOCK_POS, { x, y, z }, fromHex(packed.toString(16).padStart(16, '0')));
      }),
    );
  });

  test('strings of every length', () => {
    const check = (text) => {
      const utf8 = Buffer.from(text);
      agrees(C.STRING, text, [...groups(BigInt(utf8.length)), ...utf8]);
    };
    const letters = (length) => Array.from({ length }, (_, i) => String.fromCharCode(33 + (i % 90))).join('');
    for (let length = 0; length < 140; length++) check(letters(length));
    for (let length = 0; length < 20; length++) {
      for (let at = 0; at <= length; at++) check(`${letters(at)}é${letters(length - at)}`);
    }
    fc.assert(fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), check));
  });
});

describe('PacketByteBuf', () => {
  test('grows, and reads what was written', () => {
    const buf = new PacketByteBuf();
    for (let i = 0; i < 500; i++)
      buf
        .writeDouble(i / 3)
        .writeString(`é${i}`)
        .writeByte(200)
        .writeShort(40000);
    for (let i = 0; i < 500; i++) {
      const read = [buf.readDouble(), buf.readString(), buf.readUnsignedByte(), buf.readUnsignedShort()];
      expect(read).toEqual([i / 3, `é${i}`, 200, 40000]);
    }
    expect(buf.readableBytes).toBe(0);
  });

  test('shares no memory with what it wraps or returns', () => {
    const pool = Buffer.alloc(300, 7);
    const buf = PacketByteBuf.wrap(pool.subarray(10, 210));
    buf.readBytes(100).fill(0);
    buf.readBytes(3).fill(0);
    buf.toBytes().fill(0);
    expect(buf.writeInt(1).readableBytes).toBe(101);
    PacketByteBuf.wrap(pool).clear().writeBytes(Uint8Array.of(1));
    expect(pool).toEqual(Buffer.alloc(300, 7));
  });

  test('refuses a length that is no length', () => {
    for (const length of [-1, 0.5, Number.NaN, 2]) {
      expect(() => PacketByteBuf.wrap(Uint8Array.of(1)).readBytes(length)).toThrow(twillError('MALFORMED_PACKET'));
    }
  });
});

test('a packet owns its bytes, whatever is encoded inside, before or after it', () => {
  const nested = PacketCodec.of<string>(
    (buf, text) => buf.writeByte(9).writeByteArray(encodePacket(C.STRING, text)),
    () => '',
  );
  expect(() => encodePacket(nested, 1)).toThrow(twillError('INVALID_VALUE'));
  const first = encodePacket(nested, 'a');
  encodePacket(C.STRING, 'other');
  expect(toHex(new Uint8Array(first.buffer))).toBe('09020161');
});
