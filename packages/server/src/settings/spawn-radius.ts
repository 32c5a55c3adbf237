import type { BlockPos } from '@twillmc/core';
import { GameRules } from '@twillmc/game';
import type { ManagedWorld } from '../world/managed-world.js';
import { standingHeights } from '../world/spawn-point.js';

// Terrain is loaded for the spawn only this far, and a respawn cannot wait for more.
const MAX_RADIUS = 32;
const TRIES = 16;

/** Where a new or a dead player appears: on dry ground within the rule `spawnRadius`, or else at the spawn point. */
export function pickSpawn(world: ManagedWorld): BlockPos {
  const { spawnPos, server } = world;
  const radius =
    server.defaultGameMode === 'adventure' ? 0 : Math.min(server.gameRules.get(GameRules.SPAWN_RADIUS), MAX_RADIUS);
  const near = (coordinate: number): number => coordinate - radius + Math.floor(Math.random() * (2 * radius + 1));
  for (let tries = radius > 0 ? TRIES : 0; tries > 0; tries--) {
    const column = { x: near(spawnPos.x), y: spawnPos.y, z: near(spawnPos.z) };
    const y = world.chunkAt(column) && standingHeights(world, column).at(-1);
    // The top of a column can be water or lava.
    if (y !== undefined && server.data.isSolid(world.getBlockState({ ...column, y: y - 1 }))) return { ...column, y };
  }
  return spawnPos;
}
