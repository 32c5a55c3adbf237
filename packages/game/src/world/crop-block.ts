import type { BlockState } from './block-state.js';

const MAX_AGES: Readonly<Record<string, number>> = {
  'minecraft:wheat': 7,
  'minecraft:carrots': 7,
  'minecraft:potatoes': 7,
  'minecraft:melon_stem': 7,
  'minecraft:pumpkin_stem': 7,
  'minecraft:pitcher_crop': 4,
  'minecraft:beetroots': 3,
  'minecraft:nether_wart': 3,
  'minecraft:sweet_berry_bush': 3,
  'minecraft:cocoa': 2,
  'minecraft:torchflower_crop': 1,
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
    return MAX_AGES[state.block];
  },
  /** Whether it is a crop at its highest age. */
  isMature(state: BlockState): boolean {
    return Number(state.get('age')) === MAX_AGES[state.block];
  },
} as const;
