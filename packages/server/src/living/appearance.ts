import type { Vec3 } from '@twillmc/core';
import { checkNumber } from '@twillmc/game/internal';
import { Text } from '@twillmc/text';
import { sendToViewers } from '../gameplay-packets.js';
import type { TrackedEntity } from '../tracking/tracker.js';

/** The most that a packet holds, in blocks a tick. */
const MAX_SPEED = 3.9;

/** See `ServerEntity.setCustomName`. */
export function setCustomName(entity: TrackedEntity, name: string | Text | null | undefined, visible = false): void {
  entity.customName = name === undefined || name === null ? undefined : Text.of(name);
  entity.customNameVisible = visible && entity.customName !== undefined;
  entity.markDirty();
  sendToViewers(entity, (packets) => packets.sendAppearance(entity));
}

/** Shows that an entity is thrown. Returns the velocity, held to what a packet can say. */
export function showVelocity(entity: TrackedEntity, { x, y, z }: Vec3): Vec3 {
  const limited = (speed: number): number => Math.max(-MAX_SPEED, Math.min(MAX_SPEED, checkNumber(speed, 'A speed')));
  const velocity = { x: limited(x), y: limited(y), z: limited(z) };
  sendToViewers(entity, (packets) => packets.sendVelocity(entity, velocity));
  return velocity;
}
