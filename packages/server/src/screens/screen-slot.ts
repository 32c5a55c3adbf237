import { type Inventory, ItemStack } from '@twillmc/game';
import type { SlotChanges } from './slot-changes.js';

/** Where a slot differs from a chest's. */
export interface SlotRules {
  /** How many of a stack's item a player may fill it with. Default: any number, if the inventory's `isValid` agrees. */
  capacity?(stack: ItemStack): number;
  /** Default: `true`. */
  canTake?(stack: ItemStack): boolean;
  /** Called after a click that has taken something out. */
  afterTake?(): void;
}

/** A slot of a screen, as a view of one of an inventory. */
export class ScreenSlot {
  /** Whether its stack is made at the moment of taking, and so comes out whole or not at all. */
  readonly isCrafted: boolean = false;
  readonly inventory: Inventory;
  readonly index: number;
  readonly #rules: SlotRules;

  constructor(inventory: Inventory, index: number, rules: SlotRules = {}) {
    this.inventory = inventory;
    this.index = index;
    this.#rules = rules;
  }

  get stack(): ItemStack {
    return this.inventory.getStack(this.index);
  }

  /** Whether both are views of the same slot. */
  isSameAs(other: ScreenSlot): boolean {
    return this.inventory === other.inventory && this.index === other.index;
  }

  /** How many of a stack's item it holds when a player has filled it. */
  capacity(stack: ItemStack): number {
    const { inventory, index } = this;
    const allowed = this.#rules.capacity?.(stack) ?? (inventory.isValid(index, stack) ? stack.maxCount : 0);
    return Math.min(allowed, stack.maxCount, inventory.maxCountPerStack);
  }

  /** Whether a player may take what it holds. */
  canTake(): boolean {
    return this.#rules.canTake?.(this.stack) ?? true;
  }

  /** Takes `count` out, which the caller has found to be there. */
  remove(count: number, changes: SlotChanges): void {
    const { stack } = this;
    changes.set(this, count === stack.count ? ItemStack.EMPTY : stack.withCount(stack.count - count));
    if (this.#rules.afterTake) changes.afterwards(this.#rules.afterTake);
  }
}
