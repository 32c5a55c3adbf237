import { ConfigColor, ConfigOption, defineConfig } from '@twillmc/config';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { define } from './setup.js';

enum Speed {
  Slow,
  Fast,
}

const EVERY_KIND = {
  on: ConfigOption.toggle(true),
  motd: ConfigOption.text('Hi', { maxLength: 5 }),
  count: ConfigOption.integer(5, { min: 0, max: 10, comment: 'How many' }),
  volume: ConfigOption.slider(0.5, { min: 0, max: 1, step: 0.05 }),
  mode: ConfigOption.enum(['easy', 'hard'], 'easy'),
  speed: ConfigOption.enum(Speed, Speed.Fast),
  tint: ConfigOption.color('#FF5500'),
  reward: ConfigOption.item('diamond'),
  palette: ConfigOption.list(ConfigOption.color('white'), ['#F44'], { maxLength: 2 }),
  prices: ConfigOption.map(z.int().min(1), { apple: 2 }),
  hud: { scale: z.number().positive().default(1).describe('How large') },
};

test('every kind of option reads as its type, from frozen plain properties', () => {
  const config = define(EVERY_KIND);
  expect(config.values).toEqual({
    on: true,
    motd: 'Hi',
    count: 5,
    volume: 0.5,
    mode: 'easy',
    speed: Speed.Fast,
    tint: 0xffff5500,
    reward: 'minecraft:diamond',
    palette: [0xffff4444],
    prices: { apple: 2 },
    hud: { scale: 1 },
  });
  expect(config.defaults).toEqual(config.values);
  expect(Object.getOwnPropertyDescriptor(config, 'values')).toHaveProperty('value');
  expect([config.values, config.values.hud, config.values.palette].every(Object.isFrozen)).toBe(true);
  expect(config.current.getStored('speed')).toBe('Fast');
});

test.each([
  ['on', 'true', 'on must be true or false, not "true"'],
  ['motd', 'Too long', 'motd must be text of at most 5 characters'],
  ['count', 11, 'count must be a whole number from 0 to 10, not 11'],
  ['count', 1.5, 'a whole number'],
  ['volume', Number.NaN, 'a number from 0 to 1, not NaN'],
  ['mode', 'medium', 'one of "easy", "hard"'],
  ['tint', '#12', 'a colour'],
  ['reward', 'not an id', 'an item id'],
  ['reward', '', 'an item id'],
  ['palette', ['red', 'nope'], 'palette.1 must be a colour'],
  ['palette', ['red', 'red', 'red'], 'a list of at most 2 entries'],
  ['prices', { pear: 0 }, 'prices.pear must be a whole number of at least 1, not 0'],
  ['hud.scale', 0, 'a number above 0'],
])('%s refuses %j', (path, value, message) => {
  const config = define(EVERY_KIND);
  expect(() => config.current.set(path, value)).toThrow(twillError('INVALID_VALUE', message));
  expect(config.values).toEqual(config.defaults);
});

test('a value can be set in the form that it is read in', () => {
  const { current } = define(EVERY_KIND);
  current.update({ tint: 0x80112233, palette: [0xff000001], speed: Speed.Slow });
  expect(['tint', 'palette', 'speed'].map((path) => current.getStored(path))).toEqual([
    '0x80112233',
    ['#000001'],
    'Slow',
  ]);
});

describe('colours', () => {
  test.each([
    ['#FF4444', 0xffff4444],
    ['#F44', 0xffff4444],
    ['0xFFCC2244', 0xffcc2244],
    ['0x00cc2244', 0x00cc2244],
    ['0xCC2244', 0xffcc2244],
    ['CC2244', 0xffcc2244],
    [' White ', 0xffffffff],
    ['#FF444480', undefined],
    ['constructor', undefined],
  ])('%j', (text, argb) => expect(ConfigColor.parse(text)).toBe(argb));

  test('every name is known', () => {
    const names = `red green blue crimson lime navy rose emerald sky teal cyan aqua yellow purple white gold violet silver
      amber pink gray grey orange magenta slate peach lavender dark black dirt grass diamond netherite redstone lapis quartz`;
    expect(ConfigColor.NAMES.toSorted()).toEqual(names.split(/\s+/).sort());
    expect(new Set(ConfigColor.NAMES.map(ConfigColor.parse)).size).toBe(ConfigColor.NAMES.length - 3);
  });

  test('what is written reads back', () => {
    const argb = fc.integer({ min: 0, max: 2 ** 32 - 1 });
    fc.assert(fc.property(argb, (color) => void expect(ConfigColor.parse(ConfigColor.format(color))).toBe(color)));
  });
});

test('metadata is filled in and inherited', () => {
  const inner = { maxCount: ConfigOption.integer(1, { badges: { New: 'white', Raw: -1 }, experimental: true }) };
  const [option] = define({ hud: ConfigOption.category(inner, { side: 'client', takesEffect: 'restart' }) }).options;
  expect(option).toMatchObject({
    path: 'hud.maxCount',
    name: 'Max count',
    translationKey: 'config.demo.hud.maxCount',
    side: 'client',
    sync: false,
    takesEffect: 'restart',
    experimental: true,
    badges: [
      { label: 'New', color: 0xffffffff },
      { label: 'Raw', color: 0xffffffff },
    ],
  });
});

test.each([
  [{ a: ConfigOption.integer(11, { max: 10 }) }, {}, 'the default of a must be a whole number of at most 10, not 11'],
  [{ a: z.int().max(10).default(11) }, {}, 'the default of a'],
  [{ a: ConfigOption.of(z.date(), new Date(0)) }, {}, 'the default of a'],
  [{ a: z.int() }, {}, 'ends in .default()'],
  [{ 'a.b': ConfigOption.toggle(true) }, {}, 'cannot be a key'],
  [{ a: ConfigOption.toggle(true, { side: 'Server' }) }, {}, 'unknown side'],
  [{ a: ConfigOption.toggle(true, { side: 'server', sync: true }) }, {}, 'cannot be synced'],
  [{ a: ConfigOption.toggle(true, { side: 'both' }) }, { side: 'server' }, 'lies in a category for "server"'],
  [{ a: ConfigOption.toggle(true, { badges: { X: 'blurple' } }) }, {}, 'unknown colour'],
  [{ a: ConfigOption.number(1, { step: 1 }) }, {}, 'needs a number with a min, a max'],
  [{ old: ConfigOption.toggle(true, { conflicts: ['nev'] }), new: ConfigOption.toggle(false) }, {}, 'mean "new"'],
  [{ a: ConfigOption.toggle(true, { conflicts: ['b'] }), b: ConfigOption.toggle(true) }, {}, 'both are on'],
  [{}, { files: ['../demo.json'] }, 'inside the config folder'],
  [{}, { migrations: [{ from: 'a', to: 'b' }] }, 'which is no option'],
])('a faulty definition is refused: %#', (shape, settings, message) => {
  expect(() => define(shape, settings)).toThrow(twillError('INVALID_CONFIG', message));
});

test('an id is checked, and is free again once its mod is unloaded', () => {
  expect(() => defineConfig('../x', {})).toThrow(twillError('INVALID_CONFIG'));
  asMod('demo', (scope) => {
    defineConfig('demo', {});
    expect(() => defineConfig('demo', {})).toThrow(twillError('DUPLICATE_ID'));
    scope.dispose();
  });
  expect(define({}).id).toBe('demo');
});

test('conflicting toggles cannot both be on, whichever of them says so', () => {
  const { current } = define({ a: ConfigOption.toggle(true, { conflicts: ['b'] }), b: ConfigOption.toggle(false) });
  expect(() => current.set('b', true)).toThrow(twillError('CONFIG_CONFLICT', 'b cannot be on together with a'));
  current.update({ b: true, a: false });
  expect(current.values).toEqual({ a: false, b: true });
});

test('listeners hear each change once and in order, and one that throws stops no other', () => {
  const problems = collectProblems();
  const config = define(EVERY_KIND);
  const heard: unknown[] = [];
  config.onChange(({ count }) => count === 6 && config.current.set('count', 7));
  config.onChange(() => JSON.parse('{'));
  config.onChange((now, before, paths) => heard.push([before.count, now.count, paths, now.prices === before.prices]));
  config.current.set('count', 5);
  expect(heard).toEqual([]);
  config.current.update({ count: 6, on: false });
  expect(heard).toEqual([
    [5, 6, ['on', 'count'], true],
    [6, 7, ['count'], true],
  ]);
  expect(config.values.count).toBe(7);
  expect(problems.map(({ code }) => code)).toEqual(['LISTENER_FAILED']);
});

test('the JSON Schema describes the file to another validator', () => {
  const schema = define({
    ...EVERY_KIND,
    free: z.json().default(1),
    key: ConfigOption.text('', { side: 'server' }),
  }).toJsonSchema('client');
  const accepts = new Ajv({ strict: false, logger: false }).compile(schema);
  expect(schema.properties.count).toMatchObject({ description: 'How many', default: 5, minimum: 0, maximum: 10 });
  expect(schema.properties.tint).toMatchObject({ type: 'string', default: '#FF5500' });
  expect(schema.properties).not.toHaveProperty('key');
  const good = [{}, { count: 10, speed: 'Slow', palette: ['red'], hud: {}, free: [{ a: [1] }] }];
  const bad = [{ count: 11 }, { mode: 'medium' }, { hud: { scale: 0 } }, { prices: { a: 'x' } }];
  expect([...good, ...bad].map((file) => accepts(file))).toEqual([true, true, false, false, false, false]);
});
