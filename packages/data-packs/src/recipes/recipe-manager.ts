import type { Identifier } from '@twillmc/core';
import { ItemStack, type MinecraftServer } from '@twillmc/game';
import { dataOf } from '../loading/server-data.js';
import { CraftingRecipeInput } from './crafting-recipe-input.js';
import { RecipeRemainders } from './recipe-remainders.js';
import { indexOf, type RecipeIndex, RecipeType, type TypedRecipe } from './recipe-type.js';

/** A recipe with its id. */
export interface RecipeEntry<Recipe> {
  readonly id: Identifier;
  readonly value: Recipe;
}

/** What crafting once makes of a grid. */
export interface Crafted {
  /** The recipe. */
  readonly id: Identifier;
  readonly result: ItemStack;
  /** For each slot of the whole grid, what is left of the one item that it gives up. */
  readonly remainders: readonly ItemStack[];
}

interface RecipesOfType<Recipe, Input> {
  readonly entries: readonly RecipeEntry<Recipe>[];
  readonly index: RecipeIndex<Input>;
}

/**
 * The recipes of one load of the data packs. A reload makes a new manager, so ask `RecipeManager.of` each time.
 * As in the game, the first of several matches is the one whose id sorts first.
 *
 * @example
 * const ingot = RecipeManager.of(server).getFirstMatch(RecipeType.SMELTING, stack)?.value.result;
 */
export class RecipeManager {
  readonly #load: () => ReadonlyMap<Identifier, TypedRecipe>;
  readonly #byType = new Map<unknown, unknown>();
  #recipes: ReadonlyMap<Identifier, TypedRecipe> | undefined;

  /** @internal `load` gives the recipes in the order of their ids. */
  constructor(load: () => ReadonlyMap<Identifier, TypedRecipe>) {
    this.#load = load;
  }

  /**
   * A server's recipes.
   *
   * @throws `NO_DATA_PACKS` before `SERVER_STARTING`, or if the server's host loads no data packs.
   */
  static of(server: MinecraftServer): RecipeManager {
    return dataOf(server).recipes;
  }

  /** The recipe with this id, if it is of this type. */
  get<Recipe, Input>(type: RecipeType<Recipe, Input>, id: Identifier): RecipeEntry<Recipe> | undefined {
    const recipe = this.#all().get(id);
    return recipe?.type === type ? { id, value: recipe.value as Recipe } : undefined;
  }

  /** Every recipe of a type. */
  getAllOfType<Recipe, Input>(type: RecipeType<Recipe, Input>): readonly RecipeEntry<Recipe>[] {
    return this.#recipesOf(type).entries;
  }

  /** The first recipe of a type that can be made from `input`. */
  getFirstMatch<Recipe, Input>(
    type: RecipeType<Recipe, Input>,
    input: NoInfer<Input>,
  ): RecipeEntry<Recipe> | undefined {
    const { entries, index } = this.#recipesOf(type);
    for (const position of index(input)) {
      const entry = entries[position] as RecipeEntry<Recipe>;
      if (type.matches(entry.value, input)) return entry;
    }
    return undefined;
  }

  /**
   * Every recipe of a type that can be made from `input`, as a stonecutter lists them.
   *
   * @example
   * const results = RecipeManager.of(server).getAllMatches(RecipeType.STONECUTTING, stack).map((one) => one.value.result);
   */
  getAllMatches<Recipe, Input>(type: RecipeType<Recipe, Input>, input: NoInfer<Input>): RecipeEntry<Recipe>[] {
    const { entries, index } = this.#recipesOf(type);
    return index(input)
      .map((position) => entries[position] as RecipeEntry<Recipe>)
      .filter(({ value }) => type.matches(value, input));
  }

  /**
   * What crafting once would make of a grid, if anything. The caller takes one item from each slot.
   *
   * @param stacks - The whole grid, row by row.
   * @throws `INVALID_ARGUMENT` unless there are `width` × `height` stacks.
   * @example
   * const planks = ItemStack.of('minecraft:oak_planks');
   * const sticks = RecipeManager.of(server).craft(1, 2, [planks, planks])?.result;
   */
  craft(width: number, height: number, stacks: readonly ItemStack[]): Crafted | undefined {
    const input = CraftingRecipeInput.create(width, height, stacks);
    const match = this.getFirstMatch(RecipeType.CRAFTING, input);
    const result = match?.value.craft(input);
    if (!match || !result || result.isEmpty) return undefined;
    const left = match.value.getRecipeRemainders?.(input) ?? input.stacks.map(RecipeRemainders.get);
    const remainders = stacks.map((stack, slot) => {
      const [x, y] = [(slot % width) - input.left, Math.floor(slot / width) - input.top];
      return stack.isEmpty ? stack : (left[y * input.width + x] ?? ItemStack.EMPTY);
    });
    return { id: match.id, result, remainders };
  }

  #all(): ReadonlyMap<Identifier, TypedRecipe> {
    this.#recipes ??= this.#load();
    return this.#recipes;
  }

  #recipesOf<Recipe, Input>(type: RecipeType<Recipe, Input>): RecipesOfType<Recipe, Input> {
    const known = this.#byType.get(type) as RecipesOfType<Recipe, Input> | undefined;
    if (known) return known;
    const entries = [...this.#all()].flatMap(([id, recipe]) =>
      recipe.type === type ? { id, value: recipe.value as Recipe } : [],
    );
    const recipes = entries.map(({ value }) => value);
    const ofType = { entries, index: indexOf(type, recipes) };
    this.#byType.set(type, ofType);
    return ofType;
  }
}
