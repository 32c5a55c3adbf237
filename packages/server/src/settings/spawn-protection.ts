import type { BlockPos } from '@twillmc/core';
import { HostEvents } from '@twillmc/game/host';
import type { ManagedPlayer } from '../players/managed-player.js';

/** Whether spawn protection lets a player dig, place or use a block. */
export function canModifyAt(player: ManagedPlayer, pos: BlockPos): boolean {
  const { world, server } = player;
  const radius = server.settings.spawnProtectionRadius?.get() ?? 0;
  if (radius === 0 || player.permissionLevel > 0 || world !== server.overworld) return true;
  const distance = Math.max(Math.abs(pos.x - world.spawnPos.x), Math.abs(pos.z - world.spawnPos.z));
  return distance > radius || HostEvents.BYPASS_SPAWN_PROTECTION.invoker()(server, player);
}
