import { TwillError } from '@twillmc/core';
import { ItemStack } from './item-stack.js';

/**
 * Numbered slots that hold item stacks. The first slot is 0.
 *
 * @example
 * const chest = world.getBlockEntity(pos)?.inventory;
 * if (chest?.getStack(0).isEmpty) chest.setStack(0, ItemStack.of('minecraft:diamond'));
 */
export interface Inventory {
  /** The number of slots. */
  readonly size: number;
  /** The most that a slot holds of any item. */
  readonly maxCountPerStack: number;
  /** The player or block entity that has it. Once that is removed, what the slots held has been saved or dropped. */
  readonly holder?: { readonly removed: boolean };
  /**
   * What a slot holds, or `ItemStack.EMPTY`.
   *
   * @throws `INVALID_SLOT` if there is no such slot.
   */
  getStack(slot: number): ItemStack;
  /**
   * Replaces what a slot holds, and calls `markDirty`.
   *
   * @throws `INVALID_SLOT` if there is no such slot.
   * @throws `INVALID_ARGUMENT` if `stack` is not an `ItemStack`. Pass `ItemStack.EMPTY` to clear a slot.
   */
  setStack(slot: number, stack: ItemStack): void;
  /**
   * Replaces what a slot holds with no other effect, for a change that may yet be undone. It throws as `setStack` does.
   */
  setStackNoMarkDirty(slot: number, stack: ItemStack): void;
  /** Whether automation may put `stack` in a slot. */
  isValid(slot: number, stack: ItemStack): boolean;
  /** Tells the inventory's owner that its contents changed. */
  markDirty(): void;
}

/**
 * An inventory in memory. Extend it to restrict what its slots take.
 *
 * @example
 * const crate = new SimpleInventory(9, () => console.log('changed'));
 */
export class SimpleInventory implements Inventory, Iterable<ItemStack> {
  readonly size: number;
  readonly maxCountPerStack: number = 99;
  readonly holder: Inventory['holder'];
  readonly #stacks: ItemStack[];
  readonly #onChange: (() => void) | undefined;

  /**
   * @param size - The number of slots.
   * @param onChange - Called by `markDirty`, and so after each `setStack`.
   * @param holder - The player or block entity that has the inventory. A menu that shows it closes once that is
   *   removed.
   * @throws `INVALID_ARGUMENT` if `size` is negative or a fraction.
   */
  constructor(size: number, onChange?: () => void, holder?: Inventory['holder']) {
    if (!Number.isInteger(size) || size < 0) {
      throw new TwillError('INVALID_ARGUMENT', `The size of an inventory is a whole number, not ${size}`);
    }
    this.size = size;
    this.holder = holder;
    this.#stacks = Array.from({ length: size }, () => ItemStack.EMPTY);
    this.#onChange = onChange;
  }

  getStack(slot: number): ItemStack {
    return this.#stacks[slot] ?? this.#refuse(slot);
  }

  setStack(slot: number, stack: ItemStack): void {
    this.setStackNoMarkDirty(slot, stack);
    this.markDirty();
  }

  setStackNoMarkDirty(slot: number, stack: ItemStack): void {
    if (this.#stacks[slot] === undefined) this.#refuse(slot);
    if (!(stack instanceof ItemStack)) {
      throw new TwillError('INVALID_ARGUMENT', `A slot holds an ItemStack, not ${stack}. ItemStack.EMPTY clears it`);
    }
    this.#stacks[slot] = stack;
  }

  isValid(_slot: number, _stack: ItemStack): boolean {
    return true;
  }

  markDirty(): void {
    this.#onChange?.();
  }

  /** The stack of each slot in turn, empty ones included. */
  *[Symbol.iterator](): Iterator<ItemStack> {
    for (let slot = 0; slot < this.size; slot++) yield this.getStack(slot);
  }

  #refuse(slot: number): never {
    throw new TwillError('INVALID_SLOT', `An inventory of ${this.size} slots has no slot ${slot}`);
  }
}
