import {
  BlockAppearanceRegistry,
  BlockEntityRenderData,
  BlockRenderSettings,
  BlockStateModel,
  GeometryKey,
  getAppearance,
  ModelLoadingPlugin,
  MultipartBlockStateModel,
  Random,
  SectionMesher,
  WeightedBlockStateModel,
  WrapperBlockStateModel,
} from '@twillmc/block-models';
import { BlockEntityType, BlockState } from '@twillmc/game';
import { MutableQuadView } from '@twillmc/mesh';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { cube, emit, load, mapQuads, meshOf, ORIGIN, png, quadCount, quadsOf, viewOf } from './worlds.js';

const [STONE, GLASS] = [BlockState.parse('stone'), BlockState.parse('glass')];
const keyOf = (model) => model.createGeometryKey(viewOf({}), ORIGIN, STONE, new Random());

/** Makes stone a model with these methods. */
function loadWith(methods) {
  class Custom extends BlockStateModel {}
  Object.assign(Custom.prototype, methods);
  const resolver = (_, { atlas }) => new Custom(atlas.getSprite('minecraft:block/white'));
  asMod('custom', () =>
    ModelLoadingPlugin.register((context) => context.registerBlockStateResolver('minecraft:stone', resolver)),
  );
  return load();
}

const top = (model, emitter) =>
  emitter.square('up', 0, 0, 1, 1, 0).spriteBake(model.particleSprite(), MutableQuadView.BAKE_LOCK_UV);

describe('BlockStateModel', async () => {
  const plain = await load({ 'models/block/flat.json': cube('white', { ambientocclusion: false }) });
  const [stone, glass] = [plain.getModel(STONE), plain.getModel(GLASS)];

  test('emits its parts by default, without the culled quads, and has no key', async () => {
    const parts = [plain.bake('minecraft:block/flat').part, stone.part];
    const model = (await loadWith({ addParts: (_, list) => list.push(...parts) })).getModel(STONE);
    const quads = mapQuads(
      emit(model, new Random(), (face) => face !== 'up'),
      (quad) => [quad.cullFace(), quad.ambientOcclusion()],
    );
    expect(quads).toEqual([
      ['up', 'false'],
      ['up', 'false'],
    ]);
    expect([keyOf(model), model.particleSprite(viewOf({}), ORIGIN, STONE).id]).toEqual([
      undefined,
      'minecraft:block/white',
    ]);
  });

  test('wrappers, weighted and multipart models pass every call on', () => {
    class Special extends WrapperBlockStateModel {
      emitQuads(emitter) {
        emitter.tag(7).emit();
      }
      particleSprite(view) {
        return (view ? glass : stone).particleSprite();
      }
    }
    const containers = [
      (model) => new WrapperBlockStateModel(model),
      (model) => new WeightedBlockStateModel([{ model, weight: 2 }]),
      (model) => new MultipartBlockStateModel([model]),
    ];
    for (const contain of containers) {
      const model = contain(new Special(stone));
      expect(mapQuads(emit(model, new Random()), (quad) => quad.tag())).toEqual([7]);
      expect([model.particleSprite().id, model.particleSprite(viewOf({}), ORIGIN, STONE).id]).toEqual([
        'minecraft:block/white',
        'minecraft:block/frame',
      ]);
      expect([keyOf(model), keyOf(contain(stone)) === undefined]).toEqual([undefined, false]);
    }
    expect(() => new WeightedBlockStateModel([{ model: stone, weight: 0 }])).toThrow(twillError('INVALID_ARGUMENT'));
  });

  test('keys are equal exactly when their owners and parts are', () => {
    const keys = () =>
      [
        [stone, 1],
        [glass, 1],
        [stone, '1'],
        [stone, 1, 2],
        [stone, '1,2'],
        [stone, STONE],
        [stone, GLASS],
      ].map((parts) => GeometryKey.of(...parts));
    expect([new Set(keys()).size, keys()]).toEqual([7, keys()]);
  });
});

describe('plugins', () => {
  test('modifiers run by phase, once for a state, and one that fails is passed over', async () => {
    const problems = collectProblems();
    const order = [];
    const noting = (name) => (model) => order.push(name) && new WrapperBlockStateModel(model);
    asMod('a', () =>
      ModelLoadingPlugin.register((context) => {
        for (const phase of ['wrap_last', 'wrap', undefined]) context.modifyBlockModelAfterBake(noting(phase), phase);
        context.modifyBlockModelAfterBake(
          (_, state, models) => models.getModel(state) && models.bake('minecraft:block/extra'),
          'override',
        );
        context.addModel('minecraft:block/extra');
      }),
    );
    asMod('b', () => ModelLoadingPlugin.register((context) => context.modifyBlockModelAfterBake(() => 'no model')));
    const models = await load({
      'models/block/extra.json': { textures: { particle: 'misc/x' } },
      'textures/misc/x.png': png(() => [0, 0, 0, 0]),
    });
    expect(models.getModel(STONE)).toBe(models.getModel(STONE));
    expect([order, models.getModel(STONE).particleSprite().id]).toEqual([
      [undefined, 'wrap', 'wrap_last'],
      'minecraft:misc/x',
    ]);
    expect(problems).toMatchObject([{ code: 'MODEL_FAILED', mod: 'b' }]);
  });

  test('a model that was not added, and whose texture is not in the atlas, says so once', async () => {
    const problems = collectProblems();
    const models = await load({
      'models/block/extra.json': { textures: { particle: 'misc/x' } },
      'textures/misc/x.png': png(() => [0, 0, 0, 0]),
    });
    for (const y of [0, 90]) models.bake('minecraft:block/extra', { y });
    expect(problems).toMatchObject([
      { code: 'MISSING_TEXTURE', line: 3, message: expect.stringContaining('addModel') },
    ]);
  });

  test('a second provider for a block is refused, naming the first mod', () => {
    asMod('first', () => BlockRenderSettings.register('minecraft:stone', {}));
    expect(() => BlockRenderSettings.register('minecraft:stone', {})).toThrow(twillError('DUPLICATE_ID', 'by first'));
  });
});

describe("the mesher and a mod's model", () => {
  const ROW = Object.fromEntries([0, 1, 2, 3, 4, 5].map((x) => [`${x},0,0`, 'stone']));

  test.each([
    ['no key', () => undefined, {}, 12],
    ['two keys', (x) => x % 2, {}, 2],
    ['six keys', (x) => x, {}, 6],
    ['six keys and room for two', (x) => x, { cachedQuads: 4 }, 12],
  ])('with %s, it emits as often as it must', async (_, part, options, expected) => {
    let emitted = 0;
    const models = await loadWith({
      emitQuads(emitter) {
        emitted++;
        top(this, emitter).emit();
      },
      createGeometryKey(_view, pos) {
        return part(pos.x) === undefined ? undefined : GeometryKey.of(this, part(pos.x));
      },
    });
    const mesher = new SectionMesher(models, options);
    expect([1, 2].map(() => quadCount(mesher.mesh(viewOf(ROW), ORIGIN)))).toEqual([6, 6]);
    expect(emitted).toBe(expected);
  });

  test('it keeps colour, layer and emission, and shades by the normals', async () => {
    const models = await loadWith({
      emitQuads(emitter) {
        top(this, emitter).color(0, 0x80ff0000).normal(1, 1, 0, 0).renderLayer('translucent').emissive(true).emit();
      },
    });
    const [[first, second]] = quadsOf(
      meshOf(models, { '0,0,0': 'stone' }, { getSkyLight: () => 0 }).layers.translucent,
    );
    expect([first.color, first.light, second.color]).toEqual([
      [255, 0, 0, 128],
      [240, 240],
      [153, 153, 153, 255],
    ]);
  });

  test('one that throws is drawn as the missing model, reported once, and spoils no other block', async () => {
    const problems = collectProblems();
    const models = await loadWith({
      emitQuads(emitter) {
        top(this, emitter)
          .emit()
          .pushTransform(() => false);
        throw new Error('broken');
      },
    });
    const { layers } = meshOf(models, { '0,0,0': 'stone', '2,0,0': 'stone', '4,0,0': 'glass' });
    expect([layers.solid.quadCount, layers.cutout.quadCount]).toEqual([12, 6]);
    expect(problems).toMatchObject([{ code: 'MODEL_FAILED', mod: 'custom', id: 'minecraft:stone' }]);
  });
});

describe('appearance', () => {
  test('comes from render data, which a mesher reads once and without showing the block entity', async () => {
    const seen = [];
    let reads = 0;
    const type = asMod('cover', () => {
      const cover = BlockEntityType.register('cover:cover', { blocks: ['minecraft:glass'] });
      const data = BlockEntityRenderData.register(cover, () => ++reads && STONE);
      BlockAppearanceRegistry.register('minecraft:glass', (_state, view, pos, side) =>
        side === 'up' ? data.get(view, pos) : undefined,
      );
      return cover;
    });
    const models = await loadWith({
      emitQuads: (_emitter, view) => seen.push(getAppearance(GLASS, view, ORIGIN, 'up'), 'getBlockEntity' in view),
    });
    const world = viewOf(
      { '0,0,0': 'glass', '1,0,0': 'stone', '0,1,0': 'stone' },
      { getBlockEntity: () => ({ type }) },
    );
    new SectionMesher(models).mesh(world, ORIGIN);
    expect([seen, reads]).toEqual([[STONE, false, STONE, false], 1]);
    expect(['up', 'down'].map((side) => getAppearance(GLASS, world, ORIGIN, side))).toEqual([STONE, GLASS]);
    expect(getAppearance(STONE, world, ORIGIN, 'up')).toBe(STONE);
  });

  test('is given the source, and survives a provider that throws or never ends', () => {
    const problems = collectProblems();
    asMod('m', () => {
      BlockAppearanceRegistry.register(
        'minecraft:stone',
        (_state, _view, _pos, _side, source, sourcePos) => sourcePos.x === 0 && source,
      );
      BlockAppearanceRegistry.register('minecraft:glass', (...args) => getAppearance(...args));
    });
    const view = viewOf({});
    expect([
      getAppearance(STONE, view, ORIGIN, 'up', GLASS, ORIGIN),
      getAppearance(STONE, view, ORIGIN, 'up', null, null),
    ]).toEqual([GLASS, STONE]);
    expect([getAppearance(GLASS, view, ORIGIN, 'up'), problems.map(({ mod }) => mod)]).toEqual([GLASS, ['m']]);
  });
});
