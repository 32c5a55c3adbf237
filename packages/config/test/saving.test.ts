import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigOption } from '@twillmc/config';
import { collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import JSON5 from 'json5';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml, stringify } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { define, openFolder, openInMemory } from './setup.js';

const SHAPE = {
  rate: ConfigOption.integer(10, { min: 1, max: 100, comment: 'Seconds per point', takesEffect: 'restart' }),
  look: ConfigOption.category({ tint: ConfigOption.color('#FFF') }, { comment: 'How it looks' }),
  names: ConfigOption.list(z.string(), ['a']),
  prices: ConfigOption.map(z.int(), { 'minecraft:apple': 2 }),
  hud: ConfigOption.toggle(true, { side: 'client' }),
};
const DEFAULTS = { rate: 10, look: { tint: '#FFF' }, names: ['a'], prices: { 'minecraft:apple': 2 } };

const PARSERS = {
  'demo.json': (text) => {
    const errors = [];
    const { $schema: _, ...data } = parseJsonc(text, errors, { allowTrailingComma: true });
    expect(errors).toEqual([]);
    return data;
  },
  'demo.json5': (text) => {
    const { $schema: _, ...data } = JSON5.parse(text);
    return data;
  },
  'demo.toml': parseToml,
  'demo.yaml': (text) => parseYaml(text, { merge: true }),
};

test.each(Object.keys(PARSERS))('a new %s has the comments, ranges and defaults of its side', async (name) => {
  const { host, read } = openFolder();
  define(SHAPE, { files: [name], comment: 'About\nit' });
  await host.flush();
  expect(PARSERS[name](read(name))).toEqual(DEFAULTS);
  expect(read(name)).toMatch(
    /About\n.* it\n.*Seconds per point\n.*Allowed: a whole number from 1 to 100. Default: 10\n.*after a restart.*How it looks/s,
  );
  expect(read(name)).toContain('./.schemas/demo.json');
  expect(JSON.parse(read('.schemas/demo.json')).properties.rate.maximum).toBe(100);
});

// Each line is in the file before and after the save, unless it starts with a sign.
const DIFFS = {
  'demo.json': `// Top
{
    "mine": [1.50, {"x": null}], // unknown
    "prices": {
<        "a": 1, /* gone */
>        /* gone */
<        "b": 2 // last
>        "b": 2, // last
>        "c": 3
    },
    "names": [
<        "x", // first
>        // first
        "y", // second
    ],
    "look": { "tint": "001122" },
<    "rate": 5 // slow
>    "rate": 6 // slow
}
`,
  'demo.toml': `# Top
mine = 1_000 # unknown
names = [
<  "x", # first
>  # first
  'y', # second
]
look.tint = "001122"
<rate   = 5 # slow
>rate   = 6 # slow

# About prices
[prices]
<a = 1 # gone
># gone
b = 2 # last
>c = 3

[[extra]]
x = 1
`,
  'demo.yaml': `# Top
mine: [1.50, 007, ~, 'q'] # unknown
empty:
prices:
<    a: 1 # gone
>    # gone
    b: 2 # last
>    c: 3
names:
<    - x # first
>    # first
    - y # second
look:
    tint: 001122
<rate: 5 # slow
>rate: 6 # slow
`,
};

describe.each(Object.entries(DIFFS))('saving %s', (name, diff) => {
  const before = diff.replace(/^>.*\n/gm, '').replace(/^</gm, '');
  const after = diff.replace(/^<.*\n/gm, '').replace(/^>/gm, '');

  test.each(['\n', '\r\n'])("keeps the user's comments, order, spelling, unknown keys and %j", async (lineEnd) => {
    const { read } = openFolder({ [name]: before.replaceAll('\n', lineEnd) });
    const { current } = define(SHAPE);
    current.update({ rate: 6, names: ['y'], prices: { b: 2, c: 3 } });
    await current.save();
    expect(read(name)).toBe(after.replaceAll('\n', lineEnd));
  });

  test('keeps the comments of a list whose entries all change', async () => {
    const { read } = openFolder({ [name]: before });
    const { current } = define(SHAPE);
    const names = Array.from({ length: 100 }, (_, i) => `n${i}`);
    current.set('names', names);
    await current.save();
    expect(PARSERS[name](read(name)).names).toEqual(names);
    expect(read(name)).toMatch(/first\n.* second\n/);
  });

  test('keeps an edit that the user made since it was read', async () => {
    const { read, write } = openFolder({ [name]: before });
    const { current } = define(SHAPE);
    current.set('rate', 6);
    write(name, before.replace('001122', 'ABCDEF'));
    await current.save();
    expect(PARSERS[name](read(name))).toMatchObject({ rate: 6, look: { tint: 'ABCDEF' } });
  });
});

test.each([
  ['demo.json', '// Mine\n'],
  ['demo.json', '{"speed": {"old": 20}, "look": {}} // Mine'],
  ['demo.toml', '# Mine\n'],
  ['demo.toml', '# Mine\n[speed]\nold = 20\n[look]'],
  ['demo.yaml', '# Mine\n'],
  ['demo.yaml', 'speed:\n  old: 20 # Mine\nlook:\n'],
])('%s with %j gains missing and renamed options in one write', async (name, text) => {
  const { host, read, writes, problems } = openFolder({ [name]: text });
  const migrations = [
    { from: 'speed.old', to: 'ticks', convert: (old) => old / 4 },
    { from: 'ticks', to: 'rate' },
  ];
  const rate = text.includes('old') ? 5 : 10;
  expect(define(SHAPE, { migrations }).values.rate).toBe(rate);
  await host.flush();
  expect(problems).toEqual([]);
  expect(PARSERS[name](read(name))).toMatchObject({ ...DEFAULTS, rate });
  expect(read(name)).not.toContain('speed');
  for (const comment of ['Mine', 'Seconds per point']) expect(read(name)).toContain(comment);
  expect(writes.filter((path) => path === name)).toHaveLength(1);
});

test.each([
  ['demo.yaml', 'a: &x { n: 1 }\nb: *x\n', { a: { n: 2 }, b: { n: 1 } }],
  ['demo.yaml', 'b: &x { n: 1 }\na: *x\n', { a: { n: 2 }, b: { n: 1 } }],
  ['demo.yaml', 'b: &x { n: 1, m: 1 }\na:\n  <<: *x\n', { a: { n: 2, m: 1 }, b: { n: 1, m: 1 } }],
  ['demo.yaml', 'a: { n, m }\n', { a: { n: 2, m: null } }],
  ['demo.yaml', 'b: [&x n: 1]\na: { *x : 1 }\n', { a: { n: 2 }, b: [{ n: 1 }] }],
  ['demo.yaml', '---\n...\n', { a: { n: 2 } }],
  ['demo.toml', '[a.b]\nx = 1\n', { a: { n: 2, b: { x: 1 } } }],
  ['demo.toml', 'a = { m.x = 1 }\n', { a: { n: 2, m: { x: 1 } } }],
])('in %s with %j, setting a.n changes nothing else', async (name, text, expected) => {
  const { read } = openFolder({ [name]: text });
  const { current } = define({}, { extraKeys: true });
  current.set('a.n', 2);
  await current.save();
  expect(PARSERS[name](read(name))).toEqual(expected);
});

describe('any change to any data reads back through another parser', () => {
  const key = fc.oneof(
    fc.constantFrom('a', 'b', 'c', '1', 'true', 'x y', 'p.q', '#', '<<'),
    fc.string({ maxLength: 3 }),
  );
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom('null', '1e3', 'a\nb', '// ,', ' # ]'),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.boolean(), fc.constantFrom(0.5, 1e21, -1e-7)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    ),
  }));
  const table = fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });

  test.each(Object.keys(PARSERS))('%s', async (name) => {
    const problems = collectProblems();
    const file = openInMemory();
    const config = define({ data: ConfigOption.map(z.unknown(), {}) }, { files: [name] });
    const property = fc.asyncProperty(table, fc.array(table, { minLength: 1, maxLength: 3 }), async (first, steps) => {
      // The other library writes `[[tables]]` and nested headers, which Twill must edit but never writes.
      file.bytes = name === 'demo.toml' ? Buffer.from(stringify({ data: first })) : undefined;
      config.current.reload();
      for (const data of [first, ...steps]) {
        config.current.set('data', data);
        await config.current.save();
        expect(PARSERS[name](Buffer.from(file.bytes).toString())).toEqual({ data });
      }
    });
    await fc.assert(property, { numRuns: Number(process.env.TWILL_RUNS ?? 150) });
    expect(problems).toEqual([]);
  });
});

test('saving replaces the file in one step, and a failed save leaves it whole', async () => {
  const { host, folder, read } = openFolder();
  const { current } = define(SHAPE);
  await host.flush();
  const [text, { ino }] = [read('demo.json'), statSync(current.file)];
  current.set('names', ['x'.repeat(300_000)]);
  await expect(current.save()).rejects.toThrow(twillError('SAVE_FAILED', 'the limit is 262144'));
  expect(read('demo.json')).toBe(text);
  current.set('names', ['x']);
  await current.save();
  expect(statSync(join(folder, 'demo.json')).ino).not.toBe(ino);
  expect(readdirSync(folder).sort()).toEqual(['.schemas', 'demo.json']);
});

test('saves that overlap lose nothing', async () => {
  const { read } = openFolder();
  const config = define(SHAPE);
  const seen: string[] = [];
  config.onChange(({ names }) => seen.push(names.join()));
  const saves = [];
  for (const name of ['b', 'c', 'd']) {
    config.current.set('names', [name]);
    saves.push(config.current.save());
    await new Promise(setImmediate);
  }
  await Promise.all(saves);
  expect([PARSERS['demo.json'](read('demo.json')).names, seen]).toEqual([['d'], ['b', 'c', 'd']]);
});
