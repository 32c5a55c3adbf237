import { BlockPos, TwillError, type Vec3 } from '@twillmc/core';
import type { ManagedPlayer } from '../players/managed-player.js';
import { isInVoid } from '../world/entity-physics.js';
import { checkPoint } from '../world/travel.js';
import { spendAllowance } from './move-allowance.js';

/** Where a client says that its player is. */
export interface Move {
  readonly pos: Vec3;
  readonly yaw: number;
  readonly pitch: number;
  readonly onGround?: boolean;
}

function isCredible(player: ManagedPlayer, pos: Vec3): boolean {
  const { world } = player;
  return !world.server.checksSpeed || (world.chunkAt(pos) !== undefined && spendAllowance(player, pos));
}

/** A player walks or looks around. A step that cannot be is taken back. Throws for numbers that are no place or direction. */
export function move(player: ManagedPlayer, { pos: point, yaw, pitch, onGround = true }: Move): void {
  if (!Number.isFinite(yaw + pitch)) throw new TwillError('MALFORMED_PACKET', `${yaw}, ${pitch} is not a direction`);
  if (!player.alive) return;
  const pos = checkPoint(point);
  const moved = !BlockPos.equals(pos, player.pos);
  if (!moved && yaw === player.yaw && pitch === player.pitch) return;
  if (moved && (!isCredible(player, pos) || player.plugins.allowMove?.(pos, onGround) === false)) {
    player.sendPosition();
    return;
  }
  player.yaw = yaw;
  player.pitch = pitch;
  if (isInVoid(player.world, pos)) player.kill();
  else if (player.world.chunkAt(pos)) player.moveTo(pos);
  // A chunk that cannot be read has been reported; the client is put back.
  else player.teleport(pos).catch(() => player.sendPosition());
}
