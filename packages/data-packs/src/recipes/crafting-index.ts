import type { Identifier } from '@twillmc/core';
import type { CraftingRecipeInput } from './crafting-recipe-input.js';
import { type CraftingRecipe, ShapedRecipe, ShapelessRecipe } from './crafting-recipes.js';
import type { Ingredient } from './ingredient.js';

/** The kind of a slot that must be empty. */
const EMPTY = 0;
const ONLY_EMPTY: readonly number[] = [EMPTY];
const NO_KINDS: readonly number[] = [];

/** A step along recipes' ingredients. Recipes that begin alike share their steps. */
interface Branch {
  readonly next: Map<number, Branch>;
  /** The positions of the recipes that end here. */
  readonly recipes: number[];
}

function branchAt(branches: Map<number, Branch>, key: number): Branch {
  const branch = branches.get(key) ?? { next: new Map(), recipes: [] };
  branches.set(key, branch);
  return branch;
}

const sizeKey = (width: number, height: number): number => width * 256 + height;

/**
 * Finds the few recipes that a grid can match, however many there are. Ingredients with the same items are one kind,
 * and the recipes form a tree of kinds. A grid follows only the branches whose kinds accept its items.
 */
export class CraftingIndex {
  readonly #kindsByItems = new Map<string, number>();
  readonly #kindsBySet = new Map<ReadonlySet<Identifier>, number>();
  readonly #kindsOfItem = new Map<Identifier, number[]>();
  /** By width and height, and then slot by slot. */
  readonly #shaped = new Map<number, Branch>();
  /** By the number of ingredients, and then by kind in rising order. */
  readonly #shapeless = new Map<number, Branch>();
  /** Mods' own recipes, which only they can match. */
  readonly #others: number[] = [];

  constructor(recipes: readonly CraftingRecipe[]) {
    recipes.forEach((recipe, position) => {
      if (recipe instanceof ShapedRecipe) this.#addShaped(recipe, position);
      else if (recipe instanceof ShapelessRecipe) {
        const kinds = recipe.ingredients.map((ingredient) => this.#kindOf(ingredient)).sort((a, b) => a - b);
        this.#add(branchAt(this.#shapeless, kinds.length), kinds, position);
      } else this.#others.push(position);
    });
  }

  /** The positions of the recipes that may match, in rising order. */
  candidates(input: CraftingRecipeInput): number[] {
    if (input.filled.length === 0) return [];
    const found = [...this.#others];
    const slots = input.stacks.map(({ isEmpty, item }) =>
      isEmpty ? ONLY_EMPTY : (this.#kindsOfItem.get(item) ?? NO_KINDS),
    );
    const shaped = this.#shaped.get(sizeKey(input.width, input.height));
    if (shaped) followSlots(shaped, slots, 0, found);
    const shapeless = this.#shapeless.get(input.filled.length);
    if (shapeless) {
      const kinds = slots.flat().sort((a, b) => a - b);
      followKinds(shapeless, kinds, 0, found);
    }
    return found.length > 1 ? [...new Set(found)].sort((a, b) => a - b) : found;
  }

  #addShaped({ width, height, ingredients }: ShapedRecipe, position: number): void {
    const kinds = ingredients.map((ingredient) => (ingredient ? this.#kindOf(ingredient) : EMPTY));
    const flipped = kinds.map((_, slot) => kinds[slot + width - 1 - 2 * (slot % width)] as number);
    for (const slots of [kinds, flipped]) this.#add(branchAt(this.#shaped, sizeKey(width, height)), slots, position);
  }

  #add(root: Branch, kinds: readonly number[], position: number): void {
    const { recipes } = kinds.reduce((branch, kind) => branchAt(branch.next, kind), root);
    if (recipes.at(-1) !== position) recipes.push(position);
  }

  #kindOf({ matchingItems }: Ingredient): number {
    // The ingredients of one tag share its set, which spares them the long key.
    const known = this.#kindsBySet.get(matchingItems);
    if (known !== undefined) return known;
    const key = [...matchingItems].sort().join();
    let kind = this.#kindsByItems.get(key);
    if (kind === undefined) {
      kind = this.#kindsByItems.size + 1;
      this.#kindsByItems.set(key, kind);
      for (const item of matchingItems) this.#kindsOfItem.set(item, [...(this.#kindsOfItem.get(item) ?? []), kind]);
    }
    if (matchingItems.size > 1) this.#kindsBySet.set(matchingItems, kind);
    return kind;
  }
}

function followSlots(branch: Branch, slots: readonly (readonly number[])[], slot: number, found: number[]): void {
  if (slot === slots.length) for (const position of branch.recipes) found.push(position);
  for (const kind of slots[slot] ?? NO_KINDS) {
    const next = branch.next.get(kind);
    if (next) followSlots(next, slots, slot + 1, found);
  }
}

/** `kinds` is sorted, and has each kind once for every stack that it accepts. */
function followKinds(branch: Branch, kinds: readonly number[], from: number, found: number[]): void {
  for (const position of branch.recipes) found.push(position);
  for (let at = from; at < kinds.length && branch.next.size > 0; at++) {
    const next = at > from && kinds[at] === kinds[at - 1] ? undefined : branch.next.get(kinds[at] as number);
    if (next) followKinds(next, kinds, at + 1, found);
  }
}
