import { ChunkPos, TwillError, type Vec3 } from '@twillmc/core';
import type { Facing, ServerWorld } from '@twillmc/game';
import { WORLD_EDGE } from '@twillmc/game/internal';
import type { ManagedWorld } from './managed-world.js';

function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= WORLD_EDGE;
}

/** A copy of a point. Throws `INVALID_ARGUMENT` if it is not within the world border. */
export function checkPoint({ x, y, z }: Vec3): Vec3 {
  if (isCoordinate(x) && isCoordinate(y) && isCoordinate(z)) return { x, y, z };
  throw new TwillError('INVALID_ARGUMENT', `${x}, ${y}, ${z} is not a place in the world`);
}

/** Whether two points are in different blocks. */
export function crossesBlock(from: Vec3, to: Vec3): boolean {
  const { floor } = Math;
  return floor(from.x) !== floor(to.x) || floor(from.y) !== floor(to.y) || floor(from.z) !== floor(to.z);
}

/** Returns `facing` if it is a direction, and throws `INVALID_ARGUMENT` otherwise. */
export function checkFacing({ yaw, pitch }: Facing): Facing {
  if (Number.isFinite(yaw + pitch)) return { yaw, pitch: Math.max(-90, Math.min(90, pitch)) };
  throw new TwillError('INVALID_ARGUMENT', `${yaw}, ${pitch} is not a direction`);
}

/** Returns `world` if it is of the same server as `own`, and throws `INVALID_ARGUMENT` otherwise. */
export function checkWorld(own: ManagedWorld, world: ServerWorld): ManagedWorld {
  if (world.server === own.server) return world as ManagedWorld;
  throw new TwillError('INVALID_ARGUMENT', `${world.id} is a world of another server`);
}

/** Calls `arrive` with the chunk at `pos` loaded: at once if it is. Rejects if that chunk cannot be read. */
export async function travel(
  from: ManagedWorld,
  to: ServerWorld,
  pos: Vec3,
  arrive: (world: ManagedWorld, pos: Vec3) => void,
): Promise<void> {
  const world = checkWorld(from, to);
  const point = checkPoint(pos);
  const hold = world.loader.hold(ChunkPos.containing(point));
  try {
    if (!world.chunkAt(point)) await hold.loaded;
    arrive(world, point);
  } finally {
    hold.release();
  }
}
