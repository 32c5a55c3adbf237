import { BlockEntityRendererRegistry, BlockEntityRenderers, BlockRenderSettings } from '@twillmc/block-models';
import { Nbt } from '@twillmc/codec';
import { BlockState } from '@twillmc/game';
import { asMod, collectProblems } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  block,
  boundsOf,
  box,
  cube,
  load,
  lookOf,
  meshOf,
  nbtOf,
  ORIGIN,
  png,
  quadCount,
  spritesIn,
  viewOf,
} from './worlds.js';

const OPAQUE = png(() => [200, 100, 50, 255]);
const textures = (...names) =>
  Object.fromEntries(names.map((name) => [name.replace(/^(\w+:)?(.*)/, '$1textures/$2.png'), OPAQUE]));
/** Blocks whose model is only a particle. */
const blank = (...ids) => ({
  'models/block/blank.json': { textures: { particle: 'block/white' } },
  ...Object.fromEntries(
    ids.map((id) => [
      id.replace(/^(\w+:)?(.*)/, '$1blockstates/$2.json'),
      { variants: { '': { model: 'block/blank' } } },
    ]),
  ),
});
// Every glyph is a bar: 1 pixel wide for "i", and else 5.
const FONT = {
  'textures/font/ascii.png': png(
    (x, y) => [255, 255, 255, x % 8 < (x >> 3 === 9 && y >> 3 === 6 ? 1 : 5) ? 255 : 0],
    128,
    128,
  ),
};

const FILES = {
  ...FONT,
  ...blank('chest', 'red_bed', 'oak_sign', 'oak_wall_sign', 'oak_hanging_sign', 'red_banner', 'red_wall_banner'),
  ...blank(
    'shulker_box',
    'creeper_head',
    'creeper_wall_head',
    'decorated_pot',
    'conduit',
    'end_portal',
    'copper_golem_statue',
  ),
  ...block('bell', cube('white', { elements: [box([0, 13, 7], [16, 15, 9])] })),
  ...textures('entity/chest/normal', 'entity/chest/normal_left', 'entity/chest/normal_right', 'entity/bed/red'),
  ...textures('entity/signs/oak', 'entity/signs/hanging/oak', 'entity/shulker/shulker', 'entity/creeper/creeper'),
  ...textures('entity/banner_base', 'entity/banner/base', 'entity/banner/border', 'demo:entity/banner/fern'),
  ...textures(
    ...['decorated_pot_base', 'decorated_pot_side', 'heart_pottery_pattern'].map(
      (name) => `entity/decorated_pot/${name}`,
    ),
  ),
  ...textures('entity/conduit/base', 'entity/end_portal', 'entity/bell/bell_body', 'entity/copper_golem/copper_golem'),
};
const models = await load(FILES);

test.each([
  ['chest[facing=south]', [1, 0, 1, 15, 14, 16], 'chest/normal'],
  ['chest[facing=east,type=left]', [1, 0, 1, 16, 14, 16], 'chest/normal_left'],
  ['chest[type=right]', [0, 0, 0, 15, 14, 15], 'chest/normal_right'],
  ['red_bed[part=head]', [0, 0, 0, 16, 9, 16], 'bed/red'],
  ['oak_wall_sign[facing=south]', [0, 4.33, 0.33, 16, 12.33, 1.67], 'signs/oak'],
  ['oak_sign[rotation=4]', [7.33, 0, 0, 8.67, 17.33, 16], 'signs/oak'],
  ['oak_hanging_sign', [1, 0, 6.94, 15, 16, 9.06], 'signs/hanging/oak'],
  ['red_wall_banner[facing=south]', [1.32, -13.01, 0.33, 14.68, 13.68, 2.35], 'banner_base'],
  ['shulker_box[facing=west]', [0, 0, 0, 16, 16, 16], 'shulker/shulker'],
  ['creeper_head', [4, 0, 4, 12, 8, 12], 'creeper/creeper'],
  ['creeper_wall_head[facing=east]', [0, 4, 4, 8, 12, 12], 'creeper/creeper'],
  ['decorated_pot', [1, 0, 1, 15, 19.9, 15], 'decorated_pot/decorated_pot_base'],
  ['conduit', [5, 5, 5, 11, 11, 11], 'conduit/base'],
  ['end_portal', [0, 6, 0, 16, 12, 16], 'end_portal'],
  ['bell', [0, 4, 4, 16, 15, 12], 'bell/bell_body'],
  ['copper_golem_statue', [1, 0, 2, 15, 24, 13], 'copper_golem/copper_golem'],
])('%s spans %j, and shows %s', (state, bounds, texture) => {
  const quads = lookOf(models, state);
  expect(boundsOf(quads)).toEqual(bounds);
  expect(spritesIn(quads)).toContain(`entity/${texture}`);
});

test("a chest's faces look outwards, and a bed's legs are at its end", () => {
  const base = lookOf(models, 'chest[facing=south]').slice(0, 6);
  expect(base.map(({ facing }) => facing)).toEqual(['down', 'up', 'north', 'south', 'west', 'east']);
  expect(base[3].uv.map(String).sort()).toEqual(['10.5,10.75', '10.5,8.25', '14,10.75', '14,8.25']);
  expect(boundsOf(lookOf(models, 'red_bed[part=head,facing=north]').slice(6))).toEqual([0, 0, 0, 16, 3, 3]);
});

test("a hanging sign's chain shows the same part of the texture from both sides", () => {
  const chain = lookOf(models, 'oak_hanging_sign[attached=true]').slice(6);
  expect(chain.map(({ facing }) => facing).sort()).toEqual(['north', 'south']);
  expect(chain[1].uv.toReversed()).toEqual(chain[0].uv);
});

describe('a sign', () => {
  const textOf = (data, from = models, state = 'oak_wall_sign[facing=south]') =>
    lookOf(from, state, nbtOf(data)).filter(({ sprite }) => sprite.includes('font/'));
  const front = (...messages) => ({ front_text: { messages } });

  test('centres each line, on its own side, and ends it at the edge', () => {
    expect(boundsOf(textOf(front('Hi')))).toEqual([7.33, 10.33, 1.75, 8.5, 11.67, 1.75]);
    expect(textOf(front('', '', '', 'm'.repeat(40)))).toHaveLength(15);
    expect(textOf({ back_text: { messages: ['a b'] } }).map(({ facing }) => facing)).toEqual(['north', 'north']);
  });

  test.each([
    { Text1: '{"text":"Hi"}', Text2: '""', Text3: 'null', Text4: '' },
    front('"Hi"'),
    front('["H",{"text":"i"}]'),
    front({ text: 'H', extra: ['i'] }),
    front({ '': 'Hi' }),
    front({ translate: 'demo.greeting', fallback: 'Hi' }),
  ])('reads %j as plain text', (data) => {
    expect(textOf(data)).toEqual(textOf(front('Hi')));
  });

  test('has the colours and styles of its dye and its text', () => {
    const colors = (side) => textOf({ front_text: side }).map(({ color }) => (color & 0xffffff).toString(16));
    expect(colors({ messages: ['a§cb§rc'], color: 'red' })).toEqual(['660000', 'ff5555', '660000']);
    expect(colors({ messages: [{ text: 'a', color: '#123456', bold: true, underlined: true }] })).toEqual(
      Array(3).fill('123456'),
    );
    expect(colors({ messages: ['a'], color: 'red', has_glowing_text: true })).toEqual([
      ...Array(8).fill('660000'),
      'ff0000',
    ]);
    expect(textOf({ front_text: { messages: ['a'], has_glowing_text: true } }).every(({ emissive }) => emissive)).toBe(
      true,
    );
  });

  test("takes its letters from the packs' font, and has only text where its board is a model file", async () => {
    const providers = [{ type: 'bitmap', file: 'font/greek.png', ascent: 7, chars: ['αβ'] }];
    const greek = await load({
      ...FILES,
      ...block('oak_sign', cube('white')),
      ...textures('font/greek'),
      'font/default.json': { providers: [{ type: 'reference', id: 'include/greek' }] },
      'font/include/greek.json': { providers },
    });
    expect(textOf(front('β語'), greek).map(({ sprite, uv }) => `${sprite} ${uv[0]}`)).toEqual([
      'font/greek 8,0',
      'font/ascii 15,3',
    ]);
    expect(spritesIn(lookOf(greek, 'oak_sign', nbtOf(front('a'))))).toEqual(['block/white', 'font/ascii']);
  });

  test('is meshed with the text of its own position', () => {
    const getBlockEntityNbt = ({ x }) => nbtOf(front('abc'.slice(0, x)));
    const signs = { '1,1,1': 'oak_wall_sign', '3,1,1': 'oak_wall_sign' };
    expect(quadCount(meshOf(models, signs, { getBlockEntityNbt }))).toBe(6 + 1 + 6 + 3);
  });
});

test.each([
  { patterns: [{ pattern: 'border', color: 'blue' }, { pattern: 'demo:absent', color: 'red' }, { pattern: 'border' }] },
  { patterns: [{ pattern: { asset_id: 'minecraft:border' }, color: 'blue' }] },
  { Patterns: [{ Pattern: 'bo', Color: 11 }] },
])('a red banner with %j has a blue border', (data) => {
  collectProblems();
  const layers = lookOf(models, 'red_banner', nbtOf(data)).map(
    ({ sprite, color }) => `${sprite} ${(color & 0xffffff).toString(16)}`,
  );
  expect([...new Set(layers)]).toEqual([
    'entity/banner_base ffffff',
    'entity/banner/base b02e26',
    'entity/banner/border 3c44aa',
  ]);
});

test("a banner shows a mod's pattern, and no more than 16", () => {
  const patterns = Array(20).fill({ pattern: 'demo:fern', color: 'green' });
  expect(
    lookOf(models, 'red_banner', nbtOf({ patterns })).filter(({ sprite }) => sprite.startsWith('demo:')),
  ).toHaveLength(16 * 6);
});

test('a pot shows each sherd on its side', () => {
  const sideWithHeart = (index) => {
    const sherds = Array(4).fill('minecraft:brick').with(index, 'minecraft:heart_pottery_sherd');
    return lookOf(models, 'decorated_pot[facing=north]', nbtOf({ sherds })).find(({ sprite }) =>
      sprite.includes('heart'),
    ).facing;
  };
  expect([0, 1, 2, 3].map(sideWithHeart)).toEqual(['north', 'west', 'east', 'south']);
});

test('data of any shape is drawn, and never throws', () => {
  const key = fc.constantFrom(
    'front_text',
    'messages',
    'Text1',
    'text',
    'extra',
    'color',
    'patterns',
    'pattern',
    'sherds',
    'constructor',
  );
  const leaf = fc.oneof(fc.integer(), fc.constantFrom('', '{', '[{', '§', 'red', 'border', '__proto__'));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 4 }, leaf, fc.array(tie('tree'), { maxLength: 3 }), fc.dictionary(key, tie('tree'))),
  }));
  fc.assert(
    fc.property(fc.dictionary(key, tree), fc.constantFrom('oak_sign', 'red_banner', 'decorated_pot'), (data, state) => {
      expect(lookOf(models, state, nbtOf(data)).length).toBeGreaterThanOrEqual(12);
    }),
  );
});

test("a pack's own model replaces the shape, and an absent texture is reported and leaves the particle", async () => {
  const problems = collectProblems();
  const own = await load({ ...FILES, ...block('chest', cube('frame')), ...blank('ender_chest') });
  expect(problems).toEqual([]);
  expect(['chest', 'ender_chest'].map((state) => spritesIn(lookOf(own, state)))).toEqual([
    ['block/frame'],
    ['block/white'],
  ]);
  expect(problems).toMatchObject([{ code: 'MISSING_TEXTURE', id: 'minecraft:entity/chest/ender' }]);
});

test('an atlas that has room only for the models still loads, and says what it left out', async () => {
  const problems = collectProblems();
  const small = await load(FILES, { maxAtlasSize: 128 });
  expect([spritesIn(lookOf(small, 'chest')), problems.map(({ code }) => code)]).toEqual([
    ['block/white'],
    ['ATLAS_TOO_LARGE'],
  ]);
});

describe("a mod's block", () => {
  test.each([
    ['demo:fir_wall_sign', 'demo:entity/signs/fir'],
    ['demo:red_wall_hanging_canvas_sign', 'demo:entity/signs/hanging/canvas_red'],
    ['demo:elm_sign', 'entity/signs/demo_elm'],
    ['demo:fir_trapped_chest', 'demo:entity/chest/fir/trapped'],
    ['demo:straw_bed', 'demo:entity/bed/straw'],
  ])('%s is found to have the texture %s', async (id, texture) => {
    const others = textures(
      'demo:entity/signs/hanging/fir',
      'demo:gui/signs/fir',
      'demo:item/fir_sign',
      'demo:entity/chest/fir/normal',
    );
    expect(spritesIn(lookOf(await load({ ...FONT, ...blank(id), ...others, ...textures(texture) }), id))).toEqual([
      texture,
    ]);
  });

  test('keeps the shape of a chest whose texture is not found', async () => {
    const problems = collectProblems();
    const quads = lookOf(await load(blank('demo:elm_chest')), 'demo:elm_chest');
    expect([spritesIn(quads), boundsOf(quads)]).toEqual([['block/white'], [1, 0, 0, 15, 14, 15]]);
    expect(problems).toMatchObject([{ code: 'MISSING_TEXTURE', id: 'demo:entity/chest/elm_chest' }]);
  });

  test('is a fluid if it has no geometry and a texture is named like one', async () => {
    const problems = collectProblems();
    const fluids = await load({
      ...blank('demo:honey', 'demo:acid'),
      ...textures('demo:fluid/honey_still', 'demo:fluid/honey_flow', 'demo:block/red_still'),
      'demo:blockstates/acid.json': { variants: { '': { model: 'demo:block/acid' } } },
      'demo:models/block/acid.json': { textures: { particle: 'demo:block/red_still' } },
    });
    expect(fluids.getFluidHandler('demo:honey')).toMatchObject({
      still: 'demo:fluid/honey_still',
      flowing: 'demo:fluid/honey_flow',
    });
    expect(fluids.getFluidHandler('demo:acid')).toMatchObject({
      still: 'demo:block/red_still',
      flowing: 'demo:block/red_still',
    });
    expect([quadCount(meshOf(fluids, { '1,1,1': 'demo:honey[level=0]' })), problems]).toEqual([11, []]);
  });

  test('that is drawn in code is reported once, and one that is empty on purpose is not', async () => {
    const problems = collectProblems();
    const nothing = { model: 'block/nothing' };
    const mod = await load({
      ...blank('demo:turbine'),
      'models/block/air.json': {},
      'models/block/nothing.json': { textures: { particle: 'block/white' }, elements: [] },
      'demo:blockstates/ghost.json': { variants: { '': { model: 'block/air' } } },
      'demo:blockstates/marker.json': { variants: { '': nothing } },
      'demo:blockstates/belt.json': { variants: { 'cased=false': nothing, 'cased=true': { model: 'block/stone' } } },
    });
    for (const state of ['turbine', 'turbine[on=true]', 'ghost', 'marker', 'belt']) lookOf(mod, `demo:${state}`);
    expect(problems.map(({ code, id }) => `${code} ${id}`)).toEqual([
      'EMPTY_MODEL demo:turbine',
      'EMPTY_MODEL demo:belt',
    ]);
  });

  test("can have a renderer of its own, or one of the game's shapes", async () => {
    const problems = collectProblems();
    asMod('mills', () => {
      BlockEntityRendererRegistry.register('demo:locker', BlockEntityRenderers.chest('demo:metal'));
      BlockEntityRendererRegistry.register('demo:mill', ({ addModel }) => {
        addModel('minecraft:block/glass');
        return {
          readData: (nbt) => Nbt.get(nbt, 'sails', 'int').value,
          render(emitter, baker, _state, sails = 0) {
            for (let sail = 0; sail < sails; sail++)
              baker.emitModel(emitter, 'minecraft:block/glass', { x: 90 * sail });
          },
        };
      });
    });
    const mod = await load({
      ...textures('demo:metal'),
      'demo:blockstates/mill.json': { variants: { '': { model: 'block/stone' } } },
    });
    expect(spritesIn(lookOf(mod, 'demo:locker'))).toEqual(['demo:metal']);
    expect([{ sails: 2 }, {}].map((data) => lookOf(mod, 'demo:mill', nbtOf(data)).length)).toEqual([18, 6]);
    expect(lookOf(mod, 'demo:mill', nbtOf({ sails: 2 }))[12].facing).toBe('south');
    expect(problems).toMatchObject([{ code: 'MODEL_FAILED', mod: 'mills' }]);
  });

  test.each([
    ['elm_leaves', [90, 92, 90], 0x77ab2f],
    ['clover', [90, 90, 90], 0x91bd59],
    ['maple_leaves', [200, 60, 20], undefined],
    ['steel_pipe', [90, 90, 90], undefined],
  ])('named %s, with tinted art of %j, has the colour %s', async (name, rgb, color) => {
    const elements = [box([0, 0, 0], [16, 16, 16], () => ({ tintindex: 0 }))];
    const mod = await load({
      'demo:textures/block/art.png': png(() => [...rgb, 255]),
      'models/block/m.json': { textures: { all: 'demo:block/art' }, elements },
      [`demo:blockstates/${name}.json`]: { variants: { '': { model: 'block/m' } } },
    });
    const state = BlockState.of(`demo:${name}`);
    expect(mod.getColorProvider(state)?.(state, viewOf({}), ORIGIN, 0)).toBe(color);
  });

  test.each([
    ['brass_lantern', 15],
    ['elm_soul_torch', 10],
    ['stove[lit=true]', 13],
    ['lamp[lit=false]', 0],
    ['torchwood', 0],
  ])('%s is taken to give light %i', (name, luminance) =>
    expect(BlockRenderSettings.get(BlockState.parse(`demo:${name}`)).luminance).toBe(luminance),
  );
});
