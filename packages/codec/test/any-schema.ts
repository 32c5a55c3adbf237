import fc from 'fast-check';

const NUMBERS = [
  0,
  -0,
  1,
  -1,
  2,
  5,
  1.5,
  2 ** 31,
  -(2 ** 31),
  2 ** 32,
  2 ** 53,
  1e39,
  Number.NaN,
  Number.POSITIVE_INFINITY,
];
const TEXTS = ['', 'a', 'b', 'ab', ' a ', 'abcd', '😀', '😀😀', '7', '__proto__'];
const number = fc.oneof(fc.constantFrom(1, 2, 3), fc.constantFrom(...NUMBERS));
const text = fc.constantFrom(...TEXTS);
const rubbish = fc.constantFrom(undefined, null, true, 1, 'a', 1n, [], {}, [1], { a: 1 });

/** Schemas of this zod, each with its source text and with values that mostly fit it. */
export function anySchema(z) {
  const leaf = (source, values) => ({ source, values });
  const leaves = fc.constantFrom(
    ...['number()', 'int32()', 'int()', 'uint32()', 'float32()', 'coerce.number()'].map((type) =>
      leaf(`z.${type}`, number),
    ),
    ...['gt(1)', 'gte(1)', 'lt(2)', 'lte(2)', 'multipleOf(2)'].map((check) =>
      leaf(`z.number().check(z.${check})`, number),
    ),
    leaf('z.string()', text),
    ...['minLength(2)', 'maxLength(1)', 'length(2)', 'trim()', 'regex(/^a/)'].map((check) =>
      leaf(`z.string().check(z.${check})`, text),
    ),
    leaf('z.boolean()', fc.boolean()),
    leaf('z.null()', fc.constant(null)),
    leaf('z.int64()', fc.constantFrom(1n, 2n ** 63n)),
    leaf('z.enum(["a", "b"])', text),
    leaf('z.literal([1, "a"])', fc.oneof(number, text)),
    leaf('z.union([z.int32(), z.string()])', fc.oneof(number, text)),
    leaf('z.union([z.string().check(z.trim()), z.string()])', text),
    leaf('z.xor([z.literal(1), z.number()])', number),
    leaf('z.instanceof(Uint8Array)', fc.uint8Array({ maxLength: 2 })),
    leaf('z.codec(z.string(), z.int32(), { decode: Number, encode: String })', fc.oneof(number, text)),
    leaf(
      `z.codec(z.int32(), z.int32(), { encode: (n) => { if (n === 2) throw new Error('No'); return n + 1; },
        decode: (n, { issues }) => (n === 2 ? issues.push({ code: 'custom', message: 'Two', input: n }) : n - 1) })`,
      number,
    ),
  );
  const loosely = (values) => fc.oneof({ arbitrary: values, weight: 12 }, { arbitrary: rubbish, weight: 1 });
  const orMissing = (values) => fc.oneof(values, values, fc.constantFrom(undefined, null));
  const object = (a, b, more = {}) =>
    fc.record({ a: loosely(a.values), b: loosely(b.values), ...more }, { requiredKeys: ['a'], noNullPrototype: true });
  const wrappers = [
    ...['optional', 'nullable', 'nullish', 'exactOptional', 'readonly', 'nonoptional'].map(
      (name) => (a) => leaf(`z.${name}(${a.source})`, orMissing(a.values)),
    ),
    ...['_default', 'prefault', 'catch'].map((name) => (a) => leaf(`z.${name}(${a.source}, 1)`, orMissing(a.values))),
    (a) => leaf(`${a.source}.check(z.refine((value) => value !== 1 && value?.a !== 1, 'Not 1'))`, a.values),
    (a) => leaf(`z.array(${a.source})`, fc.array(loosely(a.values), { maxLength: 3 })),
    (a) => leaf(`z.array(${a.source}).check(z.minLength(1), z.maxLength(2))`, fc.array(a.values, { maxLength: 3 })),
    (a) => leaf(`z.record(z.string(), ${a.source})`, fc.dictionary(text, a.values, { maxKeys: 2 })),
    (a) => leaf(`z.pipe(${a.source}, ${a.source})`, a.values),
    (a, b) => leaf(`z.tuple([${a.source}, ${b.source}])`, fc.tuple(a.values, b.values)),
    (a, b) => leaf(`z.union([${a.source}, ${b.source}])`, fc.oneof(a.values, b.values)),
    ...['object', 'object', 'object', 'strictObject'].map(
      (name) => (a, b) => leaf(`z.${name}({ a: ${a.source}, b: ${b.source} })`, object(a, b, { c: number })),
    ),
    (a, b) =>
      leaf(
        `z.discriminatedUnion('c', [z.object({ c: z.literal(1), a: ${a.source} }), z.object({ c: z.literal(2), b: ${b.source} })])`,
        object(a, b, { c: number }),
      ),
  ];
  const wrapped = (inner) => fc.tuple(fc.constantFrom(...wrappers), inner, inner).map(([wrap, a, b]) => wrap(a, b));
  const small = fc.oneof(leaves, wrapped(leaves));
  return fc.oneof(small, wrapped(small), wrapped(wrapped(small))).chain(({ source, values }) =>
    fc.record({
      source: fc.constant(source),
      make: fc.constant(() => compile(source)(z)),
      values: fc.array(loosely(values), { minLength: 6, maxLength: 6 }),
    }),
  );
}

const RealFunction = Function;
const compile = (source) => new RealFunction('z', `return ${source}`);
