import { checkCallback, currentLifecycle, innermostFrame, OPEN, stack } from './frame.js';
import { abortLeaked, openFrame, openRoot } from './leaks.js';
import type { Transaction as Handle, TransactionContext, TransactionLifecycle } from './transaction-context.js';

/** A group of changes that happen together or not at all. */
export type Transaction = Handle;

/**
 * Opens transactions. One must end in the synchronous run that opened it, or it is aborted and reported.
 *
 * @example
 * declare const tank: Storage<FluidVariant>;
 * using tx = Transaction.openOuter();
 * const extracted = tank.extract(FluidVariant.of('minecraft:water'), FluidConstants.BUCKET, tx);
 * if (extracted === FluidConstants.BUCKET) tx.commit();
 */
export const Transaction = {
  /**
   * Opens the outermost transaction. Declare it with `using`, so that it aborts unless you commit it.
   *
   * @throws `TRANSACTION_STATE` if a transaction exists.
   */
  openOuter(): Transaction {
    return openRoot();
  },

  /**
   * Opens a child of `parent`, or the outermost transaction if there is no parent.
   *
   * @throws `TRANSACTION_STATE` if `parent` is not the innermost open transaction, or is missing while one exists.
   */
  openNested(parent: TransactionContext | null | undefined): Transaction {
    return openFrame(parent);
  },

  /**
   * Does what `using` does: calls `action` with a new transaction, and aborts that unless `action` commits it.
   *
   * @param action - Must not be async.
   * @param parent - The transaction to nest in. Default: none, so the new one is the outermost.
   * @throws `TRANSACTION_STATE` if `parent` is not the innermost open transaction, or is missing while one exists.
   * @throws `INVALID_ARGUMENT` if `action` is not a function.
   * @example
   * Transaction.run((tx) => {
   *   PlayerInventoryStorage.of(player).offerOrDrop(ItemVariant.of('minecraft:apple'), 3, tx);
   *   tx.commit();
   * });
   */
  run<Result>(action: (transaction: Transaction) => Result, parent?: TransactionContext | null): Result {
    checkCallback(action);
    const frame = openFrame(parent);
    try {
      const result = action(frame);
      if (result instanceof Promise && stack.root === frame) abortLeaked('across an await');
      return result;
    } finally {
      frame.unwind();
    }
  },

  /**
   * Calls `action` as soon as no transaction exists: now, or right after the outermost one has ended either way.
   *
   * @throws `INVALID_ARGUMENT` if `action` is not a function.
   * @example
   * Transaction.whenClosed(() => world.updateNeighbors(pos));
   */
  whenClosed(action: () => void): void {
    checkCallback(action);
    if (stack.root) stack.followUps.push(action);
    else action();
  },

  /** The innermost transaction, if it is open. For code that cannot be handed one; prefer a parameter. */
  getCurrentUnsafe(): TransactionContext | undefined {
    const frame = innermostFrame();
    return frame?.state === OPEN ? frame : undefined;
  },

  /** Whether a transaction exists, even one that is closing. */
  isOpen(): boolean {
    return stack.root !== undefined;
  },

  /** What the innermost transaction is doing. */
  getLifecycle(): TransactionLifecycle {
    return currentLifecycle();
  },
};
