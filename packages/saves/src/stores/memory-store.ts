import { decodeNbt, encodeNbt } from '@twillmc/codec';
import { LocalRecords, type RecordAccess } from './local-records.js';
import { describeKey, type OpenSaveOptions, type SaveHandle, type SaveKey, type SaveStore } from './save-store.js';

/**
 * Records in memory, encoded as they would be on disk. It outlasts `close`, so a test can restart a server on it.
 *
 * @example
 * const store = new MemoryStore();
 * const test = await startServer({ store });
 * await test.connect('Alex');
 * await test.close();
 * console.log(await store.listPlayers());
 */
export class MemoryStore implements SaveStore {
  readonly #records = new LocalRecords();
  readonly #saved = new Map<string, { key: SaveKey; bytes: Uint8Array }>();

  open(key: SaveKey, { signal }: OpenSaveOptions = {}): Promise<SaveHandle> {
    const access: RecordAccess = {
      read: async () => {
        const saved = this.#saved.get(describeKey(key));
        return saved && decodeNbt(saved.bytes);
      },
      write: async (data) => {
        this.#saved.set(describeKey(key), { key, bytes: encodeNbt(data) });
      },
    };
    return this.#records.open(key, access, signal);
  }

  async listPlayers(): Promise<string[]> {
    return [...this.#saved.values()].flatMap(({ key }) => (key.kind === 'player' ? [key.uuid] : []));
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}
