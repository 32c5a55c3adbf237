import { CLEAR, courses, depthAt, flecks, noise, type Painter, tone } from './paint.js';

const DIRT = flecks(0x94694a, 0.07, 2, 2);
const STEM = 0x4f9a3c;

function rings(bark: number, wood: number): Painter {
  return (x, y) => (depthAt(x, y) === 0 ? tone(bark) : tone(wood, depthAt(x, y) % 3 === 0 ? 0.87 : 1));
}

/** Grey, for a tint to colour. */
function leaves(seed: number): Painter {
  return (x, y) => (noise(x >> 1, y >> 1, seed) < 0.13 ? CLEAR : flecks(0xd0d0d0 + seed, 0.13, 2, 2)(x, y));
}

function flower(petal: number, heart: number, top: number): Painter {
  return (x, y) => {
    const fromHeart = Math.abs(x - 7.5) + Math.abs(y - top - 0.5);
    if (fromHeart <= 3) return fromHeart <= 1 ? tone(heart) : tone(petal, y > top ? 0.85 : 1);
    const isLeaf = Math.abs(x - 7) === (x > 7 ? 14 : 15) - y && Math.abs(x - 7) < 4;
    return y > top && (x === 7 || isLeaf) ? tone(STEM, isLeaf ? 1.15 : 1) : CLEAR;
  };
}

function pane(frame: number, fill: number): Painter {
  return (x, y) => {
    if (depthAt(x, y) === 0) return tone(frame, x + y > 15 ? 0.88 : 1);
    const isGlint = (x + y === 8 && x > 2 && y > 2) || (x + y === 22 && x > 10 && y > 9);
    return isGlint ? tone(0xffffff, 1, 150) : tone(0xcfeefa, 1, fill);
  };
}

function crate(wood: number, band: number, isBand: (x: number, y: number) => boolean): Painter {
  return (x, y) => (isBand(x, y) ? tone(band) : flecks(wood, 0.07, 2, 16)(x, y));
}

/** The still textures, under the game's names, so that a pack of textures alone replaces them. */
export const TEXTURES: Readonly<Record<string, Painter>> = {
  dirt: DIRT,
  grass_block_top: flecks(0xdcdcdc, 0.045, 2, 2),
  grass_block_side: (x, y) => (y < 3 + Math.round(2 * noise(x >> 1)) ? flecks(0x7da34d, 0.05, 2, 2)(x, y) : DIRT(x, y)),
  stone: flecks(0x9496a0, 0.05, 4, 2),
  cobblestone: courses(0x9a9aa0, 0x77777f, 4, 4),
  stone_bricks: courses(0xa9abb3, 0x7d7f89, 16, 8),
  bricks: courses(0xb9604a, 0xd9c7b5, 8, 4),
  sand: flecks(0xe6d7a3, 0.03),
  gravel: flecks(0xb8ab98, 0.07, 2, 2),
  netherrack: flecks(0x823838, 0.1, 2, 2),
  end_stone: flecks(0xdfe2a8, 0.05, 3, 2),
  oak_planks: courses(0xcfa468, 0xa47c48, 16, 4),
  spruce_planks: courses(0x8a5a3c, 0x6a422b, 16, 4),
  oak_log: flecks(0x7a5a38, 0.1, 1, 6),
  oak_log_top: rings(0x7a5a38, 0xcfa468),
  birch_log: (x, y) => (noise(x >> 2, y, 5) < 0.13 ? tone(0x4b4640) : flecks(0xe9e6dc, 0.03, 4, 1)(x, y)),
  birch_log_top: rings(0xe9e6dc, 0xdcc790),
  oak_leaves: leaves(0),
  birch_leaves: leaves(0x181818),
  glass: pane(0xeaf6fb, 46),
  white_stained_glass: pane(0x59606e, 30),
  lodestone: rings(0x5f626b, 0xa5a8b1),
  lightning_rod: flecks(0xd27d55, 0.06),
  barrel_side: crate(0x9a6b40, 0x55565e, (_, y) => y === 3 || y === 12),
  barrel_top: rings(0x55565e, 0x9a6b40),
  poppy: flower(0xe5403a, 0x402020, 6),
  dandelion: flower(0xffd93b, 0xf0a020, 8),
  cornflower: flower(0x6488f5, 0xe8eeff, 5),
  short_grass: (x, y) => (x % 2 === 1 && x < 14 && y > 7 + 6 * noise(x, 3) ? tone(0xe8e8e8, 1.15 - y / 40) : CLEAR),
  lily_pad: (x, y) =>
    Math.hypot(x - 7.5, y - 7.5) < 6 && !(x > 7 && y >> 1 === 4) ? flecks(0xf0f0f0, 0.05, 2, 2)(x, y) : CLEAR,
  torch: (x, y) => (y >= 6 && (x === 7 || x === 8) ? tone(y < 8 ? 0xffd45e : 0x8a6238, y === 6 ? 1.2 : 1) : CLEAR),
};

/** How many frames a fluid has. */
export const FLUID_FRAMES = 8;

function waves(color: number, contrast: number, alpha: number, size: number): Painter {
  const turn = 2 * Math.PI;
  return (x, stripY) => {
    const phase = (Math.floor(stripY / size) / FLUID_FRAMES) * turn;
    const wave =
      Math.sin((stripY / 8) * turn - phase + 1.5 * Math.sin((x / 16) * turn)) + noise(x >> 2, stripY % size) - 0.5;
    return tone(color, 1 + contrast * Math.round(wave), alpha);
  };
}

/** The animated textures, each with the side of a frame. */
export const FLUID_TEXTURES: Readonly<Record<string, readonly [Painter, number]>> = {
  water_still: [waves(0xececec, 0.05, 185, 16), 16],
  water_flow: [waves(0xececec, 0.08, 185, 32), 32],
  lava_still: [waves(0xf07a1e, 0.14, 255, 16), 16],
  lava_flow: [waves(0xf07a1e, 0.14, 255, 32), 32],
};
