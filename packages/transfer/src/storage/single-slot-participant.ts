import { SnapshotParticipant } from '../transaction/snapshot-participant.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import type { SingleSlotStorage, StorageView } from './storage.js';
import { slotAt } from './storage-preconditions.js';

/** A slot that keeps its own state. */
export abstract class SingleSlotParticipant<T, Snapshot>
  extends SnapshotParticipant<Snapshot>
  implements SingleSlotStorage<T>
{
  abstract readonly resource: T;
  abstract readonly isResourceBlank: boolean;
  abstract readonly amount: number;
  abstract readonly capacity: number;
  readonly supportsInsertion: boolean = true;
  readonly supportsExtraction: boolean = true;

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
