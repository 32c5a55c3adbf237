import type { TransactionContext } from '../transaction/transaction-context.js';
import type { SingleSlotStorage, SlottedStorage, Storage, StorageView } from './storage.js';
import { checkAmount, slotAt } from './storage-preconditions.js';

/**
 * Several storages as one. Each part in turn is offered what is left.
 *
 * @example
 * const hotbar = new CombinedStorage(PlayerInventoryStorage.of(player).slots.slice(0, 9));
 */
export class CombinedStorage<T, Part extends Storage<T> = Storage<T>> implements Storage<T> {
  /** The parts, in order. They can be replaced at any time. */
  parts: readonly Part[];

  constructor(parts: readonly (Part & Storage<T>)[]) {
    this.parts = parts;
  }

  get supportsInsertion(): boolean {
    return this.parts.some((part) => part.supportsInsertion);
  }

  get supportsExtraction(): boolean {
    return this.parts.some((part) => part.supportsExtraction);
  }

  insert(resource: T, maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    let inserted = 0;
    for (const part of this.parts) {
      inserted += part.insert(resource, maxAmount - inserted, transaction);
      if (inserted === maxAmount) break;
    }
    return inserted;
  }

  extract(resource: T, maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    let extracted = 0;
    for (const part of this.parts) {
      extracted += part.extract(resource, maxAmount - extracted, transaction);
      if (extracted === maxAmount) break;
    }
    return extracted;
  }

  *[Symbol.iterator](): Iterator<StorageView<T>> {
    for (const part of this.parts) yield* part;
  }
}

/**
 * Several slotted storages as one, with their slots numbered in order.
 *
 * @example
 * const halves = [new SimpleInventory(27), new SimpleInventory(27)].map((half) => InventoryStorage.of(half));
 * const chest = new CombinedSlottedStorage<ItemVariant>(halves);
 * chest.slots.length; // 54
 */
export class CombinedSlottedStorage<T, Part extends SlottedStorage<T> = SlottedStorage<T>>
  extends CombinedStorage<T, Part>
  implements SlottedStorage<T>
{
  get slots(): readonly SingleSlotStorage<T>[] {
    return this.parts.flatMap((part) => part.slots);
  }

  getSlot(slot: number): SingleSlotStorage<T> {
    return slotAt(this.slots, slot);
  }
}
