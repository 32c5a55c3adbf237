import { BlockPos, type Vec3 } from '@twillmc/core';
import type { World } from '@twillmc/game';
import type { ManagedEntity } from './managed-entity.js';

// flying-squid's figures, in blocks and seconds.
const TICK = 0.05;
const GRAVITY = 20;
const FRICTION = 15;
// Less than a block in a tick, so that nothing passes through one.
const MAX_SPEED = 19;
const VOID_DEPTH = 64;

function slowed(speed: number): number {
  return Math.sign(speed) * Math.max(0, Math.abs(speed) - FRICTION * TICK);
}

function step(speed: number): number {
  return Math.max(-MAX_SPEED, Math.min(MAX_SPEED, speed)) * TICK;
}

function isBlocked({ world }: ManagedEntity, point: Vec3): boolean {
  return !world.chunkAt(point) || world.server.data.isSolid(world.getBlockState(BlockPos.ofFloored(point)));
}

/** Whether a point is so far below the world that what is there dies. */
export function isInVoid(world: World, pos: Vec3): boolean {
  return pos.y < world.bottomY - VOID_DEPTH;
}

/** Lets an entity fall and slide for one tick. Returns whether it is still moving. */
export function applyPhysics(entity: ManagedEntity): boolean {
  const { motion: velocity } = entity;
  let { x, y, z } = entity.pos;
  if (isBlocked(entity, { x, y: y - 0.001, z })) {
    if (velocity.x === 0 && velocity.y === 0 && velocity.z === 0) return false;
    velocity.x = slowed(velocity.x);
    velocity.y = Math.max(0, velocity.y);
    velocity.z = slowed(velocity.z);
  } else velocity.y -= GRAVITY * TICK;

  if (isBlocked(entity, { x: x + step(velocity.x), y, z })) velocity.x = 0;
  x += step(velocity.x);
  if (isBlocked(entity, { x, y, z: z + step(velocity.z) })) velocity.z = 0;
  z += step(velocity.z);
  const nextY = y + step(velocity.y);
  if (isBlocked(entity, { x, y: nextY, z })) {
    if (velocity.y < 0) y = Math.floor(nextY) + 1;
    velocity.y = 0;
  } else y = nextY;
  entity.pos = { x, y, z };
  entity.world.tracker.placed(entity);
  return true;
}
