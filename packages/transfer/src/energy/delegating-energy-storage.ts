import { checkAmount } from '../storage/storage-preconditions.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { EnergyStorage } from './energy-storage.js';

/**
 * Passes everything on to another storage, and is empty while it is not valid.
 *
 * @example
 * declare const controller: { energy: EnergyStorage; isFormed: boolean };
 * const port = new DelegatingEnergyStorage(() => controller.energy, () => controller.isFormed);
 */
export class DelegatingEnergyStorage implements EnergyStorage {
  readonly #backing: EnergyStorage | (() => EnergyStorage);
  readonly #isValid: (() => boolean) | undefined;

  /**
   * @param backing - The storage, or a function that is asked for it each time.
   * @param isValid - While this returns `false`, the storage acts as empty. Default: it is always valid.
   */
  constructor(backing: EnergyStorage | (() => EnergyStorage), isValid?: (() => boolean) | null) {
    this.#backing = backing;
    this.#isValid = isValid ?? undefined;
  }

  get supportsInsertion(): boolean {
    return this.#current().supportsInsertion;
  }

  get supportsExtraction(): boolean {
    return this.#current().supportsExtraction;
  }

  get amount(): number {
    return this.#current().amount;
  }

  get capacity(): number {
    return this.#current().capacity;
  }

  insert(maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return this.#current().insert(maxAmount, transaction);
  }

  extract(maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return this.#current().extract(maxAmount, transaction);
  }

  #current(): EnergyStorage {
    if (this.#isValid && !this.#isValid()) return EnergyStorage.EMPTY;
    return typeof this.#backing === 'function' ? this.#backing() : this.#backing;
  }
}
