import type { BlockPos } from '@twillmc/core';
import { BlockState, type ServerWorld } from '@twillmc/game';
import { otherChestHalf } from '@twillmc/game/internal';
import { findOtherPart } from './two-part-blocks.js';

/** Takes a block away, with its other part. Half of a double chest leaves a single one. */
export function removeBlock(world: ServerWorld, pos: BlockPos): void {
  const otherPart = findOtherPart(world, pos);
  const otherChest = otherChestHalf(world, pos);
  world.setBlockState(pos, BlockState.AIR);
  if (otherPart) world.setBlockState(otherPart, BlockState.AIR);
  if (otherChest) world.setBlockState(otherChest, world.getBlockState(otherChest).with('type', 'single'));
}
