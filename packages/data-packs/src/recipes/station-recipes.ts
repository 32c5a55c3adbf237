import { ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import type { ReadContext } from '../loading/read-context.js';
import type { Reader } from '../loading/read-schema.js';
import { type Ingredient, readIngredient } from './ingredient.js';
import { readResult } from './recipe-result.js';

/** A recipe that turns one item into a stack. */
export interface SingleStackRecipe {
  readonly ingredient: Ingredient;
  readonly result: ItemStack;
}

/** A recipe for a furnace, a blast furnace, a smoker or a campfire. */
export interface CookingRecipe extends SingleStackRecipe {
  /** The experience that it is worth. */
  readonly experience: number;
  /** In ticks. */
  readonly cookingTime: number;
}

/** The three slots of a smithing table. */
export interface SmithingRecipeInput {
  readonly template: ItemStack;
  readonly base: ItemStack;
  readonly addition: ItemStack;
}

/** An upgrade at a smithing table. A slot without an ingredient must be empty. */
export interface SmithingRecipe {
  readonly template: Ingredient | undefined;
  readonly base: Ingredient | undefined;
  readonly addition: Ingredient | undefined;
  readonly result: ItemStack;
}

const SMITHING_SLOTS = ['template', 'base', 'addition'] as const;

/** Reads a `stonecutting`. */
export function readStonecutting(root: JsonNode, context: ReadContext): SingleStackRecipe {
  const [ingredient, result] = [
    readIngredient(root.get('ingredient'), context),
    readResult(root.get('result'), context),
  ];
  // Before 1.20.5 the count stood beside a bare id.
  const count = root.get('result').isObject ? result.count : root.get('count').integer(1, 99, 1);
  return { ingredient, result: result.withCount(count) };
}

/** The reader of a kind of cooking that takes `usualTime` unless the file says otherwise. */
export function cookingReader(usualTime: number): Reader<CookingRecipe> {
  return (root, context) => ({
    ingredient: readIngredient(root.get('ingredient'), context),
    result: readResult(root.get('result'), context),
    experience: root.get('experience').number(0),
    cookingTime: root.get('cookingtime').truncated(0, 2 ** 31 - 1, usualTime),
  });
}

/** Reads a `smithing_transform`. */
export function readSmithing(root: JsonNode, context: ReadContext): SmithingRecipe {
  const [template, base, addition] = SMITHING_SLOTS.map((slot) =>
    root.get(slot).exists ? readIngredient(root.get(slot), context) : undefined,
  );
  return { template, base, addition, result: readResult(root.get('result'), context) };
}

/** Whether a smithing recipe fits the three slots. */
export function matchesSmithing(recipe: SmithingRecipe, input: SmithingRecipeInput): boolean {
  return SMITHING_SLOTS.every((slot) => recipe[slot]?.test(input[slot]) ?? input[slot] === ItemStack.EMPTY);
}
