import { Identifier, TwillError } from '@twillmc/core';
import { DamageSource, type StatusEffectInstance, type StatusEffectOptions } from '@twillmc/game';
import { checkInteger, STATUS_EFFECTS } from '@twillmc/game/internal';
import { type GameplayPackets, tellAbout } from '../gameplay-packets.js';
import type { ManagedServer } from '../managed-server.js';
import type { Tracked } from '../tracking/tracker.js';

/** An effect as its entity keeps it, counting down. */
export interface ActiveEffect extends StatusEffectInstance {
  duration: number;
}

interface Pulse {
  /** The ticks between two pulses at level I. Each further level halves them. */
  readonly period: number;
  act(entity: Tracked, amplifier: number): void;
}

const DEFAULT_DURATION = 600;
const MAGIC: DamageSource = { type: 'minecraft:magic' };
const CHANGES_ATTRIBUTES = /:(speed|slowness)$/;
const CHANGES_APPEARANCE = /:(invisibility|glowing)$/;

const INSTANT: Readonly<Record<string, Pulse['act']>> = {
  'minecraft:instant_health': (entity, amplifier) => entity.heal(4 * 2 ** amplifier),
  'minecraft:instant_damage': (entity, amplifier) => entity.damage(MAGIC, 6 * 2 ** amplifier),
};

const PULSES: Readonly<Record<string, Pulse>> = {
  'minecraft:regeneration': { period: 50, act: (entity) => entity.health < entity.maxHealth && entity.heal(1) },
  'minecraft:poison': { period: 25, act: (entity) => entity.health > 1 && entity.damage(MAGIC, 1) },
  'minecraft:wither': { period: 40, act: (entity) => entity.damage(DamageSource.of('minecraft:wither'), 1) },
  'minecraft:hunger': {
    period: 1,
    act: (entity, amplifier) => 'exhaust' in entity && entity.exhaust(0.005 * (amplifier + 1)),
  },
  'minecraft:saturation': {
    period: 1,
    act: (entity, amplifier) => 'hungerManager' in entity && entity.hungerManager.add(amplifier + 1, 1),
  },
};

function changed(entity: Tracked, id: Identifier, send: (packets: GameplayPackets) => void): void {
  entity.markDirty();
  tellAbout(entity, (packets) => {
    send(packets);
    if (CHANGES_ATTRIBUTES.test(id)) packets.sendAttributes(entity);
    if (CHANGES_APPEARANCE.test(id)) packets.sendAppearance(entity);
  });
}

/** Has an entity's effects count down, for as long as it has any and is in a world. */
export function startEffects(entity: Tracked): void {
  if (entity.statusEffects.size > 0) entity.world.server.withEffects.add(entity);
}

/** See `ServerEntity.addStatusEffect`. */
export function addEffect(entity: Tracked, name: Identifier, options: StatusEffectOptions = {}): boolean {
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
  changed(entity, id, (packets) => packets.sendEffect(entity, effect));
  return true;
}

/** See `ServerEntity.removeStatusEffect`. */
export function removeEffect(entity: Tracked, name: Identifier): boolean {
  const id = Identifier.parse(name);
  if (!entity.statusEffects.delete(id)) return false;
  changed(entity, id, (packets) => packets.sendEffectRemoved(entity, id));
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
      const pulse = PULSES[id];
      const clock = Number.isFinite(duration) ? duration : ticks;
      if (pulse && clock % Math.max(1, Math.floor(pulse.period / 2 ** amplifier)) === 0) pulse.act(entity, amplifier);
      // A pulse can run a listener, which may have given it the effect anew.
      if (--effect.duration <= 0 && entity.statusEffects.get(id) === effect) removeEffect(entity, id);
    }
  }
}
