import { PacketCodecs as C, decodePacket, encodePacket, PacketByteBuf } from '@twillmc/codec';
import { Registry } from '@twillmc/core';
import { fromHex, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

const UUID = '36532b5e-c442-3dbb-a24c-c7e55d0f979a';
const EMPTY = new Registry('demo:empty');
const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const nested = (depth, wrap, innermost) => upTo(depth).reduce(wrap, innermost);
const inLists = (depth) => [nested(depth, (inner) => C.list(inner), C.BOOL), nested(depth, (inner) => [inner], 1)];
const inField = (name) => [C.object({ a: C.object({ [name]: C.BOOL }) }), { a: { [name]: 1 } }];
const NO_BOOLEAN = 'Expected a boolean, got';

test.each([
  [`[1]: ${NO_BOOLEAN} null`, C.tuple(C.BOOL, C.BOOL), [true, null]],
  [`[0].a: ${NO_BOOLEAN} a function`, C.list(C.object({ a: C.BOOL })), [{ a() {} }]],
  [`a["b c"]: ${NO_BOOLEAN} 1`, ...inField('b c')],
  [`a["1b"]: ${NO_BOOLEAN} 1`, ...inField('1b')],
  [`${'[0]'.repeat(16)}: ${NO_BOOLEAN} 1`, ...inLists(16)],
  [`…${'[0]'.repeat(16)}: ${NO_BOOLEAN} 1`, ...inLists(40)],
  [`${NO_BOOLEAN} "${'a'.repeat(64)}"`, C.BOOL, 'a'.repeat(64)],
  [`${NO_BOOLEAN} "${'a'.repeat(64)}…"`, C.BOOL, 'a'.repeat(65)],
  ['Expected 0, got -1', C.enumOf([0]), -1],
  [`Expected one of ${upTo(12).join(', ')}, got -1`, C.enumOf(upTo(12)), -1],
  [`Expected one of ${upTo(12).join(', ')}, …, got -1`, C.enumOf(upTo(13)), -1],
  [`Expected a UUID with dashes, got "0${UUID}"`, C.UUID, `0${UUID}`],
  [`Expected a UUID with dashes, got "${UUID}0"`, C.UUID, `${UUID}0`],
  ['Expected a UUID with dashes, got an array', C.UUID, [UUID]],
  ['Expected a bigint of 0n or more, got 5', C.BIT_SET, 5],
  ['A byte array has 3 bytes, but the limit is 2', C.byteArray(2), new Uint8Array(3)],
])('a value is refused as: %s', (message, codec, value) => {
  expect(() => encodePacket(codec, value)).toThrow(expect.objectContaining({ code: 'INVALID_VALUE', message }));
});

test.each([
  ['The bytes end where a VarInt should be', C.VAR_INT, '80808080'],
  ['A VarInt is over 5 bytes long', C.VAR_INT, '8080808080'],
  ['A string declares -1 bytes', C.STRING, 'ffffffff0f'],
  ['A list of demo:empty declares -2 entries in 0 bytes', C.registryEntryList(EMPTY), 'ffffffff0f'],
])('bytes are refused as: %s', (message, codec, hex) => {
  expect(() => decodePacket(codec, fromHex(hex))).toThrow(
    expect.objectContaining({ code: 'MALFORMED_PACKET', message }),
  );
});

test.each([
  () => C.object(null),
  () => C.object(1),
  () => C.dispatch(C.STRING, null),
  () => C.dispatch(C.STRING, 1),
  () => C.dispatch(C.STRING, {}, 1),
  () => C.list({ encode() {} }),
  () => C.enumOf([]),
  () => C.enumOf('ab'),
  () => C.registryValue(new Map()),
])('%s is refused at once', (make) => {
  expect(make).toThrow(twillError('INVALID_ARGUMENT'));
});

test('a field named __proto__ is a field, and a unit that is an object takes any value', () => {
  const value = decodePacket(C.object({ ['__proto__']: C.BOOL }), Uint8Array.of(1));
  expect(Object.entries(value)).toEqual([['__proto__', true]]);
  expect(encodePacket(C.unit({}), {})).toHaveLength(0);
});

test('a limit can be reached, or be infinite', () => {
  expect(encodePacket(C.byteArray(2), Uint8Array.of(7, 8))).toEqual(Uint8Array.of(2, 7, 8));
  expect(encodePacket(C.list(C.BOOL, Number.POSITIVE_INFINITY), [true])).toEqual(Uint8Array.of(1, 1));
});

test('a buffer gives only what is unread, and never what it held before it was cleared', () => {
  const buf = new PacketByteBuf().writeByte(1).writeByte(0x80).writeByte(3);
  buf.readByte();
  expect(buf.toBytes()).toEqual(Uint8Array.of(0x80, 3));
  expect(() => buf.clear().writeByte(0x80).readVarInt()).toThrow(twillError('MALFORMED_PACKET', 'The bytes end'));
});
