import { type Frame, usableFrame } from './frame.js';
import type { JournalEntry } from './journal.js';
import type { TransactionContext, TransactionResult } from './transaction-context.js';

const NEWEST: unique symbol = /* @__PURE__ */ Symbol('newest snapshot');

/** A participant as its snapshots see it, with the protected methods within reach. */
interface Owner<S> {
  [NEWEST]: unknown;
  readSnapshot(snapshot: S): void;
  releaseSnapshot(snapshot: S): void;
  onFinalCommit(): void;
}

/** The state that a participant had before the transaction at `depth` first changed it. */
class SnapshotEntry<S> implements JournalEntry {
  declare next: JournalEntry | undefined;
  declare depth: number;
  declare private readonly owner: Owner<S>;
  declare private readonly snapshot: S;
  /** The same participant's entry in an ancestor. */
  declare private readonly older: SnapshotEntry<S> | undefined;

  constructor(owner: Owner<S>, snapshot: S, depth: number, older: SnapshotEntry<S> | undefined) {
    this.next = undefined;
    this.depth = depth;
    this.owner = owner;
    this.snapshot = snapshot;
    this.older = older;
  }

  close(frame: Frame, result: TransactionResult): void {
    const owner = this.owner;
    const { parent } = frame;
    // A parent that has no snapshot of its own takes this one over, since it can still abort.
    if (result === 'committed' && parent !== undefined && this.older?.depth !== parent.nestingDepth) {
      this.depth = parent.nestingDepth;
      parent.add(this);
      return;
    }
    owner[NEWEST] = this.older;
    if (result === 'aborted') owner.readSnapshot(this.snapshot);
    else if (parent === undefined) frame.addOuter(this);
    owner.releaseSnapshot(this.snapshot);
  }

  outerClose(): void {
    this.owner.onFinalCommit();
  }
}

/**
 * Makes any state transactional. Call `updateSnapshots` just before each change.
 *
 * @example
 * class Battery extends SnapshotParticipant<number> {
 *   charge = 0;
 *   add(amount: number, tx: TransactionContext): void {
 *     this.updateSnapshots(tx);
 *     this.charge += amount;
 *   }
 *   protected createSnapshot(): number { return this.charge; }
 *   protected readSnapshot(charge: number): void { this.charge = charge; }
 * }
 */
export abstract class SnapshotParticipant<Snapshot> {
  private [NEWEST]: unknown = undefined;

  /**
   * Lets `transaction` undo the change that follows.
   *
   * @throws `TRANSACTION_STATE` if the transaction has ended or has an open child.
   * @throws `INVALID_ARGUMENT` if it is not a transaction.
   */
  updateSnapshots(transaction: TransactionContext): void {
    const frame = usableFrame(transaction);
    const newest = this[NEWEST] as SnapshotEntry<Snapshot> | undefined;
    if (newest !== undefined && newest.depth === frame.nestingDepth) return;
    const owner = this as unknown as Owner<Snapshot>;
    const entry = new SnapshotEntry(owner, this.createSnapshot(), frame.nestingDepth, newest);
    this[NEWEST] = entry;
    frame.add(entry);
  }

  /** A copy of the state, which later changes leave alone. */
  protected abstract createSnapshot(): Snapshot;

  /** Goes back to a snapshot. */
  protected abstract readSnapshot(snapshot: Snapshot): void;

  /** Called when a snapshot is no longer needed, so that a large one can be pooled. */
  protected releaseSnapshot(_snapshot: Snapshot): void {}

  /** Called once when the outermost transaction has committed a change: the place to save and to sync. */
  protected onFinalCommit(): void {}
}
