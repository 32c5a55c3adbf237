import { noise } from './paint.js';

/** Block states as text, by `x,y,z`. */
export type Blocks = Map<string, string>;

type Triple = readonly [number, number, number];

/** The y of the lawn. Players appear on it, in the middle, which is kept clear. */
export const GROUND = 63;

/** The x and z of three pedestals, far enough out that a player who wanders in the middle is not near them. */
export const TANK_PLACES: readonly (readonly [number, number])[] = [
  [12, 1],
  [11, 5],
  [9, 8],
];

const PLANTS: readonly string[] = ['poppy', 'dandelion', 'cornflower', ...Array(7).fill('short_grass')];
const POND = { x: -8, z: 3, radius: 3.6 };
const HILL = { x: -10, z: -5 };

function fill(blocks: Blocks, from: Triple, to: Triple, state: string): void {
  for (let x = from[0]; x <= to[0]; x++) {
    for (let y = from[1]; y <= to[1]; y++)
      for (let z = from[2]; z <= to[2]; z++) blocks.set(`${x},${GROUND + y},${z}`, state);
  }
}

const put = (blocks: Blocks, at: Triple, state: string): void => fill(blocks, at, at, state);
const hillAt = (x: number, z: number): number =>
  Math.max(0, Math.min(3, Math.floor(5.6 - Math.hypot(x - HILL.x, z - HILL.z))));

function addLand(blocks: Blocks, x: number, z: number): void {
  const angle = Math.atan2(z, x);
  const inland = 14 + Math.sin(3 * angle + 4) + 0.6 * Math.sin(5 * angle) - Math.hypot(x, z * 1.08);
  if (inland < 0) return;
  const [top, depth] = [hillAt(x, z), Math.floor(1 + 2.4 * Math.sqrt(inland) + 2 * noise(x, z))];
  fill(blocks, [x, -depth, z], [x, top, z], 'stone');
  fill(blocks, [x, top - 1 - Math.round(noise(z, x)), z], [x, top, z], 'dirt');

  const fromPond = Math.hypot(x - POND.x, (z - POND.z) * 0.85) - POND.radius;
  const isPath =
    Math.hypot(x, z) < 2.6 || (Math.abs(x) <= 1 && z < 0 && z > -7) || (Math.abs(z) < 1 && x > 0 && x < 12);
  if (fromPond < 0 && top === 0) {
    put(blocks, [x, -1, z], 'sand');
    put(blocks, [x, 0, z], 'water[level=0]');
  } else if (fromPond < 1 && top === 0) put(blocks, [x, 0, z], 'sand');
  else if (isPath) put(blocks, [x, 0, z], noise(x, z, 1) < 0.25 ? 'cobblestone' : 'gravel');
  else {
    put(blocks, [x, top, z], 'grass_block[snowy=false]');
    // Most places fall past the end of the list, and stay bare.
    const plant = PLANTS[Math.floor(38 * noise(x, z, 2))];
    if (plant && Math.hypot(x, z) > 5.5) put(blocks, [x, top + 1, z], plant);
  }
}

function addTree(blocks: Blocks, wood: string, x: number, z: number, height: number): void {
  const top = hillAt(x, z) + height;
  for (let index = 0; index < 100; index++) {
    const [dx, dy, dz] = [(index % 5) - 2, Math.floor(index / 25) - 2, (Math.floor(index / 5) % 5) - 2];
    const reach = Math.hypot(dx, dz, 1.3 * (dy + 1.2)) + 0.5 * noise(index, x, z);
    if (reach < 3.2) put(blocks, [x + dx, top + dy + 1, z + dz], `${wood}_leaves`);
  }
  fill(blocks, [x, top - height + 1, z], [x, top, z], `${wood}_log[axis=y]`);
}

/** A cottage whose south and east walls are mostly glass. */
function addCottage(blocks: Blocks): void {
  fill(blocks, [-3, 0, -11], [5, 0, -7], 'stone_bricks');
  fill(blocks, [-3, 1, -11], [5, 4, -7], 'oak_planks');
  fill(blocks, [-2, 1, -10], [4, 4, -8], 'air');
  fill(blocks, [1, 1, -7], [4, 3, -7], 'glass');
  fill(blocks, [-2, 3, -7], [0, 3, -7], 'glass');
  fill(blocks, [-2, 1, -7], [-2, 2, -7], 'glass');
  fill(blocks, [5, 1, -10], [5, 3, -8], 'glass');
  fill(blocks, [-1, 1, -7], [0, 2, -7], 'air');
  for (const x of [-3, 5]) for (const z of [-11, -7]) fill(blocks, [x, 1, z], [x, 4, z], 'oak_log[axis=y]');
  for (let step = 0; step < 3; step++) {
    const stairs = (facing: string): string => `spruce_stairs[facing=${facing},half=bottom,shape=straight]`;
    if (step > 0) fill(blocks, [-3, 4 + step, -11 + step], [5, 4 + step, -7 - step], 'oak_planks');
    fill(blocks, [-4, 4 + step, -12 + step], [6, 4 + step, -12 + step], stairs('south'));
    fill(blocks, [-4, 4 + step, -6 - step], [6, 4 + step, -6 - step], stairs('north'));
  }
  fill(blocks, [-4, 7, -9], [6, 7, -9], 'spruce_slab[type=bottom]');
  fill(blocks, [-2, 5, -10], [-2, 8, -10], 'bricks');
  put(blocks, [3, 1, -9], 'bricks');
  put(blocks, [3, 2, -9], 'torch');
  put(blocks, [7, 1, -6], 'chest[facing=south,type=single,waterlogged=false]');
  put(blocks, [6, 1, -8], 'barrel[facing=up,open=false]');
}

function addFence(blocks: Blocks, fromX: number, toX: number, z: number): void {
  for (let x = fromX; x <= toX; x++)
    put(blocks, [x, 1, z], `oak_fence[west=${x > fromX},east=${x < toX},north=false,south=false]`);
  for (const x of [fromX, toX]) put(blocks, [x, 2, z], 'torch');
}

/** A small floating island, with a cottage, a pond that a spring falls into, and room for the examples' blocks. */
export function buildIsland(): Blocks {
  const blocks: Blocks = new Map();
  for (let x = -16; x < 16; x++) for (let z = -16; z < 16; z++) addLand(blocks, x, z);
  addCottage(blocks);
  addTree(blocks, 'oak', -10, -6, 4);
  addTree(blocks, 'birch', 11, -6, 6);
  addFence(blocks, -3, 3, 10);
  put(blocks, [-9, 3, -4], 'water[level=0]');
  put(blocks, [-9, 3, -3], 'water[level=1]');
  put(blocks, [-9, 3, -2], 'water[level=2]');
  fill(blocks, [-9, 1, -1], [-9, 2, -1], 'water[level=8]');
  put(blocks, [-9, 3, -1], 'water[level=4]');
  put(blocks, [-9, 0, -1], 'water[level=0]');
  for (const [x, z] of [
    [-7, 4],
    [-9, 5],
    [-6, 2],
  ] as const)
    put(blocks, [x, 1, z], 'lily_pad');
  for (const [x, z] of TANK_PLACES) fill(blocks, [x, 0, z], [x, 1, z], 'stone_bricks');
  return blocks;
}
