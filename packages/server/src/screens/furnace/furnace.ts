import type { Direction } from '@twillmc/core';
import { type CookingRecipe, type RecipeEntry, RecipeRemainders } from '@twillmc/data-packs';
import { type BlockEntity, ItemStack, type ServerWorld, type SidedInventory, SimpleInventory } from '@twillmc/game';
import { type FurnaceKind, FurnaceRecipes } from './furnace-recipes.js';

export const [INPUT, FUEL, RESULT] = [0, 1, 2] as const;

export const BUCKET = 'minecraft:bucket';
const WATER_BUCKET = 'minecraft:water_bucket';
/** How many ticks of progress an unlit furnace loses in each. */
const COOLING = 2;

/** The slots of a furnace, a blast furnace or a smoker, and what goes on in them. */
export class Furnace extends SimpleInventory implements SidedInventory {
  readonly kind: FurnaceKind;
  readonly recipes: FurnaceRecipes;
  /** The ticks that the burning fuel has left. */
  fuelLeft = 0;
  /** The ticks that it had at first. */
  fuelTotal = 0;
  /** The ticks for which the input has been cooking. */
  progress = 0;
  /** The ticks that it needs. */
  progressTotal = 0;
  /** How often each recipe was cooked since a player last took a result, and its experience. */
  readonly recipesUsed: Map<string, number> = new Map();
  readonly #blockEntity: BlockEntity<ServerWorld>;
  /** The input as of the last tick. A loaded furnace goes on with what it has. */
  #lastInput: ItemStack | undefined;

  constructor(kind: FurnaceKind, blockEntity: BlockEntity<ServerWorld>) {
    super(3, () => blockEntity.markDirty(), blockEntity);
    this.kind = kind;
    this.recipes = new FurnaceRecipes(blockEntity.world.server, kind);
    this.#blockEntity = blockEntity;
  }

  /** The fuel slot also takes one empty bucket, for the water of a sponge. */
  override isValid(slot: number, stack: ItemStack): boolean {
    if (slot !== FUEL) return slot === INPUT;
    return this.recipes.fuelTicks(stack) > 0 || (stack.isOf(BUCKET) && this.getStack(FUEL).isEmpty);
  }

  getAvailableSlots(side: Direction): readonly number[] {
    if (side === 'up') return [INPUT];
    return side === 'down' ? [RESULT, FUEL] : [FUEL];
  }

  canInsert(): boolean {
    return true;
  }

  /** A hopper below takes the bucket that lava has left, and no fuel. */
  canExtract(slot: number, stack: ItemStack, side: Direction): boolean {
    return side !== 'down' || slot !== FUEL || stack.isOf(BUCKET) || stack.isOf(WATER_BUCKET);
  }

  tick(): void {
    const input = this.getStack(INPUT);
    const isFirst = this.#lastInput === undefined;
    const isOtherInput = !isFirst && input !== this.#lastInput && !this.#lastInput?.canStackWith(input);
    this.#lastInput = input;
    const wasLit = this.fuelLeft > 0;
    const wasBusy = wasLit || this.progress > 0;
    if (!wasBusy && !isFirst && (input.isEmpty || this.getStack(FUEL).isEmpty)) return;

    if (isOtherInput) this.progress = 0;
    if (wasLit) this.fuelLeft--;
    const recipe = this.#whatCanCook(input);
    if (recipe && this.fuelLeft === 0) this.#light();
    if (!recipe) this.progress = 0;
    else if (this.fuelLeft === 0) this.progress = Math.max(0, this.progress - COOLING);
    else this.#cook(recipe);

    const isLit = this.fuelLeft > 0;
    // The first tick also puts out one that a command has placed as lit.
    if (isFirst || isLit !== wasLit) this.#showFire();
    if (wasBusy) this.markDirty();
  }

  /** Returns the experience of all that was cooked, and forgets it. A part of a point is the chance of one. */
  takeExperience(): number {
    let points = 0;
    for (const [recipe, times] of this.recipesUsed) points += times * this.recipes.experienceOf(recipe);
    this.recipesUsed.clear();
    this.markDirty();
    return Math.floor(points + Math.random());
  }

  /** The input's recipe, if there is room for its result. */
  #whatCanCook(input: ItemStack): RecipeEntry<CookingRecipe> | undefined {
    const recipe = this.recipes.recipeFor(input);
    const held = this.getStack(RESULT);
    if (!recipe || held.isEmpty) return recipe;
    const { result } = recipe.value;
    return held.canStackWith(result) && held.count + result.count <= held.maxCount ? recipe : undefined;
  }

  #light(): void {
    const fuel = this.getStack(FUEL);
    const ticks = this.recipes.fuelTicks(fuel);
    if (ticks === 0) return;
    this.fuelLeft = ticks;
    this.fuelTotal = ticks;
    const remainder = RecipeRemainders.get(fuel);
    this.setStack(FUEL, fuel.count > 1 ? fuel.withCount(fuel.count - 1) : remainder);
    // Only a mod's fuel both stacks and leaves something.
    const { world, pos } = this.#blockEntity;
    if (fuel.count > 1 && !remainder.isEmpty)
      world.dropStack({ x: pos.x + 0.5, y: pos.y + 1, z: pos.z + 0.5 }, remainder);
  }

  #cook({ id, value: { result, cookingTime } }: RecipeEntry<CookingRecipe>): void {
    this.progressTotal = cookingTime;
    this.progress++;
    if (this.progress < cookingTime) return;
    this.progress = 0;
    const input = this.getStack(INPUT);
    const fuel = this.getStack(FUEL);
    this.setStack(INPUT, input.withCount(input.count - 1));
    this.setStack(RESULT, result.withCount(this.getStack(RESULT).count + result.count));
    this.recipesUsed.set(id, (this.recipesUsed.get(id) ?? 0) + 1);
    if (input.isOf('minecraft:wet_sponge') && fuel.isOf(BUCKET) && fuel.count === 1)
      this.setStack(FUEL, ItemStack.of(WATER_BUCKET));
  }

  #showFire(): void {
    const { world, pos, cachedState } = this.#blockEntity;
    const isLit = this.fuelLeft > 0;
    if (isLit !== (cachedState.get('lit') === 'true')) world.setBlockState(pos, cachedState.with('lit', isLit));
  }
}
