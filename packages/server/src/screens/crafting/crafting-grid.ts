import { type Crafted, RecipeManager } from '@twillmc/data-packs';
import { type Inventory, ItemStack } from '@twillmc/game';
import type { ManagedPlayer } from '../../players/managed-player.js';
import { range } from '../range.js';
import type { ScreenHandler } from '../screen-handler.js';
import { ScreenSlot } from '../screen-slot.js';
import type { SlotChanges } from '../slot-changes.js';

/** Shows what the grid would make. It holds nothing, so there is nothing in it to save, to give back or to copy. */
class ResultSlot extends ScreenSlot {
  override readonly isCrafted: boolean = true;
  readonly #grid: CraftingGrid;

  constructor(grid: CraftingGrid, inventory: Inventory) {
    super(inventory, -1, { capacity: () => 0 });
    this.#grid = grid;
  }

  override get stack(): ItemStack {
    return this.#grid.match()?.result ?? ItemStack.EMPTY;
  }

  override remove(_count: number, changes: SlotChanges): void {
    this.#grid.useIngredients(changes);
  }
}

/** A square grid over the first slots of an inventory, and its result. */
export class CraftingGrid {
  /** As a screen numbers them: the result, then the grid row by row. */
  readonly slots: readonly ScreenSlot[];
  readonly #player: ManagedPlayer;
  readonly #width: number;
  readonly #cells: readonly ScreenSlot[];
  /** The last match, and the stacks and recipes that it was made from. */
  #crafted: Crafted | undefined;
  #stacks: readonly ItemStack[];
  #recipes: RecipeManager | undefined;
  #changedSinceClick = false;

  constructor(player: ManagedPlayer, inventory: Inventory, width: number) {
    this.#player = player;
    this.#width = width;
    this.#cells = range(0, width * width).map((index) => new ScreenSlot(inventory, index));
    this.#stacks = this.#cells.map(() => ItemStack.EMPTY);
    this.slots = [new ResultSlot(this, inventory), ...this.#cells];
  }

  /** What crafting once would make. Every player's own grid is asked every tick, and is nearly always as it was. */
  match(): Crafted | undefined {
    const changed = this.#hasChanged();
    if (!changed && (!this.#recipes || this.#recipes === RecipeManager.of(this.#player.server))) return this.#crafted;
    this.#changedSinceClick = true;
    this.#stacks = this.#cells.map(({ stack }) => stack);
    this.#recipes = this.#stacks.every(({ isEmpty }) => isEmpty) ? undefined : RecipeManager.of(this.#player.server);
    this.#crafted = this.#recipes?.craft(this.#width, this.#width, this.#stacks);
    return this.#crafted;
  }

  /** Takes one item from each slot. A remainder takes its place if it can, and else goes to the player. */
  useIngredients(changes: SlotChanges): void {
    const remainders = this.match()?.remainders ?? [];
    for (const [index, cell] of this.#cells.entries()) {
      const { stack } = cell;
      const remainder = remainders[index] ?? ItemStack.EMPTY;
      if (stack.isEmpty) continue;
      const left = stack.withCount(stack.count - 1);
      const count = left.count + remainder.count;
      const stays = left.isEmpty || (left.canStackWith(remainder) && count <= left.maxCount);
      changes.set(cell, stays ? remainder.withCount(count) : left);
      if (!stays && !remainder.isEmpty) changes.afterwards(() => this.#player.giveItemStack(remainder));
    }
  }

  /**
   * As in the game, a click in the grid is answered with the result, even an unchanged one. mineflayer waits for that.
   */
  clicked(screen: ScreenHandler, slot: number): void {
    this.match();
    if (this.#changedSinceClick || (slot >= 0 && slot < this.slots.length)) screen.remote[0] = undefined;
    this.#changedSinceClick = false;
  }

  #hasChanged(): boolean {
    for (let index = 0; index < this.#cells.length; index++)
      if (this.#cells[index]?.stack !== this.#stacks[index]) return true;
    return false;
  }
}
