import type { Identifier } from '@twillmc/core';
import type { ServerEntity } from '@twillmc/game';

/** The level of an entity's effect, from 1, or 0 if it lacks it. */
export function effectLevel({ statusEffects }: ServerEntity, id: Identifier): number {
  return (statusEffects.get(id)?.amplifier ?? -1) + 1;
}
