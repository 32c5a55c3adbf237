import type { Identifier } from '@twillmc/core';
import type { BlockState } from './block-state.js';

const CROPS: Readonly<Record<string, readonly [maxAge: number, seed: Identifier]>> = {
  'minecraft:wheat': [7, 'minecraft:wheat_seeds'],
  'minecraft:carrots': [7, 'minecraft:carrot'],
  'minecraft:potatoes': [7, 'minecraft:potato'],
  'minecraft:melon_stem': [7, 'minecraft:melon_seeds'],
  'minecraft:pumpkin_stem': [7, 'minecraft:pumpkin_seeds'],
  'minecraft:pitcher_crop': [4, 'minecraft:pitcher_pod'],
  'minecraft:beetroots': [3, 'minecraft:beetroot_seeds'],
  'minecraft:nether_wart': [3, 'minecraft:nether_wart'],
  'minecraft:sweet_berry_bush': [3, 'minecraft:sweet_berries'],
  'minecraft:cocoa': [2, 'minecraft:cocoa_beans'],
  'minecraft:torchflower_crop': [1, 'minecraft:torchflower_seeds'],
};

/**
 * The game's crops. They do not grow by themselves.
 *
 * @example
 * if (CropBlock.isMature(state)) world.setBlockState(pos, state.with('age', 0));
 */
export const CropBlock = {
  /** The highest `age` of a crop, or `undefined` for any other block. */
  getMaxAge(state: BlockState): number | undefined {
    return CROPS[state.block]?.[0];
  },
  /** The item that a crop grows from, or `undefined` for any other block. */
  getSeedsItem(state: BlockState): Identifier | undefined {
    return CROPS[state.block]?.[1];
  },
  /** Whether it is a crop at its highest age. */
  isMature(state: BlockState): boolean {
    return Number(state.get('age')) === CropBlock.getMaxAge(state);
  },
} as const;
