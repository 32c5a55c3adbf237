import type { Identifier } from '@twillmc/core';
import { entryOf } from '../game/game-data.js';
import { library } from '../squid/library.js';

/** What eating one of the game's items gives, from minecraft-data. Its ids for foods are an earlier version's. */
export function foodOf(item: Identifier): { nutrition: number; saturation: number } | undefined {
  // It stopped being food in 1.21.2.
  const food = item === 'minecraft:ominous_bottle' ? undefined : entryOf(library().registry.foodsByName, item);
  return food && { nutrition: food.foodPoints, saturation: food.saturation };
}
