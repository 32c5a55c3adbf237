import type { Vec3 } from '@twillmc/core';
import { wearsElytra } from '../living/armor.js';
import { effectLevel } from '../living/effect-level.js';
import type { ManagedPlayer } from '../players/managed-player.js';

// The game's own limit for one packet.
const LONGEST_STEP = 10;
// In blocks a second, along the ground. A sprint-jump on ice makes 17, and a spectator at full speed 87.
const TOP_SPEED = 25;
const TOP_FLYING_SPEED = 100;
// Packets that a slow connection has held back arrive together.
const SECONDS_SAVED_UP = 2;

const allowances = new WeakMap<ManagedPlayer, { seconds: number; at: number }>();

/** Whether a player can have come this far, by one packet and by all of the last seconds. If so, that is counted. */
export function spendAllowance(player: ManagedPlayer, to: Vec3): boolean {
  const { pos } = player;
  const along = Math.hypot(to.x - pos.x, to.z - pos.z);
  if (Math.hypot(along, to.y - pos.y) > LONGEST_STEP) return false;

  // By the clock, since a client goes on walking while the server's ticks are late.
  const now = performance.now() / 1000;
  const allowance = allowances.get(player) ?? { seconds: SECONDS_SAVED_UP, at: now };
  allowances.set(player, allowance);
  allowance.seconds = Math.min(SECONDS_SAVED_UP, allowance.seconds + now - allowance.at);
  allowance.at = now;
  const flies = player.allowFlying || wearsElytra(player);
  const isThrown = player.server.ticks < player.thrownUntilTick;
  const topSpeed = flies || isThrown ? TOP_FLYING_SPEED : TOP_SPEED;
  const needed = along / (topSpeed * (1 + 0.2 * effectLevel(player, 'minecraft:speed')));
  if (needed > allowance.seconds) return false;
  allowance.seconds -= needed;
  return true;
}
