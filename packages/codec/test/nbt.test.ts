import { gzipSync } from 'node:zlib';
import { PacketCodecs as C, decodeNbt, decodePacket, encodeNbt, encodePacket, Nbt } from '@twillmc/codec';
import { fromHex, toHex, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import * as nbtify from 'nbtify';
import { describe, expect, test } from 'vitest';

const read = (hex) => decodePacket(C.NBT_ELEMENT, fromHex(hex.replaceAll(' ', '')));
const write = (tag) => toHex(encodePacket(C.NBT_ELEMENT, tag));

const text = fc.string({ unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constant('\0')) });
const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const leaves = [
  fc.integer({ min: -128, max: 127 }).map(Nbt.byte),
  fc.integer({ min: -32768, max: 32767 }).map(Nbt.short),
  fc.integer().map(Nbt.int),
  long.map(Nbt.long),
  fc.float().map(Nbt.float),
  fc.double().map(Nbt.double),
  text.map(Nbt.string),
  fc.int8Array().map(Nbt.byteArray),
  fc.int32Array().map(Nbt.intArray),
  fc.array(long).map(Nbt.longArray),
];
const compoundOf = (keys, tags) => fc.dictionary(keys, tags, { maxKeys: 4 }).map(Nbt.compound);
const anyTag = fc.letrec((tie) => ({
  tag: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(...leaves),
    fc.array(tie('tag'), { maxLength: 4 }).map(Nbt.list),
    compoundOf(fc.oneof(text, fc.constantFrom('', '__proto__')), tie('tag')),
    tie('tag').map((tag) => Nbt.compound({ '': tag })),
  ),
})).tag;

describe('against nbtify', () => {
  const asNbtify = ({ type, value }) => {
    const Boxed = { byte: nbtify.Int8, short: nbtify.Int16, int: nbtify.Int32, float: nbtify.Float32 }[type];
    if (Boxed) return new Boxed(value);
    if (type === 'list') return value.map(asNbtify);
    if (type !== 'compound') return value;
    return Object.fromEntries(Object.entries(value).map(([key, tag]) => [key, asNbtify(tag)]));
  };
  const format = { rootName: '', endian: 'big', compression: null, bedrockLevel: false } as const;

  test('both write the same bytes, and read what the other wrote', async () => {
    const keys = text.map((key) => `k${key}`);
    const flat = fc.oneof(...leaves, ...leaves.map((leaf) => fc.array(leaf).map(Nbt.list)));
    const inner = compoundOf(keys, flat);
    await fc.assert(
      fc.asyncProperty(compoundOf(keys, fc.oneof(flat, inner, fc.array(inner).map(Nbt.list))), async (root) => {
        const theirs = await nbtify.write(asNbtify(root), format);
        expect(toHex(encodeNbt(root))).toBe(toHex(theirs));
        expect(decodeNbt(theirs)).toEqual(root);
        expect(toHex(await nbtify.write(await nbtify.read(encodeNbt(root), format)))).toBe(toHex(theirs));
      }),
    );
  });
});

test('any tag round-trips, equal to itself and with the same text', () => {
  fc.assert(
    fc.property(anyTag, (tag) => {
      const back = read(write(tag));
      expect(back).toEqual(tag);
      expect(Nbt.equals(back, tag)).toBe(true);
      expect(Nbt.stringify(back)).toBe(Nbt.stringify(tag));
    }),
    { numRuns: 300 },
  );
});

test('damaged bytes are MALFORMED_PACKET, or a tag that can be written', () => {
  fc.assert(
    fc.property(anyTag, fc.nat(), fc.oneof(fc.nat(12), fc.nat(255)), (tag, place, byte) => {
      const bytes = fromHex(write(tag));
      let damaged: unknown;
      try {
        damaged = decodePacket(C.NBT_ELEMENT, bytes.with(place % bytes.length, byte));
      } catch (error) {
        expect(error).toEqual(twillError('MALFORMED_PACKET'));
        expect(error.cause).toBeUndefined();
        return;
      }
      expect(read(write(damaged))).toEqual(damaged);
    }),
    { numRuns: 500 },
  );
});

test('keys and values are in modified UTF-8', () => {
  const tag = Nbt.compound({ '😀\0': Nbt.string('\0😀\ud800') });
  const hex = '0a080008eda0bdedb880c080000bc080eda0bdedb880eda08000';
  expect(write(tag)).toBe(hex);
  expect(read(hex)).toEqual(tag);
  const longest = Nbt.string('€'.repeat(21845));
  expect(read(write(longest))).toEqual(longest);
  expect(() => Nbt.string(`${longest.value}a`)).toThrow(twillError('INVALID_VALUE', '65536 bytes'));
});

test.each([
  ['an empty list', '09 00 00000000', '[]'],
  ['an empty list of ints', '09 03 00000000', '[]'],
  ['a mixed list', '09 0a 00000002 0100000700 010001610100', '[7b,{a:1b}]'],
  ['a wrapped wrapper', '09 0a 00000001 0a0000 0100000700 00', '[{"":7b}]'],
  ['wrappers that are all of one type', '09 0a 00000002 0100000700 0100000800', '[{"":7b},{"":8b}]'],
  ['a wrapper that is not needed', '09 0a 00000001 0a0000 00 00', '[{"":{}}]'],
])('%s is written back as it was read', (_, hex, snbt) => {
  expect(Nbt.stringify(read(hex))).toBe(snbt);
  expect(write(read(hex))).toBe(hex.replaceAll(' ', ''));
});

test('__proto__ is a key like any other', () => {
  const tag = read('0a 0a 0009 5f5f70726f746f5f5f 00 00');
  expect(Object.getPrototypeOf(tag.value)).toBe(Object.prototype);
  expect(Nbt.get(tag, '__proto__')).toEqual(Nbt.compound());
  expect(Nbt.get(Nbt.compound(), '__proto__')).toBeUndefined();
  expect(Nbt.get(tag, 'constructor')).toBeUndefined();
});

test.each([
  ['00', 'got none'],
  ['0d', '13 is not the id'],
  ['07 7fffffff', 'declares 2147483647 elements'],
  ['0c 00000002 0000000000000000', 'declares 2 elements, with 8 bytes left'],
  ['0b ffffffff', 'declares -1 elements'],
  ['09 00 00000001 00', 'no type'],
  ['08 0004 f09f9880', 'modified UTF-8'],
  ['0a 08 0001 61 0001 c3 a9 00', 'a: A string is not'],
  ['0a 09 0001 61 08 00000001 0005 61', 'a[0]: A string declares 5 bytes'],
])('refuses to read %s', (hex, message) => {
  expect(() => read(hex)).toThrow(twillError('MALFORMED_PACKET', message));
});

test.each([
  [{ type: 'byte', value: 128 }, 'a: Expected an integer'],
  [{ type: 'long', value: 1 }, 'a bigint'],
  [{ type: 'intArray', value: [1] }, 'Int32Array'],
  [{ type: 'compound', value: new Map() }, 'plain object'],
  [{ type: 'number', value: 1 }, '"number" is not a type'],
  [Nbt.list([Nbt.int(1), 2]), 'a[1]: Expected an NBT tag'],
])('refuses to write %o', (a, message) => {
  expect(() => encodeNbt(Nbt.compound({ a }))).toThrow(twillError('INVALID_VALUE', message));
});

test('512 levels can be read and written, and no more', () => {
  const nested = (levels) => `09${'0900000001'.repeat(levels - 1)}0000000000`;
  expect(write(read(nested(512)))).toBe(nested(512));
  expect(() => read(nested(513))).toThrow(twillError('MALFORMED_PACKET', '512 levels'));
  expect(() => write(Nbt.list([read(nested(512))]))).toThrow(twillError('INVALID_VALUE', '512 levels'));
});

test('the memory budget counts what tags take once they are read', () => {
  const root = Nbt.compound({ a: Nbt.list(Array(50_000).fill(Nbt.compound())) });
  const bytes = encodePacket(C.NBT_COMPOUND, root);
  expect(bytes.length).toBeLessThan(51_000);
  for (const codec of [C.NBT_ELEMENT, C.NBT_COMPOUND, C.OPTIONAL_NBT]) {
    expect(() => decodePacket(codec, bytes)).toThrow(twillError('MALFORMED_PACKET', '2097152 bytes'));
  }
  for (const codec of [C.UNLIMITED_NBT_ELEMENT, C.UNLIMITED_NBT_COMPOUND]) {
    expect(Nbt.equals(decodePacket(codec, bytes), root)).toBe(true);
  }
  expect(Nbt.equals(decodeNbt(encodeNbt(root)), root)).toBe(true);
  expect(() => decodeNbt(encodeNbt(root), { maxBytes: 1000 })).toThrow(twillError('MALFORMED_PACKET', '1000 bytes'));
});

test('files', () => {
  const refused = (bytes, message) => expect(() => decodeNbt(bytes)).toThrow(twillError('MALFORMED_PACKET', message));
  expect(decodeNbt(fromHex('0a00016100'))).toEqual(Nbt.compound());
  refused(new Uint8Array(0), 'empty');
  refused(new Uint8Array(9), 'Not an NBT file');
  refused(gzipSync(encodeNbt(Nbt.compound())), 'gzip');
  refused(fromHex('0a00000000'), 'left unread');
  expect(() => encodeNbt(Nbt.int(1))).toThrow(twillError('INVALID_VALUE', 'must be a compound'));
  expect(() => decodePacket(C.NBT_COMPOUND, fromHex('0101'))).toThrow(twillError('MALFORMED_PACKET', 'got byte'));
});

test('get, equals and stringify', () => {
  const tag = Nbt.compound({
    z: Nbt.list([Nbt.byte(true), Nbt.short(2), Nbt.long(3), Nbt.float(0.1), Nbt.double(5)]),
    'a:b': Nbt.string('say "\\"'),
    n: Nbt.compound({ b: Nbt.byteArray(Uint8Array.of(255)), i: Nbt.intArray([1, 2]), l: Nbt.longArray([3n]) }),
    none: undefined,
  });
  expect(Nbt.stringify(tag)).toBe('{"a:b":"say \\"\\\\\\"",n:{b:[B;-1B],i:[I;1,2],l:[L;3L]},z:[1b,2s,3L,0.1f,5.0d]}');
  expect(Nbt.get(Nbt.get(tag, 'n'), 'i', 'intArray')?.value).toEqual(Int32Array.of(1, 2));
  expect(Nbt.get(Nbt.get(tag, 'n', 'list'), 'i')).toBeUndefined();
  const [a, b] = [Nbt.int(1), Nbt.short(1)];
  expect(Nbt.equals(Nbt.compound({ a, b }), Nbt.compound({ b, a }))).toBe(true);
  fc.assert(
    fc.property(anyTag, anyTag, (one, other) => {
      expect(Nbt.equals(one, other)).toBe(Nbt.stringify(one) === Nbt.stringify(other));
    }),
  );
  expect(Nbt.equals(Nbt.compound({ a }), Nbt.compound({ a: b }))).toBe(false);
  expect(Nbt.equals(Nbt.compound({ a }), Nbt.compound({ a, b }))).toBe(false);
  expect(Nbt.equals(Nbt.intArray([1]), Nbt.intArray([2]))).toBe(false);
});
