import { BlockPos, Direction } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { LightingProvider, LightProperties } from '@twillmc/game/light';
import fc from 'fast-check';
import minecraftData from 'minecraft-data';
import { describe, expect, it } from 'vitest';

const data = minecraftData('1.21.11');
const getLightProperties = (state) =>
  LightProperties.of(state, data.blocksByName[state.block.replace('minecraft:', '')].filterLight);
const at = (x, y, z) => ({ x, y, z });

/** A world that is 16 blocks high. `below` gives the blocks that were never set. */
function worldOf(below = (_pos) => 'air', options = {}) {
  const blocks = new Map();
  const parsed = new Map();
  const stateOf = (text) => parsed.get(text) ?? parsed.set(text, BlockState.parse(text)).get(text);
  const getBlockState = (pos) => stateOf(pos.y >> 4 === 0 ? (blocks.get(BlockPos.key(pos)) ?? below(pos)) : 'air');
  const light = new LightingProvider({ getBlockState }, { bottomY: 0, height: 16, getLightProperties, ...options });
  const set = (pos, text) => {
    blocks.set(BlockPos.key(pos), text);
    light.checkBlock(pos);
  };
  return { light, set, getBlockState };
}

function litChunk(below?, options?) {
  const world = worldOf(below, options);
  world.light.addChunk({ x: 0, z: 0 });
  return world;
}

const roofed = ({ y }) => (y === 10 || y === 0 ? 'stone' : 'air');

describe('block light', () => {
  it('falls by one with each step, and goes with its source', () => {
    const { light, set } = litChunk();
    set(at(8, 5, 8), 'torch');
    expect([at(8, 5, 8), at(9, 5, 8), at(10, 7, 5), at(8, -8, 8)].map((pos) => light.getBlockLight(pos))).toEqual([
      14, 13, 7, 1,
    ]);
    set(at(8, 5, 8), 'air');
    expect(light.getLightSection('block', at(0, 0, 0))).toBeUndefined();
  });

  it('leaves an opaque emitter, and goes round a wall', () => {
    const { light, set } = litChunk();
    set(at(8, 5, 8), 'furnace[lit=true]');
    set(at(9, 5, 8), 'stone');
    expect([8, 9, 10].map((x) => light.getBlockLight(at(x, 5, 8)))).toEqual([13, 0, 9]);
  });
});

describe('sky light', () => {
  it.each([
    ['air', 15, 15],
    ['glass', 15, 15],
    ['oak_leaves', 14, 9],
    ['water', 14, 9],
    ['tinted_glass', 0, 0],
    ['oak_slab[type=bottom]', 15, 0],
    ['oak_slab[type=top]', 0, 0],
    ['oak_slab[type=bottom,waterlogged=true]', 14, 0],
    ['oak_stairs[half=bottom]', 15, 0],
  ])('through %s in a roof is %i in it and %i five below', (block, inside, below) => {
    const { light, set } = litChunk(roofed);
    set(at(8, 10, 8), block);
    expect([light.getSkyLight(at(8, 10, 8)), light.getSkyLight(at(8, 5, 8))]).toEqual([inside, below]);
  });

  it('stops between a top and a bottom slab, and passes between two of a kind', () => {
    const { light, set } = litChunk(({ y }) => (y <= 10 ? 'stone' : 'air'));
    set(at(8, 10, 8), 'oak_slab[type=bottom]');
    set(at(9, 10, 8), 'oak_slab[type=top]');
    expect(light.getSkyLight(at(9, 10, 8))).toBe(0);
    set(at(8, 10, 8), 'air');
    set(at(10, 10, 8), 'oak_slab[type=top]');
    expect([9, 10].map((x) => light.getSkyLight(at(x, 10, 8)))).toEqual([14, 13]);
  });

  it('is absent from a world without a sky', () => {
    const { light } = litChunk(undefined, { hasSkyLight: false });
    expect([light.getSkyLight(at(1, 1, 1)), light.getSkyLight(at(99, 1, 1))]).toEqual([0, 0]);
  });
});

describe('for a server', () => {
  it('gives sections as nibbles, from below the world to above it', () => {
    const { light, set } = litChunk(roofed);
    set(at(3, 2, 1), 'torch');
    expect([light.bottomSection, light.topSection]).toEqual([-1, 1]);
    const nibbles = light.getLightSection('block', at(0, 0, 0));
    expect([nibbles.length, nibbles[((2 << 8) | (1 << 4) | 3) >> 1]]).toEqual([2048, 0xed]);
    expect(light.getLightSection('sky', at(0, 1, 0))).toEqual(new Uint8Array(2048).fill(0xff));
    expect(light.getLightSection('sky', at(0, -1, 0))).toBeUndefined();
  });

  it('lists only what really changed', () => {
    const { light, set } = litChunk(roofed);
    expect(light.takeChanges()).toEqual([]);
    set(at(8, 5, 8), 'brown_mushroom');
    const box = { min: at(8, 5, 8), max: at(8, 5, 8) };
    expect(light.takeChanges()).toEqual([{ section: at(0, 0, 0), sky: false, block: true, ...box }]);
    set(at(8, 10, 8), 'air');
    set(at(8, 10, 8), 'dirt');
    expect(light.takeChanges()).toEqual([]);
  });

  it('lights a neighbour from a chunk that loads, until it unloads', () => {
    const { light, set } = litChunk(roofed);
    set(at(-1, 5, 8), 'torch');
    light.addChunk({ x: -1, z: 0 });
    expect(light.getBlockLight(at(0, 5, 8))).toBe(13);
    expect(light.takeChanges().map(({ section }) => section)).toEqual([at(0, 0, 0)]);
    light.removeChunk({ x: -1, z: 0 });
    expect([light.getBlockLight(at(0, 5, 8)), light.hasChunk({ x: -1, z: 0 })]).toEqual([0, false]);
  });

  it('reads whole sections where the view has them', () => {
    const palette = [BlockState.AIR, BlockState.parse('glowstone')];
    const sections = [
      { palette: [BlockState.parse('stone')] },
      { palette, indices: new Uint8Array(4096).fill(1, 0, 1) },
    ];
    const view = { getBlockState: () => expect.unreachable(), getBlockSection: ({ y }) => sections[y] };
    const light = new LightingProvider(view, { bottomY: 0, height: 48, getLightProperties });
    light.addChunk({ x: 0, z: 0 });
    expect([light.getBlockLight(at(1, 16, 0)), light.getSkyLight(at(1, 15, 0))]).toEqual([14, 0]);
  });

  it('refuses a level or a height out of range', () => {
    const tooBright = { getLightProperties: () => ({ luminance: 16, opacity: 0 }) };
    expect(() => litChunk(roofed, tooBright)).toThrow('The luminance of minecraft:stone is 16');
    expect(() => worldOf(roofed, { height: 1e9 })).toThrow('a height from 1 to 4096');
  });
});

describe('LightProperties.of', () => {
  it('gives every default state the luminance that minecraft-data has', () => {
    const differing = data.blocksArray.filter(({ name, states, defaultState, minStateId, emitLight }) => {
      const properties = {};
      let rest = defaultState - minStateId;
      for (const { name, num_values, values = ['true', 'false'] } of states.toReversed()) {
        properties[name] = values[rest % num_values];
        rest = Math.floor(rest / num_values);
      }
      return LightProperties.of(BlockState.of(`minecraft:${name}`, properties), 0).luminance !== emitLight;
    });
    expect(differing.map(({ name }) => name)).toEqual([]);
  });

  it.each([
    ['oak_slab[type=double]', { opacity: 15 }],
    ['oak_fence[waterlogged=true]', { opacity: 1 }],
    ['piston[extended=true,facing=up]', { opacity: 0, solidOctants: 0x0f }],
    ['oak_stairs[facing=north,half=bottom,shape=outer_left]', { solidOctants: 0x1f }],
    ['oak_stairs[facing=east,half=top,shape=inner_right]', { solidOctants: 0xfe }],
    ['candle[candles=3,lit=true]', { luminance: 9 }],
    ['vault[vault_state=active]', { luminance: 12 }],
  ])('%s has %o', (text, properties) => {
    expect(getLightProperties(BlockState.parse(text))).toMatchObject(properties);
  });
});

describe('after any changes, loads and unloads', () => {
  const BLOCKS = ['air', 'stone', 'torch', 'glowstone', 'water', 'oak_slab[type=top]', 'oak_stairs[facing=east]'];
  const CHUNKS = [-1, 0].flatMap((x) => [-1, 0].map((z) => ({ x, z })));
  const cave = ({ x, y, z }) => (y > 4 || (y > 1 && y < 4 && Math.max(Math.abs(x), Math.abs(z)) < 5) ? 'air' : 'stone');
  const near = fc.integer({ min: -3, max: 2 });
  const step = fc.oneof(
    { weight: 8, arbitrary: fc.tuple(near, fc.integer({ min: 2, max: 5 }), near, fc.constantFrom(...BLOCKS)) },
    { weight: 1, arbitrary: fc.constantFrom(...CHUNKS) },
    { weight: 1, arbitrary: fc.constant('read') },
  );

  /** Whether a block fills the eighth at a corner of its cell. */
  const fills = ({ solidOctants }, { x, y, z }) => (solidOctants >> (4 * y + 2 * z + x)) & 1;
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => at(n & 1, n >> 2, (n >> 1) & 1));
  function isClosed(here, there, side) {
    const axis = Direction.axis(side);
    const edge = Math.max(0, Direction.vector(side)[axis]);
    return corners.every(
      (corner) => corner[axis] !== edge || fills(here, corner) || fills(there, { ...corner, [axis]: 1 - edge }),
    );
  }

  it('each level is what its own block and its neighbours make it', () => {
    const properties = new Map();
    fc.assert(
      fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
        const { light, set, getBlockState } = worldOf(cave);
        const of = (pos, state = getBlockState(pos)) =>
          properties.get(state) ?? properties.set(state, getLightProperties(state)).get(state);
        const isLoaded = ({ x, z }) => light.hasChunk({ x: x >> 4, z: z >> 4 });
        for (const chunk of CHUNKS) light.addChunk(chunk);
        for (const step of steps) {
          if (step === 'read') light.takeChanges();
          else if (Array.isArray(step)) set(at(step[0], step[1], step[2]), step[3]);
          else if (light.hasChunk(step)) light.removeChunk(step);
          else light.addChunk(step);
        }
        const wrong = [];
        for (let n = 0; n < 12 * 12 * 8; n++) {
          const pos = at((n % 12) - 6, Math.floor(n / 144), (Math.floor(n / 12) % 12) - 6);
          if (!isLoaded(pos)) continue;
          const here = of(pos);
          let [sky, block] = [0, here.luminance];
          for (const side of Direction.VALUES) {
            const next = BlockPos.offset(pos, side);
            if (!isLoaded(next) || isClosed(here, of(next), side)) continue;
            const isFalling = side === 'up' && light.getSkyLight(next) === 15;
            sky = Math.max(sky, light.getSkyLight(next) - Math.max(isFalling ? 0 : 1, here.opacity));
            block = Math.max(block, light.getBlockLight(next) - Math.max(1, here.opacity));
          }
          if (light.getSkyLight(pos) !== sky || light.getBlockLight(pos) !== block) wrong.push(pos);
        }
        expect(wrong).toEqual([]);
      }),
      { numRuns: 25 },
    );
  });
});
