import { ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import type { ReadContext } from '../loading/read-context.js';
import { requiredItems } from '../loading/unknown-type.js';
import type { CraftingRecipeInput } from './crafting-recipe-input.js';
import { type Ingredient, readIngredient } from './ingredient.js';
import { readResult } from './recipe-result.js';

const GRID_SIZE = 3;

/** A recipe for the crafting grid. */
export interface CraftingRecipe {
  /** Whether it can be made from `input`. */
  matches(input: CraftingRecipeInput): boolean;
  /** What it makes of an input that it matches. */
  craft(input: CraftingRecipeInput): ItemStack;
  /** What one of each of `input.stacks` leaves behind. Default: what `RecipeRemainders` has. */
  getRecipeRemainders?(input: CraftingRecipeInput): readonly ItemStack[];
}

/** A pattern, which matches anywhere in the grid, and flipped left to right. */
export class ShapedRecipe implements CraftingRecipe {
  readonly width: number;
  readonly height: number;
  /** Row by row, with `undefined` for a slot that must be empty. */
  readonly ingredients: readonly (Ingredient | undefined)[];
  readonly result: ItemStack;

  /** @internal */
  constructor(width: number, ingredients: readonly (Ingredient | undefined)[], result: ItemStack) {
    this.width = width;
    this.height = ingredients.length / width;
    this.ingredients = ingredients;
    this.result = result;
  }

  matches(input: CraftingRecipeInput): boolean {
    if (input.width !== this.width || input.height !== this.height) return false;
    return this.#fits(input, false) || this.#fits(input, true);
  }

  craft(_input: CraftingRecipeInput): ItemStack {
    return this.result;
  }

  #fits(input: CraftingRecipeInput, flipped: boolean): boolean {
    const { width } = this;
    return this.ingredients.every((ingredient, slot) => {
      const x = slot % width;
      const stack = input.getStackInSlot(flipped ? width - 1 - x : x, (slot - x) / width);
      return ingredient ? ingredient.test(stack) : stack.isEmpty;
    });
  }
}

/**
 * Whether each ingredient can be given a stack of its own. This is bipartite matching: an ingredient can take a stack
 * from another one, if that other one can be given a different stack.
 */
function canPair(ingredients: readonly Ingredient[], stacks: readonly ItemStack[]): boolean {
  const ingredientBySlot: (Ingredient | undefined)[] = [];
  const assign = (ingredient: Ingredient, visited: boolean[]): boolean => {
    for (let slot = 0; slot < stacks.length; slot++) {
      if (visited[slot] || !ingredient.test(stacks[slot] as ItemStack)) continue;
      visited[slot] = true;
      const holder = ingredientBySlot[slot];
      const isFree = !holder || assign(holder, visited);
      if (!isFree) continue;
      ingredientBySlot[slot] = ingredient;
      return true;
    }
    return false;
  };
  return ingredients.length === stacks.length && ingredients.every((ingredient) => assign(ingredient, []));
}

/** Ingredients in any slots. */
export class ShapelessRecipe implements CraftingRecipe {
  readonly ingredients: readonly Ingredient[];
  readonly result: ItemStack;

  /** @internal */
  constructor(ingredients: readonly Ingredient[], result: ItemStack) {
    this.ingredients = ingredients;
    this.result = result;
  }

  matches({ filled }: CraftingRecipeInput): boolean {
    return canPair(this.ingredients, filled);
  }

  craft(_input: CraftingRecipeInput): ItemStack {
    return this.result;
  }
}

/** Turns its first ingredient into another item with the same components, as dyeing a shulker box does. */
class TransmuteRecipe extends ShapelessRecipe {
  override matches(input: CraftingRecipeInput): boolean {
    return this.#subjectOf(input) !== undefined;
  }

  override craft(input: CraftingRecipeInput): ItemStack {
    return ItemStack.of(this.result.item, this.result.count, this.#subjectOf(input)?.components);
  }

  #subjectOf({ filled }: CraftingRecipeInput): ItemStack | undefined {
    const [subject, material] = this.ingredients as [Ingredient, Ingredient];
    if (filled.length !== 2) return undefined;
    return filled.find(
      (stack, slot) =>
        subject.test(stack) && !stack.isOf(this.result.item) && material.test(filled[1 - slot] as ItemStack),
    );
  }
}

/** The rows of a pattern, without the blank rows and columns around it. */
function readPattern(node: JsonNode): string[] {
  const items = requiredItems(node);
  if (items.length < 1 || items.length > GRID_SIZE) throw node.expected(`a list of 1 to ${GRID_SIZE} rows`);
  const rows = items.map((item) => item.string());
  for (const item of items) {
    if (item.string().length > GRID_SIZE) throw item.expected(`a row of at most ${GRID_SIZE} characters`);
    if (item.string().length !== rows[0]?.length) throw item.expected('as long as the first row');
  }
  const isUsed = (row: string): boolean => /[^ ]/.test(row);
  const used = rows.filter(isUsed);
  if (used.length === 0) throw node.error('is blank');
  const left = Math.min(...used.map((row) => row.search(/[^ ]/)));
  const right = Math.max(...used.map((row) => row.search(/ *$/)));
  return rows.slice(rows.findIndex(isUsed), rows.findLastIndex(isUsed) + 1).map((row) => row.slice(left, right));
}

/** Reads a `crafting_shaped`. */
export function readShaped(root: JsonNode, context: ReadContext): CraftingRecipe {
  const rows = readPattern(root.get('pattern'));
  const symbols = rows.join('').split('');
  const key = new Map<string, Ingredient>();
  for (const [symbol, node] of root.get('key').entries()) {
    if (symbol.length !== 1 || symbol === ' ') throw node.error('must be named by one character other than a space');
    if (!symbols.includes(symbol)) throw node.error('is not used in the pattern');
    key.set(symbol, readIngredient(node, context));
  }
  const missing = symbols.find((symbol) => symbol !== ' ' && !key.has(symbol));
  if (missing) throw root.get('pattern').error(`has "${missing}", which is not in the key`);
  const ingredients = symbols.map((symbol) => key.get(symbol));
  return new ShapedRecipe(symbols.length / rows.length, ingredients, readResult(root.get('result'), context));
}

/** Reads a `crafting_shapeless`. */
export function readShapeless(root: JsonNode, context: ReadContext): CraftingRecipe {
  const list = root.get('ingredients');
  const items = requiredItems(list);
  if (items.length < 1 || items.length > GRID_SIZE ** 2)
    throw list.expected(`a list of 1 to ${GRID_SIZE ** 2} ingredients`);
  return new ShapelessRecipe(
    items.map((item) => readIngredient(item, context)),
    readResult(root.get('result'), context),
  );
}

/** Reads a `crafting_transmute`. */
export function readTransmute(root: JsonNode, context: ReadContext): CraftingRecipe {
  const ingredients = [root.get('input'), root.get('material')].map((node) => readIngredient(node, context));
  return new TransmuteRecipe(ingredients, readResult(root.get('result'), context));
}
