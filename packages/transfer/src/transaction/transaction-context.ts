import { messageOf, TwillError } from '@twillmc/core';

/** How a transaction ended. */
export type TransactionResult = 'committed' | 'aborted';

/** What the innermost transaction is doing. It is `closing` or `outer_closing` while those callbacks run. */
export type TransactionLifecycle = 'none' | 'open' | 'closing' | 'outer_closing';

/** What a storage may do with its caller's transaction: anything but end it. */
export interface TransactionContext {
  /** 0 for the outermost transaction, 1 for its child, and so on. */
  readonly nestingDepth: number;
  /**
   * Opens a child, whose commit counts only if this one commits too.
   *
   * @throws `TRANSACTION_STATE` if this transaction has ended, or has an open child.
   * @example
   * declare const tx: TransactionContext;
   * declare const battery: EnergyStorage;
   * using attempt = tx.openNested();
   * const extracted = battery.extract(100, attempt);
   * if (extracted === 100) attempt.commit();
   */
  openNested(): Transaction;
  /**
   * This transaction, or its ancestor at a lower depth.
   *
   * @throws `TRANSACTION_STATE` unless there is an open one at that depth.
   */
  getOpenTransaction(nestingDepth: number): TransactionContext;
  /**
   * Calls `callback` when this transaction ends. The last one added runs first.
   *
   * @throws `TRANSACTION_STATE` if this transaction has ended, and `INVALID_ARGUMENT` if `callback` is not a function.
   * @example
   * declare const tx: TransactionContext;
   * tx.addCloseCallback((closed, result) => console.log(`Depth ${closed.nestingDepth} was ${result}`));
   */
  addCloseCallback(callback: (transaction: TransactionContext, result: TransactionResult) => void): void;
  /**
   * Calls `callback` after the close callbacks of the outermost transaction, with the result of that one.
   *
   * @throws `TRANSACTION_STATE` if no transaction exists, and `INVALID_ARGUMENT` if `callback` is not a function.
   * @example
   * declare const tx: TransactionContext;
   * tx.addOuterCloseCallback((result) => console.log(`The outermost transaction was ${result}`));
   */
  addOuterCloseCallback(callback: (result: TransactionResult) => void): void;
}

/** A group of changes that happen together or not at all. Declared with `using`, it aborts unless it was committed. */
export interface Transaction extends TransactionContext, Disposable {
  /**
   * Keeps the changes. Those of a nested transaction are still undone if an ancestor aborts.
   *
   * @throws `TRANSACTION_STATE` if this transaction has ended, or has an open child.
   * @throws `TRANSACTION_CALLBACK_FAILED` if a callback throws. The commit still holds.
   */
  commit(): void;
  /**
   * Undoes the changes.
   *
   * @throws `TRANSACTION_STATE` if this transaction has ended, or has an open child.
   * @throws `TRANSACTION_CALLBACK_FAILED` if a callback throws. The abort still holds.
   */
  abort(): void;
  /**
   * Aborts, unless it has already ended.
   *
   * @throws `TRANSACTION_STATE` if it has an open child, and `TRANSACTION_CALLBACK_FAILED` if a callback throws.
   */
  close(): void;
}

/** Callbacks threw while a transaction ended. The others have run, and the commit or abort stands. */
export class TransactionCallbackError extends TwillError {
  override readonly name: string = 'TransactionCallbackError';
  /** What they threw, in order. The first is also the `cause`. */
  readonly errors: readonly unknown[];

  constructor(result: TransactionResult, errors: readonly unknown[]) {
    const count = errors.length === 1 ? 'a callback' : `${errors.length} callbacks`;
    const message = `The transaction was ${result}, but ${count} failed: ${messageOf(errors[0])}`;
    super('TRANSACTION_CALLBACK_FAILED', message, { cause: errors[0] });
    this.errors = errors;
  }
}
