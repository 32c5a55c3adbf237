import type { Identifier } from '@twillmc/core';

/** How an effect is given. */
export interface StatusEffectOptions {
  /** In ticks, or `Infinity`. Default: 600. */
  readonly duration?: number;
  /** From 0, the default, for level I, to 255. */
  readonly amplifier?: number;
  /** Default: `true`. */
  readonly showParticles?: boolean;
}

/** An effect that an entity has. Its `duration` is what is left. */
export interface StatusEffectInstance extends Required<StatusEffectOptions> {
  /** Such as `minecraft:speed`. */
  readonly id: Identifier;
}

/** The game's effects, in the order of their numbers since 1.20.2. */
export const STATUS_EFFECTS: readonly Identifier[] = /* @__PURE__ */ (() =>
  `speed slowness haste mining_fatigue strength instant_health instant_damage jump_boost nausea regeneration resistance
  fire_resistance water_breathing invisibility blindness night_vision hunger weakness poison wither health_boost absorption
  saturation glowing levitation luck unluck slow_falling conduit_power dolphins_grace bad_omen hero_of_the_village darkness
  trial_omen raid_omen wind_charged weaving oozing infested`
    .split(/\s+/)
    .map((name): Identifier => `minecraft:${name}`))();
