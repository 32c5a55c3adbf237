import type { NbtCompound } from '@twillmc/codec';
import { describeKey, recordLost, type SaveHandle, type SaveKey } from './save-store.js';

/** How a store reads and writes one record. */
export interface RecordAccess {
  read(): Promise<NbtCompound | undefined>;
  write(data: NbtCompound): Promise<void>;
}

/** Resolves when `work` does, or rejects as soon as `signal` aborts. */
function abortable(work: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  if (!signal) return work;
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    void work.then(resolve).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Hands out the records of a store that one process has to itself, each to one owner at a time, in order of asking. */
export class LocalRecords {
  readonly #queues = new Map<string, Promise<void>>();

  /** Waits for the record, and reads it. */
  async open(key: SaveKey, access: RecordAccess, signal: AbortSignal | undefined): Promise<SaveHandle> {
    const name = describeKey(key);
    const previous = this.#queues.get(name) ?? Promise.resolve();
    let unlock!: () => void;
    const unlocked = new Promise<void>((resolve) => {
      unlock = resolve;
    });
    const queue: Promise<void> = Promise.all([previous, unlocked]).then(() => {
      if (this.#queues.get(name) === queue) this.#queues.delete(name);
    });
    this.#queues.set(name, queue);

    let released = false;
    let writing: Promise<unknown> = Promise.resolve();
    try {
      await abortable(previous, signal);
      return {
        data: await access.read(),
        write(data) {
          if (released) return Promise.reject(recordLost(key));
          const written = writing.then(() => access.write(data));
          writing = written.catch(() => {});
          return written;
        },
        async release() {
          released = true;
          await writing;
          unlock();
        },
      };
    } catch (error) {
      unlock();
      throw error;
    }
  }
}
