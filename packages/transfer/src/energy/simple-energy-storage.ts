import { checkAmount } from '../storage/storage-preconditions.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { EnergyContainer } from './energy-container.js';
import type { EnergyStorage } from './energy-storage.js';

/** The size of a {@link SimpleEnergyStorage}. The limits are for each call, not each tick. */
export interface SimpleEnergyStorageOptions {
  /** How much fits. */
  readonly capacity: number;
  /** The most that one `insert` adds. Default: the capacity. A generator has 0. */
  readonly maxInsert?: number;
  /** The most that one `extract` takes. Default: the capacity. A machine has 0. */
  readonly maxExtract?: number;
  /** Called once when the outermost transaction has committed a change: the place for `markDirty`. */
  readonly onFinalCommit?: (storage: SimpleEnergyStorage) => void;
}

/**
 * A buffer of energy with a fixed size.
 *
 * @example
 * const energy = new SimpleEnergyStorage({ capacity: 4000, maxInsert: 32, maxExtract: 0 });
 */
export class SimpleEnergyStorage extends EnergyContainer implements EnergyStorage {
  readonly capacity: number;
  /** The most that one `insert` adds. */
  readonly maxInsert: number;
  /** The most that one `extract` takes. */
  readonly maxExtract: number;
  readonly #onFinalCommit: SimpleEnergyStorageOptions['onFinalCommit'];

  /** @throws `INVALID_ARGUMENT` if a size is not a safe integer from 0. */
  constructor({ capacity, maxInsert = capacity, maxExtract = capacity, onFinalCommit }: SimpleEnergyStorageOptions) {
    super();
    for (const amount of [capacity, maxInsert, maxExtract]) checkAmount(amount);
    this.capacity = capacity;
    this.maxInsert = maxInsert;
    this.maxExtract = maxExtract;
    this.#onFinalCommit = onFinalCommit;
  }

  get supportsInsertion(): boolean {
    return this.maxInsert > 0;
  }

  get supportsExtraction(): boolean {
    return this.maxExtract > 0;
  }

  insert(maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return this.fill(Math.min(maxAmount, this.maxInsert), this.capacity, transaction);
  }

  extract(maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return this.drain(Math.min(maxAmount, this.maxExtract), transaction);
  }

  protected override onFinalCommit(): void {
    this.#onFinalCommit?.(this);
  }
}
