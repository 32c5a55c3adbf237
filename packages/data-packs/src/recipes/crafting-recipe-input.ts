import { TwillError } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';

/** The stacks in a crafting grid, without the empty rows and columns around them. */
export class CraftingRecipeInput {
  readonly width: number;
  readonly height: number;
  /** Row by row. */
  readonly stacks: readonly ItemStack[];
  /** The stacks that are not empty. */
  readonly filled: readonly ItemStack[];
  /** The column of the whole grid at which it starts. */
  readonly left: number;
  /** The row of the whole grid at which it starts. */
  readonly top: number;

  private constructor(gridWidth: number, grid: readonly ItemStack[]) {
    let [left, top, right, bottom] = [gridWidth, grid.length, -1, -1];
    grid.forEach(({ isEmpty }, slot) => {
      if (isEmpty) return;
      const [x, y] = [slot % gridWidth, Math.floor(slot / gridWidth)];
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    });
    this.left = right < 0 ? 0 : left;
    this.top = right < 0 ? 0 : top;
    this.width = right + 1 - this.left;
    this.height = bottom + 1 - this.top;
    const stacks: ItemStack[] = [];
    for (let y = top; y <= bottom; y++) stacks.push(...grid.slice(y * gridWidth + left, y * gridWidth + right + 1));
    this.stacks = stacks;
    this.filled = stacks.filter(({ isEmpty }) => !isEmpty);
  }

  /**
   * Creates the input for a grid.
   *
   * @param stacks - The whole grid, row by row.
   * @throws `INVALID_ARGUMENT` unless there are `width` × `height` stacks.
   * @example
   * const planks = ItemStack.of('minecraft:oak_planks');
   * const input = CraftingRecipeInput.create(2, 2, [planks, ItemStack.EMPTY, planks, ItemStack.EMPTY]);
   * const recipe = RecipeManager.of(server).getFirstMatch(RecipeType.CRAFTING, input);
   */
  static create(width: number, height: number, stacks: readonly ItemStack[]): CraftingRecipeInput {
    if (!Number.isInteger(width) || !Number.isInteger(height) || width < 0 || stacks.length !== width * height)
      throw new TwillError('INVALID_ARGUMENT', `A grid of ${width} by ${height} cannot have ${stacks.length} stacks`);
    return new CraftingRecipeInput(width, stacks);
  }

  /** The stack in a column and row, counted from `left` and `top`. */
  getStackInSlot(x: number, y: number): ItemStack {
    return (x >= 0 && x < this.width ? this.stacks[y * this.width + x] : undefined) ?? ItemStack.EMPTY;
  }
}
