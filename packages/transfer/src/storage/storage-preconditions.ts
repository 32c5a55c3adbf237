import { messageOf, TwillError } from '@twillmc/core';

function refuseAmount(amount: unknown): never {
  const shown = typeof amount === 'number' ? amount : `the ${typeof amount} ${messageOf(amount)}`;
  throw new TwillError('INVALID_ARGUMENT', `An amount is an integer from 0 to Number.MAX_SAFE_INTEGER, not ${shown}`);
}

/** Throws for a resource that cannot be transferred. */
export function refuseResource(resource: unknown, expected = 'a resource that is not blank'): never {
  throw new TwillError('INVALID_ARGUMENT', `Expected ${expected}, not ${messageOf(resource)}`);
}

/** Throws unless `amount` is an exact amount. */
export function checkAmount(amount: number): void {
  if (!Number.isSafeInteger(amount) || amount < 0) refuseAmount(amount);
}

/** The element for `slot`, which must exist. */
export function slotAt<T>(slots: readonly T[], slot: number): T {
  const found = Number.isInteger(slot) ? slots[slot] : undefined;
  if (found === undefined)
    throw new TwillError('INVALID_SLOT', `A storage of ${slots.length} slots has no slot ${slot}`);
  return found;
}

function notBlank(resource: { readonly isBlank: boolean }): void {
  if (resource?.isBlank !== false) refuseResource(resource);
}

/**
 * The checks that `insert` and `extract` begin with, for storages of your own.
 *
 * @throws `INVALID_ARGUMENT` if a check fails.
 * @example
 * function insertIntoTrash(resource: ItemVariant, maxAmount: number): number {
 *   StoragePreconditions.notBlankNotNegative(resource, maxAmount);
 *   return maxAmount;
 * }
 */
export const StoragePreconditions = {
  /** The resource must be a variant that is not blank. */
  notBlank,
  /** The amount must be a safe integer, and not negative. */
  notNegative: checkAmount,
  /** Both checks. */
  notBlankNotNegative(resource: { readonly isBlank: boolean }, amount: number): void {
    notBlank(resource);
    checkAmount(amount);
  },
};
