import { ModelLoadingPlugin } from '@twillmc/block-models';
import { ComponentMap, ItemStack } from '@twillmc/game';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { block, boundsOf, box, cube, describeQuads, load, nbtOf, png, spritesIn } from './worlds.js';

const NAMES = ['a', 'b', 'c'];
const flat = (name, more) => ({ parent: 'item/generated', textures: { layer0: `item/${name}` }, ...more });
const FILES = Object.fromEntries(
  NAMES.flatMap((name) => [
    [`textures/item/${name}.png`, png((x, y) => [255, 255, 255, x >= 4 && x < 8 && y < 2 ? 255 : 0])],
    [`models/item/${name}.json`, flat(name)],
  ]),
);
const model = (name, more) => ({ type: 'model', model: `item/${name}`, ...more });
const stackOf = (components, count = 1, item = 'minecraft:m') => {
  const named = Object.entries(components).map(([name, value]) => [`minecraft:${name}`, value]);
  return ItemStack.of(item, count, ComponentMap.fromNbt(nbtOf(Object.fromEntries(named))));
};

async function look(files, item = 'minecraft:m', options = {}) {
  const { mesh, atlas } = (await load({ ...FILES, ...files }, { blocks: [] })).getItemModel(item, options);
  return describeQuads(mesh, atlas);
}
const defined = (node, ...rest) => look({ 'items/m.json': { model: node } }, ...rest);
const namesIn = (quads) => spritesIn(quads).join().replaceAll('item/', '');

describe('a generated item', () => {
  test('is a slab with an edge around its pixels, about the origin', async () => {
    const [south, north, ...edges] = await look({}, 'minecraft:a');
    expect([boundsOf([south]), boundsOf([north])]).toEqual([
      [-8, -8, 0.5, 8, 8, 0.5],
      [-8, -8, -0.5, 8, 8, -0.5],
    ]);
    expect([south.uv[0], north.uv[0], south.layer]).toEqual([[0, 0], [16, 0], 'cutout']);
    expect(edges.map((edge) => `${edge.facing} ${boundsOf([edge])}`)).toEqual([
      'up -4,8,-0.5,0,8,0.5',
      'down -4,6,-0.5,0,6,0.5',
      'west -4,6,-0.5,-4,8,0.5',
      'east 0,6,-0.5,0,8,0.5',
    ]);
    expect(edges.map(({ layer }) => layer)).toEqual(Array(4).fill('solid'));
  });

  test('has its layers up to the first gap, in an atlas of its own, and edges for every frame', async () => {
    const models = await load({
      ...FILES,
      'textures/item/b.png': png((x, y) => [9, 9, 9, x === y ? 255 : 0], 2, 4),
      'textures/item/c.png': png((x, y) => [9, 9, 9, x === y >> 1 && y % 2 === 0 ? 255 : 0], 2, 4),
      'textures/item/c.png.mcmeta': { animation: {} },
      'models/item/m.json': flat('a', { textures: { layer0: 'block/white', layer1: 'item/c', layer3: 'item/b' } }),
    });
    const { mesh, atlas, guiLight } = models.getItemModel('minecraft:m');
    expect([namesIn(describeQuads(mesh, atlas)), mesh.size, guiLight]).toEqual(['block/white,c', 6 + 8, 'front']);
    expect([atlas.width, atlas.getSprite('minecraft:item/c').isAnimated]).toEqual([64, true]);
    expect(models.getItemModel('minecraft:m').mesh).toBe(mesh);
  });
});

test.each([
  ['none', [-8, -8, -8, 8, -4, 0]],
  ['gui', [-4, -4, -4, 0, -2, 4]],
  ['thirdperson_righthand', [72, -8, -8, 80, -4, 8]],
  ['thirdperson_lefthand', [-80, -8, -8, -72, -4, 8]],
  ['head', [-32, -8, -8, 32, -4, 0]],
])('the display for %s puts a slab at %j, with its faces outward', async (displayContext, bounds) => {
  const display = {
    gui: { rotation: [0, 90, 0], scale: [0.5, 0.5, 0.5] },
    thirdperson_righthand: { rotation: [0, 90, 0], translation: [100, 0, 0] },
    head: { scale: [-9, 1, 1] },
  };
  const files = { 'models/item/m.json': cube('white', { display, elements: [box([0, 0, 0], [16, 4, 8])] }) };
  const quads = await look(files, 'minecraft:m', { displayContext });
  expect([boundsOf(quads), quads[1].facing]).toEqual([bounds, 'up']);
});

describe('a definition', () => {
  const condition = (property, more) => ({
    type: 'condition',
    property,
    on_true: model('a'),
    on_false: model('b'),
    ...more,
  });
  const select = (property, when, more) => ({
    type: 'select',
    property,
    cases: [{ when, model: model('a') }],
    fallback: model('b'),
    ...more,
  });
  const range = (property, more) => ({
    type: 'minecraft:range_dispatch',
    property,
    entries: [
      { threshold: 0.9, model: model('c') },
      { threshold: 0.5, model: model('a') },
    ],
    fallback: model('b'),
    ...more,
  });

  test.each([
    [condition('using_item'), {}, {}, 'b'],
    [condition('using_item'), {}, { using_item: true }, 'a'],
    [condition('broken'), { damage: 9, max_damage: 10 }, {}, 'a'],
    [condition('has_component', { component: 'dyed_color' }), { dyed_color: 0 }, {}, 'a'],
    [condition('custom_model_data', { index: 1 }), { custom_model_data: { flags: [false, true] } }, {}, 'a'],
    [condition('demo:charged'), {}, {}, 'b'],
    [select('display_context', ['ground', 'gui']), {}, {}, 'a'],
    [select('trim_material', 'gold'), { trim: { material: 'minecraft:gold' } }, {}, 'a'],
    [select('block_state', '5', { block_state_property: 'honey' }), { block_state: { honey: '5' } }, {}, 'a'],
    [select('charge_type', 'rocket'), { charged_projectiles: [{ id: 'minecraft:arrow' }] }, {}, 'b'],
    [
      select('component', { b: true, a: 0.1 }, { component: 'custom_data' }),
      { custom_data: { a: 0.1, b: true } },
      {},
      'a',
    ],
    [range('damage'), { damage: 5, max_damage: 10 }, {}, 'a'],
    [range('use_duration', { scale: 0.05 }), {}, { use_duration: 18 }, 'c'],
    [range('count', { normalize: false }), {}, {}, 'c'],
    [range('count'), {}, {}, 'b'],
    [range('time', { fallback: undefined }), {}, {}, 'missingno'],
    [{ type: 'composite', models: [model('c'), { type: 'empty' }, model('a')] }, {}, {}, 'c,a'],
  ])('%j, with %j and %j, shows %s', async (node, components, properties, expected) => {
    expect(namesIn(await defined(node, stackOf(components), { properties }))).toBe(expected);
  });

  test.each([
    [{ type: 'constant', value: [1, 0.5, 0] }, {}, 0xff7f00],
    [{ type: 'dye', default: -6265536 }, {}, 0xa06540],
    [{ type: 'dye', default: 0 }, { dyed_color: { rgb: 0x123456 } }, 0x123456],
    [{ type: 'firework', default: 0 }, { firework_explosion: { colors: [0xff0000, 0x0000ff] } }, 0x7f007f],
    [{ type: 'grass', temperature: 0.5, downfall: 1 }, {}, 0x91bd59],
    [{ type: 'demo:mood' }, {}, 0xffffff],
  ])('with the tint %j and %j has the colour %i', async (tint, components, color) => {
    expect((await defined(model('a', { tints: [tint] }), stackOf(components)))[0].color & 0xffffff).toBe(color);
  });

  test("applies a node's transformation inside its parent's, and follows the component item_model", async () => {
    const inner = model('a', { transformation: { translation: [1, 0, 0] } });
    const node = { type: 'composite', models: [inner], transformation: { scale: [0.5, 1, 1] } };
    expect(boundsOf(await defined(node, stackOf({ item_model: 'm' }, 1, 'demo:other')))).toEqual([
      0, -8, -0.5, 8, 8, 0.5,
    ]);
  });

  test('places a special model alike with its transformation and, as before 26.1, without', async () => {
    const files = { 'textures/entity/creeper/creeper.png': png(() => [0, 9, 0, 255]), 'models/item/skull.json': {} };
    const head = { type: 'special', base: 'item/skull', model: { type: 'head', kind: 'creeper' } };
    const transformation = { left_rotation: [1, 0, 0, 0], translation: [0.5, 0, 0.5] };
    const quads = await look({ ...files, 'items/m.json': { model: { ...head, transformation } } });
    expect(boundsOf(quads)).toEqual([-4, -8, -4, 4, 0, 4]);
    expect(await look({ ...files, 'items/m.json': { model: head } })).toEqual(quads);
    expect(
      await look({ ...files, 'models/item/creeper_head.json': { parent: 'builtin/entity' } }, 'creeper_head'),
    ).toEqual(quads);
  });

  test.each([
    [{ type: 'modle', model: 'item/a' }, 'INVALID_RESOURCE', 'missingno'],
    [model('absent'), 'MISSING_MODEL', 'missingno'],
    [condition('using'), 'INVALID_RESOURCE', 'missingno'],
    [{ type: 'demo:spinning', inner: model('c') }, 'UNKNOWN_LOADER', 'c'],
  ])('%j is reported once as %s, and shows %s', async (node, code, shown) => {
    const problems = collectProblems();
    const models = await load({ ...FILES, 'items/m.json': { model: node } });
    const [{ mesh, atlas }] = ['gui', 'head'].map((displayContext) =>
      models.getItemModel('minecraft:m', { displayContext }),
    );
    expect(namesIn(describeQuads(mesh, atlas))).toBe(shown);
    expect(problems).toMatchObject([{ code, file: 'p/assets/minecraft/items/m.json' }]);
  });
});

test.each([
  [{}, {}, 'a'],
  [{ custom_model_data: 7 }, {}, 'c'],
  [{ custom_model_data: { floats: [7.5] } }, { pulling: 1 }, 'b'],
  [{}, { 'demo:mood': 0 }, 'b'],
])('of the overrides, the last that %j and %j reach shows %s', async (components, properties, expected) => {
  const overrides = [
    { predicate: { custom_model_data: 5, pulling: 0 }, model: 'item/c' },
    { predicate: { custom_model_data: 5, pulling: 1 }, model: 'item/b' },
    { predicate: { 'demo:mood': 0 }, model: 'item/b' },
  ];
  expect(
    namesIn(await look({ 'models/item/m.json': flat('a', { overrides }) }, stackOf(components), { properties })),
  ).toBe(expected);
});

describe('a loader of items', () => {
  test('separate_transforms shows another model, with its display, in some places', async () => {
    const perspectives = { gui: flat('b', { display: { gui: { scale: [0.5, 0.5, 1] } } }) };
    const files = { 'models/item/m.json': { loader: 'neoforge:separate_transforms', base: flat('a'), perspectives } };
    const [icon, held] = [await look(files), await look(files, 'minecraft:m', { displayContext: 'head' })];
    expect([namesIn(icon), boundsOf(icon)[3], namesIn(held)]).toEqual(['b', 4, 'a']);
  });

  test("that leaves a block without a display gives it a block's", async () => {
    const composite = { loader: 'forge:composite', children: { a: cube('white') } };
    const quads = await look({ ...block('m', composite), 'models/item/m.json': { parent: 'block/m' } });
    expect(boundsOf(quads)[3]).toBe(7.07);
  });

  test('item_layers gives each layer its data and render type', async () => {
    const keys = { forge_data: { layers: { 1: { block_light: 15 } } }, render_types: { translucent: [1] } };
    const quads = await look({
      'models/item/m.json': { loader: 'forge:item_layers', textures: { layer0: 'item/a', layer1: 'item/b' }, ...keys },
    });
    expect([quads[0], quads[6]]).toMatchObject([
      { lightmap: 0, layer: 'cutout' },
      { lightmap: 0xf0, layer: 'translucent' },
    ]);
  });

  test("fluid_container shows the fluid where the game's bucket has water", async () => {
    const quads = await look({
      'textures/item/bucket.png': png(() => [9, 9, 9, 255]),
      'textures/item/water_bucket.png': png((x, y) => [9, 9, y === 3 && x > 7 ? 255 : 9, 255]),
      'demo:textures/fluid/oil_still.png': png(() => [0, 0, 0, 255]),
      'models/item/m.json': { parent: 'neoforge:item/bucket', loader: 'neoforge:fluid_container', fluid: 'demo:oil' },
    });
    expect(boundsOf(quads.filter(({ sprite }) => sprite === 'demo:fluid/oil_still'))).toEqual([
      0, 4, -0.53, 8, 5, 0.53,
    ]);
  });
});

test('an item without a model is its texture, or its block with its colour, or is reported', async () => {
  const problems = collectProblems();
  const leaves = block(
    'oak_leaves',
    cube('white', { elements: [box([0, 0, 0], [16, 16, 16], () => ({ tintindex: 0 }))] }),
  );
  expect(namesIn(await look({ 'textures/item/m.png': png(() => [0, 0, 0, 255]) }))).toBe('m');
  const quads = await look(leaves, 'minecraft:oak_leaves');
  expect([namesIn(quads), quads[0].color & 0xffffff, boundsOf(quads)[3]]).toEqual(['block/white', 0x77ab2f, 7.07]);
  expect([await look({}, ItemStack.EMPTY), problems]).toEqual([[], []]);
  expect(namesIn(await look({}))).toBe('missingno');
  expect(problems).toMatchObject([{ code: 'MISSING_MODEL', id: 'minecraft:m' }]);
});

test('items are listed without templates, can be changed by a plugin, and have known contexts', async () => {
  const seen = [];
  const modifier = (baked, stack, context) => seen.push(`${stack} ${context}`) && { ...baked, guiLight: 'side' };
  asMod('icons', () => ModelLoadingPlugin.register((context) => context.modifyItemModelAfterBake(modifier)));
  const models = await load({
    ...FILES,
    'items/a.json': { model: model('a') },
    'demo:lang/en_us.json': { 'item.demo.saw': 'Saw' },
    'demo:models/item/saw.json': flat('a'),
    'demo:models/item/tool_base.json': {},
  });
  expect(models.getItemIds()).toEqual(['minecraft:a', 'demo:saw']);
  expect([models.getItemModel('demo:saw').guiLight, seen]).toEqual(['side', ['1 demo:saw gui']]);
  expect(() => models.getItemModel('demo:saw', { displayContext: 'hand' })).toThrow(
    twillError('INVALID_ARGUMENT', 'gui'),
  );
});
