import type { NbtCompound } from '@twillmc/codec';
import { messageOf, report, TwillError } from '@twillmc/core';
import { describeKey, type SaveHandle, type SaveKey } from './save-store.js';

// Leaves three of the promised five seconds for the writes.
const SAVE_DELAY = 2000;
// As many as Node has threads for files. Each record is encoded when its turn comes, so ticks run in between.
const CONCURRENT_WRITES = 4;

/** An open record, and whether the store has its latest state. */
export class SaveRecord {
  readonly #queue: SaveQueue;
  readonly #key: SaveKey;
  readonly #handle: SaveHandle;
  #snapshot: (() => NbtCompound) | undefined;
  #dirty = false;
  #closing = false;
  #failing = false;
  #lost = false;
  #lastSave: Promise<unknown> = Promise.resolve();

  constructor(queue: SaveQueue, key: SaveKey, handle: SaveHandle) {
    this.#queue = queue;
    this.#key = key;
    this.#handle = handle;
  }

  /** What the store held when the record was opened. */
  get data(): NbtCompound | undefined {
    return this.#handle.data;
  }

  /** Says how to get its current state. Until then there is nothing to write. */
  bind(snapshot: () => NbtCompound): void {
    this.#snapshot = snapshot;
  }

  markDirty(): void {
    if (this.#closing) return;
    this.#dirty = true;
    this.#queue.schedule(this);
  }

  /** Takes its last state now. The record is released once that is written, however many tries it takes. */
  close(): void {
    if (this.#closing) return;
    this.#closing = true;
    const snapshot = this.#snapshot;
    // A write under way may yet fail, and must then be repeated from this state.
    const last = snapshot && (this.#dirty || this.#queue.isPending(this)) ? snapshot() : undefined;
    this.#snapshot = last && (() => last);
    this.#queue.schedule(this, 0);
  }

  /** Writes it if it has changed. Gives the failure, if there was one; it never rejects. */
  save(): Promise<Error | undefined> {
    const saved = this.#lastSave.then(() => this.#save());
    this.#lastSave = saved;
    return saved;
  }

  /** Gives it up, saved or not. */
  release(): Promise<void> {
    this.#queue.forget(this);
    return this.#handle.release();
  }

  async #save(): Promise<Error | undefined> {
    const failure = this.#dirty ? await this.#write() : undefined;
    if (this.#dirty) this.#queue.schedule(this);
    else if (this.#closing) await this.release();
    else this.#queue.settle(this);
    return failure;
  }

  async #write(): Promise<Error | undefined> {
    this.#dirty = false;
    try {
      if (this.#snapshot) await this.#handle.write(this.#snapshot());
      this.#failing = false;
      return undefined;
    } catch (cause) {
      const lost = cause instanceof TwillError && cause.code === 'RECORD_LOST';
      const message = `The data of ${describeKey(this.#key)} was not saved: ${messageOf(cause)}`;
      if (!this.#failing || lost !== this.#lost) {
        report({ code: 'SAVE_FAILED', message: lost ? message : `${message}. It is tried again until it works` });
      }
      this.#failing = true;
      this.#lost = lost;
      this.#dirty = !lost;
      return new Error(message, { cause });
    }
  }
}

/** Writes changed records soon, a few at a time, and tries again where that fails. */
export class SaveQueue {
  readonly #open = new Set<SaveRecord>();
  /** Changed, being written, or waiting to be released. */
  readonly #pending = new Set<SaveRecord>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #closed = false;

  /** Starts to look after a handle. */
  add(key: SaveKey, handle: SaveHandle): SaveRecord {
    const record = new SaveRecord(this, key, handle);
    this.#open.add(record);
    return record;
  }

  isPending(record: SaveRecord): boolean {
    return this.#pending.has(record);
  }

  /** Has a record saved with the next batch, or at once for a delay of 0. */
  schedule(record: SaveRecord, delay: number = SAVE_DELAY): void {
    if (this.#closed) return;
    this.#pending.add(record);
    if (delay === 0) void record.save();
    else {
      this.#timer ??= setTimeout(() => {
        this.#timer = undefined;
        void this.#savePending();
      }, delay);
    }
  }

  /** A record has nothing left to write. */
  settle(record: SaveRecord): void {
    this.#pending.delete(record);
  }

  /** A record was released. */
  forget(record: SaveRecord): void {
    this.#pending.delete(record);
    this.#open.delete(record);
  }

  /** Resolves once every change made before the call is durable. Rejects with `SAVE_FAILED` if one is not. */
  async flush(): Promise<void> {
    const [first, ...others] = await this.#savePending();
    if (!first) return;
    const more = others.length > 0 ? `, nor were ${others.length} more records` : '';
    throw new TwillError('SAVE_FAILED', `${first.message}${more}`, { cause: first.cause });
  }

  /** Flushes, and releases every record even if that fails. */
  async close(): Promise<void> {
    try {
      await this.flush();
    } finally {
      this.#closed = true;
      clearTimeout(this.#timer);
      await Promise.all([...this.#open].map((record) => record.release()));
    }
  }

  async #savePending(): Promise<Error[]> {
    const waiting = [...this.#pending].reverse();
    const failures: Error[] = [];
    const work = async (): Promise<void> => {
      for (let record = waiting.pop(); record; record = waiting.pop()) {
        const failure = await record.save();
        if (failure) failures.push(failure);
      }
    };
    await Promise.all(Array.from({ length: CONCURRENT_WRITES }, work));
    return failures;
  }
}
