import type { Identifier, Vec3 } from '@twillmc/core';
import type { ItemStack } from '../items/item-stack.js';
import type { BlockState } from './block-state.js';

/** The slider of a player's settings that a sound falls under. */
export type SoundCategory =
  'master' | 'music' | 'record' | 'weather' | 'block' | 'hostile' | 'neutral' | 'player' | 'ambient' | 'voice';

/** The sound categories, in the order of their numbers. */
export const SOUND_CATEGORIES: readonly SoundCategory[] = [
  'master',
  'music',
  'record',
  'weather',
  'block',
  'hostile',
  'neutral',
  'player',
  'ambient',
  'voice',
];

/** How a sound is played. */
export interface PlaySoundOptions {
  /** Default: `master`. */
  readonly category?: SoundCategory;
  /** At 1, the default, it is heard for 16 blocks. More carries further, and less is quieter. */
  readonly volume?: number;
  /** From 0.5 to 2. Default: 1. */
  readonly pitch?: number;
}

/** A sound as a client is told of it. */
export interface PlayedSound extends Required<PlaySoundOptions> {
  readonly id: Identifier;
  readonly pos: Vec3;
}

/** How particles are shown. */
export interface SpawnParticlesOptions {
  /** Default: 1. */
  readonly count?: number;
  /** How far they are scattered along each axis. Default: not at all. */
  readonly spread?: Vec3;
  /** Default: 0. */
  readonly speed?: number;
  /** The block of `minecraft:block` and its like. Default: stone. */
  readonly state?: BlockState;
  /** The item of `minecraft:item`. Default: stone. */
  readonly stack?: ItemStack;
  /** The colour of `minecraft:dust`, as `0xrrggbb`. Default: red. */
  readonly color?: number;
  /** The size of `minecraft:dust`, from 0.01 to 4. Default: 1. */
  readonly scale?: number;
}

/** Particles as a client is told of them. */
export interface SpawnedParticles {
  readonly id: Identifier;
  readonly pos: Vec3;
  readonly count: number;
  readonly spread: Vec3;
  readonly speed: number;
}
