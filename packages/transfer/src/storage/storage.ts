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
  /**
   * Takes up to `maxAmount` from this view alone, and returns how much.
   *
   * @throws `INVALID_ARGUMENT` or `TRANSACTION_STATE`, as a storage's `insert` does.
   */
  extract(resource: T, maxAmount: number, transaction: TransactionContext): number;
}

/**
 * Anything that holds resources `T`, such as `ItemVariant` or `FluidVariant`. Resources are compared with `===`, and
 * amounts are safe integers. Iterating yields its views.
 */
export interface Storage<T> extends Iterable<StorageView<T>> {
  /** `false` promises that `insert` always returns 0, so that a pipe need not connect. */
  readonly supportsInsertion: boolean;
  /** `false` promises that `extract` always returns 0. */
  readonly supportsExtraction: boolean;
  /**
   * Adds up to `maxAmount`, and returns how much. The change is undone unless `transaction` commits.
   *
   * @param maxAmount - In items, or in droplets for a fluid.
   * @throws `INVALID_ARGUMENT` if the resource is blank, or `maxAmount` is not a safe integer from 0.
   * @throws `TRANSACTION_STATE` if the transaction has ended, or has an open child.
   * @example
   * declare const chest: Storage<ItemVariant>;
   * using tx = Transaction.openOuter();
   * const inserted = chest.insert(ItemVariant.of('minecraft:apple'), 100, tx);
   * if (inserted === 100) tx.commit();
   */
  insert(resource: T, maxAmount: number, transaction: TransactionContext): number;
  /**
   * Takes up to `maxAmount`, and returns how much. The change is undone unless `transaction` commits.
   *
   * @throws `INVALID_ARGUMENT` or `TRANSACTION_STATE`, as `insert` does.
   * @example
   * declare const tank: Storage<FluidVariant>;
   * using tx = Transaction.openOuter();
   * const extracted = tank.extract(FluidVariant.of('minecraft:water'), FluidConstants.BUCKET, tx);
   * if (extracted === FluidConstants.BUCKET) tx.commit();
   */
  extract(resource: T, maxAmount: number, transaction: TransactionContext): number;
}

/** A storage of numbered slots. */
export interface SlottedStorage<T> extends Storage<T> {
  readonly slots: readonly SingleSlotStorage<T>[];
  /**
   * One slot, counted from 0.
   *
   * @throws `INVALID_SLOT` if there is no such slot.
   */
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
  /**
   * A storage that holds nothing and takes nothing.
   *
   * @example
   * FluidStorage.SIDED.registerForBlocks(() => Storage.empty(), 'demo:sealed_tank');
   */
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
