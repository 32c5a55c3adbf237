import { PacketCodecs as C, decodePacket, encodePacket, Nbt } from '@twillmc/codec';
import { fromHex, toHex, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

const tagOf = (hex) => `08${(hex.length / 2).toString(16).padStart(4, '0')}${hex}`;
const read = (hex) => decodePacket(C.NBT_ELEMENT, fromHex(hex)).value;
const write = (text) => toHex(encodePacket(C.NBT_ELEMENT, Nbt.string(text)));

test.each([
  ['0000', 'c080'],
  ['0001', '01'],
  ['007f', '7f'],
  ['0080', 'c280'],
  ['07ff', 'dfbf'],
  ['0800', 'e0a080'],
  ['d7ff', 'ed9fbf'],
  ['d800', 'eda080'],
  ['dfff', 'edbfbf'],
  ['ffff', 'efbfbf'],
  ['10000', 'eda080edb080'],
  ['10ffff', 'edafbfedbfbf'],
])('U+%s is %s in an NBT string, and counts so towards the limit', (codePoint, hex) => {
  const character = String.fromCodePoint(Number.parseInt(codePoint, 16));
  expect(write(`a${character}b`)).toBe(tagOf(`61${hex}62`));
  expect(read(tagOf(`61${hex}62`))).toBe(`a${character}b`);

  const longest = character + 'a'.repeat(0xffff - hex.length / 2);
  expect(read(write(longest)) === longest).toBe(true);
  expect(() => write(`${longest}a`)).toThrow(twillError('INVALID_VALUE', '65536 bytes'));
});

test.each([
  ['the lowest continuation byte by itself', '8080'],
  ['the highest continuation byte by itself', 'bf8080'],
  ['the four bytes of standard UTF-8', 'f09f9880'],
  ['the first three of those', 'f09f98'],
  ['a second byte that is too low', 'c27f'],
  ['a second byte that is too high', 'c2c0'],
  ['a third byte that is too low', 'e0a07f'],
])('an NBT string with %s is refused', (_, hex) => {
  expect(() => read(tagOf(hex))).toThrow(twillError('MALFORMED_PACKET', 'modified UTF-8'));
});

test('an NBT string cannot take bytes from what follows it', () => {
  expect(() => read(`${tagOf('c2')}80`)).toThrow(twillError('MALFORMED_PACKET', 'modified UTF-8'));
  expect(() => read('08000261')).toThrow(twillError('MALFORMED_PACKET', 'declares 2 bytes, but only 1'));
});
