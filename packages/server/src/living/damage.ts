import { Identifier, TwillError } from '@twillmc/core';
import { type DamageSource, GameRules, type Hand, ServerLivingEntityEvents } from '@twillmc/game';
import { checkNumber } from '@twillmc/game/internal';
import { sendToViewers } from '../gameplay-packets.js';
import type { TrackedEntity } from '../tracking/tracker.js';
import { afterArmor } from './armor.js';
import { die } from './death.js';
import { effectLevel } from './effect-level.js';

const MOST_HEALTH = 1024;
const EXHAUSTION_PER_BLOW = 0.1;
const FIRE = /^minecraft:(in_fire|campfire|on_fire|lava|hot_floor|(unattributed_)?fireball)$/;
/** What nothing lessens, and what hurts in creative mode too. */
const UNAVOIDABLE = /^minecraft:(out_of_world|generic_kill)$/;
const HANDS: readonly Hand[] = ['main_hand', 'off_hand'];

function isImmune(entity: TrackedEntity, { type, attacker }: DamageSource): boolean {
  if (!entity.alive || entity.removed || entity.stack) return true;
  if (UNAVOIDABLE.test(type)) return false;
  if (!entity.canBeHurt || (FIRE.test(type) && entity.statusEffects.has('minecraft:fire_resistance'))) return true;
  if (entity.type !== 'minecraft:player') return false;
  const { gameRules } = entity.world.server;
  if (type === 'minecraft:fall') return !gameRules.get(GameRules.FALL_DAMAGE);
  if (FIRE.test(type) && !gameRules.get(GameRules.FIRE_DAMAGE)) return true;
  if (type === 'minecraft:drown' && !gameRules.get(GameRules.DROWNING_DAMAGE)) return true;
  if (type === 'minecraft:freeze' && !gameRules.get(GameRules.FREEZE_DAMAGE)) return true;
  return attacker?.type === 'minecraft:player' && attacker !== entity && !gameRules.get(GameRules.PVP);
}

function reducedDamage(entity: TrackedEntity, source: DamageSource, amount: number): number {
  if (UNAVOIDABLE.test(source.type) || source.type === 'minecraft:starve') return amount;
  const resisted = Math.min(1, effectLevel(entity, 'minecraft:resistance') / 5);
  if (resisted === 1) return 0;
  const unblocked = 'inventory' in entity ? afterArmor(entity, source, amount) : amount;
  return unblocked * (1 - resisted);
}

function useTotem(entity: TrackedEntity, source: DamageSource): boolean {
  if (!('inventory' in entity) || UNAVOIDABLE.test(source.type)) return false;
  const hand = HANDS.find((which) => entity.getStackInHand(which).isOf('minecraft:totem_of_undying'));
  if (!hand) return false;
  const totems = entity.getStackInHand(hand);
  entity.setStackInHand(hand, totems.withCount(totems.count - 1));
  setHealth(entity, 1);
  entity.clearStatusEffects();
  entity.addStatusEffect('minecraft:regeneration', { duration: 900, amplifier: 1 });
  entity.addStatusEffect('minecraft:fire_resistance', { duration: 800 });
  sendToViewers(entity, (packets) => packets.sendTotemUsed(entity));
  return true;
}

/** See `ServerEntity.damage`. */
export function damage(entity: TrackedEntity, source: DamageSource, amount: number): boolean {
  if (typeof source?.type !== 'string')
    throw new TwillError('INVALID_ARGUMENT', `${source} is no damage source. DamageSource.of makes one`);
  Identifier.parse(source.type);
  checkNumber(amount, 'An amount of damage', 0);
  const { ALLOW_DAMAGE, ALLOW_DEATH, AFTER_DAMAGE } = ServerLivingEntityEvents;
  if (isImmune(entity, source) || !ALLOW_DAMAGE.invoker()(entity, source, amount)) return false;
  // A listener may have killed it.
  if (!entity.alive || entity.removed) return false;

  // The game keeps health as a float.
  entity.health = Math.max(0, Math.fround(entity.health - reducedDamage(entity, source, amount)));
  entity.markDirty();
  if ('hungerManager' in entity && source.attacker) entity.exhaust(EXHAUSTION_PER_BLOW);
  sendToViewers(entity, (packets) => packets.sendHurt(entity, source));
  if (entity.health === 0) {
    if (!ALLOW_DEATH.invoker()(entity, source, amount)) entity.world.server.dying.set(entity, source);
    else if (!useTotem(entity, source)) die(entity, source);
  }
  if (entity.health === 0) return true;
  if ('packets' in entity) entity.packets.sendHealth();
  AFTER_DAMAGE.invoker()(entity, source, amount, amount, false);
  return true;
}

/** See `ServerEntity.setHealth`. */
export function setHealth(entity: TrackedEntity, health: number): void {
  checkNumber(health, 'Health');
  if (!entity.alive || entity.removed) return;
  if (Math.fround(health) <= 0) {
    entity.kill();
    return;
  }
  entity.health = Math.fround(Math.min(health, entity.maxHealth));
  entity.markDirty();
  if ('packets' in entity) entity.packets.sendHealth();
}

/** See `ServerEntity.setMaxHealth`. */
export function setMaxHealth(entity: TrackedEntity, health: number): void {
  entity.maxHealth = checkNumber(health, 'The most health', 1, MOST_HEALTH);
  entity.markDirty();
  sendToViewers(entity, (packets) => packets.sendAttributes(entity));
  if (entity.health > health) setHealth(entity, health);
}
