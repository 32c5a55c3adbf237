import { messageOf, TwillError } from '@twillmc/core';

/** How a transaction ended. */
export type TransactionResult = 'committed' | 'aborted';

/** What the innermost transaction is doing. It is `closing` or `outer_closing` while those callbacks run. */
export type TransactionLifecycle = 'none' | 'open' | 'closing' | 'outer_closing';

/** What a storage may do with its caller's transaction: anything but end it. */
export interface TransactionContext {
  /** 0 for the outermost transaction, 1 for its child, and so on. */
  readonly nestingDepth: number;
  /** Opens a child, whose commit counts only if this one commits too. This one must be open and innermost. */
  openNested(): Transaction;
  /** This transaction, or its ancestor at a lower depth. Throws `TRANSACTION_STATE` unless that one is open. */
  getOpenTransaction(nestingDepth: number): TransactionContext;
  /** Has `callback` called when this transaction ends. The last one added runs first. */
  addCloseCallback(callback: (transaction: TransactionContext, result: TransactionResult) => void): void;
  /** Has `callback` called after the close callbacks of the outermost transaction, with the result of that one. */
  addOuterCloseCallback(callback: (result: TransactionResult) => void): void;
}

/** A group of changes that happen together or not at all. Declared with `using`, it aborts unless it was committed. */
export interface Transaction extends TransactionContext, Disposable {
  /** Keeps the changes. Throws `TRANSACTION_STATE` unless this transaction is open and innermost. */
  commit(): void;
  /** Undoes the changes. Throws `TRANSACTION_STATE` unless this transaction is open and innermost. */
  abort(): void;
  /** Aborts, unless it has already ended. */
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
