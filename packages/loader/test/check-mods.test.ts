import { checkMods, defineMod, loadMods, ModLoader } from '@twillmc/loader';
import { collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const mod = (id, fields = {}) => defineMod({ id, version: '1.0.0', ...fields });
const ids = (mods) => mods.map(({ metadata }) => metadata.id);

test('one error names every mod and version at fault, and nothing runs', async () => {
  const main = vi.fn();
  const mods = [
    mod('fine', { entrypoints: { main } }),
    mod('thirst', { depends: { watter: '*', water: '^2.0.0', minecraft: '~1.21.4' }, breaks: { fine: '<2' } }),
    mod('water', { version: '1.4.0' }),
    mod('water', { version: '1.5.0' }),
    mod('hen', { depends: { egg: '*' } }),
    mod('egg', { depends: { nest: '*' } }),
    mod('nest', { depends: { hen: '*' } }),
    mod('fox', { depends: { hen: '*' } }),
  ];
  const message = `These mods cannot be loaded:
- Two mods have the id "water": water 1.4.0 (defined in code) and water 1.5.0 (defined in code)
- thirst 1.0.0 needs watter *, which is missing. Did you mean "water"?
- thirst 1.0.0 needs water ^2.0.0, but water 1.4.0 is present
- thirst 1.0.0 needs minecraft ~1.21.4, but minecraft 26.1 is running
- thirst 1.0.0 cannot run with fine <2, but fine 1.0.0 is present
- These mods need each other in a circle: hen 1.0.0 -> egg 1.0.0 -> nest 1.0.0 -> hen 1.0.0`;
  const loading = loadMods(mods, { environment: 'server', minecraftVersion: '26.1' });
  await expect(loading).rejects.toMatchObject({ code: 'INCOMPATIBLE_MODS', message });
  expect([main.mock.calls, ModLoader.getAllMods()]).toEqual([[], []]);
  expect(checkMods(mods, { minecraftVersion: '26.1' }).errors.map(({ code }) => code)).toEqual([
    'DUPLICATE_MOD',
    'MISSING_DEPENDENCY',
    'WRONG_VERSION',
    'WRONG_VERSION',
    'BROKEN_BY_MOD',
    'DEPENDENCY_CYCLE',
  ]);
});

test.each([
  ['26.1', '>=1.21.4', true],
  ['26.1', '26.1', true],
  ['26.1', '>=26.1.1', false],
  ['26.1-snapshot-2', '>=1.21.11', true],
  ['26.1-snapshot-2', '>=26.1.0', false],
  ['1.21', '<1.21.1', true],
  ['1.21.11', '>1.21.4', true],
  ['1.21.4', '1.21', true],
  ['1.21.4', ['1.21.1', '1.21.4'], true],
  ['1.21.4', ['1.21.1', '1.21.11'], false],
  ['24w14a', '*', true],
  ['24w14a', '>=1.20', false],
])('Minecraft %s is within %j: %s', (minecraftVersion, range, within) => {
  const passes = (field) =>
    checkMods([mod('a', { [field]: { minecraft: range } })], { minecraftVersion }).errors.length === 0;
  expect([passes('depends'), passes('breaks')]).toEqual([within, !within]);
});

test('without a Minecraft version, nothing about it is checked', () => {
  const picky = mod('picky', { depends: { minecraft: '1.8' }, breaks: { minecraft: '*' } });
  expect(checkMods([picky, picky])).toEqual({ order: [picky], errors: [], warnings: [] });
});

test('an unmet recommendation is reported, and the mod loads', async () => {
  const problems = collectProblems();
  const mods = [mod('a', { recommends: { maps: '*', b: '^2' } }), mod('b')];
  using loaded = await loadMods(mods, { environment: 'client' });
  expect(ids(loaded.mods)).toEqual(['b', 'a']);
  expect(problems).toMatchObject([
    { code: 'UNMET_RECOMMENDATION', mod: 'a', message: 'a 1.0.0 recommends maps *, which is missing' },
    { code: 'UNMET_RECOMMENDATION', mod: 'a', message: 'a 1.0.0 recommends b ^2, but b 1.0.0 is present' },
  ]);
});

test('unrelated mods keep the order given', () => {
  expect(ids(checkMods([mod('z'), mod('constructor'), mod('m')]).order)).toEqual(['z', 'constructor', 'm']);
});

test('dependencies come first in any graph without a cycle, whatever is recommended', () => {
  const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
  const shuffled = fc.shuffledSubarray(NAMES, { minLength: 6 });
  const relations = fc.array(fc.subarray(NAMES), { minLength: 12, maxLength: 12 });
  const ranges = (names) => Object.fromEntries(names.map((name) => [name, '*']));
  fc.assert(
    fc.property(shuffled, relations, (given, picks) => {
      const mods = given.map((id, i) =>
        mod(id, {
          depends: ranges(picks[i]!.filter((other) => other < id)),
          recommends: ranges(picks[i + 6]!.filter((other) => other !== id)),
        }),
      );
      const order = ids(checkMods(mods).order);
      expect([...order].sort()).toEqual(NAMES);
      for (const { metadata } of mods) {
        const earlier = order.slice(0, order.indexOf(metadata.id));
        expect(earlier).toEqual(expect.arrayContaining(Object.keys(metadata.depends)));
      }
    }),
  );
});

test.each([
  [undefined, 'an object with an id'],
  [{ id: 'a', entrypoints: { server: './server.ts' } }, 'entrypoints.server must be a function'],
  [{ id: 'a', entrypoint: {} }, 'Did you mean "entrypoints"?'],
  [{ id: 'a', version: 1 }, 'version must be a version'],
  [{ id: 'a', depends: { b: [] } }, 'depends.b must be a version range'],
])('a wrong definition throws: %j', (definition, text) => {
  expect(() => defineMod(definition)).toThrow(twillError('INVALID_MOD', text));
});

test.each([
  [[], undefined, 'environment'],
  [[], { environment: 'server', timeout: 2 ** 31 }, 'timeout'],
  [[], { environment: 'server', minecraftVersion: 26.1 }, 'minecraftVersion'],
  [['./mods'], { environment: 'server' }, 'defineMod or findMods, not "./mods"'],
  [mod('a'), { environment: 'server' }, 'a list of mods'],
])('wrong arguments are refused: %#', async (mods, options, text) => {
  await expect(loadMods(mods, options)).rejects.toThrow(twillError('INVALID_ARGUMENT', text));
});
