import type { Vec3 } from '@twillmc/core';
import { wearsElytra } from '../living/armor.js';
import type { ManagedPlayer } from '../players/managed-player.js';

const MAX_HOVER_TICKS = 80;
/** Whoever sinks by more in one step is falling. */
const LEAST_FALL = 1 / 32;
/** How far around their feet a block may hold a player up. A fence reaches half a block above its own. */
const REACH = { side: 0.3625, below: 0.6125, above: 1.8625 };
const ENTITY_REACH = 3;

const hoveringSince = new WeakMap<ManagedPlayer, number>();

function isNearBlock({ world }: ManagedPlayer, pos: Vec3): boolean {
  for (let y = Math.floor(pos.y - REACH.below); y <= pos.y + REACH.above; y++)
    for (let x = Math.floor(pos.x - REACH.side); x <= pos.x + REACH.side; x++)
      for (let z = Math.floor(pos.z - REACH.side); z <= pos.z + REACH.side; z++)
        if (!world.getBlockState({ x, y, z }).isAir) return true;
  return false;
}

function isHovering(player: ManagedPlayer, pos: Vec3): boolean {
  const { world, statusEffects } = player;
  if (player.allowFlying || pos.y < player.pos.y - LEAST_FALL || isNearBlock(player, pos)) return false;
  if (statusEffects.has('minecraft:levitation') || wearsElytra(player)) return false;
  // A client stands still in a chunk that it does not have yet, and can stand on a boat or a shulker.
  if (!world.chunkAt(pos)?.watchers.has(player)) return false;
  return world.getEntitiesInRadius(pos, ENTITY_REACH, ({ type }) => /(boat|raft|shulker)$/.test(type)).length === 0;
}

/**
 * Follows where a client says that its player is, and disconnects one who flies where that is forbidden. Returns
 * whether it did.
 */
export function disconnectIfFlying(player: ManagedPlayer, pos: Vec3): boolean {
  const { settings, ticks } = player.server;
  if (settings.allowFlight?.get() !== false || !isHovering(player, pos)) {
    hoveringSince.delete(player);
    return false;
  }
  const since = hoveringSince.get(player) ?? ticks;
  hoveringSince.set(player, since);
  if (ticks - since <= MAX_HOVER_TICKS) return false;
  player.disconnect('This server does not allow flying');
  return true;
}
