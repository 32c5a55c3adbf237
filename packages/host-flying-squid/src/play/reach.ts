import type { BlockPos } from '@twillmc/core';
import type { ServerPlayerEntity } from '@twillmc/game';

// The game's is about five, plus a margin for a player who is moving.
const REACH = 8;
const EYE_HEIGHT = 1.62;

/** Whether a player can touch a block. */
export function inReach({ pos, world, alive }: ServerPlayerEntity, block: BlockPos): boolean {
  const distance = Math.hypot(block.x + 0.5 - pos.x, block.y + 0.5 - pos.y - EYE_HEIGHT, block.z + 0.5 - pos.z);
  return alive && distance <= REACH && world.isPosLoaded(block);
}
