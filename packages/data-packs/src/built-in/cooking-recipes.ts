import { type BuiltInFiles, recipePath } from './built-in-pack.js';
import { expandNames } from './names.js';

/** What goes in, what comes out, and the experience. */
type Rule = readonly [ingredients: string, result: string, experience: number];

const ORES: readonly Rule[] = [
  ...['iron', 'copper', 'gold'].map(
    (metal): Rule => [`raw_${metal} {deepslate_,}${metal}_ore`, `${metal}_ingot`, metal === 'gold' ? 1 : 0.7],
  ),
  ...['diamond', 'emerald'].map((gem): Rule => [`{deepslate_,}${gem}_ore`, gem, 1]),
  ['{deepslate_,}coal_ore', 'coal', 0.1],
  ['{deepslate_,}lapis_ore', 'lapis_lazuli', 0.2],
  ['{deepslate_,}redstone_ore', 'redstone', 0.7],
  ['nether_gold_ore', 'gold_ingot', 1],
  ['nether_quartz_ore', 'quartz', 0.2],
  ['ancient_debris', 'netherite_scrap', 2],
  ['golden_{@gear}', 'gold_nugget', 0.1],
  ['iron_{@gear} chainmail_{@armor}', 'iron_nugget', 0.1],
];

const FOODS: readonly Rule[] = [
  ...expandNames('{@meat} cod salmon').map((raw): Rule => [raw, `cooked_${raw}`, 0.35]),
  ['potato', 'baked_potato', 0.35],
  ['kelp', 'dried_kelp', 0.1],
];

const MATERIALS: readonly Rule[] = [
  ...expandNames('{stone,nether,polished_blackstone,deepslate}_bricks deepslate_tiles').map(
    (one): Rule => [one, `cracked_${one}`, 0.1],
  ),
  ...expandNames('stone basalt {red_,}sandstone').map((one): Rule => [one, `smooth_${one}`, 0.1]),
  ...expandNames('{@color}').map((color): Rule => [`${color}_terracotta`, `${color}_glazed_terracotta`, 0.1]),
  ['#logs_that_burn', 'charcoal', 0.15],
  ['#smelts_to_glass', 'glass', 0.1],
  ['cobblestone', 'stone', 0.1],
  ['cobbled_deepslate', 'deepslate', 0.1],
  ['quartz_block', 'smooth_quartz', 0.1],
  ['clay', 'terracotta', 0.35],
  ['clay_ball', 'brick', 0.3],
  ['netherrack', 'nether_brick', 0.1],
  ['resin_clump', 'resin_brick', 0.1],
  ['wet_sponge', 'sponge', 0.15],
  ['chorus_fruit', 'popped_chorus_fruit', 0.1],
  ['cactus', 'green_dye', 1],
  ['sea_pickle', 'lime_dye', 0.1],
];

/** A furnace does everything, a blast furnace the ores, and a smoker or campfire the food. */
const STATIONS: readonly (readonly [type: string, ticks: number, rules: readonly Rule[]])[] = [
  ['smelting', 200, [...ORES, ...FOODS, ...MATERIALS]],
  ['blasting', 100, ORES],
  ['smoking', 100, FOODS],
  ['campfire_cooking', 600, FOODS],
];

/** Adds recipes for cooking, which no dependency has, by rules over the names of items. */
export function addCookingRecipes(files: BuiltInFiles): void {
  for (const [type, cookingtime, rules] of STATIONS) {
    for (const [ingredients, result, experience] of rules) {
      const names = expandNames(ingredients);
      // These are the game's ids for most, so that a pack can replace one.
      const plain = type === 'smelting' && !files.has(recipePath(result)) ? result : `${result}_from_${type}`;
      for (const ingredient of names) {
        const name =
          names.length > 1 || ingredient === 'nether_gold_ore' ? `${result}_from_${type}_${ingredient}` : plain;
        files.set(recipePath(name), { type, ingredient, result: { id: result }, experience, cookingtime });
      }
    }
  }
}
