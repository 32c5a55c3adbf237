import { BlockPos, Direction } from '@twillmc/core';
import type { BlockView } from './world.js';

/** The next horizontal direction, clockwise as seen from above. */
export function clockwiseOf(direction: Direction): Direction {
  return Direction.HORIZONTAL[(Direction.HORIZONTAL.indexOf(direction) + 1) & 3] as Direction;
}

/** Where the other half of a double chest is, if the block at `pos` is a half and both agree. */
export function otherChestHalf(world: BlockView, pos: BlockPos): BlockPos | undefined {
  const state = world.getBlockState(pos);
  if (!state.isOf('minecraft:chest') && !state.isOf('minecraft:trapped_chest')) return undefined;
  const half = state.get('type');
  const facing = state.get('facing');
  if (!Direction.isValid(facing) || Direction.axis(facing) === 'y' || (half !== 'left' && half !== 'right'))
    return undefined;
  const otherPos = BlockPos.offset(pos, clockwiseOf(facing), half === 'left' ? 1 : -1);
  const other = world.getBlockState(otherPos);
  const isJoined =
    other.isOf(state.block) &&
    other.get('facing') === facing &&
    other.get('type') === (half === 'left' ? 'right' : 'left');
  return isJoined ? otherPos : undefined;
}
