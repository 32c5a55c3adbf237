import type { NbtCompound } from '@twillmc/codec';
import type { SaveKey, SaveStore } from '../stores/save-store.js';
import type { CommitPoint, SharedCommit } from './commit-point.js';

/** A record in the form that a journal stores. */
export interface EncodedRecord {
  readonly key: SaveKey;
  readonly bytes: Uint8Array;
}

/** The database's part of a save, and the call that commits it. */
export interface DatabasePart {
  readonly commit: SharedCommit;
  /** Called once the journal has both parts. Unless it returns `true`, the save does not count. */
  confirm(): Promise<boolean>;
}

/** What a store has if it can write many records as one. */
export interface Journal {
  /** Finishes or undoes a save that was waiting for a database when the server ended. Call it before anything is read. */
  recover(commitPoint: CommitPoint | undefined): Promise<void>;
  /** Rejects if the record cannot be stored. */
  encode(key: SaveKey, data: NbtCompound): Promise<EncodedRecord>;
  /** Makes all the records durable, or none. Returns `false` if the database refused its part, which drops the save. */
  commit(records: readonly EncodedRecord[], shared?: DatabasePart): Promise<boolean>;
  /** Resolves once every record that counts is in its own place too. Rejects with `SAVE_FAILED` if one is not. */
  checkpoint(): Promise<void>;
}

/** The journal of each store that has one. A store that wraps one has none, so that it still sees every write. */
export const journals: WeakMap<SaveStore, Journal> = /* @__PURE__ */ new WeakMap();
