import { attackDamageOf, wearHeld, wearOf } from '../items/tools.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { Blow } from '../plugin-hooks.js';
import type { Tracked } from '../tracking/tracker.js';
import { canHit } from './reach.js';

const KNOCKBACK_PER_BLOCK = 5;

function blowOn({ pos }: Tracked, player: ManagedPlayer): Blow {
  const from = player.pos;
  const push = (distance: number): number => distance * KNOCKBACK_PER_BLOCK;
  return {
    damage: attackDamageOf(player.getStackInHand('main_hand')),
    knockback: { x: push(pos.x - from.x), y: push(pos.y - from.y + 0.5), z: push(pos.z - from.z) },
  };
}

/** A player hits the entity with this network id, if their client has it and it is within reach. */
export function attack(player: ManagedPlayer, entityId: number): void {
  const target = player.world.entities.get(entityId) as Tracked | undefined;
  if (!player.canAct || !target?.watchers.has(player) || !target.canBeHurt || !canHit(player, target.pos)) return;
  const blow = blowOn(target, player);
  wearHeld(player, 'main_hand', wearOf(player.getStackInHand('main_hand'), 'attack'));
  if (player.plugins.attack) player.plugins.attack(target, blow);
  else target.damage(blow.damage);
}
