import { messageOf, TwillError } from '@twillmc/core';
import { type Frame, usableFrame } from '../transaction/frame.js';
import { openFrame } from '../transaction/leaks.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { MOVE_DIRECTLY, SingleVariantStorage } from './single-variant-storage.js';
import type { Storage, StorageView } from './storage.js';
import { checkAmount } from './storage-preconditions.js';

/** Picks resources. None picks all. */
export type ResourceFilter<T> = ((resource: T) => boolean) | null | undefined;

/** The error for a helper that was interrupted by `cause`. */
export function transferFailed(action: string, cause: unknown): TwillError {
  return new TwillError('TRANSFER_FAILED', `${action} failed: ${messageOf(cause)}`, { cause });
}

/** Aborts what a failed helper has open. The first error says most, so one from a callback is left out. */
export function abortQuietly(frame: Frame | undefined): void {
  try {
    frame?.unwind();
  } catch {
    // The abort stands all the same.
  }
}

/** A storage that claims more than it was asked for would make resources out of nothing. */
export function checkMovedAmount(amount: number, maxAmount: number): number {
  if (Number.isInteger(amount) && amount >= 0 && amount <= maxAmount) return amount;
  throw new TwillError('INVALID_VALUE', `A storage was asked for at most ${maxAmount}, and answered ${amount}`);
}

const { insert: plainInsert, extract: plainExtract } = SingleVariantStorage.prototype;

/** Whether it is a `SingleVariantStorage` with no `insert` or `extract` of its own, which would have to be tried. */
function isPlain<T>(source: object): source is SingleVariantStorage<T> {
  const { insert, extract } = source as Storage<T>;
  return extract === plainExtract && insert === plainInsert;
}

/** What a view holds, unless that is nothing or the filter refuses it. */
function movableResource<T>(view: StorageView<T>, filter: ResourceFilter<T>): T | undefined {
  if (view.isResourceBlank || view.amount === 0) return undefined;
  const { resource } = view;
  return !filter || filter(resource) ? resource : undefined;
}

/** Moves what one view holds, within `working`. If it throws, the caller must unwind `working`. */
export function moveFromView<T>(
  view: StorageView<T>,
  to: Storage<T>,
  filter: ResourceFilter<T>,
  maxAmount: number,
  working: Frame,
): number {
  const resource = movableResource(view, filter);
  if (resource === undefined) return 0;
  if (isPlain<T>(view) && isPlain<T>(to)) return view[MOVE_DIRECTLY](to, resource, maxAmount, working, false);
  return moveByTrial(view, to, resource, maxAmount, working);
}

function moveByTrial<T>(view: StorageView<T>, to: Storage<T>, resource: T, maxAmount: number, working: Frame): number {
  const trial = working.openNested();
  const available = checkMovedAmount(view.extract(resource, maxAmount, trial), maxAmount);
  trial.abort();

  const transfer = working.openNested();
  const accepted = checkMovedAmount(to.insert(resource, available, transfer), available);
  const extracted = view.extract(resource, accepted, transfer);
  if (extracted === accepted) {
    transfer.commit();
    return accepted;
  }
  transfer.abort();
  return 0;
}

/**
 * Moves up to `maxAmount` of the resources that pass `filter`, and returns how much. Nothing leaves `from` that does
 * not arrive in `to`. If either storage is missing, it returns 0.
 *
 * @param filter - Chooses the resources to move. `undefined` allows all.
 * @param maxAmount - In items or droplets. `Number.MAX_SAFE_INTEGER` moves as much as possible.
 * @param transaction - The caller's transaction. Without one, it opens and commits its own.
 * @throws `TRANSFER_FAILED` if a storage or the filter throws, or the transaction cannot be used. The move is undone.
 * @throws `INVALID_ARGUMENT` if `maxAmount` is not a safe integer.
 * @example
 * const chest = ItemStorage.SIDED.find(world, pos, 'down');
 * StorageUtil.move(chest, PlayerInventoryStorage.of(player), (item) => item.isOf('minecraft:coal'), 8);
 */
export function move<T>(
  from: Storage<T> | null | undefined,
  to: Storage<T> | null | undefined,
  filter: ResourceFilter<T>,
  maxAmount: number,
  transaction?: TransactionContext | null,
): number {
  // As in Fabric, a negative amount is for the first view that is tried to refuse.
  if (!Number.isSafeInteger(maxAmount)) checkAmount(maxAmount);
  if (!from || !to) return 0;
  let working: Frame | undefined;
  try {
    // A direct move changes nothing until it can no longer fail, so it needs no transaction of its own to undo.
    if (transaction && isPlain<T>(from) && isPlain<T>(to)) {
      const frame = usableFrame(transaction);
      const resource = movableResource(from, filter);
      return resource === undefined ? 0 : from[MOVE_DIRECTLY](to, resource, maxAmount, frame, true);
    }
    working = openFrame(transaction);
    let moved = 0;
    if (isPlain<T>(from)) moved = moveFromView(from, to, filter, maxAmount, working);
    else {
      for (const view of from) {
        moved += moveFromView(view, to, filter, maxAmount - moved, working);
        if (moved === maxAmount) break;
      }
    }
    working.commit();
    return moved;
  } catch (cause) {
    abortQuietly(working);
    throw transferFailed('Moving between two storages', cause);
  }
}
