import { Nbt } from '@twillmc/codec';
import { twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import * as nbtify from 'nbtify';
import { expect, test } from 'vitest';

const finite = { noNaN: true, noDefaultInfinity: true };
const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const anyTag = fc.letrec((tie) => ({
  tag: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.integer({ min: -128, max: 127 }).map(Nbt.byte),
      fc.integer({ min: -32768, max: 32767 }).map(Nbt.short),
      fc.integer().map(Nbt.int),
      long.map(Nbt.long),
      fc.float(finite).map(Nbt.float),
      fc.double(finite).map(Nbt.double),
      fc.string({ unit: 'binary' }).map(Nbt.string),
      fc.int8Array().map(Nbt.byteArray),
      fc.int32Array().map(Nbt.intArray),
      fc.array(long).map(Nbt.longArray),
    ),
    fc.array(tie('tag'), { maxLength: 3 }).map(Nbt.list),
    fc.dictionary(fc.oneof(fc.string(), fc.constant('__proto__')), tie('tag'), { maxKeys: 3 }).map(Nbt.compound),
  ),
})).tag;

test('what is written as SNBT is read back', () => {
  fc.assert(fc.property(anyTag, (tag) => void expect(Nbt.equals(Nbt.parse(Nbt.stringify(tag)), tag)).toBe(true)));
});

test("nbtify's indented SNBT is read", () => {
  const data = { 'a b': 'it\'s "x"\n', list: [{ n: 5n }], bytes: new Int8Array([-1]), f: new nbtify.Float32(0.5) };
  const expected = '{"a b":"it\'s \\"x\\"\n",bytes:[B;-1B],f:0.5f,list:[{n:5L}]}';
  expect(Nbt.stringify(Nbt.parse(nbtify.stringify(data, { space: 2 })))).toBe(expected);
});

test.each(
  Object.entries({
    '[TRUE, false, +1, 1., .5F, 2d, 1e3d,]': '[1b,0b,1,1.0d,0.5f,2.0d,1000.0d]',
    '[300b, 2147483648, 007, 1e3, B]': '["300b","2147483648","007","1e3","B"]',
    '[untrue, falsehood, a1.5, 1.5x, 1e+3d, .25]': '["untrue","falsehood","a1.5","1.5x",1000.0d,0.25d]',
    '"\\b\\f\\n\\r\\t"': '"\b\f\n\r\t"',
    "'\\u00e9\\x41\\s\\U0001F642'": '"éA 🙂"',
  }),
)('%s is read as the game reads it', (typed, expected) => {
  expect(Nbt.stringify(Nbt.parse(typed))).toBe(expected);
});

test.each([
  ['', 'a value at its end'],
  ['{a 1}', '":" at character 4: 1}'],
  ['[1 2]', '"," or "]"'],
  ['[I; 1b]', 'the type int'],
  ['"a', 'a closing quote'],
  ['"\\q"', 'an escape'],
  ['minecraft:pig', 'the end at character 10'],
  ['['.repeat(9999), '512 levels'],
  ['{a:'.repeat(9999), '512 levels'],
])('bad SNBT %# is refused with the place', (typed, message) => {
  expect(() => Nbt.parse(typed)).toThrow(twillError('INVALID_VALUE', message));
});
