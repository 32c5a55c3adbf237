import type { BlockPos } from '@twillmc/core';
import type { ManagedPlayer } from '../players/managed-player.js';

// The game's is about five, plus a margin for a player who is moving.
const REACH = 8;
const EYE_HEIGHT = 1.62;

/** Whether a player can touch a block. Where reach is not checked, that is any block that their client has. */
export function inReach(player: ManagedPlayer, block: BlockPos): boolean {
  const { pos, world } = player;
  if (!player.alive || !world.isPosLoaded(block)) return false;
  if (!world.server.checksReach) return world.chunkAt(block)?.watchers.has(player) === true;
  return Math.hypot(block.x + 0.5 - pos.x, block.y + 0.5 - pos.y - EYE_HEIGHT, block.z + 0.5 - pos.z) <= REACH;
}
