import type { TransactionContext } from '../transaction/transaction-context.js';
import { checkAmount } from './storage-preconditions.js';

/** One resource in a storage, as it is at the moment. */
export interface StorageView<T> {
  /** What it holds. It may be blank. */
  readonly resource: T;
  readonly isResourceBlank: boolean;
  readonly amount: number;
  /** How much of `resource` it can hold; an estimate while that is blank. */
  readonly capacity: number;
  /** Takes up to `maxAmount` from this view alone, and says how much. */
  extract(resource: T, maxAmount: number, transaction: TransactionContext): number;
}

/**
 * Anything that holds resources `T`, such as `ItemVariant` or `FluidVariant`. Resources are compared with `===`, and
 * amounts are safe integers. Iterating gives its views.
 */
export interface Storage<T> extends Iterable<StorageView<T>> {
  /** `false` promises that `insert` always gives 0, so that a pipe need not connect. */
  readonly supportsInsertion: boolean;
  /** `false` promises that `extract` always gives 0. */
  readonly supportsExtraction: boolean;
  /** Adds up to `maxAmount`, and says how much. */
  insert(resource: T, maxAmount: number, transaction: TransactionContext): number;
  /** Takes up to `maxAmount`, and says how much. */
  extract(resource: T, maxAmount: number, transaction: TransactionContext): number;
}

/** A storage of numbered slots. */
export interface SlottedStorage<T> extends Storage<T> {
  readonly slots: readonly SingleSlotStorage<T>[];
  /** One slot. Throws `INVALID_SLOT` if there is no such slot. */
  getSlot(slot: number): SingleSlotStorage<T>;
}

/** A storage that is its own only slot and view. */
export interface SingleSlotStorage<T> extends SlottedStorage<T>, StorageView<T> {}

function transferNothing(_resource: unknown, maxAmount: number): number {
  checkAmount(maxAmount);
  return 0;
}

/** Makes storages. */
export const Storage = {
  /** A storage that holds nothing and takes nothing. */
  empty<T>(): Storage<T> {
    return {
      supportsInsertion: false,
      supportsExtraction: false,
      insert: transferNothing,
      extract: transferNothing,
      [Symbol.iterator]: () => [].values(),
    };
  },
};
