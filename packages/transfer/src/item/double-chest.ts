import { BlockPos, Direction } from '@twillmc/core';
import type { BlockState, Inventory, World } from '@twillmc/game';

const CLOCKWISE: Partial<Record<string, Direction>> = { north: 'east', east: 'south', south: 'west', west: 'north' };

/** The inventory of the chest that is joined to the one at `pos`, if there is one and it is loaded. */
export function otherHalfOf(world: World, pos: BlockPos, state: BlockState): Inventory | undefined {
  if (!state.isOf('minecraft:chest') && !state.isOf('minecraft:trapped_chest')) return undefined;
  const half = state.get('type');
  const facing = state.get('facing');
  const clockwise = CLOCKWISE[facing ?? ''];
  if (!clockwise || (half !== 'left' && half !== 'right')) return undefined;
  const otherPos = BlockPos.offset(pos, half === 'left' ? clockwise : Direction.opposite(clockwise));
  const other = world.getBlockState(otherPos);
  const isJoined =
    other.isOf(state.block) &&
    other.get('facing') === facing &&
    other.get('type') === (half === 'left' ? 'right' : 'left');
  return isJoined ? world.getBlockEntity(otherPos)?.inventory : undefined;
}
