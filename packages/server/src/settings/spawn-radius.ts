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
    if (y !== undefined && isUnderOpenSky(world, { ...column, y })) return { ...column, y };
  }
  return spawnPos;
}

/** The highest place to stand is a cave if the column ends in water. */
function isUnderOpenSky(world: ManagedWorld, { x, y, z }: BlockPos): boolean {
  for (let above = y + 2; above < world.bottomY + world.height; above++)
    if (world.server.data.isSolid(world.getBlockState({ x, y: above, z }))) return false;
  return true;
}
