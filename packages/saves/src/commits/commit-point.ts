import type { NbtCompound } from '@twillmc/codec';
import type { SaveHandle, SaveStore } from '../stores/save-store.js';

/** One player's new record, with what proves the right to write it. It can be kept in a journal, and sent again. */
export interface SharedWrite {
  readonly uuid: string;
  readonly fence: string;
  readonly revision: number;
  readonly bytes: Uint8Array;
}

/** The part of a save that goes to a database. It holds all that the run's earlier, unanswered commits did. */
export interface SharedCommit {
  /** The database's name, for messages. */
  readonly database: string;
  /** A uuid for one run of one server. */
  readonly run: string;
  /** Counts up within the run. */
  readonly number: number;
  readonly writes: readonly SharedWrite[];
}

/** `refused` is final: another server has had the `lost` players. `unknown`: the database has no row for the run. */
export type CommitOutcome =
  { readonly status: 'committed' | 'unknown' } | { readonly status: 'refused'; readonly lost: readonly string[] };

/**
 * A store of players whose own commit decides whether a save counts. The world's part waits in the journal until then,
 * and recovery asks again.
 */
export interface CommitPoint {
  /** What to call the database in messages. */
  readonly name: string;
  /** Registers a run of a server. Doing so again changes nothing. */
  begin(run: string): Promise<void>;
  /** Encodes a record of one of this store's handles. Throws if it cannot be stored. */
  prepare(handle: SaveHandle, data: NbtCompound): SharedWrite;
  /** Makes all the writes or none. Asking again gives the same outcome. If this rejects, the outcome is unknown. */
  commit(commit: SharedCommit): Promise<CommitOutcome>;
  /** Forgets a run that no journal names any more. It never rejects. */
  end(run: string): Promise<void>;
}

/** The commit point of each store that is one. */
export const commitPoints: WeakMap<SaveStore, CommitPoint> = /* @__PURE__ */ new WeakMap();
