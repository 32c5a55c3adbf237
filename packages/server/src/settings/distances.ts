import type { ChunkPos } from '@twillmc/core';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { ManagedChunk } from '../world/managed-chunk.js';
import type { ManagedWorld } from '../world/managed-world.js';

function chunksBetween({ pos }: ManagedPlayer, chunk: ChunkPos): number {
  return Math.max(Math.abs((Math.floor(pos.x) >> 4) - chunk.x), Math.abs((Math.floor(pos.z) >> 4) - chunk.z));
}

/** Whether the server shows players the entities of fewer chunks than they have. */
export function isEntityRangeLimited({ server }: ManagedWorld): boolean {
  return (server.settings.entityBroadcastRange?.get() ?? 100) < 100;
}

/** Whether a chunk that a player has is near enough for them to be shown its entities. */
export function isInEntityRange(player: ManagedPlayer, chunk: ManagedChunk): boolean {
  const { settings, viewDistance } = player.world.server;
  const percentage = settings.entityBroadcastRange?.get() ?? 100;
  return percentage >= 100 || chunksBetween(player, chunk.pos) <= Math.ceil((viewDistance * percentage) / 100);
}

/** Whether a chunk's entities move. They stand still in one that is loaded only to be seen from afar. */
export function isSimulated(world: ManagedWorld, chunk: ManagedChunk): boolean {
  const { settings, viewDistance } = world.server;
  const distance = settings.simulationDistance?.get() ?? viewDistance;
  if (distance >= viewDistance) return true;
  for (const player of chunk.watchers) if (chunksBetween(player, chunk.pos) <= distance) return true;
  return world.loader.countHolds(chunk.pos) > chunk.watchers.size;
}
