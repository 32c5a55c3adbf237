import { PacketCodecs as C, decodeNbt, decodePacket, encodeNbt, encodePacket, Nbt } from '@twillmc/codec';
import { fromHex, toHex, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

const { parse } = Nbt;

test.each([
  ['1b', 9],
  ['1s', 10],
  ['1', 12],
  ['1L', 16],
  ['1f', 12],
  ['1d', 16],
  ['"abc"', 36 + 3 * 2],
  ['[B;1b,2b]', 24 + 2],
  ['[I;1,2]', 24 + 2 * 4],
  ['[L;1L,2L]', 24 + 2 * 8],
  ['[1b,2b]', 36 + 2 * (4 + 9)],
])('%s counts as %i bytes against a limit of memory', (text, cost) => {
  const file = parse(`{a:${text}}`);
  // The compound, its entry, and the entry's name.
  const maxBytes = 48 + 64 + 2 + cost;
  expect(decodeNbt(encodeNbt(file), { maxBytes })).toEqual(file);
  expect(() => decodeNbt(encodeNbt(file), { maxBytes: maxBytes - 1 })).toThrow(
    twillError('MALFORMED_PACKET', 'memory'),
  );
});

test('only the unlimited codecs read more than 2 MiB', () => {
  const bytes = encodePacket(C.NBT_ELEMENT, Nbt.compound({ a: { type: 'byteArray', value: new Int8Array(2 ** 21) } }));
  for (const codec of [C.NBT_ELEMENT, C.NBT_COMPOUND, C.OPTIONAL_NBT])
    expect(() => decodePacket(codec, bytes)).toThrow(twillError('MALFORMED_PACKET', '2097152 bytes'));
  for (const codec of [C.UNLIMITED_NBT_ELEMENT, C.UNLIMITED_NBT_COMPOUND])
    expect(decodePacket(codec, bytes).value.a.value.length).toBe(2 ** 21);
  expect(() => decodeNbt(bytes, { maxBytes: -1 })).toThrow(twillError('INVALID_ARGUMENT'));
});

test('the codecs of compounds write a compound, and nothing else', () => {
  expect(toHex(encodePacket(C.OPTIONAL_NBT, parse('{a:1b}')))).toBe('0a010001610100');
  for (const codec of [C.NBT_COMPOUND, C.OPTIONAL_NBT])
    expect(() => encodePacket(codec, Nbt.int(1))).toThrow(twillError('INVALID_VALUE', 'a compound tag, got int'));
});

test.each([
  ['lists', (inner) => Nbt.list([inner])],
  ['compounds', (inner) => Nbt.compound({ a: inner })],
])('%s nest 512 deep, and whatever looks at more refuses', (_, wrap) => {
  const nested = (depth) => Array.from({ length: depth }).reduce(wrap, Nbt.int(1));
  const [deepest, tooDeep] = [nested(512), nested(513)];
  const bytes = encodePacket(C.NBT_ELEMENT, deepest);
  expect(Nbt.equals(decodePacket(C.NBT_ELEMENT, bytes), deepest)).toBe(true);
  expect(Nbt.equals(parse(Nbt.stringify(deepest)), deepest)).toBe(true);

  const inCompound = Uint8Array.from([0x0a, bytes[0], 0, 0, ...bytes.subarray(1), 0]);
  expect(() => decodePacket(C.NBT_ELEMENT, inCompound)).toThrow(twillError('MALFORMED_PACKET', '512 levels'));
  const attempts = [
    () => encodePacket(C.NBT_ELEMENT, tooDeep),
    () => Nbt.equals(tooDeep, nested(513)),
    () => Nbt.stringify(tooDeep),
    () => parse(`[${Nbt.stringify(deepest)}]`),
  ];
  for (const attempt of attempts) expect(attempt).toThrow(twillError('INVALID_VALUE', '512 levels'));
});

test('tags are equal only if their types and all their contents are', () => {
  const texts =
    `1b 1 2 0f -0f 0d -0d "1" [] [1] [2] [1,2] [B;] [B;1b] [B;2b] [I;1] [I;1,2] [L;1L] [L;2L] [L;1L,2L] [L;1L,3L]
    {} {a:1} {a:2} {b:1} {a:1,b:1}`.split(/\s+/);
  const equalTo = (first) => texts.filter((second) => Nbt.equals(parse(first), parse(second)));
  expect(texts.map(equalTo)).toEqual(texts.map((text) => [text]));
  expect(Nbt.equals({ type: 'float', value: 0.1 }, Nbt.float(0.1))).toBe(true);
  expect(Nbt.equals(Nbt.double(Number.NaN), Nbt.double(Number.NaN))).toBe(true);
  expect([Nbt.equals(undefined, undefined), Nbt.equals(Nbt.list(), undefined)]).toEqual([true, false]);
});

test.each([
  [Nbt.compound(), true, true],
  [Nbt.list(), true, false],
  [{ type: 'compound' }, false, false],
  [{ type: 'date', value: 1 }, false, false],
  [null, false, false],
])('%j is a tag: %s, and a compound: %s', (value, ...expected) => {
  expect([Nbt.isElement(value), Nbt.isCompound(value)]).toEqual(expected);
});

test.each([
  ['a byte of 128', () => Nbt.byte(128)],
  ['a string that is a number', () => Nbt.string(1)],
  ['a list that is a Set', () => encodePacket(C.NBT_ELEMENT, { type: 'list', value: new Set() })],
])('%s is refused', (_, make) => {
  expect(make).toThrow(twillError('INVALID_VALUE', 'Expected'));
});

test.each([
  ['a wrapped number beside a compound that needed no wrapper', '0100000100 0a00000000'],
  ['a compound with more than an empty key', '01000001010001610200 0100000100'],
])('a stored list with %s is written again byte for byte', (_, entries) => {
  const hex = `090a00000002${entries.replaceAll(' ', '')}`;
  const list = decodePacket(C.NBT_ELEMENT, fromHex(hex));
  expect(toHex(encodePacket(C.NBT_ELEMENT, list))).toBe(hex);
});

test('in a mixed list, a compound with an empty key and more is no wrapper', () => {
  const list = parse('[1,{"":2,a:3}]');
  expect(toHex(encodePacket(C.NBT_ELEMENT, list))).toBe('090a00000002030000000000010003000000000002030001610000000300');
  expect(decodePacket(C.NBT_ELEMENT, encodePacket(C.NBT_ELEMENT, list))).toEqual(list);
});

test('a float is written with as few digits as tell it apart, and zero with its sign', () => {
  expect([0.1, 1000.00006, 10.0000105, -0].map((value) => Nbt.stringify(Nbt.float(value)))).toEqual([
    '0.1f',
    '1000.00006f',
    '10.0000105f',
    '-0.0f',
  ]);
});

test('a list that was read as compounds can be given other tags', () => {
  const value = [Nbt.compound(), Nbt.int(1)];
  const bytes = encodePacket(C.NBT_ELEMENT, { type: 'list', value, elementType: 'compound' });
  expect(decodePacket(C.NBT_ELEMENT, bytes).value).toEqual(value);
});

test('a key named __proto__ is an ordinary one, which can be given twice', () => {
  const { value } = parse('{__proto__:1,__proto__:2}');
  expect(Object.getOwnPropertyDescriptor(value, '__proto__')).toEqual({
    value: Nbt.int(2),
    writable: true,
    enumerable: true,
    configurable: true,
  });
});
