import type { ItemStack } from '@twillmc/game';
import { ContainerItemContext } from '../item/container-item-context.js';
import { abandon, checked, transferFailed } from '../storage/move.js';
import { checkAmount } from '../storage/storage-preconditions.js';
import type { Frame } from '../transaction/frame.js';
import { openFrame } from '../transaction/leaks.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { EnergyStorage } from './energy-storage.js';
import { SimpleEnergyStorage } from './simple-energy-storage.js';

const plainExtract = SimpleEnergyStorage.prototype.extract;

/** How much `from` would give. A plain storage can say, and any other must be tried. */
function offerOf(from: EnergyStorage, maxAmount: number, working: Frame): number {
  if (from.extract === plainExtract) return Math.min(maxAmount, from.amount, (from as SimpleEnergyStorage).maxExtract);
  const trial = working.openNested();
  const offer = checked(from.extract(maxAmount, trial), maxAmount);
  trial.abort();
  return offer;
}

/** Helpers for energy storages. */
export const EnergyStorageUtil = {
  /**
   * Moves up to `maxAmount`, and says how much. Nothing leaves `from` that does not arrive in `to`. Without a
   * transaction it opens and commits its own; without a storage it moves nothing.
   *
   * @throws `TRANSFER_FAILED` if a storage throws. The move is then undone.
   * @example
   * EnergyStorageUtil.move(energy, EnergyStorage.SIDED.find(world, above, 'down'), 32);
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
      const offer = offerOf(from, maxAmount, working);
      const accepted = offer === 0 ? 0 : checked(to.insert(offer, working), offer);
      if (accepted > 0 && from.extract(accepted, working) === accepted) {
        working.commit();
        return accepted;
      }
      working.abort();
      return 0;
    } catch (cause) {
      abandon(working);
      throw transferFailed('Moving energy between two storages', cause);
    }
  },

  /** Whether a stack offers an energy storage, as a charging slot would ask. */
  isEnergyStorage(stack: ItemStack): boolean {
    return ContainerItemContext.withConstant(stack).find(EnergyStorage.ITEM) !== undefined;
  },
};
