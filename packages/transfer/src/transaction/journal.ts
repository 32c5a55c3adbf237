import type { Frame } from './frame.js';
import type { TransactionContext, TransactionResult } from './transaction-context.js';

/** Something to do when a transaction ends. Entries form linked lists, newest first, so adding one grows no array. */
export interface JournalEntry {
  next: JournalEntry | undefined;
  /** Called for an entry in the list of `frame`. It may move itself to another list. */
  close(frame: Frame, result: TransactionResult): void;
  /** Called for an entry in the outer-close list. */
  outerClose(result: TransactionResult): void;
}

/** A caller's close or outer-close callback. */
export class CallbackEntry implements JournalEntry {
  next: JournalEntry | undefined = undefined;
  readonly #callback: (transaction: TransactionContext, result: TransactionResult) => void;
  readonly #transaction: TransactionContext;

  constructor(
    transaction: TransactionContext,
    callback: (transaction: TransactionContext, result: TransactionResult) => void,
  ) {
    this.#transaction = transaction;
    this.#callback = callback;
  }

  close(_frame: Frame, result: TransactionResult): void {
    this.outerClose(result);
  }

  outerClose(result: TransactionResult): void {
    const callback = this.#callback;
    callback(this.#transaction, result);
  }
}
