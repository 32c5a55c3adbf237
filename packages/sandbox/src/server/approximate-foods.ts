import type { Identifier } from '@twillmc/core';

// Rules and not a table. A test checks that they find every food of the game.
const MEAL = /^minecraft:(cooked_\w+|\w+_(stew|soup|pie)|golden_carrot|honey_bottle|bread|baked_potato)$/;
const SNACK =
  /^minecraft:(\w*apple|(poisonous_)?potato|\w+_berries|carrot|beetroot|beef|porkchop|chicken|mutton|rabbit|cod|salmon|tropical_fish|pufferfish|cookie|melon_slice|dried_kelp|rotten_flesh|spider_eye|chorus_fruit)$/;

/** What eating one of the game's items gives, as far as its name tells it. */
export function approximateFoodOf(item: Identifier): { nutrition: number; saturation: number } | undefined {
  if (MEAL.test(item)) return { nutrition: 6, saturation: 7.2 };
  return SNACK.test(item) ? { nutrition: 2, saturation: 1.2 } : undefined;
}
