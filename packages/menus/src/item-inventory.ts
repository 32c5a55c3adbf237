import { TwillError } from '@twillmc/core';
import { type Hand, type Inventory, ItemStack, type ServerPlayerEntity } from '@twillmc/game';
import { CONTAINER, MAX_CONTAINER_SLOTS } from '@twillmc/game/internal';

/**
 * The slots inside an item that a player holds, such as a backpack. Each change is written to the item at once, into
 * the `minecraft:container` component that `ItemInventoryStorage` uses too. While a menu shows it, no click moves the
 * item; if anything else does, this inventory is empty from then on, and the menu closes.
 *
 * @example
 * const contents = ItemInventory.inHand(player, 'main_hand', 9);
 * new Menu({ type: 'generic_9x1', title: 'Backpack' }).setInventory(contents).open(player);
 */
export class ItemInventory implements Inventory {
  readonly size: number;
  readonly maxCountPerStack: number = 99;
  /** It counts as removed once the item has left its slot, or was changed from outside. */
  readonly holder: { readonly removed: boolean };
  readonly #player: ServerPlayerEntity;
  readonly #slot: number;
  #item: ItemStack;
  #stacks: readonly ItemStack[];

  private constructor(player: ServerPlayerEntity, slot: number, size: number) {
    this.size = size;
    this.#player = player;
    this.#slot = slot;
    this.#item = player.inventory.getStack(slot);
    this.#stacks = this.#item.get(CONTAINER) ?? [];
    const isGone = (): boolean => player.removed || !player.inventory.getStack(slot).equals(this.#item);
    this.holder = {
      get removed() {
        return isGone();
      },
    };
  }

  /**
   * The inventory of the item in a player's hand.
   *
   * @param size - The number of slots, from 1 to 256. Stacks in later slots stay in the item.
   * @throws `INVALID_ARGUMENT` for another size, or unless the hand holds exactly one item. Give yours a
   *   `MAX_STACK_SIZE` of 1.
   * @throws `INVALID_VALUE` if the item's contents cannot be read.
   */
  static inHand(player: ServerPlayerEntity, hand: Hand, size: number): ItemInventory {
    if (!Number.isInteger(size) || size < 1 || size > MAX_CONTAINER_SLOTS)
      throw new TwillError('INVALID_ARGUMENT', `An item has from 1 to ${MAX_CONTAINER_SLOTS} slots, not ${size}`);
    const { count } = player.getStackInHand(hand);
    if (count !== 1)
      throw new TwillError(
        'INVALID_ARGUMENT',
        `An inventory is in exactly one item, but ${player.name} holds ${count}`,
      );
    return new ItemInventory(player, player.inventory.getHandSlot(hand), size);
  }

  getStack(slot: number): ItemStack {
    this.#checkSlot(slot);
    return (this.holder.removed ? undefined : this.#stacks[slot]) ?? ItemStack.EMPTY;
  }

  setStack(slot: number, stack: ItemStack): void {
    this.setStackNoMarkDirty(slot, stack);
    this.markDirty();
  }

  /** @throws `INVALID_STATE` once the item is gone. */
  setStackNoMarkDirty(slot: number, stack: ItemStack): void {
    this.#checkSlot(slot);
    if (this.holder.removed) throw new TwillError('INVALID_STATE', 'The item that had this inventory is gone');
    const length = Math.max(this.#stacks.length, slot + 1);
    const stacks = Array.from({ length }, (_, index) => this.#stacks[index] ?? ItemStack.EMPTY).with(slot, stack);
    // Without the component, an emptied item is the same as a new one.
    this.#item = this.#item.with(CONTAINER, stacks.every(({ isEmpty }) => isEmpty) ? undefined : stacks);
    this.#stacks = stacks;
    this.#player.inventory.setStackNoMarkDirty(this.#slot, this.#item);
  }

  /** It takes no item that holds items itself, so that they cannot nest without end. */
  isValid(_slot: number, stack: ItemStack): boolean {
    return !stack.components.contains(CONTAINER);
  }

  markDirty(): void {
    this.#player.inventory.markDirty();
  }

  /** @internal Whether its item is in this slot. */
  isIn(inventory: Inventory, slot: number): boolean {
    return inventory === this.#player.inventory && slot === this.#slot;
  }

  #checkSlot(slot: number): void {
    if (!Number.isInteger(slot) || slot < 0 || slot >= this.size)
      throw new TwillError('INVALID_SLOT', `An inventory of ${this.size} slots has no slot ${slot}`);
  }
}
