import type { ManagedPlayer } from '../players/managed-player.js';
import type { Blow } from '../plugin-hooks.js';
import type { Tracked } from '../tracking/tracker.js';

const FIST_DAMAGE = 1;
const KNOCKBACK_PER_BLOCK = 5;

function blowOn({ pos }: Tracked, { pos: from }: ManagedPlayer): Blow {
  const push = (distance: number): number => distance * KNOCKBACK_PER_BLOCK;
  return {
    damage: FIST_DAMAGE,
    knockback: { x: push(pos.x - from.x), y: push(pos.y - from.y + 0.5), z: push(pos.z - from.z) },
  };
}

/** A player hits the entity with this network id, if their client has it. */
export function attack(player: ManagedPlayer, entityId: number): void {
  const target = player.world.entities.get(entityId) as Tracked | undefined;
  if (!player.canAct || !target?.watchers.has(player) || !target.canBeHurt) return;
  const blow = blowOn(target, player);
  if (player.plugins.attack) player.plugins.attack(target, blow);
  else target.damage(blow.damage);
}
