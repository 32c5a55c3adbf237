import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigOption } from '@twillmc/config';
import { ConfigManager } from '@twillmc/config/node';
import { collectProblems, twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { define, openFolder, openInMemory } from './setup.js';

const BOAT = z.object({ seats: z.int().default(4), tint: ConfigOption.color('white').schema.optional() });
const STOP = z.object({ at: z.string(), wait: z.int().nullable().default(null) });
const SHAPE = {
  fee: ConfigOption.integer(1),
  prefix: ConfigOption.text('none'),
  motto: z.string().nullable().default(null),
  mode: ConfigOption.enum(['fast', '&6'], 'fast'),
  lines: ConfigOption.list(z.string(), ['ahoy']),
  sizes: ConfigOption.list(z.int(), [1], { maxLength: 3 }),
  fares: ConfigOption.map(z.int(), { north: 4 }),
  tolls: z.record(z.string(), z.int()).nullable().default(null),
  boats: ConfigOption.map(BOAT, {}),
  line: { stops: ConfigOption.list(STOP, []) },
};

function open(extension, text, shape = SHAPE) {
  const [problems, file] = [collectProblems(), openInMemory()];
  file.bytes = Buffer.from(text);
  const { current, values } = define(shape, { files: [`demo.${extension}`] });
  return { current, values, problems, read: () => Buffer.from(file.bytes).toString() };
}

describe('text reads as it was typed', () => {
  test.each([
    ['yml', 'prefix: &6Ferry leaves soon # why', { prefix: '&6Ferry leaves soon' }],
    ['yml', 'prefix: !sail now\nmotto: &6\nmode: &6', { prefix: '!sail now', motto: '&6', mode: '&6' }],
    ['yml', 'prefix: &#FF0000Red !alert 5\nmotto: ! go', { prefix: '&#FF0000Red !alert 5', motto: '! go' }],
    ['yml', 'lines:\n- &aOne two\n  three\n- !b\n- &c 007', { lines: ['&aOne two three', '!b', '&c 007'] }],
    [
      'yml',
      'lines: [&aOne two, !b c]\nfares:\n  &6Gold line: 2',
      { lines: ['&aOne two', '!b c'], fares: { '&6Gold line': 2 } },
    ],
    ['yml', 'prefix: &p Ahoy\nmotto: *p\nlines: [&p Again]', { prefix: 'Ahoy', motto: 'Ahoy', lines: ['&p Again'] }],
    [
      'yml',
      'fee: &f 5\nmode: &m FAST\nprefix: !!str 5\nfares: &all {a: 1}',
      { fee: 5, mode: 'fast', prefix: '5', fares: { a: 1 } },
    ],
    ['json', '{ "prefix": 904412345678901237, "lines": [1.50] }', { prefix: '904412345678901237', lines: ['1.50'] }],
    ['json5', '{ motto: 904412345678901237, fee: 0x10 }', { motto: '904412345678901237', fee: 16 }],
    ['toml', 'prefix = 904412345678901237\nmotto = 1.10', { prefix: '904412345678901237', motto: '1.10' }],
    [
      'yml',
      'prefix: &p west\nfares: !!map {*p : 2}\nlines: !!seq [a]',
      { prefix: 'west', fares: { west: 2 }, lines: ['a'] },
    ],
    ['yml', 'motto: 904412345678901237', { motto: '904412345678901237' }],
    [
      'yml',
      'fares:\n  # north: 4\nlines:\n# - ahoy\ntolls:\nboats:\n  gull:',
      { fares: {}, lines: [], tolls: null, boats: { gull: { seats: 4 } } },
    ],
    ['toml', 'lines = [\n# "ahoy"\n]\n[fares]\n# north = 4', { fares: {}, lines: [] }],
  ])('%s: %j', (extension, text, expected) => {
    const { values, problems } = open(extension, text);
    expect([values, problems]).toEqual([{ ...values, ...expected }, []]);
  });
});

test.each([
  ['yml', '\nprefix: &e&lAhoy &fthere', 'Put the whole text in quotes'],
  ['yml', '\nprefix: Next stop: the pier', 'Put the whole text in quotes'],
  ['yml', '\nprefix: [Ferry] ahoy', 'Put the whole text in quotes'],
  ['yml', '\nprefix: %player% boards', 'Put the whole text in quotes'],
  ['yml', "\nprefix: 'it's late'", "write ' twice"],
  ['yml', '\nprefix: "C:\\ships"', 'must be doubled'],
  ['yml', 'fares:\n  &6Gold: 1\n  north: 2', 'a key that starts with & or ! needs quotes'],
  ['yml', "\nprefix: 'Ahoy\nthere'", 'indent that line'],
  ['yml', 'fares:\n\tnorth: 1', 'Indent with spaces'],
  ['yml', '\nprefix: &default Ahoy', 'an anchor that nothing uses'],
  ['yml', 'fares:\n  &cno entry: 1', 'an anchor that nothing uses'],
  ['yml', '\nprefix: &6 "Ahoy"', 'Move it inside them'],
  ['yml', 'lines:\n- Note: be early', 'put the text in quotes'],
  ['toml', '\nprefix = Ahoy there', 'Put text in straight quotes'],
  ['toml', '\nprefix = "C:\\ships"', 'must be doubled'],
  ['toml', '\nfee: 1', 'followed by ='],
  ['toml', '\nfee = 1,5', 'Write a number as 0.5'],
  ['toml', '\nfee = True', 'lower case'],
  ['toml', '\nmotto = null', 'Remove the line'],
  ['toml', '[fares]\nminecraft:boat = 1', 'Put the key in quotes'],
  ['json5', '{ fee: 1\nprefix: "a" }', 'a comma is missing'],
  ['json5', '{\nprefix: Ahoy }', 'text needs straight quotes'],
  ['json5', '{\nprefix: "Ahoy\n}', 'a quote is missing'],
  ['json5', '{\n# why\n}', 'starts with //'],
  ['json5', '{\nsizes: [1, Infinity] }', 'sizes.1 must be a whole number, not Infinity'],
  ['json', '{\n"fee": 904412345678901237 }', 'not 904412345678901237.'],
  ['json', '{\n"boats": { "gull": { "tint": 112233 } } }', 'a colour in quotes'],
  [
    'json',
    '{ "boats": { "gull": {\n"saets": 8 } } }',
    '"boats.gull.saets" is an unknown key and has no effect. Did you mean "seats"?',
  ],
  ['toml', '[[line.stops]]\nwiat = 1\nat = "pier"', '"line.stops.0.wiat" is an unknown key'],
])('%s: %j is reported by its line, with the cure', (extension, text, cure) => {
  const { problems } = open(extension, text);
  expect(problems).toMatchObject([{ line: 2, message: expect.stringContaining(cure) }]);
});

describe('an unknown key is found in any schema', () => {
  const tree = z.object({
    get kids() {
      return z.array(tree).default([]);
    },
  });
  const [sail, row] = [
    z.object({ type: z.literal('sail'), masts: z.int() }),
    z.object({ type: z.literal('row'), oars: z.int() }),
  ];
  const renamed = z.preprocess(({ places, ...rest }) => ({ seats: places, ...rest }), BOAT);
  test.each([
    [BOAT.nullable(), { seats: 1, x: 1 }, { seats: 1 }, ['x']],
    [z.strictObject({ a: z.int() }), { a: 1, x: 1 }, { a: 1 }, ['x']],
    [
      z.discriminatedUnion('type', [sail, row]),
      { type: 'ROW', oars: 2, masts: 1 },
      { type: 'row', oars: 2 },
      ['masts'],
    ],
    [z.union([z.string(), BOAT]), { x: 1 }, { seats: 4 }, ['x']],
    [z.tuple([z.int(), BOAT]), [1, { x: 1 }], [1, { seats: 4 }], ['1.x']],
    [tree, { kids: [{ kids: [{ kid: [] }] }] }, { kids: [{ kids: [{ kids: [] }] }] }, ['kids.0.kids.0.kid']],
    [z.looseObject({ a: z.int() }), { a: 1, x: 1 }, { a: 1, x: 1 }, []],
    [renamed, { places: 2 }, { seats: 2 }, []],
  ])('%#', (schema, typed, expected, unknown) => {
    const shape = { all: ConfigOption.list(schema, []) };
    const { values, problems } = open('json', JSON.stringify({ all: [typed] }), shape as never);
    expect(values).toEqual({ all: [expected] });
    expect(problems.map(({ message }) => message.split('"')[1])).toEqual(unknown.map((path) => `all.0.${path}`));
  });
});

test('a faulty entry is left out alone, and never shifts the places of a tuple', () => {
  const shape = { ...SHAPE, spots: ConfigOption.list(z.tuple([z.int()], z.int()), []) };
  const text = `fares: {north: 4, south: free, west: 9}
sizes: [1, x, 3]
boats: {gull: {seats: many}}
line: {stops: [{at: [1]}, {at: pier}, {wait: 1}]}
spots: [[1, x, 3], [4, 5]]`;
  const { values, problems } = open('yml', text, shape);
  expect(values).toMatchObject({ sizes: [1, 3], line: { stops: [{ at: 'pier' }] }, spots: [[4, 5]] });
  expect([values.fares, values.boats]).toEqual([{ north: 4, west: 9 }, { gull: { seats: 4 } }]);
  expect(problems.map(({ message }) => message.replace(/ must .*\. /, ': '))).toEqual([
    'fares.south: It is ignored, and stays in the file',
    'sizes.1: It is ignored, and stays in the file',
    'boats.gull.seats: It is ignored, and stays in the file',
    'line.stops.0.at: line.stops.0 is ignored, and stays in the file',
    'line.stops.2.at: line.stops.2 is ignored, and stays in the file',
    'spots.0.1: spots.0 is ignored, and stays in the file',
  ]);
});

test('faults past the twentieth of a kind are counted', () => {
  const { problems } = open('yml', `lines:\n${'- [x]\n'.repeat(30)}`);
  expect(problems.slice(20)).toMatchObject([{ line: 22, message: expect.stringContaining('10 more') }]);
});

// Each line is in the file before and after the save, unless it starts with a sign.
const SAVES: [what: string, extension: string, change: (config) => void, diff: string][] = [
  [
    'faulty entries',
    'json',
    (config) => [config.add('fares.east', 2), config.add('sizes', 3), config.remove('sizes.0')],
    `{
<  "fares": {"north": 4, "south": "free", "west": "9"},
>  "fares": {"north": 4, "south": "free", "west": "9", "east": 2},
<  "sizes": [1, "x", 2.0]
>  "sizes": ["x", 2.0, 3]
}`,
  ],
  [
    'unknown keys and spellings',
    'yml',
    (config) => config.set('boats', { ...config.values.boats, gull: { seats: 6 } }),
    `boats:
  gull:
<    seats:   8   # full
>    seats:   6   # full
    paint: red
  tern: { tint: Gold , oars: 02 }
`,
  ],
  [
    'a list of tables',
    'toml',
    (config) => config.add('line.stops', { at: 'reef' }),
    `[[line.stops]]
at = "pier" # busy

# The far one
[[line.stops]]
at = 'isle'
>
>[[line.stops]]
>at = "reef"

# Prices
[fares]
`,
  ],
  [
    'the tables around a removed and an inserted one',
    'toml',
    (config) => config.set('line.stops', [{ at: 'cove' }, { at: 'pier', wait: null }]),
    `>[[line.stops]]
>at = "cove"
>
# Near
[[line.stops]]
at = "pier" # busy
<[[line.stops]]
<at = "isle" # far
># far
`,
  ],
  [
    "the right entry's unknown key",
    'yml',
    (config) => config.set('line.stops', [{ at: 'isle', wait: 3 }]),
    `line:
  stops:
<  - {at: pier, note: old}
  - at: isle
    note: far
>    wait: 3
`,
  ],
  [
    'the text and comment of entries that are sorted',
    'yml',
    (config) => config.set('lines', ['007', 'a', 'b']),
    `lines:
>  - 007 # agent
  - 'a'
  - b # second
<  - 007 # agent
`,
  ],
  [
    'the text and comment of entries that are sorted',
    'json5',
    (config) => config.set('sizes', [1, 2, 3]),
    `{ sizes: [
<\t0x3, // most
\t1,
<\t2.
>\t2.,
>\t0x3 // most
]}`,
  ],
  [
    'lines that are commented out',
    'yml',
    (config) => config.update({ fee: 2, prefix: 'a' }),
    `<fee: 1
>fee: 2
lines: [ a,b ]
tolls:
#  bridge: 2
>
># Allowed: text. Default: "none"
>prefix: a
`,
  ],
  [
    'the comments in an empty table',
    'yml',
    (config) => [config.add('fares.east', 2), config.set('lines', [])],
    `fares: # by shore
    # north: 4
>  east: 2
<lines: # said
<- a # first
>lines: [] # said
># first
`,
  ],
  [
    'a text whose anchor loses its alias',
    'yml',
    (config) => config.set('motto', 'Go'),
    `<prefix: &p Ahoy
<motto: *p
>prefix: Ahoy
>motto: Go
`,
  ],
  [
    'the style of names',
    'json5',
    (config) => config.add('fares.east', 2),
    `/* Ferry */ {
    fares: {
        north: +4, // cheap
>        east: 2,
    },
    prefix: 'It\\'s \\
late',
}`,
  ],
  [
    'an absent key for null',
    'toml',
    (config) => config.update({ fee: 2, motto: null, tolls: null }),
    `<fee = 1
>fee = 2
<motto = "Go" # old
># old
<[tolls]
<bridge = 2
`,
  ],
];

test.each(SAVES)('a save keeps %s in %s', async (_, extension, change, diff) => {
  const { current, read } = open(extension, diff.replace(/^>.*\n/gm, '').replace(/^</gm, ''));
  change(current);
  await current.save();
  expect(read()).toBe(diff.replace(/^<.*\n/gm, '').replace(/^>/gm, ''));
});

test.each([
  ['sizes: [1, 2, 3, 4]', (config) => config.add('sizes', 5)],
  ['sizes: [1, x, 3]', (config) => config.add('sizes', 5)],
  ['lines: Ahoy there', (config) => config.add('lines', 'x')],
  ['line: [pier, isle]', (config) => config.add('line.stops', { at: 'reef' })],
])('a save that would lose %j is refused, and a reset is not', async (text, change) => {
  const { current, read } = open('yml', text);
  change(current);
  await expect(current.save()).rejects.toThrow(twillError('SAVE_FAILED', 'must be mended first'));
  expect(read()).toBe(text);
  current.reset();
  await current.save();
  expect(current.problems).toEqual([]);
});

test('a value that a schema transforms is saved even if it equals what code read', async () => {
  const shape = {
    half: ConfigOption.of(
      z.int().transform((count) => count * 2),
      1,
    ),
  };
  const { current, read } = open('toml', 'half = 2\n', shape as never);
  current.set('half' as never, 4 as never);
  await current.save();
  expect(read()).toBe('half = 4\n');
});

test('a manager keeps what its typed copy lacks', async () => {
  const text = '[boats.gull]\nseats = 8\npaint = "red"\ntint = "gold"\n\n[boats.tern]\n';
  const { folder, read } = openFolder({ 'demo.toml': text });
  const manager = ConfigManager.of('demo', { boats: SHAPE.boats });
  const config = manager.load(folder);
  config.boats.gull.seats = 6;
  expect([await manager.save(folder, config), read('demo.toml')]).toEqual([true, text.replace('8', '6')]);
});

test('in TOML an absent key is null, and a null that would read as the default is refused', async () => {
  const { host, read, problems } = openFolder();
  const nullable = z.int().nullable();
  const dock = {
    closesAt: nullable.default(null),
    fee: nullable.default(1),
    berths: ConfigOption.list(z.object({ size: nullable }), []),
  };
  const { current } = define({ dock }, { files: ['demo.toml'] });
  await host.flush();
  expect(read('demo.toml')).toContain('# Allowed: a whole number, or null. Default: null\n# closesAt =\n');
  current.update({ 'dock.fee': 2, 'dock.berths': [{ size: null }] });
  await current.save();
  current.reload();
  expect([current.values.dock, problems]).toEqual([{ closesAt: null, fee: 2, berths: [{ size: null }] }, []]);
  current.set('dock.fee', null);
  await expect(current.save()).rejects.toThrow(twillError('SAVE_FAILED', 'dock.fee: it has no null'));
});

test('a JSON5 file is read, and a file under a name that nothing reads is named at the start', async () => {
  const strays = ['demo.conf', 'demo.json.txt', 'demos.toml'];
  const files = Object.fromEntries([...strays, 'demo.json5.bak', 'thirst.json'].map((name) => [name, '']));
  const { host, folder, problems } = openFolder({ ...files, 'demo.json5': '{ fee: 9 }' });
  expect(define({ fee: SHAPE.fee }).values.fee).toBe(9);
  await host.adopt(async () => undefined);
  await host.flush();
  expect(existsSync(join(folder, 'demo.json'))).toBe(false);
  expect(problems).toMatchObject(strays.map((name) => ({ code: 'CONFIG_MISNAMED', file: join(folder, name) })));
});
