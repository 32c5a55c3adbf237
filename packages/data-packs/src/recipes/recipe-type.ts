import { guard, type Identifier, Registry, TwillError } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import type { $ZodType } from 'zod/v4/core';
import type { ReadContext } from '../loading/read-context.js';
import { checkSchema, type Reader, readSchema } from '../loading/read-schema.js';
import { readerFor } from '../loading/unknown-type.js';
import { CraftingIndex } from './crafting-index.js';
import type { CraftingRecipeInput } from './crafting-recipe-input.js';
import { type CraftingRecipe, readShaped, readShapeless, readTransmute } from './crafting-recipes.js';
import type { Ingredient } from './ingredient.js';
import {
  type CookingRecipe,
  cookingReader,
  matchesSmithing,
  readSmithing,
  readStonecutting,
  type SingleStackRecipe,
  type SmithingRecipe,
  type SmithingRecipeInput,
} from './station-recipes.js';

/** A family of recipes that one kind of block works with. `Input` is what is matched against them. */
export interface RecipeType<Recipe, Input> {
  readonly id: Identifier;
  /** Whether a recipe of this type can be made from `input`. */
  readonly matches: (recipe: Recipe, input: Input) => boolean;
}

/** A recipe of any type, with that type. */
export interface TypedRecipe {
  readonly type: RecipeType<never, never>;
  readonly value: unknown;
}

/** Gives the positions of the recipes that may match an input, in rising order. */
export type RecipeIndex<Input> = (input: Input) => readonly number[];

type OneIngredient = { readonly ingredient: Ingredient };

const NO_POSITIONS: readonly number[] = [];
const MOD_SERIALIZERS = /* @__PURE__ */ new Registry<Reader<TypedRecipe>>('twill:recipe_serializer');

function matchesIngredient({ ingredient }: OneIngredient, stack: ItemStack): boolean {
  return ingredient.test(stack);
}

function indexByItem(recipes: readonly OneIngredient[]): RecipeIndex<ItemStack> {
  const byItem = new Map<Identifier, number[]>();
  recipes.forEach(({ ingredient }, position) => {
    for (const item of ingredient.matchingItems) {
      if (byItem.has(item)) byItem.get(item)?.push(position);
      else byItem.set(item, [position]);
    }
  });
  return ({ item }) => byItem.get(item) ?? NO_POSITIONS;
}

/** The quickest way that there is to find the recipes of a type. */
export function indexOf<Recipe, Input>(
  type: RecipeType<Recipe, Input>,
  recipes: readonly Recipe[],
): RecipeIndex<Input> {
  if (type.matches === (matchesIngredient as unknown))
    return indexByItem(recipes as readonly OneIngredient[]) as RecipeIndex<Input>;
  if (type === (CRAFTING as unknown)) {
    const index = new CraftingIndex(recipes as readonly CraftingRecipe[]);
    return (input) => index.candidates(input as CraftingRecipeInput);
  }
  const all = [...recipes.keys()];
  return () => all;
}

const CRAFTING: RecipeType<CraftingRecipe, CraftingRecipeInput> = {
  id: 'minecraft:crafting',
  matches: (recipe, input) => recipe.matches(input),
};
const SMELTING: RecipeType<CookingRecipe, ItemStack> = { id: 'minecraft:smelting', matches: matchesIngredient };
const BLASTING: RecipeType<CookingRecipe, ItemStack> = { id: 'minecraft:blasting', matches: matchesIngredient };
const SMOKING: RecipeType<CookingRecipe, ItemStack> = { id: 'minecraft:smoking', matches: matchesIngredient };
const CAMPFIRE_COOKING: RecipeType<CookingRecipe, ItemStack> = {
  id: 'minecraft:campfire_cooking',
  matches: matchesIngredient,
};
const STONECUTTING: RecipeType<SingleStackRecipe, ItemStack> = {
  id: 'minecraft:stonecutting',
  matches: matchesIngredient,
};
const SMITHING: RecipeType<SmithingRecipe, SmithingRecipeInput> = {
  id: 'minecraft:smithing',
  matches: matchesSmithing,
};

function serializer<Recipe, Input>(type: RecipeType<Recipe, Input>, read: Reader<Recipe>): Reader<TypedRecipe> {
  return (root, context) => ({ type, value: read(root, context) });
}

const GAME_SERIALIZERS: Readonly<Record<string, Reader<TypedRecipe>>> = {
  'minecraft:crafting_shaped': serializer(CRAFTING, readShaped),
  'minecraft:crafting_shapeless': serializer(CRAFTING, readShapeless),
  'minecraft:crafting_transmute': serializer(CRAFTING, readTransmute),
  'minecraft:smelting': serializer(SMELTING, cookingReader(200)),
  'minecraft:blasting': serializer(BLASTING, cookingReader(100)),
  'minecraft:smoking': serializer(SMOKING, cookingReader(100)),
  'minecraft:campfire_cooking': serializer(CAMPFIRE_COOKING, cookingReader(100)),
  'minecraft:stonecutting': serializer(STONECUTTING, readStonecutting),
  'minecraft:smithing_transform': serializer(SMITHING, readSmithing),
};

/** Reads a recipe file of any type. */
export function readRecipe(root: JsonNode, context: ReadContext): TypedRecipe {
  const find = (id: string): Reader<TypedRecipe> | undefined =>
    GAME_SERIALIZERS[id] ?? MOD_SERIALIZERS.get(id as Identifier);
  return readerFor(root.get('type'), 'recipe type', find)(root, context);
}

function addSerializer(id: Identifier, schema: unknown, read: Reader<TypedRecipe>): void {
  checkSchema(schema, `The recipe type ${id}`);
  if (Object.hasOwn(GAME_SERIALIZERS, id)) throw new TwillError('DUPLICATE_ID', `${id} is a recipe type of the game`);
  MOD_SERIALIZERS.register(id, read);
}

/**
 * Adds a type of recipe, for files whose `type` is `id`, until its mod is unloaded. Its recipes have an `ingredient`,
 * and are matched against one stack.
 *
 * @param schema - Reads a recipe's file.
 * @throws `DUPLICATE_ID` if the id is taken, `INVALID_IDENTIFIER` if it is malformed, and `INVALID_ARGUMENT` if
 * `schema` is not a zod 4 schema.
 * @example
 * const CRUSHING = RecipeType.register(
 *   'machines:crushing',
 *   z.object({ ingredient: Ingredient.CODEC, result: RecipeResult.CODEC, energy: z.int().default(200) }),
 * );
 */
function register<Recipe extends OneIngredient>(
  id: Identifier,
  schema: $ZodType<Recipe>,
): RecipeType<Recipe, ItemStack>;
/**
 * Adds a type of recipe with an input of its own, such as two stacks and a fluid.
 *
 * @param matches - Returns whether a recipe can be made from an input.
 * @throws What the other overload throws.
 * @example
 * const ALLOYING = RecipeType.register(
 *   'forge:alloying',
 *   z.object({ first: Ingredient.CODEC, second: Ingredient.CODEC, result: RecipeResult.CODEC }),
 *   ({ first, second }, input: [ItemStack, ItemStack]) => first.test(input[0]) && second.test(input[1]),
 * );
 */
function register<Recipe, Input>(
  id: Identifier,
  schema: $ZodType<Recipe>,
  matches: (recipe: Recipe, input: Input) => boolean,
): RecipeType<Recipe, Input>;
function register(
  id: Identifier,
  schema: $ZodType,
  matches?: (recipe: never, input: never) => boolean,
): RecipeType<never, never> {
  const role = `The recipe type ${id}`;
  const type = { id, matches: matches ? guard(matches, { role, id, fallback: false }) : matchesIngredient };
  addSerializer(id, schema, (root, context) => {
    const value = readSchema(schema, root, context);
    if (matches || (value as Partial<OneIngredient> | undefined)?.ingredient?.matchingItems) return { type, value };
    throw root.get('ingredient').error(`is needed: ${id} was registered without a function that matches its recipes`);
  });
  return type;
}

/**
 * Adds a kind of recipe for the crafting grid whose rules are code, for files whose `type` is `id`.
 *
 * @param schema - Reads a recipe's file, and transforms it into a {@link CraftingRecipe}.
 * @throws What `register` throws.
 * @example
 * const schema = z.object({ of: Ingredient.CODEC }).transform(
 *   ({ of }): CraftingRecipe => ({
 *     matches: ({ filled }) => filled.length === 1 && filled.every((one) => of.test(one)),
 *     craft: ({ filled: [one] }) => (one ? ItemStack.of(one.item) : ItemStack.EMPTY),
 *   }),
 * );
 * RecipeType.registerCrafting('smithy:remove_components', schema);
 */
function registerCrafting(id: Identifier, schema: $ZodType<CraftingRecipe>): void {
  const options = { role: `The recipe type ${id}`, id };
  type Call = [recipe: CraftingRecipe, input: CraftingRecipeInput];
  const matches = guard((...[recipe, input]: Call) => recipe.matches(input), { ...options, fallback: false });
  const craft = guard((...[recipe, input]: Call) => recipe.craft(input), { ...options, fallback: ItemStack.EMPTY });
  const remainders = guard((...[recipe, input]: Call) => recipe.getRecipeRemainders?.(input), options);
  const read: Reader<CraftingRecipe> = (root, context) => {
    const recipe = readSchema(schema, root, context);
    return {
      matches: (input) => matches(recipe, input),
      craft: (input) => craft(recipe, input),
      ...(recipe.getRecipeRemainders && { getRecipeRemainders: (input) => remainders(recipe, input) ?? [] }),
    };
  };
  addSerializer(id, schema, serializer(CRAFTING, read));
}

/** The game's types of recipe, and the way to add a mod's own. */
export const RecipeType = {
  /** Shaped, shapeless and transmuting recipes. */
  CRAFTING,
  SMELTING,
  BLASTING,
  SMOKING,
  CAMPFIRE_COOKING,
  STONECUTTING,
  /** Upgrades, but not armour trims. */
  SMITHING,
  register,
  registerCrafting,
} as const;
