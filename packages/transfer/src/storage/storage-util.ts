import { Transaction } from '../transaction/transaction.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { move, type ResourceFilter, transferFailed } from './move.js';
import type { ResourceAmount } from './single-variant-storage.js';
import type { SingleSlotStorage, SlottedStorage, Storage, StorageView } from './storage.js';
import { checkAmount } from './storage-preconditions.js';

type Maybe<T> = T | null | undefined;

/**
 * The views that hold something when their turn comes.
 *
 * @example
 * for (const view of StorageUtil.nonEmptyViews(ItemStorage.SIDED.find(world, pos))) {
 *   console.log(view.amount, view.resource.item);
 * }
 */
function* nonEmptyViews<T>(storage: Maybe<Storage<T>>): Generator<StorageView<T>, void, undefined> {
  for (const view of storage ?? []) if (!view.isResourceBlank && view.amount > 0) yield view;
}

/**
 * How much `insert` would take. Nothing changes.
 *
 * @throws `INVALID_ARGUMENT` if the resource is blank, or `maxAmount` is not a safe integer from 0.
 * @throws `TRANSACTION_STATE` if `transaction` is not the innermost open one, or is left out while one is open.
 * @example
 * const room = StorageUtil.simulateInsert(PlayerInventoryStorage.of(player), ItemVariant.of('minecraft:apple'), 64);
 */
function simulateInsert<T>(
  storage: Storage<T>,
  resource: T,
  maxAmount: number,
  transaction?: Maybe<TransactionContext>,
): number {
  return Transaction.run((trial) => storage.insert(resource, maxAmount, trial), transaction);
}

/**
 * How much `extract` would give, of a storage or of a view. Nothing changes.
 *
 * @throws `INVALID_ARGUMENT` or `TRANSACTION_STATE`, as `simulateInsert` does.
 */
function simulateExtract<T>(
  source: Storage<T> | StorageView<T>,
  resource: T,
  maxAmount: number,
  transaction?: Maybe<TransactionContext>,
): number {
  return Transaction.run((trial) => source.extract(resource, maxAmount, trial), transaction);
}

/**
 * Takes up to `maxAmount` from the first view that gives anything, and returns what it took.
 *
 * @throws `INVALID_ARGUMENT` if `maxAmount` is not a safe integer from 0.
 * @throws `TRANSACTION_STATE` if the transaction has ended, or has an open child.
 * @example
 * using tx = Transaction.openOuter();
 * const taken = StorageUtil.extractAny(ItemStorage.SIDED.find(world, pos, 'down'), 1, tx);
 * if (taken?.resource.isOf('minecraft:coal')) tx.commit();
 */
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

/**
 * Inserts into the slots that hold something, and then into all. Returns how much.
 *
 * @throws `TRANSFER_FAILED` if a slot throws, and `INVALID_ARGUMENT` if `maxAmount` is not a safe integer from 0.
 * @example
 * const hotbar = PlayerInventoryStorage.of(player).slots.slice(0, 9);
 * using tx = Transaction.openOuter();
 * StorageUtil.insertStacking(hotbar, ItemVariant.of('minecraft:arrow'), 16, tx);
 * tx.commit();
 */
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

/**
 * `insertStacking` for a storage with slots, and `insert` for any other.
 *
 * @throws `TRANSFER_FAILED` or `INVALID_ARGUMENT`, as `insertStacking` does.
 */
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

/**
 * The first resource that it holds and that passes `filter`.
 *
 * @example
 * const fluid = StorageUtil.findStoredResource(FluidStorage.SIDED.find(world, pos))?.fluid;
 */
function findStoredResource<T>(storage: Maybe<Storage<T>>, filter?: ResourceFilter<T>): T | undefined {
  for (const { resource } of nonEmptyViews(storage)) if (!filter || filter(resource)) return resource;
  return undefined;
}

/**
 * The first resource that passes `filter` and can be extracted. Nothing changes.
 *
 * @throws `TRANSACTION_STATE` if `transaction` is not the innermost open one, or is left out while one is open.
 */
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

/**
 * Like `findExtractableResource`, with how much of it the whole storage would give.
 *
 * @throws `TRANSACTION_STATE`, as `findExtractableResource` does.
 * @example
 * const content = StorageUtil.findExtractableContent(FluidStorage.SIDED.find(world, pos, 'up'));
 * if (content) console.log(content.resource.fluid, content.amount / FluidConstants.BUCKET);
 */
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
 * const chest = ItemStorage.SIDED.find(world, pos, 'down');
 * const hopper = ItemStorage.SIDED.find(world, BlockPos.offset(pos, 'down'), 'up');
 * StorageUtil.move(chest, hopper, (item) => item.isOf('minecraft:coal'), 8);
 * StorageUtil.calculateComparatorOutput(hopper); // 0 to 15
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
