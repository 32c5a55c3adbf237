import { checkBlockModels } from '@twillmc/block-models';
import { checkPack } from '@twillmc/resources';
import { collectProblems } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { block, box, cube, load, lookOf, packOf, png, spritesIn } from './worlds.js';

const sources = (...list) => ({ 'atlases/blocks.json': { sources: list } });
const pixelsOf = ({ atlas }, id) => atlas.getSprite(id).id === id && [...atlas.getSprite(id).contents.image.data];
const DOT = png(() => [1, 2, 3, 255], 1, 1);

describe('atlas sources', () => {
  test('name, replace and remove sprites, in order', async () => {
    const problems = collectProblems();
    const models = await load({
      'demo:textures/pipes/a/b.png': DOT,
      'other:textures/wires/c.png': DOT,
      'demo:textures/wires/c.png': DOT,
      ...sources(
        { type: 'minecraft:directory', source: 'pipes', prefix: 'p_' },
        { type: 'neoforge:namespaced_directory', namespace: 'demo', source: 'wires', prefix: 'wires/' },
        { type: 'single', resource: 'demo:wires/c', sprite: 'block/white' },
        { type: 'filter', pattern: { namespace: 'minecraft', path: 'fr.me' } },
      ),
    });
    const ids = ['demo:p_a/b', 'demo:wires/c', 'minecraft:block/white', 'other:wires/c'];
    expect(ids.map((id) => String(pixelsOf(models, id)))).toEqual(['1,2,3,255', '1,2,3,255', '1,2,3,255', 'false']);
    expect(spritesIn(lookOf(models, 'glass'))).toEqual(['missingno']);
    expect(problems).toMatchObject([{ code: 'MISSING_TEXTURE', message: expect.stringContaining('filter') }]);
  });

  test('cut regions, and swap palettes from either folder', async () => {
    const models = await load({
      'textures/sheet.png': png((x, y) => [x, y, 0, 128], 6, 2),
      'textures/key.png': png((x) => [x, 0, 0, 255], 2, 1),
      'textures/palettes/gold.png': png((x) => [200 + x, 9, 9, x ? 128 : 255], 2, 1),
      ...sources(
        {
          type: 'unstitch',
          resource: 'sheet',
          divisor_x: 3,
          divisor_y: 2,
          regions: [{ sprite: 'part', x: 2, y: 1, width: 1, height: 1 }],
        },
        {
          type: 'paletted_permutations',
          textures: ['sheet'],
          palette_key: 'key',
          permutations: { gold: 'gold' },
          separator: '.',
        },
      ),
    });
    expect(pixelsOf(models, 'minecraft:part')).toEqual([4, 1, 0, 128, 5, 1, 0, 128]);
    expect(pixelsOf(models, 'minecraft:sheet.gold').slice(0, 12)).toEqual([
      200, 9, 9, 128, 201, 9, 9, 64, 2, 0, 0, 128,
    ]);
  });

  test.each([
    [{ type: 'folder' }, 'INVALID_RESOURCE', 'must be directory, single'],
    [{ type: 'demo:generated' }, 'UNKNOWN_LOADER', 'demo:generated'],
    [{ type: 'single', resource: 'absent' }, 'MISSING_TEXTURE', 'minecraft:absent'],
    [
      { type: 'unstitch', resource: 'dot', regions: [{ sprite: 'a', x: 1, y: 0, width: 1, height: 1 }] },
      'INVALID_RESOURCE',
      'not within',
    ],
    [
      { type: 'paletted_permutations', textures: ['dot'], palette_key: 'dot', permutations: { a: 'block/white' } },
      'INVALID_RESOURCE',
      '256 colours',
    ],
  ])('lose only the wrong %j', async (source, code, text) => {
    const problems = collectProblems();
    const models = await load({ 'textures/dot.png': DOT, ...sources(source, { type: 'single', resource: 'dot' }) });
    expect(pixelsOf(models, 'minecraft:dot')).toEqual([1, 2, 3, 255]);
    expect(problems).toMatchObject([{ code, message: expect.stringContaining(text), line: expect.any(Number) }]);
  });
});

test.each([
  [{ frametime: 2.5 }, [2, 2], 0],
  [{ frames: [1.9, { index: 0.2, time: 3.7 }], width: 1.5, height: 1.5 }, [1, 3], 0],
  [{ frametime: '2' }, [2, 2], 1],
  [{ frametime: 0.5 }, [1], 1],
])('the animation %j has frames of %j ticks, and %i problems', async (animation, times, count) => {
  const problems = collectProblems();
  const { atlas } = await load({
    'textures/block/a.png': png(() => [0, 0, 0, 255], 1, 2),
    'textures/block/a.png.mcmeta': { animation },
  });
  expect([atlas.getSprite('minecraft:block/a').contents.frames.map(({ time }) => time), problems.length]).toEqual([
    times,
    count,
  ]);
});

test('a block that was not loaded says how to load it', async () => {
  const problems = collectProblems();
  const models = await load({ ...block('broken', '{') }, { blocks: new Set(['minecraft:stone']) });
  expect([spritesIn(lookOf(models, 'stone')), problems]).toEqual([['block/white'], []]);
  expect(spritesIn(lookOf(models, 'glass'))).toEqual(['missingno']);
  expect(problems).toMatchObject([{ id: 'minecraft:block/frame', message: expect.stringContaining('option blocks') }]);
});

test("a biome's colours come from its file, and from the colour maps", async () => {
  const biome = (effects) => ({ temperature: 0.5, downfall: 2, effects });
  const { biomeColors } = await load({
    'textures/colormap/grass.png': png((x, y) => [x, y, 0, 255], 256, 256),
    '/data/demo/worldgen/biome/heath.json': biome({ water_color: '#102030', foliage_color: 0x405060 }),
    '/data/demo/worldgen/biome/gloom.json': biome({ grass_color_modifier: 'dark_forest' }),
  });
  const kinds = ['grass', 'foliage', 'water', 'dry_foliage'];
  expect(kinds.map((kind) => biomeColors.getColor('demo:heath', kind))).toEqual([
    0x7f7f00, 0x405060, 0x102030, 0xa37546,
  ]);
  expect(['demo:gloom', 'demo:unknown'].map((id) => biomeColors.getColor(id, 'grass'))).toEqual([0x535905, 0x32ad00]);
});

describe('the checker', () => {
  const GAME = {
    'blockstates/air.json': { variants: { '': { model: 'block/block' } } },
    'models/block/block.json': {},
    'models/block/cube.json': { elements: [box([0, 0, 0], [16, 16, 16])] },
    'textures/block/stone.png': DOT,
    'atlases/blocks.json': { sources: [{ type: 'directory', source: 'block', prefix: 'block/' }] },
    'atlases/items.json': { sources: [{ type: 'directory', source: 'item', prefix: 'item/' }] },
  };
  const check = (files, below = [packOf('game', GAME)]) =>
    checkPack(packOf('p', files), { below, checks: [checkBlockModels] }).map(
      ({ code, file }) => `${code} ${file.split('/').at(-1)}`,
    );
  const used = (model) => ({
    'demo:blockstates/m.json': { variants: { '': { model: 'demo:block/m' } } },
    'demo:models/block/m.json': model,
  });
  const showing = (all) => used({ parent: 'block/cube', textures: { all } });
  const item = (model) => ({ 'demo:items/i.json': { model } });
  const MOD = { '/fabric.mod.json': {} };

  test.each([
    ['a template', { 'demo:models/block/t.json': { parent: 'block/cube' } }],
    [
      'an unused model',
      { 'demo:models/block/u.json': { parent: 'demo:block/gone', textures: { a: 'demo:block/gone' } } },
    ],
    ["a mod's parent from another mod", { ...MOD, ...used({ parent: 'railways:block/track' }) }],
    ['an unknown loader', used({ loader: 'demo:pipe', elements: 'many', texture: 'demo:any' })],
    ['a variable that a loader may set', used({ loader: 'demo:pipe', elements: [box([0, 0, 0], [1, 1, 1])] })],
    [
      'an open range of old formats',
      { '/pack.mcmeta': { pack: { description: '', pack_format: 34, supported_formats: [0, 9999] } }, 'a.txt': '' },
    ],
    [
      'a listed texture',
      {
        ...showing('demo:gui/a'),
        'demo:textures/gui/a.png': DOT,
        ...sources({ type: 'single', resource: 'demo:gui/a' }),
      },
    ],
    ["a source with the game's texture", sources({ type: 'single', resource: 'block/stone', sprite: 'demo:rock' })],
    [
      'notes and an atlas that nothing reads',
      { 'demo:lang/README.md': '', 'demo:atlases/signs.json': { sources: [{}] } },
    ],
    ["a mod's own type of item", item({ type: 'demo:spinning' })],
    [
      "the game's model beside its own of that name",
      {
        ...used({ parent: 'block/block' }),
        'demo:models/block/block.json': {},
        'demo:models/block/n.json': { parent: 'demo:block/block' },
      },
    ],
  ])('accepts %s, with and without the game', (_, files) => {
    expect([check(files), check(files, [])]).toEqual([[], []]);
  });

  test.each([
    [{ ...showing('demo:gui/a'), 'demo:textures/gui/a.png': DOT }, 'TEXTURE_OUTSIDE_ATLAS m.json'],
    [showing('demo:block/gone'), 'MISSING_TEXTURE m.json'],
    [{ ...MOD, ...used({ parent: 'dmeo:block/a' }) }, 'MISSING_MODEL m.json'],
    [used({ loader: 'forge:obj', model: 'demo:gone.obj' }), 'MISSING_MODEL m.json'],
    [
      used({ loader: 'forge:composite', children: { a: { textures: { particle: 'demo:block/gone' } } } }),
      'MISSING_TEXTURE m.json',
    ],
    [{ 'demo:models/block/unused.json': { elements: [{}] } }, 'INVALID_RESOURCE unused.json'],
    [item({ type: 'model', model: 'demo:item/gone' }), 'MISSING_MODEL i.json'],
    [item({ type: 'condition', property: 'damaged', on_true: { type: 'empty' } }), 'INVALID_RESOURCE i.json'],
    [
      item({ type: 'select', property: 'main_hand', cases: [{ when: ['left', 'left'], model: { type: 'empty' } }] }),
      'INVALID_RESOURCE i.json',
    ],
    [
      item({ type: 'special', base: 'block/block', model: { type: 'chest', texture: 'demo:gone' } }),
      'MISSING_TEXTURE i.json',
    ],
    [
      { 'demo:models/item/i.json': { overrides: [{ predicate: {}, model: 'demo:item/gone' }] } },
      'MISSING_MODEL i.json',
    ],
    [{ 'atlases/items.json': { sources: [{ type: 'single' }] } }, 'INVALID_RESOURCE items.json'],
  ])('finds in %j the fault %s, with and without the game', (files, found) => {
    expect([check(files), check(files, [])]).toEqual([[found], [found]]);
  });

  const ITEM_ART = { 'demo:textures/item/a.png': DOT };
  const mixed = { parent: 'builtin/generated', textures: { layer0: 'demo:item/a', layer1: 'block/stone' } };
  test.each([
    [used({ parent: 'block/cube' }), 'UNRESOLVED_TEXTURE m.json'],
    [{ ...showing('demo:item/a'), ...ITEM_ART }, 'TEXTURE_OUTSIDE_ATLAS m.json'],
    [{ 'demo:models/item/i.json': mixed, ...ITEM_ART }, 'TEXTURE_OUTSIDE_ATLAS i.json'],
    [{ 'models/block/block.json': cube('gone') }, 'MISSING_TEXTURE block.json'],
  ])('needs the game to find in %j the fault %s', (files, found) => {
    expect([check(files), check(files, [])]).toEqual([[found], []]);
  });
});
