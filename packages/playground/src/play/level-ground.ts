import { BlockPos, type Vec3 } from '@twillmc/core';
import type { BlockView } from '@twillmc/game';
import { isPassable } from './block-shapes.js';

// A little more than a player's, since they take a moment to stop.
const HALF_WIDTH = 0.4;

/** Whether a player would have room at this place, and firm ground below all of them. */
export function isLevelAt(world: BlockView, { x, y, z }: Vec3): boolean {
  const corners = [-HALF_WIDTH, HALF_WIDTH].flatMap((dx) => [-HALF_WIDTH, HALF_WIDTH].map((dz) => ({ dx, dz })));
  return corners.every(({ dx, dz }) => {
    const isOpen = (up: number): boolean => isPassable(world.getBlockState(BlockPos.of(x + dx, y + up, z + dz)));
    return !isOpen(-1) && isOpen(0) && isOpen(1);
  });
}
