import { AttackEntityCallback, DamageSource } from '@twillmc/game';
import { TICKS_PER_SECOND } from '@twillmc/game/internal';
import { attackDamageOf, wearHeld, wearOf } from '../items/tools.js';
import { effectLevel } from '../living/effect-level.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { Blow } from '../plugin-hooks.js';
import type { TrackedEntity } from '../tracking/tracker.js';
import { entityInReach } from './reach.js';

// In blocks a second. Mobs slide further than players do.
const KNOCKBACK = 8;
const MOB_KNOCKBACK = 4;
const EXHAUSTION = 0.1;
const RECOVERY_TICKS = 10;

/** The last blow that each entity has taken. */
const lastBlows = new WeakMap<TrackedEntity, { readonly tick: number; readonly damage: number }>();

function blowOn(target: TrackedEntity, player: ManagedPlayer): Blow {
  const x = target.pos.x - player.pos.x;
  const z = target.pos.z - player.pos.z;
  const speed = target.type === 'minecraft:player' ? KNOCKBACK : MOB_KNOCKBACK;
  const perBlock = speed / (Math.hypot(x, z) || 1);
  const ofEffects = 3 * effectLevel(player, 'minecraft:strength') - 4 * effectLevel(player, 'minecraft:weakness');
  return {
    source: DamageSource.of('minecraft:player_attack', player),
    damage: Math.max(0, attackDamageOf(player.getStackInHand('main_hand')) + ofEffects),
    knockback: { x: x * perBlock, y: speed, z: z * perBlock },
  };
}

/** Deals a blow, and returns whether it hurt. For half a second after one, only what a harder one adds counts. */
export function strike(target: TrackedEntity, { source, damage, knockback }: Blow): boolean {
  const { ticks, checksSpeed } = target.world.server;
  const last = lastBlows.get(target);
  const recent = checksSpeed && last && ticks - last.tick < RECOVERY_TICKS ? last : undefined;
  const amount = damage - (recent?.damage ?? 0);
  if (amount <= 0) return false;
  const wasHurt = target.damage(source, amount);
  if (!wasHurt) return false;
  lastBlows.set(target, { tick: recent?.tick ?? ticks, damage });
  const { x, y, z } = knockback;
  if (!recent && target.alive && (x !== 0 || y !== 0 || z !== 0))
    target.setVelocity({ x: x / TICKS_PER_SECOND, y: y / TICKS_PER_SECOND, z: z / TICKS_PER_SECOND });
  const attacker = source.attacker as TrackedEntity | undefined;
  if (source.type === 'minecraft:player_attack' && attacker && 'exhaust' in attacker) {
    attacker.exhaust(EXHAUSTION);
    wearHeld(attacker, 'main_hand', wearOf(attacker.getStackInHand('main_hand'), 'attack'));
  }
  return true;
}

/** A player hits the entity with this network id, if their client has it and it is within reach. */
export function attack(player: ManagedPlayer, entityId: number): void {
  const target = entityInReach(player, entityId);
  if (!target) return;
  player.noteAction();
  if (AttackEntityCallback.EVENT.invoker()(player, player.world, 'main_hand', target) !== 'pass') return;
  if (!player.canAct || !target.canBeHurt) return;
  const blow = blowOn(target, player);
  if (player.plugins.attack) player.plugins.attack(target, blow);
  else strike(target, blow);
}
