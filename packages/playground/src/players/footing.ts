import { BlockPos, type Vec3 } from '@twillmc/core';
import type { BlockView } from '@twillmc/game';

// The sandbox has no block data, so these go by name.
const SOFT = /:((short|tall)_grass|fern|poppy|dandelion|cornflower|lily_pad|.*(torch|sapling|tulip|carpet))$/;
const NO_GROUND = /:(water|lava|.*_fence|.*_wall)$/;
const HALF_WIDTH = 0.3;
/** Level first, then a step up, then drops. */
const STEPS = [0, 1, -1, -2, -3];

function isOpen(world: BlockView, pos: BlockPos): boolean {
  const { isAir, block } = world.getBlockState(pos);
  return isAir || SOFT.test(block);
}

/** The height at which a player near `y` would stand at this place, if there is ground and room there. */
export function footingAt(world: BlockView, { x, y, z }: Vec3): number | undefined {
  const corners = [-HALF_WIDTH, HALF_WIDTH].flatMap((dx) => [-HALF_WIDTH, HALF_WIDTH].map((dz) => ({ dx, dz })));
  const layer = (level: number): BlockPos[] => corners.map(({ dx, dz }) => BlockPos.of(x + dx, level, z + dz));
  const carries = (pos: BlockPos): boolean => !isOpen(world, pos) && !NO_GROUND.test(world.getBlockState(pos).block);
  const feet = Math.floor(y);
  for (const step of STEPS) {
    const level = feet + step;
    if (![...layer(level), ...layer(level + 1)].every((pos) => isOpen(world, pos))) {
      // There is no dropping through what is in the way.
      if (step < 0) return undefined;
    } else if (layer(level - 1).some(carries)) return level;
  }
  return undefined;
}
