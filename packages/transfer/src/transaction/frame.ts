import { messageOf, TwillError } from '@twillmc/core';
import { CallbackEntry, type JournalEntry } from './journal.js';
import {
  type Transaction,
  TransactionCallbackError,
  type TransactionContext,
  type TransactionLifecycle,
  type TransactionResult,
} from './transaction-context.js';

// Compilers fall back to this symbol for `using` in browsers that lack their own.
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** The states of a frame, the two open ones first. They are numbers because those are cheaper to store than strings. */
export const OPEN = 0;
const HAS_OPEN_CHILD = 1;
const CLOSING = 2;
const OUTER_CLOSING = 3;
const CLOSED = 4;

/** The process's transactions. Only one outermost exists at a time, and only within one synchronous run. */
export const stack: {
  root: Frame | undefined;
  /** What waits until no transaction exists. */
  readonly followUps: (() => void)[];
} = { root: undefined, followUps: [] };

function refuse(message: string): never {
  throw new TwillError('TRANSACTION_STATE', message);
}

/** Throws unless `callback` is a function. */
export function checkCallback(callback: unknown): void {
  if (typeof callback === 'function') return;
  throw new TwillError('INVALID_ARGUMENT', `A transaction's callback must be a function, not ${messageOf(callback)}`);
}

/** The frame of `transaction`, which must be open and innermost. */
export function usableFrame(transaction: TransactionContext): Frame {
  return (transaction as Frame | undefined)?.state === OPEN ? (transaction as Frame) : refuseFrame(transaction);
}

function refuseFrame(transaction: unknown): never {
  if (transaction instanceof Frame) transaction.refuseUse();
  throw new TwillError('INVALID_ARGUMENT', `Expected a transaction, not ${messageOf(transaction)}`);
}

/** The frame of the innermost transaction. */
export function innermostFrame(): Frame | undefined {
  let frame = stack.root;
  while (frame?.child) frame = frame.child;
  return frame;
}

/** What the innermost transaction is doing. */
export function currentLifecycle(): TransactionLifecycle {
  const state = innermostFrame()?.state;
  if (state === undefined) return 'none';
  if (state === OPEN) return 'open';
  return state === CLOSING ? 'closing' : 'outer_closing';
}

/** One transaction. A frame is never reused, so a reference to one that has ended can never reach a later one. */
export class Frame implements Transaction {
  // Fields that are only declared, and no private methods, keep the constructor small enough to be inlined.
  declare readonly parent: Frame | undefined;
  declare readonly nestingDepth: number;
  declare state: number;
  declare child: Frame | undefined;
  declare entries: JournalEntry | undefined;
  /** The outer-close list. Only the outermost frame has one. */
  declare outerEntries: JournalEntry | undefined;

  constructor(parent: Frame | undefined, nestingDepth: number) {
    this.parent = parent;
    this.nestingDepth = nestingDepth;
    this.state = OPEN;
    this.child = undefined;
    this.entries = undefined;
    this.outerEntries = undefined;
  }

  openNested(): Frame {
    if (this.state !== OPEN) this.refuseUse();
    const child = new Frame(this, this.nestingDepth + 1);
    this.state = HAS_OPEN_CHILD;
    this.child = child;
    return child;
  }

  getOpenTransaction(nestingDepth: number): TransactionContext {
    let frame: Frame | undefined = this;
    while (frame && frame.nestingDepth !== nestingDepth) frame = frame.parent;
    return frame && frame.state <= HAS_OPEN_CHILD ? frame : refuse(`No transaction is open at depth ${nestingDepth}`);
  }

  addCloseCallback(callback: (transaction: TransactionContext, result: TransactionResult) => void): void {
    checkCallback(callback);
    if (this.state > HAS_OPEN_CHILD) this.refuseUse();
    this.add(new CallbackEntry(this, callback));
  }

  addOuterCloseCallback(callback: (result: TransactionResult) => void): void {
    checkCallback(callback);
    const root = stack.root ?? this.refuseUse();
    root.addOuter(new CallbackEntry(this, (_, result) => callback(result)));
  }

  commit(): void {
    end(this, 'committed');
  }

  abort(): void {
    end(this, 'aborted');
  }

  close(): void {
    if (this.state <= HAS_OPEN_CHILD) end(this, 'aborted');
  }

  [DISPOSE](): void {
    this.unwind();
  }

  /** Aborts this transaction if it is open, after the children that were left open in it. */
  unwind(): void {
    if (this.state > HAS_OPEN_CHILD) return;
    try {
      this.child?.unwind();
    } finally {
      this.close();
    }
  }

  add(entry: JournalEntry): void {
    entry.next = this.entries;
    this.entries = entry;
  }

  addOuter(entry: JournalEntry): void {
    entry.next = this.outerEntries;
    this.outerEntries = entry;
  }

  refuseUse(): never {
    if (this.state === HAS_OPEN_CHILD) refuse('This transaction has a nested one: use that, or end it first');
    if (this.state !== CLOSED) refuse('This transaction is closing, so it cannot be used');
    refuse('This transaction has ended: it was committed or aborted, or left open across an await or a tick');
  }
}

function end(frame: Frame, result: TransactionResult): void {
  if (frame.state !== OPEN) frame.refuseUse();
  frame.state = CLOSING;
  let errors: unknown[] | undefined;
  let entry = frame.entries;
  while (entry !== undefined) {
    // Read first, because closing may move the entry to another list.
    const next = entry.next;
    try {
      entry.close(frame, result);
    } catch (error) {
      errors = appended(errors, error);
    }
    entry = next;
  }
  const { parent } = frame;
  if (parent === undefined) errors = endOuter(frame, result, errors);
  else {
    frame.state = CLOSED;
    parent.child = undefined;
    parent.state = OPEN;
  }
  if (errors !== undefined) throw new TransactionCallbackError(result, errors);
}

function endOuter(root: Frame, result: TransactionResult, earlier: unknown[] | undefined): unknown[] | undefined {
  let errors = earlier;
  root.state = OUTER_CLOSING;
  for (let entry = root.outerEntries; entry !== undefined; entry = entry.next) {
    try {
      entry.outerClose(result);
    } catch (error) {
      errors = appended(errors, error);
    }
  }
  root.state = CLOSED;
  stack.root = undefined;
  return stack.followUps.length === 0 ? errors : runFollowUps(errors);
}

function runFollowUps(earlier: unknown[] | undefined): unknown[] | undefined {
  let errors = earlier;
  for (const followUp of stack.followUps.splice(0)) {
    try {
      followUp();
    } catch (error) {
      errors = appended(errors, error);
    }
  }
  return errors;
}

function appended(errors: unknown[] | undefined, error: unknown): unknown[] {
  const all = errors ?? [];
  all.push(error);
  return all;
}
