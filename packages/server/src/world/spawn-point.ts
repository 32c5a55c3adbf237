import type { BlockPos } from '@twillmc/core';
import type { ManagedWorld } from './managed-world.js';

/** The heights at which a player can stand in the column of `pos`, whose chunk is loaded. The lowest is first. */
export function standingHeights(world: ManagedWorld, { x, z }: BlockPos): number[] {
  const isFree = (y: number): boolean => {
    const state = world.getBlockState({ x, y, z });
    return !world.server.data.isSolid(state) && !state.isOf('minecraft:water') && !state.isOf('minecraft:lava');
  };
  const heights = Array.from({ length: world.height }, (_, index) => world.bottomY + 1 + index);
  return heights.filter((y) => !isFree(y - 1) && isFree(y) && isFree(y + 1));
}

/** Where players appear in a world of the game: at its spawn point if they can stand there, and else on the surface. */
export function spawnAbove(world: ManagedWorld, point: BlockPos): BlockPos {
  const heights = world.chunkAt(point) ? standingHeights(world, point) : [];
  return heights.includes(point.y) ? point : { ...point, y: heights.at(-1) ?? point.y };
}
