import { ChunkPos, TwillError, type Vec3 } from '@twillmc/core';
import type { ServerWorld } from '@twillmc/game';
import type { ManagedWorld } from './managed-world.js';

function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= 30_000_000;
}

/** A copy of a point. Throws `INVALID_ARGUMENT` if it is not within the world border. */
export function checkPoint({ x, y, z }: Vec3): Vec3 {
  if (isCoordinate(x) && isCoordinate(y) && isCoordinate(z)) return { x, y, z };
  throw new TwillError('INVALID_ARGUMENT', `${x}, ${y}, ${z} is not a place in the world`);
}

/** Calls `arrive` with the chunk at `pos` loaded: at once if it is. Rejects if that chunk cannot be read. */
export async function travel(
  from: ManagedWorld,
  to: ServerWorld,
  pos: Vec3,
  arrive: (world: ManagedWorld, pos: Vec3) => void,
): Promise<void> {
  if (to.server !== from.server) throw new TwillError('INVALID_ARGUMENT', `${to.id} is a world of another server`);
  const world = to as ManagedWorld;
  const point = checkPoint(pos);
  const hold = world.loader.hold(ChunkPos.containing(point));
  try {
    if (!world.chunkAt(point)) await hold.loaded;
    arrive(world, point);
  } finally {
    hold.release();
  }
}
