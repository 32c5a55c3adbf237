import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodeNbt, Nbt } from '@twillmc/codec';
import { Item } from '@twillmc/content';
import {
  ClientTags,
  ConventionalBlockTags,
  ConventionalItemTags,
  DataPackEvents,
  DataPacks,
  DataResourceLoader,
  Ingredient,
  LootTables,
  RecipeManager,
  RecipeType,
  ResourceConditions,
  TagKey,
  Tags,
} from '@twillmc/data-packs';
import { BlockState, ServerLifecycleEvents } from '@twillmc/game';
import { defineMod } from '@twillmc/loader';
import { asMod, temporaryFolder, twillError } from '@twillmc/test-support/test';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { dataFiles, serve, shapeless, shown, stack, WITH_PROBLEMS } from './support.js';

const GEMS = TagKey.of('item', 'demo:gems');
const entries = (game, id) => shown([...Tags.of(game).getEntries(TagKey.of('item', id))]);
const bytesOf = (content) =>
  content instanceof Uint8Array ? content : strToU8(typeof content === 'string' ? content : JSON.stringify(content));
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])));
const gems = (...values) => dataFiles({ 'demo/tags/item/gems': { values } });

function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytesOf(content));
  }
  return folder;
}

test('tags nest, and a file with a missing entry or a cycle is left out alone', async () => {
  asMod('demo', () => Item.register('demo:ruby'));
  const { game, problems } = await serve(
    {
      'c/tags/item/gems/ruby': {
        values: ['demo:ruby', { id: 'absent:ruby', required: false }, { id: '#absent:all', required: false }],
      },
      'c/tags/item/gems': { values: ['#c:gems/ruby'] },
      'c/tags/items/ingots/iron': { replace: true, values: ['stick'] },
      'c/tags/item/ingots/gold': { values: ['stick', 'demo:rubby'] },
      'demo/tags/item/a': { values: ['#demo:b'] },
      'demo/tags/item/b': { values: ['#demo:a'] },
      'demo/tags/worldgen/biome/hot': { values: ['desert'] },
      'demo/tags/stray': { values: [] },
    },
    WITH_PROBLEMS,
  );
  const tags = Tags.of(game);
  expect(
    [stack('demo:ruby'), stack('diamond'), 'absent:ruby'].map((one) => tags.isIn(one, ConventionalItemTags.GEMS)),
  ).toEqual([true, true, false]);
  expect(tags.isIn(BlockState.of('minecraft:iron_ore'), ConventionalBlockTags.ORES)).toBe(true);
  expect(
    tags
      .getTagsOf('item', 'demo:ruby')
      .map(({ id }) => id)
      .sort(),
  ).toEqual(['c:gems', 'c:gems/ruby']);
  expect(tags.isIn('minecraft:desert', TagKey.of('worldgen/biome', 'demo:hot'))).toBe(true);
  expect([
    entries(game, 'c:ingots/iron'),
    entries(game, 'c:ingots/gold'),
    tags.has(TagKey.of('item', 'demo:a')),
  ]).toEqual(['stick', 'gold_ingot', false]);
  expect(
    [...Object.values(ConventionalItemTags), ...Object.values(ConventionalBlockTags)].filter((tag) => !tags.has(tag)),
  ).toEqual([]);
  expect(problems()).toEqual([
    expect.stringContaining('b.json:3: values[0] makes a cycle: #demo:a includes #demo:b includes #demo:a'),
    expect.stringContaining('a.json:3: values[0] names the unknown item tag #demo:b'),
    '[demo] demo/data/c/tags/item/ingots/gold.json:4: values[1] names the unknown item demo:rubby (UNKNOWN_ID)',
    expect.stringContaining('stray.json: Skipped: it belongs in a folder such as tags/item'),
  ]);
});

test('load conditions decide which files count, and each file is accounted for', async () => {
  asMod('demo', () => ResourceConditions.register('demo:even', z.object({ n: z.int() }), ({ n }) => n % 2 === 0));
  const is = (name, fields = {}) => ({ condition: `fabric:${name}`, ...fields });
  const [yes, no] = [is('true'), is('not', { value: is('true') })];
  const fabric = [
    [[yes, no], 'skipped'],
    [is('or', { values: [no, is('and', { values: [yes] })] }), 'loaded'],
    [is('all_mods_loaded', { values: ['here', 'minecraft'] }), 'loaded'],
    [is('all_mods_loaded', { values: ['here', 'absent'] }), 'skipped'],
    [is('any_mods_loaded', { values: ['here', 'absent'] }), 'loaded'],
    [is('tags_populated', { values: ['c:ingots'] }), 'loaded'],
    [is('tags_populated', { values: ['c:ingots'], registry: 'minecraft:block' }), 'skipped'],
    [is('registry_contains', { values: ['absent:gem'] }), 'skipped'],
    [is('features_enabled', { features: ['minecraft:trade_rebalance'] }), 'skipped'],
    [{ condition: 'demo:even', n: 3 }, 'skipped'],
    [[no, is('and')], 'loaded'],
  ];
  const cases = [
    ...fabric.map(([conditions, outcome]) => [{ 'fabric:load_conditions': conditions }, outcome]),
    [{ conditions: [{ type: 'forge:mod_loaded', modid: 'absent' }] }, 'skipped'],
    [
      { 'neoforge:conditions': [{ type: 'neoforge:not', value: { type: 'neoforge:mod_loaded', modid: 'absent' } }] },
      'loaded',
    ],
    [{ conditions: [{ type: 'other:config' }] }, 'load condition other:config'],
    [{ type: 'other:milling' }, 'recipe type other:milling'],
    [{ type: 'other:milling' }, 'recipe type other:milling'],
  ];
  const files = cases.map(([fields], index) => [`demo/recipe/${index + 10}`, { ...shapeless(['dirt']), ...fields }]);
  const off = { 'minecraft/recipe/stick': { 'fabric:load_conditions': no }, 'demo/advancement/root': {} };
  const { server, game, problems } = await serve(
    { ...Object.fromEntries(files), ...off },
    { mods: [defineMod({ id: 'here' })], ...WITH_PROBLEMS },
  );
  const outcomes = DataPacks.getOutcomes(game).map(({ outcome, unknownType }) => unknownType ?? outcome);
  expect(outcomes).toEqual([...cases.map(([, outcome]) => outcome), 'skipped', 'folder advancement']);
  expect(RecipeManager.of(game).get(RecipeType.CRAFTING, 'minecraft:stick')).toBeUndefined();
  expect(problems()).toEqual([
    expect.stringMatching(/\[1].values is missing.*The file is loaded/),
    expect.stringContaining('load condition other:config, which is unknown. The file is left out'),
    expect.stringContaining('recipe type other:milling, which is unknown. This file and 1 more are left out'),
  ]);
  expect((await server.run('datapack list')).at(-1)).toBe(
    'Unknown: 2 recipe type other:milling, 1 load condition other:config, 1 folder advancement',
  );
});

test("a mod's data lies below the world's folders and zips, which level.dat orders, however they were saved", async () => {
  const mod = write(temporaryFolder(), {
    'package.json': { name: 'gems', version: '1.0.0', twill: { id: 'gems' } },
    ...gems('demo:mod'),
  });
  const level = Nbt.parse(
    '{Data:{DataVersion:4189,DataPacks:{Enabled:[vanilla,"file/z","file/gone"],Disabled:["file/off"]}}}',
  );
  const metadata = {
    pack: { pack_format: 61 },
    filter: { block: [{ namespace: 'minecraft', path: 'recipe/torch.json' }] },
  };
  const dir = write(temporaryFolder(), {
    'world/level.dat': gzipSync(encodeNbt(level)),
    'world/datapacks/b.ZIP': zipOf({
      'My Pack/pack.mcmeta': metadata,
      'My Pack/data/demo/tags/item/gems.json': { values: ['demo:zip'] },
    }),
    'world/datapacks/a/data/demo/tags/item/gems.json': Buffer.from(
      '\ufeff{\r\n// mine\r\n"values": ["demo:utf16",]}',
      'utf16le',
    ),
    'world/datapacks/a/data/demo/recipe/gem.json.txt': '{}',
    'world/datapacks/z/data/demo/tags/item/gems.json': { values: ['demo:first'] },
    'world/datapacks/off/data/demo/tags/item/gems.json': { values: ['demo:off'] },
    'world/datapacks/torn.zip': 'PK',
    'world/datapacks/notes.txt': 'Mine',
  });
  const { game, problems } = await serve({}, { dir, mods: [mod], ...WITH_PROBLEMS });
  expect(entries(game, 'demo:gems')).toBe('demo:mod,demo:first,demo:utf16,demo:zip');
  expect(RecipeManager.of(game).get(RecipeType.CRAFTING, 'minecraft:torch')).toBeUndefined();
  expect(problems()).toEqual([
    expect.stringMatching(/torn.zip: .*INVALID_ZIP/),
    expect.stringContaining('gem.json.txt: Skipped: its name must end in .json'),
  ]);
});

test('a reload swaps everything or nothing, and tells mods and clients', async () => {
  const dir = write(temporaryFolder(), { 'world/datapacks/p.zip': zipOf(gems('demo:old')) });
  const [log, prices] = [[], new Map()];
  let failIn: string | undefined;
  const step = (name) => {
    if (name !== failIn) return;
    failIn = undefined;
    throw new Error(`No ${name}`);
  };
  asMod('demo', () => {
    ClientTags.request();
    const reader = {
      id: 'demo:z_prices',
      prepare: (_, { readAll }) => readAll('price', z.object({ of: Ingredient.CODEC })),
      apply: (read, server) => prices.set(server, shown([...read.get('demo:gem').of.matchingItems])),
    };
    DataResourceLoader.registerReloadListener(reader);
    DataResourceLoader.registerReloadListener({
      id: 'demo:after',
      dependencies: [reader.id],
      prepare: async (_, { prepared }) => step(prepared(reader) && 'prepare'),
      apply: () => step('apply'),
    });
    ServerLifecycleEvents.SERVER_STARTING.register((server) => log.push(`starting ${prices.get(server)}`));
    DataPackEvents.START_DATA_PACK_RELOAD.register(() => log.push('start'));
    DataPackEvents.TAGS_LOADED.register((_, tags) => log.push(`tags ${[...tags.getEntries(GEMS)]}`));
    DataPackEvents.SYNC_DATA_PACK_CONTENTS.register(({ name }, joined) => log.push(`sync ${name} ${joined}`));
    DataPackEvents.END_DATA_PACK_RELOAD.register((_, __, success) => log.push(`end ${success}`));
  });
  const { server, game } = await serve({ 'demo/price/gem': { of: '#demo:gems' } }, { dir });
  const alex = await server.connect('Alex');
  const state = () => [entries(game, 'demo:gems'), prices.get(game), ...ClientTags.of(alex.game).getEntries(GEMS)];
  const before = [RecipeManager.of(game), LootTables.of(game)];
  expect(log.splice(0)).toEqual(['tags demo:old', 'starting demo:old', 'sync Alex true']);
  expect(await alex.run('reload')).toEqual([expect.not.stringContaining('Reloaded')]);

  server.expectProblem('RELOAD_FAILED');
  const next = zipOf(gems('demo:new'));
  for (const [bytes, failing, message] of [
    [next.subarray(0, 40), undefined, 'p.zip cannot be opened'],
    [next, 'prepare', 'No prepare'],
    [next, 'apply', 'No apply'],
  ]) {
    write(dir, { 'world/datapacks/p.zip': bytes });
    failIn = failing;
    expect(await DataPacks.reload(game)).toMatchObject({
      ok: false,
      problem: { message: expect.stringContaining(message) },
    });
    await server.tick();
    expect([state(), log.splice(0)]).toEqual([
      ['demo:old', 'demo:old', 'demo:old'],
      ['start', 'end false'],
    ]);
    expect(RecipeManager.of(game) === before[0] && LootTables.of(game) === before[1]).toBe(true);
  }

  expect(await server.run('reload')).toEqual(['Reloaded the data packs. Files: 2 loaded']);
  expect([state(), log]).toEqual([
    ['demo:new', 'demo:new', 'demo:new'],
    ['start', 'tags demo:new', 'sync Alex false', 'end true'],
  ]);
});

test('a server starts without a listener that fails', async () => {
  const applied = [];
  asMod('demo', () => {
    DataResourceLoader.registerReloadListener({
      id: 'demo:bad',
      prepare: () => JSON.parse('{'),
      apply: () => applied.push('bad'),
    });
    DataResourceLoader.registerReloadListener({ id: 'demo:good', prepare: () => 1, apply: () => applied.push('good') });
  });
  const { game, problems } = await serve({}, WITH_PROBLEMS);
  expect([applied, entries(game, 'minecraft:coals')]).toEqual([['good'], 'coal,charcoal']);
  expect(problems()).toEqual([expect.stringMatching(/^\[demo].*demo:bad/)]);
});

test("the user's jar replaces the built-in data, and a wrong one is refused before anything is written", async () => {
  const files = dataFiles({
    'minecraft/recipe/stick': shapeless(['#planks'], 'stick'),
    'minecraft/recipe/map': { type: 'crafting_special_mapcloning' },
    'minecraft/tags/item/planks': { values: ['jar_planks'] },
    'minecraft/loot_table/blocks/stone': { pools: [{ rolls: 1, entries: [{ type: 'item', name: 'pebble' }] }] },
  });
  const jarOf = (id) => zipOf({ ...files, 'version.json': { id, pack_version: { resource: 46, data: 61 } } });
  const jars = write(temporaryFolder(), {
    'server.jar': zipOf({
      'META-INF/versions.list': '',
      'META-INF/versions/1.21.4/server-1.21.4.jar': jarOf('1.21.4'),
    }),
    'old.jar': jarOf('1.20.1'),
    'paper.jar': zipOf({ 'io/Main.class': '' }),
  });
  const { game, problems } = await serve({}, { gameJar: join(jars, 'server.jar') });
  expect(
    RecipeManager.of(game)
      .getAllOfType(RecipeType.CRAFTING)
      .map(({ id }) => id),
  ).toEqual(['minecraft:stick']);
  const drops = (block) => shown(LootTables.of(game).getForBlock(block)?.generateLoot());
  expect([drops('minecraft:stone'), drops('minecraft:bedrock'), entries(game, 'minecraft:planks'), problems()]).toEqual(
    ['1 pebble', 'undefined', 'jar_planks', []],
  );

  const dir = temporaryFolder();
  const start = (name) => serve({}, { dir, gameJar: join(jars, name) });
  await expect(start('old.jar')).rejects.toThrow(twillError('WRONG_GAME_JAR', 'is Minecraft 1.20.1'));
  await expect(start('paper.jar')).rejects.toThrow(twillError('WRONG_GAME_JAR', "does not have the game's recipes"));
  await expect(start('absent.jar')).rejects.toThrow(twillError('PACK_NOT_FOUND'));
  expect(readdirSync(dir)).toEqual([]);
});
