export { DataPacks } from './data-packs.js';
export {
  FuelRegistry,
  type FuelRegistryBuilder,
  type FuelRegistryContext,
  FuelRegistryEvents,
} from './fuel/fuel-registry.js';
export type { DataFileOutcome } from './loading/data-files.js';
export { ResourceConditions } from './loading/load-conditions.js';
export { LootConditionType } from './loot/loot-conditions.js';
export type { LootCondition, LootContext, LootFunction, LootParameters } from './loot/loot-context.js';
export type {
  LootConditionDefinition,
  LootEntryDefinition,
  LootFunctionDefinition,
  LootNumberDefinition,
  LootPoolDefinition,
  LootTableDefinition,
} from './loot/loot-definitions.js';
export { LootFunctionType } from './loot/loot-functions.js';
export type { LootTable, LootTableSource } from './loot/loot-table.js';
export type { LootPoolBuilder, LootTableBuilder } from './loot/loot-table-builder.js';
export { LootTableEvents } from './loot/loot-table-events.js';
export { LootTables } from './loot/loot-tables.js';
export { CraftingRecipeInput } from './recipes/crafting-recipe-input.js';
export { type CraftingRecipe, ShapedRecipe, ShapelessRecipe } from './recipes/crafting-recipes.js';
export { type CustomIngredient, Ingredient } from './recipes/ingredient.js';
export { type Crafted, type RecipeEntry, RecipeManager } from './recipes/recipe-manager.js';
export { RecipeRemainders } from './recipes/recipe-remainders.js';
export { RecipeResult } from './recipes/recipe-result.js';
export { RecipeType } from './recipes/recipe-type.js';
export type {
  CookingRecipe,
  SingleStackRecipe,
  SmithingRecipe,
  SmithingRecipeInput,
} from './recipes/station-recipes.js';
export { DataPackEvents } from './reloading/data-pack-events.js';
export {
  type DataReloadContext,
  type DataReloadListener,
  DataResourceLoader,
} from './reloading/data-resource-loader.js';
export { ClientTags } from './tags/client-tags.js';
export { ConventionalBlockTags, ConventionalItemTags } from './tags/conventional-tags.js';
export { TagKey } from './tags/tag-key.js';
export { type TagMember, Tags } from './tags/tags.js';
