import type { TransactionContext } from '../transaction/transaction-context.js';
import type { SingleSlotStorage, StorageView } from './storage.js';
import { slotAt } from './storage-preconditions.js';

/** A slot whose state is kept elsewhere, such as in an item, so that it needs no snapshots. */
export abstract class DerivedSlot<T extends { readonly isBlank: boolean }> implements SingleSlotStorage<T> {
  abstract readonly resource: T;
  abstract readonly amount: number;
  abstract readonly capacity: number;
  readonly supportsInsertion: boolean = true;
  readonly supportsExtraction: boolean = true;

  get isResourceBlank(): boolean {
    return this.resource.isBlank;
  }

  get slots(): readonly SingleSlotStorage<T>[] {
    return [this];
  }

  abstract insert(resource: T, maxAmount: number, transaction: TransactionContext): number;
  abstract extract(resource: T, maxAmount: number, transaction: TransactionContext): number;

  getSlot(slot: number): SingleSlotStorage<T> {
    return slotAt(this.slots, slot);
  }

  [Symbol.iterator](): Iterator<StorageView<T>> {
    return this.slots.values();
  }
}
