import type { NbtCompound } from '@twillmc/codec';
import type { SaveHandle, SaveKey, SaveStore } from '../stores/save-store.js';
import type { SaveQueue } from './save-queue.js';

/** A record's state at one moment. Taking it is quick; calling it, at any time after, does the slow part. */
export type Snapshot = () => NbtCompound;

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
  #capture: (() => Snapshot) | undefined;

  constructor(queue: SaveQueue, store: SaveStore, key: SaveKey, handle: SaveHandle) {
    this.#queue = queue;
    this.store = store;
    this.key = key;
    this.handle = handle;
  }

  /** What the store held when the record was opened. */
  get data(): NbtCompound | undefined {
    return this.handle.data;
  }

  /** Says how to take its current state. Until then there is nothing to write. */
  bind(capture: () => Snapshot): void {
    this.#capture = capture;
  }

  markDirty(): void {
    if (!this.closing) this.#queue.changed(this);
  }

  /** Takes its current state as `unsaved`. A failure to is kept for whoever writes it. */
  capture(): void {
    try {
      this.unsaved = this.#capture?.();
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

  /** Gives it up, saved or not. */
  release(): Promise<void> {
    this.#queue.forget(this);
    return this.handle.release();
  }
}
