import {
  BlockRenderSettings,
  ColorProviderRegistry,
  FluidRenderHandlerRegistry,
  renderingSeed,
  SectionMesher,
} from '@twillmc/block-models';
import { asMod } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { block, box, cube, load, meshOf, ORIGIN, png, quadCount, quadsOf, viewOf } from './worlds.js';

const tinted = {
  elements: [box([0, 0, 0], [16, 16, 16], (side) => ({ cullface: side, tintindex: side === 'up' ? 0 : -1 }))],
};
const models = await load({
  ...block(
    'slab',
    cube('white', { elements: [box([0, 0, 0], [16, 8, 16], (side) => (side === 'up' ? {} : { cullface: side }))] }),
  ),
  ...block('oak_leaves', cube('frame')),
  ...block('grass_block', cube('white', tinted)),
  ...block('glowstone', cube('white')),
  ...block('flat', cube('white', { ambientocclusion: false })),
  ...block(
    'lamp',
    cube('white', { elements: [box([0, 0, 0], [16, 16, 16], undefined, { light_emission: 7, shade: false })] }),
  ),
  ...block('poppy', cube('white')),
  ...block('pulse', cube('pulse')),
  'textures/block/pulse.png': png(() => [0, 0, 0, 255], 16, 32),
  'textures/block/pulse.png.mcmeta': { animation: {} },
  'blockstates/door.json': { variants: { '': [{ model: 'block/stone' }, { model: 'block/glass' }] } },
});

/** The vertices of the level quad that starts at a corner. */
const topAt = (section, x, y, z, layer = 'solid') =>
  quadsOf(section.layers[layer]).find(
    (quad) =>
      quad.every(({ pos }) => pos[1] === y) && quad[0].pos[0] === x && quad[0].pos[2] === z && quad[1].pos[2] > z,
  );
const reds = (quad) => quad.map(({ color }) => color[0]);

describe('culling', () => {
  test.each([
    ['stone', 'stone', 10],
    ['stone', 'glass', 11],
    ['glass', 'glass', 10],
    ['oak_leaves', 'oak_leaves', 12],
    ['slab', 'slab', 10],
    ['slab', 'stone', 11],
  ])('%s beside %s has %i quads', (a, b, count) => {
    expect(quadCount(meshOf(models, { '1,1,1': a, '2,1,1': b }))).toBe(count);
  });

  test('a slab hides what is under it, but not what is over it', () => {
    expect(quadCount(meshOf(models, { '1,0,1': 'stone', '1,1,1': 'slab', '1,2,1': 'stone' }))).toBe(5 + 5 + 6);
  });

  test('stone shows exactly its faces to air, in any section, across its borders', () => {
    const mesher = new SectionMesher(models);
    const edge = fc.constantFrom(-1, 0, 1, 14, 15, 16);
    const index = fc.integer({ min: -1000, max: 1000 });
    fc.assert(
      fc.property(
        fc.uniqueArray(fc.tuple(edge, edge, edge), { selector: String, maxLength: 120, size: 'max' }),
        fc.tuple(index, index, index),
        (cells, section) => {
          const keyOf = (cell) => cell.map((value, axis) => value + 16 * section[axis]).join();
          const blocks = Object.fromEntries(cells.map((cell) => [keyOf(cell), 'stone']));
          const neighbours = (cell) =>
            [0, 1, 2].flatMap((axis) => [-1, 1].map((step) => cell.with(axis, cell[axis] + step)));
          const open = cells
            .filter((cell) => cell.every((value) => value >> 4 === 0))
            .flatMap(neighbours)
            .filter((cell) => !blocks[keyOf(cell)]);
          expect(quadCount(mesher.mesh(viewOf(blocks), { x: section[0], y: section[1], z: section[2] }))).toBe(
            open.length,
          );
        },
      ),
      { numRuns: 20 },
    );
  });
});

describe('light', () => {
  test('faces have the shade of the game', () => {
    const shades = (options, name = 'stone') =>
      quadsOf(meshOf(models, { '1,1,1': name }, {}, options).layers.solid).map((quad) => quad[0].color[0]);
    expect(shades()).toEqual([128, 255, 204, 204, 153, 153]);
    expect(shades({ shading: 'nether' })).toEqual([229, 229, 204, 204, 153, 153]);
    expect(shades({}, 'lamp')).toEqual(Array(6).fill(255));
  });

  test.each([
    ['a block to the west', { '0,2,1': 'stone' }, [204, 204, 255, 255]],
    ['one on the diagonal', { '2,2,2': 'stone' }, [255, 255, 204, 255]],
    ['leaves, but not glass', { '0,2,1': 'oak_leaves', '2,2,1': 'glass' }, [204, 204, 255, 255]],
    ['two low walls', { '0,2,1': 'stone', '1,2,0': 'stone' }, [153, 204, 255, 204]],
    [
      'two high walls, which close the diagonal',
      { '0,2,1': 'stone', '1,2,0': 'stone', '0,3,1': 'stone', '1,3,0': 'stone' },
      [102, 204, 255, 204],
    ],
  ])('corners are darkened by %s', (_, around, expected) => {
    expect(reds(topAt(meshOf(models, { '1,1,1': 'stone', ...around }), 1, 2, 1))).toEqual(expected);
  });

  test('a smaller quad interpolates, and one inside its block uses its own cell', () => {
    const section = meshOf(models, { '1,1,1': 'slab', '0,1,1': 'stone', '1,0,2': 'stone' });
    expect(reds(topAt(section, 1, 1.5, 1))).toEqual([204, 204, 255, 255]);
    const south = quadsOf(section.layers.solid).find((quad) =>
      quad.every(({ pos }) => pos[2] === 2 && pos[1] >= 1 && pos[0] >= 1),
    );
    expect(reds(south)).toEqual([184, 163, 163, 184]);
  });

  test.each([
    ['glowstone', {}],
    ['flat', {}],
    ['stone', { smoothLighting: false }],
  ])('%s with %j is lit flat', (name, options) => {
    expect(reds(topAt(meshOf(models, { '1,1,1': name, '0,2,1': 'stone' }, {}, options), 1, 2, 1))).toEqual([
      255, 255, 255, 255,
    ]);
  });

  test("light is averaged, a zero takes the centre's, and emission is a floor", () => {
    const light = { getSkyLight: ({ x }) => [0, 8, 12][x] ?? 0, getBlockLight: ({ x }) => (x === 2 ? 4 : 0) };
    const lights = (name) =>
      topAt(meshOf(models, { '1,1,1': name }, light), 1, 2, 1).map((vertex) => vertex.light.map((value) => value / 16));
    expect(lights('stone')).toEqual([
      [0, 8],
      [0, 8],
      [2, 10],
      [2, 10],
    ]);
    expect(lights('lamp')).toEqual([
      [7, 8],
      [7, 8],
      [7, 10],
      [7, 10],
    ]);
    expect(lights('glowstone')).toEqual(Array(4).fill([15, 8]));
  });
});

test('blocks that share their geometry each have the tint of their own place', () => {
  const getColor = ({ x }) => (x === 2 ? 0x00ff00 : 0xff0000);
  const blocks = Object.fromEntries([0, 2, 4].map((x) => [`${x},0,0`, 'grass_block']));
  const tops = quadsOf(meshOf(models, blocks, { getColor }).layers.solid).filter((quad) =>
    quad.every(({ pos }) => pos[1] === 1),
  );
  expect(tops.map(([{ color }]) => `${color}`)).toEqual(['255,0,0,255', '0,255,0,255', '255,0,0,255']);
});

test("tint comes from the game, the view's biome, or a mod for as long as it is loaded", () => {
  const mesher = new SectionMesher(models);
  const top = (more) => topAt(mesher.mesh(viewOf({ '1,1,1': 'grass_block' }, more), ORIGIN), 1, 2, 1)[0].color;
  expect(top({ getColor: () => 0x102030 })).toEqual([0x10, 0x20, 0x30, 255]);
  const registration = ColorProviderRegistry.register('minecraft:grass_block', (_state, _view, pos) => pos.x);
  expect(top()).toEqual([0, 0, 1, 255]);
  registration.dispose();
  expect(top()).toEqual([0x91, 0xbd, 0x59, 255]);
});

test('a flower is moved by its column, and the halves of a door choose alike', () => {
  const seed = BigInt(renderingSeed(3, 0, 5));
  const shift = (bits) => expect.closeTo((Number((seed >> bits) & 15n) / 15 - 0.5) / 2);
  const [x, y, z] = quadsOf(meshOf(models, { '3,9,5': 'poppy' }).layers.solid)[0][1].pos;
  expect([x - 3, y, z - 5]).toEqual([shift(0n), 9, shift(8n)]);

  const layersAt = (x) =>
    Object.keys(meshOf(models, { [`${x},1,1`]: 'door[half=lower]', [`${x},2,1`]: 'door[half=upper]' }).layers).join();
  expect(new Set(Array.from({ length: 16 }, (_, x) => layersAt(x)))).toEqual(new Set(['solid', 'cutout']));
});

test('buffers are independent, transferable, and switch to 32-bit indices', () => {
  const mesher = new SectionMesher(models);
  const one = mesher.mesh(viewOf({ '0,0,0': 'pulse' }), ORIGIN);
  const leaves = viewOf({ '0,0,0': 'oak_leaves' }).getBlockState(ORIGIN);
  const full = mesher.mesh({ getBlockState: () => leaves }, ORIGIN);
  expect([one.isAnimated, full.isAnimated, mesher.mesh(viewOf({}), ORIGIN).layers]).toEqual([true, false, {}]);
  expect([...full.layers.cutout.indices.slice(-6)]).toEqual(
    [0, 1, 2, 2, 3, 0].map((corner) => 4 * (6 * 4096 - 1) + corner),
  );
  const moved = structuredClone(one.layers.solid, { transfer: [one.layers.solid.positions.buffer] });
  expect([one.layers.solid.indices.length, moved.indices.length, Math.max(...moved.positions)]).toEqual([0, 36, 1]);
});

describe('fluids', () => {
  const WALLS = Object.fromEntries(
    [0, 1, 2].flatMap((x) => [0, 1, 2].flatMap((z) => [0, 1].map((y) => [`${x},${y},${z}`, 'stone']))),
  );
  const water = (blocks) => quadsOf(meshOf(models, blocks).layers.translucent);
  const spriteOf = (quad) =>
    models.atlas.spriteFinder.find((quad[0].uv[0] + quad[2].uv[0]) / 2, (quad[0].uv[1] + quad[2].uv[1]) / 2).id;

  test('a source in a hole is one level, tinted surface, seen from both sides', () => {
    const [top, underside, ...rest] = water({ ...WALLS, '1,1,1': 'water[level=0]' });
    expect(top.map(({ pos }) => pos[1])).toEqual(Array(4).fill(expect.closeTo(1 + 8 / 9, 2)));
    expect([underside.toReversed(), rest, top[0].color, spriteOf(top)]).toEqual([
      top,
      [],
      [0x3f, 0x76, 0xe4, 255],
      'minecraft:block/water_still',
    ]);
  });

  test('a stream slopes, joins without a seam, and its texture runs downstream', () => {
    const [high, , low] = water({ ...WALLS, '1,1,1': 'water[level=2]', '2,1,1': 'water[level=4]' });
    expect([high[3].pos, spriteOf(high)]).toEqual([low[0].pos, 'minecraft:block/water_flow']);
    expect(high[0].pos[1]).toBeGreaterThan(high[3].pos[1]);
    expect(high[3].uv[1]).toBeGreaterThan(high[0].uv[1]);
  });

  test('every face of a lone block points outward', () => {
    const fronts = water({ '1,1,1': 'water' }).filter((_, index) => index === 0 || index % 2 === 1);
    const normals = fronts.map(([a, b, c]) => {
      const [u, v] = [b, c].map(({ pos }) => pos.map((value, axis) => value - a.pos[axis]));
      return [0, 1, 2].map(
        (axis) => Math.round(u[(axis + 1) % 3] * v[(axis + 2) % 3] - u[(axis + 2) % 3] * v[(axis + 1) % 3]) + 0,
      );
    });
    expect(normals).toEqual([
      [0, -1, 0],
      [0, 1, 0],
      [0, 0, -1],
      [0, 0, 1],
      [-1, 0, 0],
      [1, 0, 0],
    ]);
  });

  test("a waterlogged block holds water, and a mod's block its own fluid", () => {
    expect(water({ ...WALLS, '1,1,1': 'slab[waterlogged=true]' })).toHaveLength(2);
    asMod('oil', () => {
      FluidRenderHandlerRegistry.register('oil:oil', {
        still: 'minecraft:block/water_still',
        flowing: 'minecraft:block/water_flow',
        getFluidColor: () => 0x010203,
      });
      BlockRenderSettings.register('minecraft:slab', { fluid: 'oil:oil' });
    });
    for (const name of ['oil:oil', 'slab'])
      expect(water({ ...WALLS, '1,1,1': name })[0][0].color).toEqual([1, 2, 3, 255]);
  });
});
