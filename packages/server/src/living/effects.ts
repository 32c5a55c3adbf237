import { Identifier, TwillError } from '@twillmc/core';
import { DamageSource, type StatusEffectInstance, type StatusEffectOptions } from '@twillmc/game';
import { checkInteger, STATUS_EFFECTS } from '@twillmc/game/internal';
import { type GameplayPackets, sendToViewers } from '../gameplay-packets.js';
import type { ManagedServer } from '../managed-server.js';
import type { TrackedEntity } from '../tracking/tracker.js';

/** An effect as its entity keeps it, counting down. */
export interface ActiveEffect extends StatusEffectInstance {
  duration: number;
}

interface PeriodicEffect {
  /** The ticks between two times that it acts, at level I. Each further level halves them. */
  readonly period: number;
  act(entity: TrackedEntity, amplifier: number): void;
}

const DEFAULT_DURATION = 600;
const MAGIC: DamageSource = { type: 'minecraft:magic' };
const CHANGES_ATTRIBUTES = /:(speed|slowness)$/;
const CHANGES_APPEARANCE = /:(invisibility|glowing)$/;

const INSTANT: Readonly<Record<string, PeriodicEffect['act']>> = {
  'minecraft:instant_health': (entity, amplifier) => entity.heal(4 * 2 ** amplifier),
  'minecraft:instant_damage': (entity, amplifier) => entity.damage(MAGIC, 6 * 2 ** amplifier),
};

const PERIODIC: Readonly<Record<string, PeriodicEffect>> = {
  'minecraft:regeneration': {
    period: 50,
    act(entity) {
      if (entity.health < entity.maxHealth) entity.heal(1);
    },
  },
  'minecraft:poison': {
    period: 25,
    act(entity) {
      if (entity.health > 1) entity.damage(MAGIC, 1);
    },
  },
  'minecraft:wither': { period: 40, act: (entity) => entity.damage(DamageSource.of('minecraft:wither'), 1) },
  'minecraft:hunger': {
    period: 1,
    act(entity, amplifier) {
      if ('exhaust' in entity) entity.exhaust(0.005 * (amplifier + 1));
    },
  },
  'minecraft:saturation': {
    period: 1,
    act(entity, amplifier) {
      if ('hungerManager' in entity) entity.hungerManager.add(amplifier + 1, 1);
    },
  },
};

function sendChange(entity: TrackedEntity, id: Identifier, send: (packets: GameplayPackets) => void): void {
  entity.markDirty();
  sendToViewers(entity, (packets) => {
    send(packets);
    if (CHANGES_ATTRIBUTES.test(id)) packets.sendAttributes(entity);
    if (CHANGES_APPEARANCE.test(id)) packets.sendAppearance(entity);
  });
}

/** Has an entity's effects count down, for as long as it has any and is in a world. */
export function startEffects(entity: TrackedEntity): void {
  if (entity.statusEffects.size > 0) entity.world.server.withEffects.add(entity);
}

/** See `ServerEntity.addStatusEffect`. */
export function addEffect(entity: TrackedEntity, name: Identifier, options: StatusEffectOptions = {}): boolean {
  const { duration = DEFAULT_DURATION, amplifier = 0, showParticles = true } = options;
  const id = Identifier.parse(name);
  if (!STATUS_EFFECTS.includes(id)) throw new TwillError('UNKNOWN_ID', `There is no effect ${id}`);
  if (duration !== Number.POSITIVE_INFINITY) checkInteger(duration, "An effect's duration in ticks", 1);
  checkInteger(amplifier, "An effect's amplifier", 0, 255);
  if (!entity.alive || entity.stack) return false;

  const instant = INSTANT[id];
  if (instant) {
    instant(entity, amplifier);
    return true;
  }
  const old = entity.statusEffects.get(id);
  if (old && (old.amplifier > amplifier || (old.amplifier === amplifier && old.duration > duration))) return false;
  const effect = { id, duration, amplifier, showParticles };
  entity.statusEffects.set(id, effect);
  startEffects(entity);
  sendChange(entity, id, (packets) => packets.sendEffect(entity, effect));
  return true;
}

/** See `ServerEntity.removeStatusEffect`. */
export function removeEffect(entity: TrackedEntity, name: Identifier): boolean {
  const id = Identifier.parse(name);
  if (!entity.statusEffects.has(id)) return false;
  entity.statusEffects.delete(id);
  sendChange(entity, id, (packets) => packets.sendEffectRemoved(entity, id));
  return true;
}

/** Runs in each tick. */
export function tickEffects({ withEffects, ticks }: ManagedServer): void {
  for (const entity of withEffects) {
    if (entity.removed || entity.statusEffects.size === 0) {
      withEffects.delete(entity);
      continue;
    }
    for (const effect of entity.statusEffects.values()) {
      const { id, duration, amplifier } = effect;
      const periodic = PERIODIC[id];
      const clock = Number.isFinite(duration) ? duration : ticks;
      if (periodic && clock % Math.max(1, Math.floor(periodic.period / 2 ** amplifier)) === 0)
        periodic.act(entity, amplifier);
      effect.duration--;
      // Acting can run a listener, which may have given the entity the effect again.
      if (effect.duration <= 0 && entity.statusEffects.get(id) === effect) removeEffect(entity, id);
    }
  }
}
