import { checkAmount } from '../storage/storage-preconditions.js';
import { SnapshotParticipant } from '../transaction/snapshot-participant.js';
import type { TransactionContext } from '../transaction/transaction-context.js';

/** An amount of energy that transactions can undo changes to. */
export abstract class EnergyContainer extends SnapshotParticipant<number> {
  #amount = 0;

  /**
   * How much it holds. Set it to load a saved amount, or outside transactions to make or use energy.
   *
   * @throws `INVALID_ARGUMENT` if it is set to anything but a safe integer from 0.
   */
  get amount(): number {
    return this.#amount;
  }

  set amount(amount: number) {
    checkAmount(amount);
    this.#amount = amount;
  }

  /** @internal Adds up to `maxAmount`, as far as `capacity` allows, and returns how much. */
  fill(maxAmount: number, capacity: number, transaction: TransactionContext): number {
    const inserted = Math.min(maxAmount, capacity - this.#amount);
    if (inserted <= 0) return 0;
    this.updateSnapshots(transaction);
    this.#amount += inserted;
    return inserted;
  }

  /** @internal Takes up to `maxAmount`, and returns how much. */
  drain(maxAmount: number, transaction: TransactionContext): number {
    const extracted = Math.min(maxAmount, this.#amount);
    if (extracted <= 0) return 0;
    this.updateSnapshots(transaction);
    this.#amount -= extracted;
    return extracted;
  }

  protected createSnapshot(): number {
    return this.#amount;
  }

  protected readSnapshot(amount: number): void {
    this.#amount = amount;
  }
}
