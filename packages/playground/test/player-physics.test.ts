import { loadBlockModels } from '@twillmc/block-models';
import { BlockPos } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { createDefaultPack } from '@twillmc/playground/testing';
import { ResourceManager } from '@twillmc/resources';
import { expect, test } from 'vitest';
import { shapesOf } from '../src/play/block-shapes.js';
import { type Intent, PlayerPhysics } from '../src/play/player-physics.js';

const shapes = shapesOf(await loadBlockModels(new ResourceManager([createDefaultPack()]), { onProblem() {} }));
const EAST = { x: 1, z: 0 };

/** Where a player is in each of 40 ticks, on a floor that ends at x = 10, with these blocks. */
function walk(blocks: Record<string, string>, intent: Partial<Intent>, start = { x: 0.5, y: 0, z: 0.5 }) {
  const getBlockState = (pos: BlockPos) =>
    BlockState.parse(blocks[BlockPos.key(pos)] ?? (pos.y === -1 && pos.x < 10 ? 'stone' : 'air'));
  const body = Object.assign(new PlayerPhysics(), { onGround: start.y === 0, velocity: { x: 0, y: -0.08, z: 0 } });
  const wanted = { heading: EAST, jumps: false, sneaks: false, sprints: false, flight: 'none', ...intent } as const;
  let pos = start;
  return Array.from({ length: 40 }, () => {
    pos = body.step({ getBlockState, bottomY: -64, height: 384 }, shapes, pos, wanted);
    return pos;
  });
}

const highest = (path: { y: number }[]) => Math.max(...path.map(({ y }) => y));

test("a walk, a sprint and a jump have the game's measures", () => {
  const speed = (intent: Partial<Intent>) => {
    const path = walk({}, intent);
    return 20 * (path[30]!.x - path[29]!.x);
  };
  expect([speed({}), speed({ sprints: true }), speed({ sneaks: true })]).toEqual(
    [4.317, 5.612, 1.295].map((n) => expect.closeTo(n, 2)),
  );
  expect(highest(walk({}, { jumps: true }))).toBeCloseTo(1.252, 2);
});

test.each<[string, Partial<Intent>, number | 'past', number?]>([
  ['stone', {}, 1.7, 0],
  ['chest', {}, 1.7625, 0],
  ['spruce_slab', {}, 'past', 0.5],
  ['spruce_stairs[facing=east]', {}, 'past', 1],
  ['poppy', {}, 'past', 0],
  ['stone', { jumps: true }, 'past'],
  ['oak_fence', { jumps: true }, 2.075],
  ['stone', { flight: 'through' }, 'past'],
])('walking at %s with %o', (block, intent, end, top) => {
  const path = walk({ '2,0,0': block }, intent);
  if (end === 'past') expect(path.at(-1)!.x).toBeGreaterThan(4);
  else expect(path.at(-1)!.x).toBeCloseTo(end);
  if (top !== undefined) expect(highest(path)).toBeCloseTo(top);
});

test('only one who sneaks stops at an edge', () => {
  const start = { x: 9.5, y: 0, z: 0.5 };
  expect(walk({}, { sneaks: true }, start).at(-1)).toMatchObject({ x: expect.closeTo(10.27, 1), y: 0 });
  expect(walk({}, {}, start).at(-1)!.y).toBeLessThan(-10);
});

test('a long fall does not pass through the floor, and a swimmer gets out of a pool', () => {
  expect(walk({}, { heading: undefined }, { x: 0.5, y: 45, z: 0.5 }).at(-1)!.y).toBeCloseTo(0);
  const pool = { '0,-1,0': 'water', '0,-2,0': 'stone' };
  expect(walk(pool, { jumps: true }, { x: 0.5, y: -1, z: 0.5 }).at(-1)!.x).toBeGreaterThan(2);
});
