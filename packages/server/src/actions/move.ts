import { BlockPos, TwillError, type Vec3 } from '@twillmc/core';
import { type DamageSource, GameRules, PlayerMoveEvents } from '@twillmc/game';
import { followFall } from '../players/falling.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import { disconnectIfFlying } from '../settings/hovering.js';
import { isInVoid } from '../world/entity-physics.js';
import { checkPoint, crossesBlock } from '../world/travel.js';
import { spendAllowance } from './move-allowance.js';

const VOID: DamageSource = { type: 'minecraft:out_of_world' };
const EXHAUSTION_PER_SPRINTED_BLOCK = 0.1;

/** Where a client says that its player is. */
export interface Move {
  readonly pos: Vec3;
  readonly yaw: number;
  readonly pitch: number;
  readonly onGround?: boolean;
}

function isPossibleStep(player: ManagedPlayer, pos: Vec3): boolean {
  const { world } = player;
  if (!world.server.checksSpeed) return true;
  if (!world.chunkAt(pos)) return false;
  return spendAllowance(player, pos) || world.server.gameRules.get(GameRules.DISABLE_PLAYER_MOVEMENT_CHECK);
}

function isAllowed(player: ManagedPlayer, pos: Vec3, onGround: boolean): boolean {
  const from = player.pos;
  const { ALLOW_MOVE, ALLOW_STEP } = PlayerMoveEvents;
  if (!isPossibleStep(player, pos) || !ALLOW_STEP.invoker()(player, from, pos)) return false;
  const asksMods = ALLOW_MOVE.listenerCount > 0 && crossesBlock(from, pos);
  if (asksMods && !ALLOW_MOVE.invoker()(player, BlockPos.ofFloored(from), BlockPos.ofFloored(pos))) return false;
  // A listener that has teleported them has decided where they are.
  return player.pos === from && !player.removed && player.plugins.allowMove?.(pos, onGround) !== false;
}

function step(player: ManagedPlayer, pos: Vec3, onGround: boolean): void {
  const from = player.pos;
  player.stepTo(pos);
  if (player.sprinting) player.exhaust(EXHAUSTION_PER_SPRINTED_BLOCK * Math.hypot(pos.x - from.x, pos.z - from.z));
  followFall(player, from, onGround);
  player.fireMoved(from, pos);
}

/**
 * A player walks or looks around. A step that cannot be is taken back. Throws for numbers that are no place or
 * direction.
 */
export function move(player: ManagedPlayer, { pos: point, yaw, pitch, onGround = true }: Move): void {
  if (!Number.isFinite(yaw + pitch)) throw new TwillError('MALFORMED_PACKET', `${yaw}, ${pitch} is not a direction`);
  if (!player.alive) return;
  const pos = checkPoint(point);
  if (disconnectIfFlying(player, pos)) return;
  const moved = !BlockPos.equals(pos, player.pos);
  if (!moved && yaw === player.yaw && pitch === player.pitch) return;
  if (moved) player.noteAction();
  if (moved && !isAllowed(player, pos, onGround)) {
    // A client that is put back into the air would report the same fall again and again.
    player.fallDistance = 0;
    player.sendPosition();
    return;
  }
  player.yaw = yaw;
  player.pitch = pitch;
  if (isInVoid(player.world, pos)) {
    player.damage(VOID, player.health);
    if (player.alive) player.sendPosition();
  } else if (player.world.chunkAt(pos)) step(player, pos, onGround);
  // A chunk that cannot be read has been reported; the client is put back.
  else player.teleport(pos).catch(() => player.sendPosition());
}
