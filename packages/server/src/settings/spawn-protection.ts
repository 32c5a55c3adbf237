import type { BlockPos } from '@twillmc/core';
import type { ManagedPlayer } from '../players/managed-player.js';

/** Whether spawn protection lets a player dig, place or use a block. */
export function canModifyAt({ world, permissionLevel }: ManagedPlayer, pos: BlockPos): boolean {
  const { server, spawnPos } = world;
  const radius = server.settings.spawnProtectionRadius?.get() ?? 0;
  if (radius === 0 || permissionLevel > 0 || world !== server.overworld) return true;
  return Math.max(Math.abs(pos.x - spawnPos.x), Math.abs(pos.z - spawnPos.z)) > radius;
}
