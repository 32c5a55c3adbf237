import { checkAmount } from '../storage/storage-preconditions.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { DelegatingEnergyStorage } from './delegating-energy-storage.js';
import type { EnergyStorage } from './energy-storage.js';

/** What a {@link LimitingEnergyStorage} lets through in each call. */
export interface LimitingEnergyStorageOptions {
  /** Default: no limit. */
  readonly maxInsert?: number;
  /** Default: no limit. */
  readonly maxExtract?: number;
}

/**
 * A view of a storage that lets less through.
 *
 * @example
 * const battery = new SimpleEnergyStorage({ capacity: 4000 });
 * const inputOnly = new LimitingEnergyStorage(battery, { maxInsert: 32, maxExtract: 0 });
 */
export class LimitingEnergyStorage extends DelegatingEnergyStorage {
  readonly #maxInsert: number;
  readonly #maxExtract: number;

  /** @throws `INVALID_ARGUMENT` if a limit is not a safe integer from 0. */
  constructor(
    backing: EnergyStorage,
    { maxInsert = Number.MAX_SAFE_INTEGER, maxExtract = Number.MAX_SAFE_INTEGER }: LimitingEnergyStorageOptions,
  ) {
    super(backing);
    checkAmount(maxInsert);
    checkAmount(maxExtract);
    this.#maxInsert = maxInsert;
    this.#maxExtract = maxExtract;
  }

  override get supportsInsertion(): boolean {
    return this.#maxInsert > 0 && super.supportsInsertion;
  }

  override get supportsExtraction(): boolean {
    return this.#maxExtract > 0 && super.supportsExtraction;
  }

  override insert(maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return super.insert(Math.min(maxAmount, this.#maxInsert), transaction);
  }

  override extract(maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return super.extract(Math.min(maxAmount, this.#maxExtract), transaction);
  }
}
