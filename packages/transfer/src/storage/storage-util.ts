import { Transaction } from '../transaction/transaction.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { move, type ResourceFilter, transferFailed } from './move.js';
import type { ResourceAmount } from './single-variant-storage.js';
import type { SingleSlotStorage, SlottedStorage, Storage, StorageView } from './storage.js';
import { checkAmount } from './storage-preconditions.js';

type Maybe<T> = T | null | undefined;

/** The views that hold something when their turn comes. */
function* nonEmptyViews<T>(storage: Maybe<Storage<T>>): Generator<StorageView<T>, void, undefined> {
  for (const view of storage ?? []) if (!view.isResourceBlank && view.amount > 0) yield view;
}

/** How much `insert` would take. Nothing changes. */
function simulateInsert<T>(
  storage: Storage<T>,
  resource: T,
  maxAmount: number,
  transaction?: Maybe<TransactionContext>,
): number {
  return Transaction.run((trial) => storage.insert(resource, maxAmount, trial), transaction);
}

/** How much `extract` would give, of a storage or of a view. Nothing changes. */
function simulateExtract<T>(
  source: Storage<T> | StorageView<T>,
  resource: T,
  maxAmount: number,
  transaction?: Maybe<TransactionContext>,
): number {
  return Transaction.run((trial) => source.extract(resource, maxAmount, trial), transaction);
}

/** Takes up to `maxAmount` from the first view that gives anything, and says what. */
function extractAny<T>(
  storage: Maybe<Storage<T>>,
  maxAmount: number,
  transaction: TransactionContext,
): ResourceAmount<T> | undefined {
  checkAmount(maxAmount);
  for (const view of nonEmptyViews(storage)) {
    const { resource } = view;
    const amount = view.extract(resource, maxAmount, transaction);
    if (amount > 0) return { resource, amount };
  }
  return undefined;
}

/** Inserts into the slots that hold something, and then into all. A slot's error comes as `TRANSFER_FAILED`. */
export function insertStacking<T>(
  slots: readonly SingleSlotStorage<T>[],
  resource: T,
  maxAmount: number,
  transaction: TransactionContext,
): number {
  checkAmount(maxAmount);
  let inserted = 0;
  try {
    for (const skipBlank of [true, false]) {
      for (const slot of slots) {
        if (skipBlank && slot.isResourceBlank) continue;
        inserted += slot.insert(resource, maxAmount - inserted, transaction);
        if (inserted === maxAmount) return inserted;
      }
    }
  } catch (cause) {
    throw transferFailed('Inserting into slots', cause);
  }
  return inserted;
}

/** `insertStacking` for a storage with slots, and `insert` for any other. */
function tryInsertStacking<T>(
  storage: Maybe<Storage<T> | SlottedStorage<T>>,
  resource: T,
  maxAmount: number,
  transaction: TransactionContext,
): number {
  checkAmount(maxAmount);
  if (!storage) return 0;
  if ('slots' in storage) return insertStacking(storage.slots, resource, maxAmount, transaction);
  return storage.insert(resource, maxAmount, transaction);
}

/** The first resource that it holds and that passes `filter`. */
function findStoredResource<T>(storage: Maybe<Storage<T>>, filter?: ResourceFilter<T>): T | undefined {
  for (const { resource } of nonEmptyViews(storage)) if (!filter || filter(resource)) return resource;
  return undefined;
}

/** The first resource that passes `filter` and can be extracted. Nothing changes. */
function findExtractableResource<T>(
  storage: Maybe<Storage<T>>,
  filter?: ResourceFilter<T>,
  transaction?: Maybe<TransactionContext>,
): T | undefined {
  for (const view of nonEmptyViews(storage)) {
    const { resource } = view;
    if (filter && !filter(resource)) continue;
    if (simulateExtract(view, resource, Number.MAX_SAFE_INTEGER, transaction) > 0) return resource;
  }
  return undefined;
}

/** Like `findExtractableResource`, with how much of it the whole storage would give. */
function findExtractableContent<T>(
  storage: Maybe<Storage<T>>,
  filter?: ResourceFilter<T>,
  transaction?: Maybe<TransactionContext>,
): ResourceAmount<T> | undefined {
  const resource = findExtractableResource(storage, filter, transaction);
  if (!storage || resource === undefined) return undefined;
  const amount = simulateExtract(storage, resource, Number.MAX_SAFE_INTEGER, transaction);
  return amount > 0 ? { resource, amount } : undefined;
}

/** How full it is, as a comparator tells: 0 when empty, and from 1 to 15 otherwise. */
function calculateComparatorOutput<T>(storage: Maybe<Storage<T>>): number {
  const fills = Array.from(storage ?? [], ({ amount, capacity }) => (amount > 0 ? Math.min(1, amount / capacity) : 0));
  const total = fills.reduce((sum, fill) => sum + fill, 0);
  return total > 0 ? 1 + Math.floor((total / fills.length) * 14) : 0;
}

/**
 * Helpers that work on any storage. Those with an optional transaction open their own if given none.
 *
 * @example
 * StorageUtil.move(chest, hopper, (item) => item.isOf('minecraft:coal'), 8, tx);
 */
export const StorageUtil = {
  move,
  simulateInsert,
  simulateExtract,
  extractAny,
  insertStacking,
  tryInsertStacking,
  nonEmptyViews,
  findStoredResource,
  findExtractableResource,
  findExtractableContent,
  calculateComparatorOutput,
};
