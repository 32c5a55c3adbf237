import type { NbtCompound } from '@twillmc/codec';
import type { OpenSaveOptions, SaveHandle, SaveKey, SaveStore } from '../stores/save-store.js';
import type { SaveQueue } from './save-queue.js';

/** A record's state at one moment. Taking it is quick; calling it, at any time after, does the slow part. */
export type Snapshot = () => NbtCompound;

/** Who is told if the lease on a record in a shared store ends. */
interface Owner {
  onLost: OpenSaveOptions['onLost'];
}

/** An open record, and whether the store has its latest state. */
export class SaveRecord {
  readonly key: SaveKey;
  readonly store: SaveStore;
  readonly handle: SaveHandle;
  /** The last state that was taken, until the store has it. */
  unsaved: Snapshot | undefined;
  /** Whether its object has left the game. */
  closing = false;
  readonly #queue: SaveQueue;
  readonly #owner: Owner;
  #reopenedWith: NbtCompound | undefined;
  #translated: NbtCompound | undefined;
  #toRecord: (tags: NbtCompound) => NbtCompound = (same) => same;
  #capture: (() => Snapshot) | undefined;

  constructor(queue: SaveQueue, store: SaveStore, key: SaveKey, handle: SaveHandle, owner: Owner) {
    this.#owner = owner;
    this.#queue = queue;
    this.store = store;
    this.key = key;
    this.handle = handle;
  }

  /** What it held when it was opened. */
  get data(): NbtCompound | undefined {
    return this.#translated ?? this.#reopenedWith ?? this.handle.data;
  }

  /** Says how to take its current state. Until then there is nothing to write. */
  bind(capture: () => Snapshot): void {
    const toRecord = this.#toRecord;
    this.#capture = () => {
      const snapshot = capture();
      return () => toRecord(snapshot());
    };
  }

  /** Has its owner work on `data` in place of what is stored, and converts what the owner saves. Call it before `bind`. */
  translate(data: NbtCompound | undefined, toRecord: (tags: NbtCompound) => NbtCompound = (same) => same): void {
    this.#translated = data;
    this.#toRecord = toRecord;
  }

  markDirty(): void {
    if (!this.closing) this.#queue.changed(this);
  }

  /** Takes its current state as `unsaved`. If that throws, the error is thrown again when the state is written. */
  capture(): void {
    try {
      this.unsaved = this.#capture?.() ?? this.unsaved;
    } catch (error) {
      this.unsaved = () => {
        throw error;
      };
    }
  }

  /** Takes its last state now. The record is released once that is committed, however many tries it takes. */
  close(): void {
    if (this.closing) return;
    this.closing = true;
    this.#queue.closed(this);
    this.#capture = undefined;
  }

  /** Takes a closed record back into use, with the state that has yet to be written. Returns whether it could. */
  reopen(onLost: Owner['onLost']): boolean {
    try {
      this.#reopenedWith = this.unsaved?.();
    } catch {
      // The commit that follows reports it.
      return false;
    }
    this.translate(undefined);
    this.#owner.onLost = onLost;
    this.closing = false;
    return true;
  }

  /** Gives up a record that was opened and could not be used. What an earlier owner left unsaved is still written. */
  async abandon(): Promise<void> {
    if (this.unsaved) this.close();
    else await this.release();
  }

  /** Gives it up, saved or not. */
  release(): Promise<void> {
    this.#queue.forget(this);
    return this.handle.release();
  }
}
