import { bus } from '@twillmc/core';
import {
  PackFormat,
  ReloadableResourceManager,
  ResourceManager,
  ResourceManagerHelper,
  ResourcePack,
} from '@twillmc/resources';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { MCMETA, packOf } from './packs.js';

describe('ResourceManager', () => {
  const low = packOf('low', ['b:m/x.json', 'a:m/y.json', 'a:mm/z.json', 'a:t.png', 'a:t.png.mcmeta']);
  const high = packOf('high', ['a:m/y.json', 'minecraft:m/a.txt']);
  const manager = new ResourceManager([low, high]);

  test('stacks packs, lowest first', () => {
    expect(manager.getResource('a:m/y.json').text()).toBe('high');
    expect(manager.getAllResources('a:m/y.json').map(({ file }) => file)).toEqual([
      'low/assets/a/m/y.json',
      'high/assets/a/m/y.json',
    ]);
    expect([...manager.getAllNamespaces()]).toEqual(['a', 'b', 'minecraft']);
    expect([...manager.streamResourcePacks()]).toEqual([low, high]);
    expect([manager.containsResource('m/a.txt'), manager.containsResource('a:m')]).toEqual([true, false]);
    expect(manager.findResources('m', (path) => path.endsWith('.json'))).toEqual(['b:m/x.json', 'a:m/y.json']);
  });

  test('names what is missing or misused', () => {
    expect(() => manager.getResource('a:no')).toThrow(twillError('RESOURCE_NOT_FOUND', 'a:no (low, high)'));
    expect(() => manager.getAllResources('a:no')).toThrow(twillError('RESOURCE_NOT_FOUND'));
    expect(() => manager.getResource('A B')).toThrow(twillError('INVALID_IDENTIFIER'));
    expect(() => new ResourceManager([Promise.resolve(low)])).toThrow(twillError('INVALID_ARGUMENT', 'await'));
  });

  test("takes a texture's metadata only from its pack or a higher one", () => {
    const metadataWith = (top) => {
      const stack = new ResourceManager([low, packOf('top', top)]);
      return stack.getMetadata(stack.getResource('a:t.png'))?.text();
    };
    expect([[], ['a:t.png'], ['a:t.png.mcmeta']].map(metadataWith)).toEqual(['low', undefined, 'top']);
  });

  test('a filter hides files of lower packs only, and its halves are not paired', () => {
    const filter = {
      block: [
        { namespace: '^a$', path: 'nothing' },
        { namespace: 'none', path: 'y\\.' },
      ],
    };
    const stack = new ResourceManager([low, packOf('mid', ['a:m/y.txt'], { filter }), high]);
    expect(stack.getAllResources('a:m/y.json').map((resource) => resource.text())).toEqual(['high']);
    expect(stack.findResources('m')).toEqual(['minecraft:m/a.txt', 'b:m/x.json', 'a:m/y.json', 'a:m/y.txt']);
    expect(new ResourceManager([low, packOf('all', [], { filter: { block: [{}] } })]).findResources('')).toEqual([]);
  });

  test.each([
    [10, 'base', []],
    [20, 'two', ['one', 'two']],
    [34, 'two', ['two']],
    [75, 'three', ['three', 'two']],
    [[80, 7], 'three', ['three', 'two']],
    [91, 'base', []],
  ])('at format %j the overlays give %s', (format, winner, applied) => {
    const entries = [
      { directory: 'one', formats: 20 },
      { directory: 'two', formats: [20, 90] },
      { directory: 'three', min_format: [69, 0], max_format: 80 },
    ];
    const files = {
      'pack.mcmeta': { ...MCMETA, overlays: { entries } },
      'assets/a/shared': 'base',
      'unlisted/assets/a/own/no': '',
    };
    for (const { directory } of entries)
      files[`${directory}/assets/a/shared`] = files[`${directory}/assets/a/own/${directory}`] = directory;
    const pack = ResourcePack.fromFiles('p', files);
    const stack = new ResourceManager([pack], { format });
    expect([pack.problems, stack.getResource('a:shared').text()]).toEqual([[], winner]);
    expect(stack.findResources('own')).toEqual(applied.map((name) => `a:own/${name}`));
  });

  test.each([
    [{ pack_format: 46 }, '1.21.4', 'compatible'],
    [{ pack_format: 46 }, '1.21.5', 'too_old'],
    [{ pack_format: 46, supported_formats: { min_inclusive: 34, max_inclusive: 64 } }, '1.21.8', 'compatible'],
    [{ min_format: [75, 1], max_format: [84] }, '1.21.11', 'too_new'],
    [{ min_format: 69, max_format: 84 }, '26.1', 'compatible'],
  ])('%j in %s is %s', (pack, version, expected) => {
    expect(packOf('p', [], { pack }).getCompatibility(PackFormat.ofVersion(version))).toBe(expected);
  });
});

describe('a reload', () => {
  const reader = (id, log, more = {}) => ({
    id,
    prepare: async (manager) => manager.getResource('a:v').text(),
    apply: (text) => log.push(`${id} ${text}`),
    ...more,
  });
  const version = (name) => [packOf(name, ['a:v'])];

  test('runs listeners after their dependencies, with progress, until their mod is unloaded', async () => {
    const [log, progress, announced] = [[], [], []];
    const resources = new ReloadableResourceManager();
    const z = reader('m:z', log);
    const scope = asMod('m', (own) => {
      const prepare = (_, context) => `after ${context.prepared(z)}`;
      ResourceManagerHelper.registerReloadListener(reader('m:a', log, { dependencies: ['m:z', 'm:absent'], prepare }));
      bus.on('resources:reloaded', (manager) => announced.push(manager));
      return own;
    });
    resources.registerReloader(z);
    expect(() => resources.registerReloader(reader('m:a', log))).toThrow(twillError('DUPLICATE_ID'));
    expect(await resources.reload(version('1'), { onProgress: (fraction) => progress.push(fraction) })).toEqual({
      ok: true,
    });
    expect([progress, announced]).toEqual([[0, 0.5, 0.5, 1], [resources.current]]);
    scope.dispose();
    await Promise.all([resources.reload(version('2')), resources.reload()]);
    expect(log).toEqual(['m:z 1', 'm:a after 1', 'm:z 2', 'm:z 2']);
  });

  test.each([
    ['prepare', []],
    ['apply', ['m:a 2', 'm:a 1']],
  ])('that fails in %s keeps the previous resources, and names the mod', async (step, expected) => {
    const problems = collectProblems();
    const log = [];
    const resources = new ReloadableResourceManager();
    resources.registerReloader(reader('m:a', log));
    await resources.reload(version('1'));
    log.length = 0;
    const broken = { [step]: () => JSON.parse('{') };
    asMod('bad', () => resources.registerReloader(reader('m:b', log, broken)));
    expect(await resources.reload(version('2'))).toMatchObject({ ok: false });
    expect([log, resources.current.getResource('a:v').text()]).toEqual([expected, '1']);
    expect(problems).toMatchObject([{ code: 'RELOAD_FAILED', mod: 'bad', id: 'm:b' }]);
  });

  test('names a cycle', async () => {
    const problems = collectProblems();
    const resources = new ReloadableResourceManager();
    resources.registerReloader(reader('m:a', [], { dependencies: ['m:b'] }));
    resources.registerReloader(reader('m:b', [], { dependencies: ['m:a'] }));
    await resources.reload(version('1'));
    expect(problems[0].message).toContain('m:a needs m:b needs m:a');
  });
});
