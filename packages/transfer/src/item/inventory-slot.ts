import type { Inventory, ItemStack } from '@twillmc/game';
import { SingleSlotParticipant } from '../storage/single-slot-participant.js';
import { Transaction } from '../transaction/transaction.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { checkItemTransfer, ItemVariant } from './item-variant.js';

/** What the slots of one inventory share. */
export class InventoryLink {
  readonly inventory: Inventory;
  #dirty = false;

  constructor(inventory: Inventory) {
    this.inventory = inventory;
  }

  /** A removed holder's items have been saved or dropped, so taking them here would duplicate them. */
  get locked(): boolean {
    return this.inventory.holder?.removed === true;
  }

  /** Calls `markDirty` once for all slots, when its hook is free to open a transaction. */
  markDirtySoon(): void {
    if (this.#dirty) return;
    this.#dirty = true;
    Transaction.whenClosed(() => {
      this.#dirty = false;
      this.inventory.markDirty();
    });
  }
}

/** One slot of an inventory. Stacks are immutable, so a stack is its own snapshot. */
export class InventorySlot extends SingleSlotParticipant<ItemVariant, ItemStack> {
  readonly #link: InventoryLink;
  readonly #inventory: Inventory;
  readonly #index: number;
  #lastVariant = ItemVariant.blank();

  constructor(link: InventoryLink, index: number) {
    super();
    this.#link = link;
    this.#inventory = link.inventory;
    this.#index = index;
  }

  get resource(): ItemVariant {
    const stack = this.#inventory.getStack(this.#index);
    if (!this.#lastVariant.matches(stack)) this.#lastVariant = ItemVariant.of(stack);
    return this.#lastVariant;
  }

  get isResourceBlank(): boolean {
    return this.amount === 0;
  }

  get amount(): number {
    return this.#inventory.getStack(this.#index).count;
  }

  get capacity(): number {
    return Math.min(this.#inventory.maxCountPerStack, this.#inventory.getStack(this.#index).maxCount);
  }

  insert(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    checkItemTransfer(resource, maxAmount);
    const stack = this.#inventory.getStack(this.#index);
    const room = Math.min(this.#inventory.maxCountPerStack, resource.maxCount) - stack.count;
    if (room <= 0 || maxAmount === 0 || !(stack.isEmpty || resource.matches(stack))) return 0;
    if (this.#link.locked || !this.#inventory.isValid(this.#index, resource.toStack())) return 0;
    const inserted = Math.min(maxAmount, room);
    this.updateSnapshots(transaction);
    this.#inventory.setStackNoMarkDirty(this.#index, resource.toStack(stack.count + inserted));
    return inserted;
  }

  extract(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    checkItemTransfer(resource, maxAmount);
    const stack = this.#inventory.getStack(this.#index);
    if (maxAmount === 0 || !resource.matches(stack) || this.#link.locked) return 0;
    const extracted = Math.min(maxAmount, stack.count);
    this.updateSnapshots(transaction);
    this.#inventory.setStackNoMarkDirty(this.#index, stack.withCount(stack.count - extracted));
    return extracted;
  }

  protected createSnapshot(): ItemStack {
    return this.#inventory.getStack(this.#index);
  }

  protected readSnapshot(stack: ItemStack): void {
    this.#inventory.setStackNoMarkDirty(this.#index, stack);
  }

  protected override onFinalCommit(): void {
    this.#link.markDirtySoon();
  }
}
