import { checkAmount } from '../storage/storage-preconditions.js';
import { type EnergyStorage, moveNothing } from './energy-storage.js';

const INSTANCE: EnergyStorage = /* @__PURE__ */ Object.freeze({
  supportsInsertion: false,
  supportsExtraction: true,
  amount: Number.MAX_SAFE_INTEGER,
  capacity: Number.MAX_SAFE_INTEGER,
  insert: moveNothing,
  extract(maxAmount: number): number {
    checkAmount(maxAmount);
    return maxAmount;
  },
});

/**
 * A source that never runs out and takes nothing in, for creative batteries and tests.
 *
 * @example
 * const machine = new SimpleEnergyStorage({ capacity: 4000 });
 * EnergyStorageUtil.move(InfiniteEnergyStorage.INSTANCE, machine, 1000);
 */
export const InfiniteEnergyStorage = {
  /** The storage. It has no state, so one serves all. */
  INSTANCE,
} as const;
