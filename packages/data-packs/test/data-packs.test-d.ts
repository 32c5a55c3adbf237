import {
  ConventionalItemTags,
  Ingredient,
  type RecipeManager,
  RecipeResult,
  RecipeType,
  TagKey,
  type Tags,
} from '@twillmc/data-packs';
import { BlockState, ItemStack } from '@twillmc/game';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const recipes: RecipeManager;
declare const tags: Tags;

test('a tag takes only what its registry holds', () => {
  expectTypeOf(tags.isIn(BlockState.AIR, TagKey.of('block', 'c:ores'))).toEqualTypeOf<boolean>();
  // @ts-expect-error A block is not an item.
  tags.isIn(BlockState.AIR, ConventionalItemTags.ORES);
});

test("a recipe's fields and input follow from its type", () => {
  const CRUSHING = RecipeType.register(
    'demo:crushing',
    z.object({ ingredient: Ingredient.CODEC, result: RecipeResult.CODEC }),
  );
  expectTypeOf(recipes.getFirstMatch(CRUSHING, ItemStack.EMPTY)?.value.result).toEqualTypeOf<ItemStack | undefined>();
  const HEATING = RecipeType.register(
    'demo:heating',
    z.object({ heat: z.int() }),
    ({ heat }, now: number) => now >= heat,
  );
  // @ts-expect-error It is matched against a number.
  recipes.getFirstMatch(HEATING, ItemStack.EMPTY);
  // @ts-expect-error Without an ingredient it needs a function that matches.
  RecipeType.register('demo:cooling', z.object({ heat: z.int() }));
});
