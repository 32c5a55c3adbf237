import type { Identifier } from '@twillmc/core';
import { type CookingRecipe, FuelRegistry, type RecipeEntry, RecipeManager, RecipeType } from '@twillmc/data-packs';
import type { ItemStack, MinecraftServer } from '@twillmc/game';

/** The three kinds of furnace, each named as its block and its screen are. */
export type FurnaceKind = 'furnace' | 'blast_furnace' | 'smoker';

const RECIPE_TYPES = { furnace: 'SMELTING', blast_furnace: 'BLASTING', smoker: 'SMOKING' } as const;

/** What one kind of furnace cooks and burns, by the data packs that the server has now. */
export class FurnaceRecipes {
  readonly #server: MinecraftServer;
  readonly #type: RecipeType<CookingRecipe, ItemStack>;
  /** The other two cook twice as fast, and so burn their fuel twice as fast. */
  readonly #burnRate: number;

  constructor(server: MinecraftServer, kind: FurnaceKind) {
    this.#server = server;
    this.#type = RecipeType[RECIPE_TYPES[kind]];
    this.#burnRate = kind === 'furnace' ? 1 : 2;
  }

  /** The recipe for a stack, if it has one. */
  recipeFor(input: ItemStack): RecipeEntry<CookingRecipe> | undefined {
    return input.isEmpty ? undefined : RecipeManager.of(this.#server).getFirstMatch(this.#type, input);
  }

  /** For how many ticks one item of a stack burns here, or 0. */
  fuelTicks(fuel: ItemStack): number {
    return Math.floor(FuelRegistry.of(this.#server).getFuelTicks(fuel) / this.#burnRate);
  }

  /** What cooking a recipe once is worth. One that is gone is worth nothing. */
  experienceOf(recipe: string): number {
    return RecipeManager.of(this.#server).get(this.#type, recipe as Identifier)?.value.experience ?? 0;
  }
}
