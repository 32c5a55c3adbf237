import { checkNbtSchema, decodePacket, encodePacket, fromNbt, Nbt, PacketCodecs, toNbt } from '@twillmc/codec';
import { fromHex, toHex, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const { fromSchema, NBT_ELEMENT } = PacketCodecs;
const sent = (codec, value) => decodePacket(codec, encodePacket(codec, value));

const Tree = z.object({
  n: z.int32(),
  get children() {
    return z.array(Tree);
  },
});
const Nested = z.lazy(() => z.array(Nested));
const Shape = z.discriminatedUnion('type', [
  z.object({ type: z.literal('point') }),
  z.object({ type: z.literal('circle'), radius: z.float32() }),
  z.object({ type: z.literal([1, 2]) }),
]);
const Url = z.codec(z.string(), z.instanceof(URL), { decode: (text) => new URL(text), encode: (url) => url.href });
const NULL = '{"twill:empty":"null"}';

test.each([
  [z.int32(), 3, '3'],
  [z.int32().min(0).max(20), 3, '3'],
  [z.int(), 2 ** 53 - 1, '9007199254740991L'],
  [z.number().int(), -1, '-1L'],
  [z.uint32(), 2 ** 32 - 1, '4294967295L'],
  [z.number(), 3, '3.0d'],
  [z.float32().max(0.1), 0.1, '0.1f'],
  [z.float32(), 3.4028234663852886e38, '3.4028234663852886e+38f'],
  [z.int64(), -5n, '-5L'],
  [z.bigint(), 5n, '5L'],
  [z.uint64(), 2n ** 64n - 1n, '-1L'],
  [z.boolean(), true, '1b'],
  [z.date(), new Date(1000), '1000L'],
  [z.templateLiteral([z.string(), ':', z.string()]), 'a:b', '"a:b"'],
  [z.enum(['a', 'b']), 'b', '"b"'],
  [z.enum({ A: 5, B: 6 }), 6, '6'],
  [z.literal([true, 1, 1.5]), 1, '1'],
  [z.array(z.int32()).readonly(), [1, 2], '[1,2]'],
  [z.set(z.string()), new Set(['a']), '["a"]'],
  [z.tuple([z.string(), z.boolean()], z.int32()), ['a', true, 1, 2], '["a",1b,1,2]'],
  [z.tuple([z.string(), z.int32().optional()]), ['a', 1], '["a",1]'],
  [z.record(z.string(), z.int32()), { a: 1, constructor: 2 }, '{a:1,constructor:2}'],
  [z.record(z.int32(), z.boolean()), { 5: true }, '{"5":1b}'],
  [z.partialRecord(z.enum(['a', 'b']), z.int32()), { b: 1 }, '{b:1}'],
  [z.map(z.enum(['a']), z.int32()), new Map([['a', 1]]), '{a:1}'],
  [z.map(z.int32(), z.string()), new Map([[1, 'a']]), '[{key:1,value:"a"}]'],
  [z.object({ a: z.int32() }).catchall(z.string()), { a: 1, b: 'x' }, '{a:1,b:"x"}'],
  [z.strictObject({ a: z.int32().default(4) }), { a: 4 }, '{a:4}'],
  [z.object({ a: z.int32().optional(), b: z.int32().nullable() }), { b: null }, '{}'],
  [z.object({ a: z.int32().exactOptional() }), {}, '{}'],
  [z.object({ a: z.int32().nullable().default(4) }), { a: null }, `{a:${NULL}}`],
  [z.array(z.object({}).nullable()), [{}, null], `[{},${NULL}]`],
  [z.union([z.object({}), z.null()]), null, NULL],
  [z.string().optional(), undefined, '{"twill:empty":"undefined"}'],
  [z.union([z.int32(), z.number()]), 1.5, '1.5d'],
  [z.union([z.boolean(), z.int32()]), 5, '5'],
  [z.xor([z.string(), z.int32()]), 5, '5'],
  [Shape, { type: 'circle', radius: 2 }, '{radius:2.0f,type:"circle"}'],
  [Shape, { type: 2 }, '{type:2}'],
  [Tree, { n: 1, children: [{ n: 2, children: [] }] }, '{children:[{children:[],n:2}],n:1}'],
  [Nested, [[], [[]]], '[[],[[]]]'],
  [z.object({ home: Url }), { home: new URL('https://example.com/') }, '{home:"https://example.com/"}'],
  [z.stringbool(), true, '"true"'],
  [z.string().pipe(z.uuid()), '00112233-4455-4677-8899-aabbccddeeff', '"00112233-4455-4677-8899-aabbccddeeff"'],
  [z.instanceof(Uint8Array), Uint8Array.of(255), '[B;-1B]'],
  [z.instanceof(Int8Array), Int8Array.of(-1), '[B;-1B]'],
  [z.instanceof(Int32Array), Int32Array.of(7), '[I;7]'],
  [z.instanceof(BigInt64Array), BigInt64Array.of(7n), '[L;7L]'],
  [z.object({ raw: z.custom(Nbt.isElement) }), { raw: Nbt.short(1) }, '{raw:1s}'],
  [mini.object({ a: mini.optional(mini.int32()), b: mini.array(mini.string()) }), { a: 1, b: [] }, '{a:1,b:[]}'],
  [z.literal(5n), 5n, '5L'],
  [z.literal(2 ** 31 - 1), 2 ** 31 - 1, '2147483647'],
  [z.literal(2 ** 31), 2 ** 31, '2147483648.0d'],
  [z.literal(1.5), 1.5, '1.5d'],
  [z.literal([1, true]), true, '1b'],
  [z.literal(['a', null]), null, NULL],
  [z.nan(), Number.NaN, 'NaNd'],
  [z.undefined(), undefined, '{"twill:empty":"undefined"}'],
  [z.void(), undefined, '{"twill:empty":"undefined"}'],
  [z.int32().catch(4), 5, '5'],
  [z.int32().prefault(4), 5, '5'],
  [z.int32().optional().nonoptional(), 5, '5'],
  [z.map(z.string(), z.int32()), new Map([['a', 1]]), '{a:1}'],
  [z.map(z.union([z.literal('a'), z.string()]), z.int32()), new Map([['a', 1]]), '{a:1}'],
  [z.map(z.union([z.string(), z.int32()]), z.int32()), new Map([[1, 1]]), '[{key:1,value:1}]'],
  [z.map(z.literal(['a', 1]), z.int32()), new Map([[1, 1]]), '[{key:1,value:1}]'],
  [z.record(z.string(), z.string()).nullable(), { 'twill:empty': 'null', a: '' }, '{a:"","twill:empty":"null"}'],
  [z.union([z.int32(), z.int64()]), 5n, '5L'],
  [z.union([z.int32(), z.date()]), new Date(5), '5L'],
  [z.union([z.int32(), z.uint64()]), 5n, '5L'],
  [z.union([z.int32(), z.float32()]), 0.5, '0.5f'],
  [z.union([z.float32().max(0), z.int()]), 2 ** 40 + 1, '1099511627777L'],
  [z.union([z.string(), z.enum({ A: 5 })]), 5, '5'],
  [z.union([z.array(z.int32()), z.instanceof(Int32Array)]), Int32Array.of(7), '[I;7]'],
  [z.union([z.array(z.int64()), z.instanceof(BigInt64Array)]), BigInt64Array.of(7n), '[L;7L]'],
  [z.union([z.instanceof(Int32Array), z.array(z.int32())]), [7], '[7]'],
  [
    z.discriminatedUnion('type', [z.object({ type: z.literal(1) }), z.object({ type: z.null() })]),
    { type: null },
    '{}',
  ],
])('%#: $1 is stored as $2, and survives saving and sending', (schema, value, snbt) => {
  const tag = toNbt(schema, value);
  expect(Nbt.stringify(tag)).toBe(snbt);
  expect(fromNbt(schema, sent(NBT_ELEMENT, tag))).toEqual(value);
  expect(sent(fromSchema(schema), value)).toEqual(value);
});

test.each([
  [z.int32(), Nbt.byte(3), 3],
  [z.int32(), Nbt.double(-3.9), -3],
  [z.number(), Nbt.long(3), 3],
  [z.int64(), Nbt.int(3), 3n],
  [z.boolean(), Nbt.int(2), true],
  [z.literal(3), Nbt.long(3), 3],
  [z.array(z.int32()), Nbt.intArray([1, 2]), [1, 2]],
  [z.array(z.boolean()), Nbt.byteArray([1, 0]), [true, false]],
  [z.instanceof(Int32Array), Nbt.list([Nbt.byte(1)]), Int32Array.of(1)],
  [z.union([z.string(), z.int32()]), Nbt.short(3), 3],
  [z.object({ a: z.int32().default(4) }), Nbt.compound({ old: Nbt.int(1) }), { a: 4 }],
  [z.object({ a: z.int32().catch(4) }), Nbt.compound({ a: Nbt.string('x') }), { a: 4 }],
  [z.object({ a: z.int32().catch(4) }), Nbt.compound(), { a: 4 }],
  [z.object({ a: z.int32().nullish() }), Nbt.compound(), {}],
  [z.int32(), Nbt.double(-0.5), 0],
  [z.uint64(), Nbt.int(3), 3n],
  [z.literal([2, 3]), Nbt.long(3), 3],
  [z.literal([true, false]), Nbt.int(0), false],
  [z.literal([false, true]), Nbt.int(2), true],
  [z.array(z.int64()), Nbt.longArray([7n]), [7n]],
])('reads leniently %#', (schema, tag, value) => {
  expect(fromNbt(schema, tag)).toStrictEqual(value);
});

test.each([
  [z.int32(), Nbt.long(2 ** 40), 'at most 2147483647'],
  [z.int(), Nbt.long(2n ** 53n + 1n), 'at most 9007199254740991'],
  [z.int32(), Nbt.double(Number.NaN), 'an integer'],
  [z.string(), Nbt.int(1), 'Expected a string tag, got the int tag 1'],
  [Tree, Nbt.compound({ n: Nbt.int(1), children: Nbt.list([Nbt.compound({ n: Nbt.string('') })]) }), 'children[0].n: '],
  [z.object({ a: z.string() }), Nbt.compound(), 'a: Expected string, got undefined'],
  [z.strictObject({}), Nbt.compound({ a: Nbt.int(1) }), 'Unknown key "a"'],
  [z.tuple([z.int32()]), Nbt.intArray([1, 2]), 'length of at most 1'],
  [Shape, Nbt.compound({ type: Nbt.string('cube') }), 'type: Expected one of "point", "circle", 1, 2'],
  [Shape, Nbt.compound(), 'type: '],
  [Url, Nbt.string('no'), 'Invalid URL'],
  [z.int32(), undefined, 'an NBT tag'],
  [z.int32(), Nbt.string('1'), 'Expected a number, got the string tag "1"'],
  [z.literal(1), Nbt.string('1'), 'Expected 1, got the string tag "1"'],
  [z.map(z.int32(), z.int32()), Nbt.parse('[{key:1}]'), '[0].value: Expected the value of a map entry'],
])('refuses to read %#: $2', (schema, tag, message) => {
  expect(() => fromNbt(schema, tag)).toThrow(twillError('INVALID_VALUE', message));
});

const cycle: unknown[] = [];
cycle.push(cycle);

test.each([
  [z.object({ a: z.array(z.int32().max(20)) }), { a: [1, 21] }, 'a[1]: Expected at most 20, got 21'],
  [mini.string().check(mini.minLength(2)), 'a', 'Expected a length of at least 2, got 1'],
  [z.int32(), 1.5, 'got 1.5'],
  [z.email(), 'a', 'the format email'],
  [z.int32().min(1, 'Must be thirsty'), 0, 'Must be thirsty'],
  [z.string().refine(() => false, 'Never'), '', 'Never'],
  [z.string().refine(async () => true), '', 'ynchronous'],
  [z.object({ a: z.bigint() }), { a: 2n ** 63n }, 'a: Expected a bigint'],
  [z.object({ a: z.string() }), { a: 'a'.repeat(70_000) }, 'a: A string'],
  [z.custom(Nbt.isCompound), Nbt.compound({ a: { type: 'int', value: 0.5 } }), 'a: Expected an integer'],
  [Nested, cycle, 'contains itself'],
  [z.number().gt(1), 1, 'Expected more than 1, got 1'],
  [z.number().lt(1), 1, 'Expected less than 1, got 1'],
  [z.number().multipleOf(2), 1, 'Expected a multiple of 2, got 1'],
  [z.set(z.int32()).max(0), new Set([1]), 'Expected a length of at most 0, got 1'],
  [z.string().regex(/^a/), 'b', 'Expected the format /^a/, got "b"'],
  [z.enum(['a', 'b']), 'c', 'Expected one of "a", "b", got "c"'],
  [z.record(z.string().min(2), z.int32()), { a: 1 }, 'a: The schema does not allow this key'],
  [z.union([z.int32(), z.boolean()]), 'a', 'No option of the union accepts "a"'],
  [z.string().refine(() => false), 'a', 'The schema does not accept "a"'],
  [z.string({ error: () => ({ message: 'Text, please' }) }), 1, 'Text, please'],
])('refuses to write %#: $2', (schema, value, message) => {
  expect(() => toNbt(schema, value)).toThrow(twillError('INVALID_VALUE', message));
  expect(() => encodePacket(fromSchema(schema), value)).toThrow(twillError('INVALID_VALUE', message));
});

test('data that would read back as null is refused', () => {
  const schema = z.record(z.string(), z.string()).nullable();
  expect(() => toNbt(schema, { 'twill:empty': 'null' })).toThrow(twillError('INVALID_VALUE', 'reserved'));
});

const endless = () => z.lazy(() => z.array(endless()));

test.each([
  [z.object({ a: z.array(z.any()) }), 'at a[0]: z.any()'],
  [z.string().transform(Number), 'Use z.codec'],
  [z.preprocess(String, z.string()), 'Use z.codec'],
  [z.instanceof(URL), 'z.codec'],
  [z.looseObject({}), 'z.unknown()'],
  [z.object({}).and(z.object({})), '.extend()'],
  [z.object({ ['__proto__']: z.string() }), '__proto__'],
  [endless(), 'never ends'],
  [PacketCodecs.STRING, 'not a zod 4 schema'],
  [undefined, 'not a zod 4 schema'],
  [z.object({ a: z.int32(), b: z.map(z.string(), z.any()) }), 'sent at b.value: z.any()'],
  [z.looseRecord(z.string(), z.int32()), 'sent: a loose record'],
  [z.string().pipe(z.string().transform(Number)), 'Use z.codec'],
])('refuses the schema %#: $1', (schema, message) => {
  expect(() => checkNbtSchema(schema)).toThrow(twillError('UNSUPPORTED_SCHEMA', message));
  expect(() => fromSchema(schema)).toThrow(twillError('UNSUPPORTED_SCHEMA', message));
});

test('a __proto__ key of a record is validated and kept', () => {
  const schema = z.record(z.string(), z.object({ n: z.int32().max(5), note: z.string() }));
  const json = '{"__proto__":{"n":1,"note":"__proto__0"},"__proto__1":{"n":2,"note":"__proto__"}}';
  for (const back of [fromNbt(schema, toNbt(schema, JSON.parse(json))), sent(fromSchema(schema), JSON.parse(json))]) {
    expect(JSON.stringify(back)).toBe(json);
    expect(Object.getPrototypeOf(back)).toBe(Object.prototype);
  }
  expect(() => toNbt(schema, JSON.parse(json.replace('"n":1', '"n":6')))).toThrow(
    twillError('INVALID_VALUE', 'most 5'),
  );
});

test('any JSON survives saving and sending', () => {
  const schema = z.json();
  const codec = fromSchema(schema);
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
      expect(fromNbt(schema, sent(NBT_ELEMENT, toNbt(schema, value)))).toEqual(value);
      expect(sent(codec, value)).toEqual(value);
    }),
  );
});

test('a deep union is not read again at every level', () => {
  let reads = 0;
  const schema = z.lazy(() => z.union([z.int32().refine(() => ++reads), z.array(schema)]));
  let tag = Nbt.byte(7);
  for (let level = 0; level < 200; level++) tag = Nbt.list([tag]);
  expect(fromNbt(schema, tag).flat(200)).toEqual([7]);
  expect(reads).toBe(1);
});

test('the bytes of a schema, which the receiver validates', () => {
  const codec = fromSchema(z.object({ n: z.int32().max(300), mode: z.enum(['a', 'b']).optional(), shape: Shape }));
  expect(toHex(encodePacket(codec, { n: 300, mode: 'b', shape: { type: 'circle', radius: 1 } }))).toBe(
    'ac020101013f800000',
  );
  expect(decodePacket(codec, fromHex('010000'))).toStrictEqual({ n: 1, shape: { type: 'point' } });
  const refused = (from, hex, message) =>
    expect(() => decodePacket(from, fromHex(hex))).toThrow(twillError('MALFORMED_PACKET', message));
  refused(codec, 'ad020000', 'n: Expected at most 300');
  refused(codec, '010009', 'shape: There is no option 9');
  refused(fromSchema(Nested), `${'01'.repeat(5000)}00`, '512 levels');
  expect(sent(fromSchema(z.tuple([z.string(), z.int32().optional()])), ['a'])).toStrictEqual(['a']);
});

test('a value that is written the long way, in a tuple, keeps only the null that a default would replace', () => {
  const schema = z
    .object({ a: z.int32().optional(), b: z.int32().nullable().default(4), c: z.int32().catch(0), d: z.null() })
    .catchall(z.int32().optional());
  const value = { a: 1, b: null, c: 3, d: null, e: undefined };
  expect(Nbt.stringify(toNbt(z.tuple([schema]), [value]))).toBe(`[{a:1,b:${NULL},c:3}]`);
});

test("a check on a codec is about the decoded value, and writing freezes nothing of the caller's", () => {
  const doubled = z.codec(z.int32(), z.int32(), { decode: (n) => n * 2, encode: (n) => n / 2 }).refine((n) => n !== 4);
  expect([toNbt(doubled, 8).value, fromNbt(doubled, Nbt.int(4))]).toEqual([4, 8]);
  expect(() => toNbt(doubled, 4)).toThrow(twillError('INVALID_VALUE'));
  expect(() => fromNbt(doubled, Nbt.int(2))).toThrow(twillError('INVALID_VALUE'));
  const tag = Nbt.int(1);
  toNbt(z.custom(Nbt.isElement).readonly(), tag);
  expect(Object.isFrozen(tag)).toBe(false);
});

test('a schema may be as wide as it likes, and a stored value 512 levels deep', () => {
  const wide = z.object(Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`f${i}`, z.int32()])));
  expect(() => checkNbtSchema(wide)).not.toThrow();
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => Nbt.list([inner]), Nbt.list());
  expect(fromNbt(Nested, nested(512)).flat(512)).toEqual([]);
  expect(() => fromNbt(Nested, nested(513))).toThrow(twillError('INVALID_VALUE', '512 levels'));
});

test.each([Int8Array.of(1), Int32Array.of(1), BigInt64Array.of(1n)])('%o and its tag share no memory', (array) => {
  const schema = z.instanceof(array.constructor);
  const tag = toNbt(schema, array);
  expect(new Set([array.buffer, tag.value.buffer, fromNbt(schema, tag).buffer]).size).toBe(3);
});

test('a __proto__ key is kept in a record within a list, a set or a map', () => {
  const record = z.record(z.string(), z.int32());
  const value = JSON.parse('{"__proto__":1}');
  const schema = z.object({ list: z.array(record), set: z.set(record), map: z.map(z.int32(), record), at: z.date() });
  const given = { list: [value], set: new Set([value]), map: new Map([[1, value]]), at: new Date(5) };
  const { list, set, map, at } = fromNbt(schema, toNbt(schema, given));
  expect([JSON.stringify([...list, ...set, ...map.values()]), at]).toEqual([
    JSON.stringify([value, value, value]),
    given.at,
  ]);
  for (const name of ['list', 'set', 'map'])
    expect(Nbt.stringify(toNbt(schema.shape[name], given[name]))).toContain('__proto__:1');
});

test.each([
  [z.object({ a: z.int32().min(1).max(2) }), { a: 2 }, '02'],
  [z.int32(), -1, 'ffffffff0f'],
  [z.strictObject({ a: z.boolean() }), { a: true }, '01'],
  [z.object({ a: z.literal('x') }), { a: 'x' }, '00'],
  [Shape, { type: 2 }, '0201'],
])('%#: $1 is sent as $2', (schema, value, hex) => {
  expect(toHex(encodePacket(fromSchema(schema), value))).toBe(hex);
});
