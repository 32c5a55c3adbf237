import type { ServerEntity } from '@twillmc/game';
import type { TrackedEntity } from '../tracking/tracker.js';
import { setCustomName } from './appearance.js';
import { damage, setHealth, setMaxHealth } from './damage.js';
import { addEffect, removeEffect } from './effects.js';

type LivingMethods = Pick<
  ServerEntity,
  'damage' | 'setHealth' | 'setMaxHealth' | 'addStatusEffect' | 'removeStatusEffect' | 'setCustomName'
>;

/**
 * The methods of `ServerEntity` that work alike for players and mobs. `ManagedPlayer` and `ManagedEntity` have no base
 * class of the engine's in common, so each adds these to its prototype.
 */
export const LIVING_METHODS: LivingMethods & ThisType<TrackedEntity> = {
  damage(source, amount) {
    return damage(this, source, amount);
  },
  setHealth(health) {
    setHealth(this, health);
  },
  setMaxHealth(health) {
    setMaxHealth(this, health);
  },
  addStatusEffect(id, options) {
    return addEffect(this, id, options);
  },
  removeStatusEffect(id) {
    return removeEffect(this, id);
  },
  setCustomName(name, visible) {
    setCustomName(this, name, visible);
  },
};
