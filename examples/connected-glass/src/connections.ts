import { type BlockRenderView, getAppearance } from '@twillmc/block-models';
import { BlockPos, Direction } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';

/** The directions that are right and up, seen from outside each side. */
const AXES: Record<Direction, readonly [right: Direction, up: Direction]> = {
  down: ['east', 'south'],
  up: ['east', 'north'],
  north: ['west', 'up'],
  south: ['east', 'up'],
  west: ['south', 'up'],
  east: ['north', 'up'],
};

/** The connections of a side that more glass covers. */
export const COVERED = -1;

/** The bit of the neighbour that is `right` and `up` of a side, each from -1 to 1. */
export function bitOf(right: number, up: number): number {
  return 1 << (3 * up + right + 4);
}

/** A bit for each neighbour whose side continues this one, or `COVERED`. */
export function connectionsOf(view: BlockRenderView, pos: BlockPos, state: BlockState, side: Direction): number {
  // Asking for the appearance, and not the state, is what joins glass to other mods' blocks that look like it.
  const isGlass = (at: BlockPos, seenFrom: Direction): boolean =>
    getAppearance(view.getBlockState(at), view, at, seenFrom, state, pos).isOf(state.block);
  const isCovered = (at: BlockPos): boolean => isGlass(BlockPos.offset(at, side), Direction.opposite(side));
  if (isCovered(pos)) return COVERED;

  let connections = 0;
  for (let up = -1; up <= 1; up++) {
    for (let right = -1; right <= 1; right++) {
      const neighbour = BlockPos.offset(BlockPos.offset(pos, AXES[side][0], right), AXES[side][1], up);
      if (isGlass(neighbour, side) && !isCovered(neighbour)) connections |= bitOf(right, up);
    }
  }
  return connections;
}
