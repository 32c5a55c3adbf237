import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigOption } from '@twillmc/config';
import { checkConfigFile, checkConfigFolder } from '@twillmc/config/node';
import { twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { define, openFolder } from './setup.js';

const SHAPE = {
  rate: ConfigOption.integer(10, { min: 1, max: 100 }),
  name: ConfigOption.text('Spring'),
  look: { on: ConfigOption.toggle(false), tint: ConfigOption.color('white') },
  mode: ConfigOption.enum(['easy', 'hard'], 'easy'),
  sizes: ConfigOption.list(z.int(), []),
};

const SAMPLES = {
  'demo.json':
    '// Mine\n{\n  "rate": "20",\n  "name": "Café",\n  "mode": "HARD",\n  "sizes": [1, "2",],\n  "look": { "on": "TRUE" },\n}\n',
  'demo.json5':
    '// Mine\n{\n  rate: "20",\n  name: \'Café\',\n  mode: "HARD",\n  sizes: [+1, "2",],\n  look: { on: "TRUE" },\n}\n',
  'demo.toml': '# Mine\n\nrate = "20"\nname = "Café"\nmode = "HARD"\nsizes = [1, "2",]\nlook.on = "TRUE"\n',
  'demo.yml': '# Mine\n\nrate: "20"\nname: Café\nmode: HARD\nsizes: [1, "2"]\nlook: { on: yes }\n',
};
const READ = { rate: 20, name: 'Café', look: { on: true, tint: 0xffffffff }, mode: 'hard', sizes: [1, 2] };

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  test.each([
    ['as it is', text],
    ['with a byte-order mark', `\uFEFF${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['as UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('is read %s, values in strings included', (_, content) => {
    const { problems } = openFolder({ [name]: content });
    expect([define(SHAPE).values, problems]).toEqual([READ, []]);
  });

  test('one bad value falls back alone, with its file, line, key and range', async () => {
    const bad = text.replace('"20"', '500').replace('"2"', '"two"');
    const { problems, folder, host, read } = openFolder({ [name]: bad });
    expect(define(SHAPE).values).toEqual({ ...READ, rate: 10, sizes: [1] });
    await host.flush();
    const place = { code: 'CONFIG_BAD_VALUE', mod: 'demo', file: join(folder, name) };
    expect(problems).toMatchObject([
      { ...place, line: 3, message: 'rate must be a whole number from 1 to 100, not 500. Using the default, 10' },
      { ...place, line: 6, message: 'sizes.1 must be a whole number, not "two". It is ignored, and stays in the file' },
    ]);
    expect(read(name)).toBe(bad);
  });

  test.each([
    ['Name', 'name'],
    ['nmae', 'name'],
    ['tint', 'look.tint'],
  ])('the key %s gets the suggestion %s', (typed, meant) => {
    const { problems } = openFolder({ [name]: text.replace('name', typed) });
    define(SHAPE);
    expect(problems).toMatchObject([
      { code: 'CONFIG_UNKNOWN_KEY', line: 4, message: expect.stringContaining(`mean "${meant}"`) },
    ]);
  });

  test.each([
    ['a syntax error', text.replace('"20"', '"20" ]'), 'CONFIG_SYNTAX', 3],
    ['a doubled key', text.replace('name', 'rate'), 'CONFIG_SYNTAX', 4],
    ['only NUL bytes', '\0'.repeat(64), 'CONFIG_SYNTAX', undefined],
    ['another encoding', Buffer.from(text, 'latin1'), 'INVALID_ENCODING', undefined],
  ])('with %s it gives the defaults, and is never overwritten', async (_, content, code, line) => {
    const { problems, folder, writes } = openFolder({ [name]: content });
    const config = define(SHAPE);
    expect(config.values).toEqual(config.defaults);
    config.current.set('rate', 2);
    await expect(config.current.save()).rejects.toThrow(twillError('SAVE_FAILED', 'mended first'));
    expect(problems).toMatchObject([{ code, line, file: join(folder, name) }, { code: 'SAVE_FAILED' }]);
    expect(writes).not.toContain(name);
  });

  test('an empty one is reported, and is filled only by a save', async () => {
    const { problems, host, read } = openFolder({ [name]: '' });
    const { current } = define(SHAPE);
    await host.flush();
    expect([problems.map(({ code }) => code), read(name)]).toEqual([['CONFIG_EMPTY'], '']);
    await current.save();
    expect(read(name)).toContain('Spring');
  });

  test('checking it gives its problems, and reports and writes nothing', () => {
    const config = define(SHAPE);
    const { folder, host, problems, write } = openFolder();
    void host.close();
    write(`other/${name}`, text.replace('"20"', '0'));
    const found = checkConfigFile(config, join(folder, 'other', name));
    expect(found).toMatchObject([{ code: 'CONFIG_BAD_VALUE', line: 3, file: join(folder, 'other', name) }]);
    expect(checkConfigFolder(config, join(folder, 'other'))).toEqual(found);
    expect(checkConfigFile(config, join(folder, 'none', name))).toMatchObject([{ message: 'There is no such file' }]);
    expect(problems).toEqual([]);
  });
});

test.each([
  ['demo.yaml', 'name: 1.10\nlook:\n  tint: 001122\n', '1.10', 0xff001122],
  ['demo.yaml', 'name: true\nlook:\n  tint: 0x80001122\n', 'true', 0x80001122],
  ['demo.yaml', 'look:\n', 'Spring', 0xffffffff],
  ['demo.toml', 'name = 2024-01-02\nlook.tint = 0x001122\n', '2024-01-02', 0xff001122],
])('%s reads %j as it was typed', (file, text, name, tint) => {
  const { problems } = openFolder({ [file]: text });
  expect([define(SHAPE).values, problems]).toMatchObject([{ name, look: { tint } }, []]);
});

test.each([
  ['demo.yaml', 'look:\n  tint: #FF0000\n', 'a colour in quotes'],
  ['demo.json', '{ "rate": "1,5" }', 'not "1,5"'],
  ['demo.json', '{ "rate": "" }', 'not ""'],
  ['demo.json', '{ "look": 5 }', 'look must be a table'],
  ['demo.json', '{ "look.on": true }', 'inside its category'],
  ['demo.yaml', 'name: #general\n', 'starts with # needs quotes'],
  ['demo.yaml', 'rate:\u00a05\nname: x\n', 'no-break'],
  ['demo.toml', 'rate\u00a0= 5\n', 'no-break'],
  ['demo.toml', 'name = \u201cx\u201d\n', 'curly quotes'],
  ['demo.json', '```json\n{}\n```\n', 'Markdown fence'],
  ['demo.json', '{ "rate": NaN }', 'not finite'],
  ['demo.json', '[1]', 'must hold a table'],
  ['demo.yaml', 'rate: 1\n---\nrate: 2\n', 'second document'],
  ['demo.yaml', 'name: &a [*a]\n', 'names no anchor'],
])('%s with %j is not guessed at', (file, text, message) => {
  const { problems } = openFolder({ [file]: text });
  const config = define(SHAPE);
  expect([config.values, problems]).toMatchObject([config.defaults, [{ message: expect.stringContaining(message) }]]);
});

test('the first candidate that exists is used, and the others are reported', () => {
  const { problems } = openFolder({ 'old/demo.yml': 'rate: 2', 'demo.toml': 'rate = 3' });
  expect(define(SHAPE, { files: ['demo.json', 'old/demo.yml', 'demo.toml'] }).values.rate).toBe(2);
  expect(problems).toMatchObject([{ code: 'CONFIG_SHADOWED', file: expect.stringContaining('demo.toml') }]);
});

test('a folder in place of the file is reported', () => {
  const { problems, folder } = openFolder();
  mkdirSync(join(folder, 'demo.json'));
  expect([define(SHAPE).values.rate, problems]).toMatchObject([10, [{ code: 'UNREADABLE_FILE' }]]);
});

test.each([
  ['{ "b": true }', { a: false, b: true }, []],
  ['{ "a": true, "b": true }', { a: true, b: false }, [{ code: 'CONFIG_CONFLICT' }]],
])('of conflicting toggles in %s, one is on', (text, values, expected) => {
  const { problems } = openFolder({ 'demo.json': text });
  const config = define({ a: ConfigOption.toggle(true, { conflicts: ['b'] }), b: ConfigOption.toggle(false) });
  expect([config.values, problems]).toMatchObject([values, expected]);
});

test.each([
  ['demo.json', '{ "a": 1\n"token": "hunter2" }'],
  ['demo.json', '{ "token": hunter2 }'],
  ['demo.json', '{ "token": "hunter2 }'],
  ['demo.json5', '{ token: hunter2 }'],
  ['demo.toml', 'token = hunter2'],
  ['demo.toml', 'a = 1 token = "hunter2"'],
  ['demo.yaml', 'a: 1\ntoken:hunter2\nb: 2'],
  ['demo.yaml', 'token: "hunter2'],
  ['demo.yaml', 'token: *hunter2'],
  ['demo.yaml', 'token: |hunter2'],
  ['demo.yaml', 'token: "a\\hunter2"'],
  ['demo.yaml', 'token: !hunter2!x y'],
])('a syntax error in %s does not quote the secret: %j', (name, text) => {
  const { problems } = openFolder({ [name]: text });
  define({ token: ConfigOption.text('', { side: 'server' }) }, { files: [name] });
  expect(problems).toMatchObject([{ code: 'CONFIG_SYNTAX', message: expect.not.stringContaining('unter2') }]);
});

test("an option of the other side is reported, and a server's secret is not", () => {
  const { problems } = openFolder({ 'demo.json': '{ "hud": false, "token": "hunter2" }' });
  const config = define({
    hud: ConfigOption.toggle(true, { side: 'client' }),
    token: ConfigOption.text('', { maxLength: 3, side: 'server' }),
  });
  expect([config.values.hud, ...problems.map(({ code }) => code)]).toEqual([
    true,
    'CONFIG_BAD_VALUE',
    'CONFIG_WRONG_SIDE',
  ]);
  expect(JSON.stringify(problems)).not.toContain('hunter2');
  expect(() => config.current.set('hud', false)).toThrow(twillError('WRONG_SIDE'));
});

describe('limits', () => {
  const laughs = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`).join('\n');
  const ladder = Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}]`).join('\n');
  test.each([
    ['demo.json', 'large', ' '.repeat(256 * 1024 + 1), 'the limit is 262144'],
    ['demo.json', 'deep', '['.repeat(200_000), '32 deep'],
    ['demo.json5', 'deep', `${'['.repeat(100_000)}${']'.repeat(100_000)}`, '32 deep'],
    ['demo.toml', 'deep in lists', `a = ${'['.repeat(100_000)}${']'.repeat(100_000)}`, '32 deep'],
    ['demo.toml', 'deep in tables', `a = ${'{a='.repeat(50_000)}1${'}'.repeat(50_000)}`, '32 deep'],
    ['demo.toml', 'deep in a key', `${'a.'.repeat(100_000)}a = 1`, '32 deep'],
    ['demo.toml', 'deep in a header', `[${'a.'.repeat(100_000)}a]`, '32 deep'],
    ['demo.yaml', 'deep in brackets', '['.repeat(200_000), '32 deep'],
    ['demo.yaml', 'deep in dashes', '- '.repeat(100_000), '32 deep'],
    ['demo.yaml', 'deep through aliases', `a0: &a0 [x]\n${ladder}`, '32 deep'],
    ['demo.yaml', 'multiplied by aliases', `a0: &a0 [x]\n${laughs}`, 'more than 100000'],
  ])('%s that is %s is refused', (name, _, text, message) => {
    const { problems } = openFolder({ [name]: text });
    expect(define(SHAPE).values.rate).toBe(10);
    expect(problems).toMatchObject([{ code: 'LIMIT_EXCEEDED', message: expect.stringContaining(message) }]);
  });

  test.each([
    ['demo.json', (value) => `{ "a": ${value} }`],
    ['demo.json5', (value) => `{ a: ${value} }`],
    ['demo.toml', (value) => `a = ${value}`],
    ['demo.yaml', (value) => `a: ${value}`],
  ])('%s may nest exactly 32 deep', (name, wrap) => {
    const nested = (depth) => wrap(`${'['.repeat(depth - 1)}1${']'.repeat(depth - 1)}`);
    const { problems, write } = openFolder({ [name]: nested(32) });
    const { current } = define({}, { extraKeys: true });
    expect(problems).toEqual([]);
    write(name, nested(33));
    current.reload();
    expect(problems).toMatchObject([{ code: 'LIMIT_EXCEEDED' }]);
  });
});
