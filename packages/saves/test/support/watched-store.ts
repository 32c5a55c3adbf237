import { MemoryStore } from '@twillmc/saves';

/** A store in memory that tells what is done with it, and whose writes can be made to fail. */
export class WatchedStore {
  readonly inner = new MemoryStore();
  /** The kind of each record that was written. */
  readonly written = [];
  /** The key and the options of each record that is open. */
  readonly opened = new Set();
  /** What it throws fails the write. */
  beforeWrite = (_key) => {};
  isClosed = false;

  async open(key, options) {
    const handle = await this.inner.open(key, options);
    const entry = { key, options };
    this.opened.add(entry);
    return {
      data: handle.data,
      write: async (data) => {
        await this.beforeWrite(key);
        await handle.write(data);
        this.written.push(key.kind);
      },
      release: () => {
        this.opened.delete(entry);
        return handle.release();
      },
    };
  }

  listPlayers() {
    return this.inner.listPlayers();
  }

  async close() {
    this.isClosed = true;
  }
}

/** What a store has under a key. */
export async function readRecord(store, key) {
  const handle = await store.open(key);
  await handle.release();
  return handle.data;
}

/** Replaces what a store has under a key. */
export async function writeRecord(store, key, data) {
  const handle = await store.open(key);
  await handle.write(data).finally(() => handle.release());
}
