import type { BlockPos } from '@twillmc/core';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { TrackedEntity } from '../tracking/tracker.js';

// The game's is about five, plus a margin for a player who is moving.
const REACH = 8;
// The game allows six to an entity's edge. This is to its middle, from feet to feet.
const ATTACK_REACH = 7;
const EYE_HEIGHT = 1.62;

/** Whether a player can touch a block. Where reach is not checked, that is any block that their client has. */
export function inReach(player: ManagedPlayer, block: BlockPos): boolean {
  const { pos, world } = player;
  if (!player.alive || !world.isPosLoaded(block)) return false;
  if (!world.server.checksReach) return world.chunkAt(block)?.watchers.has(player) === true;
  return Math.hypot(block.x + 0.5 - pos.x, block.y + 0.5 - pos.y - EYE_HEIGHT, block.z + 0.5 - pos.z) <= REACH;
}

/** The entity with this network id, if a player's client has it and they can touch it. */
export function entityInReach(player: ManagedPlayer, entityId: number): TrackedEntity | undefined {
  const { world } = player;
  const target = world.entities.get(entityId) as TrackedEntity | undefined;
  if (!player.alive || !target?.watchers.has(player)) return undefined;
  return !world.server.checksReach || player.distanceTo(target.pos) <= ATTACK_REACH ? target : undefined;
}
