import type { BlockPos } from '@twillmc/core';
import type { Inventory, World } from '@twillmc/game';
import { otherChestHalf } from '@twillmc/game/internal';

/** The inventory of the chest that is joined to the one at `pos`, if there is one and it is loaded. */
export function otherHalfOf(world: World, pos: BlockPos): Inventory | undefined {
  const otherPos = otherChestHalf(world, pos);
  return otherPos && world.getBlockEntity(otherPos)?.inventory;
}
