import { Direction } from '@twillmc/core';
import { type FileContent, ResourcePack } from '@twillmc/resources';
import { CHEST_TEXTURES, ITEM_TEXTURES } from './item-textures.js';
import { toPng } from './paint.js';
import { FLUID_FRAMES, FLUID_TEXTURES, TEXTURES } from './textures.js';

type Triple = readonly [number, number, number];

const AXES = { down: 1, up: 1, north: 2, south: 2, west: 0, east: 0 } as const;
const YAW = { north: 0, east: 90, south: 180, west: 270 };

/** A box whose faces on the sides of the block can be culled. */
function box(from: Triple, to: Triple, face: (side: Direction) => object = () => ({})): object {
  const faces = Direction.VALUES.map((side, id) => {
    const isOnSide = id & 1 ? to[AXES[side]] === 16 : from[AXES[side]] === 0;
    return [side, { texture: '#all', cullface: isOnSide ? side : undefined, ...face(side) }];
  });
  return { from, to, faces: Object.fromEntries(faces) };
}

const cube = (face?: (side: Direction) => object): object => box([0, 0, 0], [16, 16, 16], face);
const of = (texture: string, ...elements: object[]): object => ({
  textures: { all: `block/${texture}`, particle: '#all' },
  elements,
});
const child = (parent: string, textures: Record<string, string>): object => ({
  parent: `block/${parent}`,
  textures: Object.fromEntries(Object.entries(textures).map(([name, texture]) => [name, `block/${texture}`])),
});

function textureOfSide(side: Direction): string {
  if (side === 'up') return '#top';
  return side === 'down' ? '#bottom' : '#side';
}

const bottomOrTop = (side: Direction): object => ({ texture: textureOfSide(side) });

function cross(tintindex: number): object {
  const face = { texture: '#cross', uv: [0, 0, 16, 16], tintindex };
  const sheet = (angle: number): object => ({
    from: [0, 0, 8],
    to: [16, 16, 8],
    rotation: { origin: [8, 8, 8], axis: 'y', angle },
    shade: false,
    faces: { north: face, south: face },
  });
  return { ambientocclusion: false, textures: { particle: '#cross' }, elements: [sheet(45), sheet(-45)] };
}

/** The parents that packs most often build on, and the parts of blocks. */
const TEMPLATES: Record<string, object> = {
  block: { display: { gui: { rotation: [30, 225, 0], scale: [0.625, 0.625, 0.625] } } },
  cube: { parent: 'block/block', elements: [cube((side) => ({ texture: `#${side}` }))] },
  cube_all: { parent: 'block/block', textures: { particle: '#all' }, elements: [cube()] },
  cube_column: {
    parent: 'block/block',
    textures: { particle: '#side' },
    elements: [cube((side) => ({ texture: AXES[side] === 1 ? '#end' : '#side' }))],
  },
  cube_bottom_top: {
    parent: 'block/block',
    textures: { particle: '#side' },
    elements: [cube(bottomOrTop)],
  },
  slab: {
    parent: 'block/block',
    textures: { particle: '#side' },
    elements: [box([0, 0, 0], [16, 8, 16], bottomOrTop)],
  },
  slab_top: {
    parent: 'block/block',
    textures: { particle: '#side' },
    elements: [box([0, 8, 0], [16, 16, 16], bottomOrTop)],
  },
  leaves: { parent: 'block/block', textures: { particle: '#all' }, elements: [cube(() => ({ tintindex: 0 }))] },
  cross: cross(-1),
  tinted_cross: cross(0),
  oak_fence_post: of('oak_planks', box([6, 0, 6], [10, 16, 10])),
  oak_fence_side: of('oak_planks', box([7, 11, 0], [9, 14, 6]), box([7, 5, 0], [9, 8, 6])),
};

const CUBES =
  'dirt stone cobblestone stone_bricks bricks sand gravel netherrack end_stone oak_planks spruce_planks glass white_stained_glass lodestone';

const CHESTS = ['chest', 'trapped_chest', 'ender_chest'];

/** The blocks whose items are their textures, as in the game. */
const FLAT_ITEMS = ['torch', 'poppy', 'dandelion', 'cornflower'];

/** Each block's model, which has the block's name. */
const MODELS: Record<string, object> = {
  ...Object.fromEntries(CUBES.split(' ').map((name) => [name, child('cube_all', { all: name })])),
  ...Object.fromEntries(['poppy', 'dandelion', 'cornflower'].map((name) => [name, child('cross', { cross: name })])),
  // A chest's shape is in code.
  ...Object.fromEntries(CHESTS.map((name) => [name, { textures: { particle: 'block/oak_planks' } }])),
  grass_block: {
    textures: {
      top: 'block/grass_block_top',
      side: 'block/grass_block_side',
      bottom: 'block/dirt',
      particle: '#bottom',
    },
    elements: [cube((side) => (side === 'up' ? { texture: '#top', tintindex: 0 } : bottomOrTop(side)))],
  },
  short_grass: child('tinted_cross', { cross: 'short_grass' }),
  oak_log: child('cube_column', { side: 'oak_log', end: 'oak_log_top' }),
  birch_log: child('cube_column', { side: 'birch_log', end: 'birch_log_top' }),
  barrel: child('cube_column', { side: 'barrel_side', end: 'barrel_top' }),
  oak_leaves: child('leaves', { all: 'oak_leaves' }),
  birch_leaves: child('leaves', { all: 'birch_leaves' }),
  lily_pad: of('lily_pad', {
    from: [0, 0.25, 0],
    to: [16, 0.25, 16],
    faces: { up: { texture: '#all', tintindex: 0 } },
  }),
  torch: of(
    'torch',
    box([7, 0, 7], [9, 10, 9], (side) => (side === 'up' ? { uv: [7, 6, 9, 8] } : {})),
  ),
  spruce_slab: of('spruce_planks', box([0, 0, 0], [16, 8, 16])),
  spruce_stairs: of('spruce_planks', box([0, 0, 0], [16, 8, 16]), box([8, 8, 0], [16, 16, 16])),
  lightning_rod: of('lightning_rod', box([7, 0, 7], [9, 12, 9]), box([6, 12, 6], [10, 16, 10])),
};

function variants(block: string, turns: Record<string, object>): object {
  return {
    variants: Object.fromEntries(
      Object.entries(turns).map(([when, turn]) => [when, { model: `block/${block}`, ...turn }]),
    ),
  };
}

const byYaw = (turn: (y: number) => object): Record<string, object> =>
  Object.fromEntries(Object.entries(YAW).map(([side, y]) => [`facing=${side}`, turn(y)]));
const BY_AXIS = { 'axis=y': {}, 'axis=z': { x: 90 }, 'axis=x': { x: 90, y: 90 } };

/** The blocks that have more than one look. */
const BLOCKSTATES: Record<string, object> = {
  oak_log: variants('oak_log', BY_AXIS),
  birch_log: variants('birch_log', BY_AXIS),
  grass_block: { variants: { '': Object.values(YAW).map((y) => ({ model: 'block/grass_block', y })) } },
  spruce_stairs: variants(
    'spruce_stairs',
    byYaw((y) => ({ y: y - 90, uvlock: true })),
  ),
  lightning_rod: variants('lightning_rod', {
    'facing=up': {},
    'facing=down': { x: 180 },
    ...byYaw((y) => ({ x: 90, y })),
  }),
  oak_fence: {
    multipart: [
      { apply: { model: 'block/oak_fence_post' } },
      ...Object.entries(YAW).map(([side, y]) => ({
        when: { [side]: true },
        apply: { model: 'block/oak_fence_side', y, uvlock: true },
      })),
    ],
  },
};

/**
 * Creates the playground's own resource pack: simple models and textures for the vanilla blocks and items that its
 * world and the examples use. Use it to test a mod's block models without the game's assets.
 *
 * @example
 * const models = await loadBlockModels(new ResourceManager([createDefaultPack()]));
 */
export function createDefaultPack(): ResourcePack {
  const files: Record<string, FileContent> = {};
  const add = (path: string, content: FileContent): void => {
    files[`assets/minecraft/${path}`] = content;
  };
  for (const [name, paint] of Object.entries(TEXTURES)) add(`textures/block/${name}.png`, toPng(paint));
  for (const [name, [paint, size]] of Object.entries(FLUID_TEXTURES)) {
    add(`textures/block/${name}.png`, toPng(paint, size, size * FLUID_FRAMES));
    add(`textures/block/${name}.png.mcmeta`, { animation: { frametime: 4 } });
  }
  for (const [name, paint] of Object.entries(ITEM_TEXTURES)) add(`textures/item/${name}.png`, toPng(paint));
  for (const [name, paint] of Object.entries(CHEST_TEXTURES))
    add(`textures/entity/chest/${name}.png`, toPng(paint, 64, 64));
  for (const [name, model] of Object.entries({ ...TEMPLATES, ...MODELS })) add(`models/block/${name}.json`, model);
  for (const name of ['generated', 'handheld'])
    add(`models/item/${name}.json`, { parent: 'builtin/generated', gui_light: 'front' });
  for (const name of FLAT_ITEMS)
    add(`models/item/${name}.json`, { parent: 'item/generated', textures: { layer0: `block/${name}` } });
  for (const name of Object.keys(MODELS)) add(`blockstates/${name}.json`, variants(name, { '': {} }));
  for (const [name, file] of Object.entries(BLOCKSTATES)) add(`blockstates/${name}.json`, file);
  return ResourcePack.fromFiles('playground', files);
}
