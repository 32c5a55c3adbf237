import { type BlockModels, Random } from '@twillmc/block-models';
import type { BlockState, Box } from '@twillmc/game';

// The sandbox has no block data, so what a model does not show goes by name.
const PASSABLE =
  /^minecraft:(air|water|lava|(short|tall)_grass|.*(fern|torch|sapling|tulip|sign|banner|button|rail|pressure_plate|vines?|_air)|poppy|dandelion|cornflower|wheat|carrots|potatoes|ladder|lever|redstone_wire|fire|cobweb|light)$/;
const TALL = /^minecraft:.*_(fence|wall|fence_gate)$/;
const TALL_HEIGHT = 1.5;
const CUBE: Box = { min: { x: 0, y: 0, z: 0 }, max: { x: 1, y: 1, z: 1 } };

/** The boxes that a player bumps into, within a block. */
export type BlockShapes = (state: BlockState) => readonly Box[];

/** Whether a player walks through a block, whatever its model. */
export function isPassable(state: BlockState): boolean {
  return PASSABLE.test(state.block) || (state.block.endsWith('_fence_gate') && state.get('open') === 'true');
}

/** A box below each face that looks up. A plant's crossed sheets have none. */
function boxesOf(state: BlockState, models: BlockModels): Box[] {
  const tops: Box[] = [];
  let [bottom, quads] = [1, 0];
  for (const { mesh } of models.getModel(state).getParts(new Random())) {
    mesh.forEach((quad) => {
      const [xs = [], ys = [], zs = []] = [0, 1, 2].map((axis) =>
        [0, 1, 2, 3].map((corner) => Math.min(1, Math.max(0, quad.posByIndex(corner, axis)))),
      );
      quads++;
      bottom = Math.min(bottom, ...ys);
      if (quad.lightFace() !== 'up') return;
      const [low, high] = [Math.min, Math.max].map((pick) => ({ x: pick(...xs), y: pick(...ys), z: pick(...zs) }));
      tops.push({ min: low, max: high } as Box);
    });
  }
  // A model that needs its world has no faces to go by.
  if (quads === 0) return [CUBE];
  const isTall = TALL.test(state.block);
  return tops.map(({ min, max }) => ({ min: { ...min, y: bottom }, max: isTall ? { ...max, y: TALL_HEIGHT } : max }));
}

const shapesByModels = new WeakMap<BlockModels, BlockShapes>();

/** The shapes of blocks as they are drawn, so that slabs, stairs and mods' own blocks feel as they look. */
export function shapesOf(models: BlockModels): BlockShapes {
  const known = shapesByModels.get(models);
  if (known) return known;
  const boxesByState = new WeakMap<BlockState, readonly Box[]>();
  const shapes: BlockShapes = (state) => {
    const boxes = boxesByState.get(state) ?? (isPassable(state) ? [] : boxesOf(state, models));
    boxesByState.set(state, boxes);
    return boxes;
  };
  shapesByModels.set(models, shapes);
  return shapes;
}
