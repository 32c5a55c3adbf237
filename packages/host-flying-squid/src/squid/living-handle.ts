import { TwillError, type Vec3 } from '@twillmc/core';
import { DamageSource } from '@twillmc/game';
import { MILLISECONDS_PER_TICK, STATUS_EFFECTS } from '@twillmc/game/internal';
import { strike, type TrackedEntity } from '@twillmc/server/internal';
import type { SquidWorld } from '../game/squid-world.js';
import { defineView } from './handles.js';
import type { EntityHandle } from './types.js';

/** What flying-squid's `takeDamage` takes. An attack adds its `source`. */
interface SquidDamage {
  readonly damage?: number;
  readonly velocity?: Vec3;
  readonly sound?: string;
  readonly source?: DamageSource;
}

interface SquidEffect {
  readonly amplifier?: number;
  readonly duration?: number;
  readonly particles?: boolean;
  readonly override?: boolean;
}

function effectOf(number: number): (typeof STATUS_EFFECTS)[number] {
  const id = STATUS_EFFECTS[number];
  if (id) return id;
  throw new TwillError('UNKNOWN_ID', `There is no effect ${number}`);
}

function effectsOf({ statusEffects }: TrackedEntity): object {
  const entries = STATUS_EFFECTS.map((id, number) => {
    const { amplifier, duration = 0, showParticles: particles } = statusEffects.get(id) ?? {};
    const end = Date.now() + duration * MILLISECONDS_PER_TICK;
    return [number, duration > 0 ? { amplifier, duration, particles, end } : null];
  });
  return Object.fromEntries(entries);
}

/** Makes a handle's health and effects the entity's own. Call it again after plugins have defined their methods. */
export function linkLiving(handle: EntityHandle, current: () => TrackedEntity): void {
  const setHealth = (health: number): void => {
    current().health = health;
  };
  defineView(handle, 'health', () => current().health, setHealth);
  defineView(handle, 'effects', () => effectsOf(current()));
  Object.assign(handle, {
    updateHealth(health: number): void {
      const entity = current();
      if (health > entity.maxHealth) entity.setMaxHealth(Math.min(health, 1024));
      entity.setHealth(health);
    },
    takeDamage({
      damage = 1,
      velocity = { x: 0, y: 0, z: 0 },
      sound,
      source = DamageSource.GENERIC,
    }: SquidDamage): void {
      const { squid } = (current().world as SquidWorld).server;
      const { world, position } = handle;
      const wasHurt = strike(current(), { source, damage, knockback: velocity });
      if (wasHurt && sound) squid.playSound(sound, world, position);
    },
    addEffect(number: number, { amplifier, duration, particles, override }: SquidEffect = {}): boolean {
      if (override) current().removeStatusEffect(effectOf(number));
      const options = { amplifier, duration: duration || undefined, showParticles: particles };
      return current().addStatusEffect(effectOf(number), options);
    },
    removeEffect: (number: number) => void current().removeStatusEffect(effectOf(number)),
  });
}
