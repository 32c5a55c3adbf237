import type { ItemStack } from '@twillmc/game';
import { ContainerItemContext } from '../item/container-item-context.js';
import { abortQuietly, checkMovedAmount, transferFailed } from '../storage/move.js';
import { checkAmount } from '../storage/storage-preconditions.js';
import type { Frame } from '../transaction/frame.js';
import { openFrame } from '../transaction/leaks.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { EnergyStorage } from './energy-storage.js';
import { SimpleEnergyStorage } from './simple-energy-storage.js';

const plainExtract = SimpleEnergyStorage.prototype.extract;

/** How much `from` would give. A plain storage can say, and any other must be tried. */
function extractableFrom(from: EnergyStorage, maxAmount: number, working: Frame): number {
  if (from.extract === plainExtract) return Math.min(maxAmount, from.amount, (from as SimpleEnergyStorage).maxExtract);
  const trial = working.openNested();
  const offer = checkMovedAmount(from.extract(maxAmount, trial), maxAmount);
  trial.abort();
  return offer;
}

/**
 * Helpers for energy storages.
 *
 * @example
 * if (EnergyStorageUtil.isEnergyStorage(stack)) player.sendMessage('That can be charged');
 */
export const EnergyStorageUtil = {
  /**
   * Moves up to `maxAmount`, and returns how much. Nothing leaves `from` that does not arrive in `to`. Without a
   * transaction it opens and commits its own; without a storage it moves nothing.
   *
   * @param transaction - The caller's transaction. It is needed if one is open.
   * @throws `TRANSFER_FAILED` if a storage throws, or claims more than it was asked for. The move is then undone.
   * @throws `INVALID_ARGUMENT` if `maxAmount` is not a safe integer from 0.
   * @throws `TRANSACTION_STATE` if `transaction` is not the innermost open one, or is left out while one is open.
   * @example
   * declare const generator: EnergyStorage;
   * EnergyStorageUtil.move(generator, EnergyStorage.SIDED.find(world, BlockPos.offset(pos, 'up'), 'down'), 32);
   */
  move(
    from: EnergyStorage | null | undefined,
    to: EnergyStorage | null | undefined,
    maxAmount: number,
    transaction?: TransactionContext | null,
  ): number {
    checkAmount(maxAmount);
    if (!from || !to) return 0;
    const working = openFrame(transaction);
    try {
      const offer = extractableFrom(from, maxAmount, working);
      const accepted = offer === 0 ? 0 : checkMovedAmount(to.insert(offer, working), offer);
      const extracted = accepted === 0 ? 0 : from.extract(accepted, working);
      if (accepted > 0 && extracted === accepted) {
        working.commit();
        return accepted;
      }
      working.abort();
      return 0;
    } catch (cause) {
      abortQuietly(working);
      throw transferFailed('Moving energy between two storages', cause);
    }
  },

  /** Whether a stack offers an energy storage, as a charging slot would ask. */
  isEnergyStorage(stack: ItemStack): boolean {
    return ContainerItemContext.withConstant(stack).find(EnergyStorage.ITEM) !== undefined;
  },
};
