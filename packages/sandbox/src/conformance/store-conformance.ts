import type { SaveKey, SaveStore } from '@twillmc/attachments/host';
import { Nbt, type NbtCompound } from '@twillmc/codec';
import { describe, expect, onTestFinished, test } from 'vitest';

type OpenStore = () => Promise<SaveStore>;

const [ALEX, STEVE] = [1, 2].map((n) => ({ kind: 'player', uuid: `0000000a-0000-0000-0000-00000000000${n}` })) as [
  SaveKey & { uuid: string },
  SaveKey & { uuid: string },
];

function record(count: number): NbtCompound {
  return Nbt.compound({ count: Nbt.int(count), text: Nbt.string('a\0😀'), large: Nbt.long(2n ** 62n) });
}

async function peek(store: SaveStore, key: SaveKey): Promise<NbtCompound | undefined> {
  const handle = await store.open(key);
  await handle.release();
  return handle.data;
}

/**
 * Declares the vitest tests that every `SaveStore` must pass.
 *
 * @param name - What the tests' titles call the store.
 * @param prepare - Makes an empty place to store in, and returns the function that opens a store on it. That function is
 * called again after the store was closed.
 * @example
 * import { mkdtemp } from 'node:fs/promises';
 *
 * describeStoreConformance('files', async () => {
 *   const folder = await mkdtemp('world-');
 *   return () => FileStore.open(folder, { minecraftVersion: '1.21.4' });
 * });
 */
export function describeStoreConformance(name: string, prepare: () => Promise<OpenStore>): void {
  const open = async (from?: OpenStore): Promise<SaveStore> => {
    const store = await (from ?? (await prepare()))();
    onTestFinished(() => store.close());
    return store;
  };

  describe(`store conformance: ${name}`, () => {
    test('what was written is there after closing, and what was only opened is not', async () => {
      const place = await prepare();
      const store = await open(place);
      const handle = await store.open(ALEX);
      expect([handle.data, await peek(store, STEVE)]).toEqual([undefined, undefined]);
      await handle.write(record(1));
      await handle.release();
      await store.close();
      const reopened = await open(place);
      expect([await peek(reopened, ALEX), await reopened.listPlayers()]).toEqual([record(1), [ALEX.uuid]]);
    });

    test('writes land in order, and a release waits for them', async () => {
      const store = await open();
      const handle = await store.open(ALEX);
      const writes = [1, 2, 3].map((count) => handle.write(record(count)));
      await handle.release();
      expect(await peek(store, ALEX)).toEqual(record(3));
      await Promise.all(writes);
    });

    test('a record has one owner at a time', async () => {
      const store = await open();
      const addOne = async (): Promise<void> => {
        const handle = await store.open(ALEX);
        await handle.write(record(((handle.data && Nbt.get(handle.data, 'count', 'int')?.value) ?? 0) + 1));
        await handle.release();
      };
      await Promise.all(Array.from({ length: 20 }, addOne));
      expect(await peek(store, ALEX)).toEqual(record(20));
    });

    test('waiting for one record holds up no other, and can be given up', async () => {
      const store = await open();
      const held = await store.open(ALEX);
      const patience = new AbortController();
      const waiting = store.open(ALEX, { signal: patience.signal });
      expect(await peek(store, STEVE)).toBeUndefined();
      patience.abort(new Error('Gave up'));
      await expect(waiting).rejects.toThrow('Gave up');
      await expect(store.open(STEVE, { signal: patience.signal })).rejects.toThrow('Gave up');
      await held.write(record(1));
      await held.release();
      expect([await peek(store, ALEX), await peek(store, STEVE)]).toEqual([record(1), undefined]);
    });

    test('a released handle can neither write, nor release the next owner', async () => {
      const store = await open();
      const old = await store.open(ALEX);
      await old.release();
      const next = await store.open(ALEX);
      await expect(old.write(record(1))).rejects.toMatchObject({ code: 'RECORD_LOST' });
      await old.release();
      const third = peek(store, ALEX);
      await peek(store, STEVE);
      await next.write(record(2));
      await next.release();
      expect(await third).toEqual(record(2));
    });

    test('a failed write leaves the record, and the next one works', async () => {
      const store = await open();
      const handle = await store.open(ALEX);
      await handle.write(record(1));
      await expect(handle.write(Nbt.compound({ wrong: { type: 'int', value: 0.5 } }))).rejects.toThrow();
      await handle.write(record(2));
      await handle.release();
      expect(await peek(store, ALEX)).toEqual(record(2));
    });
  });
}
