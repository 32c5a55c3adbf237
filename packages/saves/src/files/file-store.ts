import { mkdir, readdir, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { TwillError } from '@twillmc/core';
import { journals } from '../commits/journal.js';
import { LocalRecords, type RecordAccess } from '../stores/local-records.js';
import type { OpenSaveOptions, SaveHandle, SaveKey, SaveStore } from '../stores/save-store.js';
import { FileJournal } from './file-journal.js';
import { pathOf, playersFolder, UUID_PATTERN } from './file-layout.js';
import { lockFolder } from './folder-lock.js';
import { decodeNbtFile, readNbtFile } from './nbt-file.js';

const LEFT_BY_A_CRASH = /\.dat\.[0-9a-f]{12}\.tmp$/;

async function removeTemporaryFiles(folder: string): Promise<void> {
  for (const name of await readdir(folder, { recursive: true })) {
    if (LEFT_BY_A_CRASH.test(name)) await rm(join(folder, name));
  }
}

/**
 * Records as gzipped NBT files in a world folder, in Fabric's layout. A server's saves go through a journal, so that
 * a crash keeps all of one or nothing.
 *
 * @example
 * const store = await FileStore.open('run/world', { minecraftVersion: '1.21.4' });
 * console.log(await store.listPlayers());
 * await store.close();
 */
export class FileStore implements SaveStore {
  readonly #journal: FileJournal;
  readonly #folder: string;
  /** The layouts to read, the one to write first. 26.1 takes over the files of earlier versions. */
  readonly #layouts: readonly [modern: boolean, ...older: boolean[]];
  readonly #records = new LocalRecords();
  #unlock: (() => Promise<void>) | undefined;

  private constructor(folder: string, modern: boolean, journal: FileJournal, unlock: () => Promise<void>) {
    this.#folder = folder;
    this.#layouts = modern ? [true, false] : [false];
    this.#journal = journal;
    journals.set(this, journal);
    this.#unlock = unlock;
  }

  /**
   * Takes a world folder, makes it if it is missing, and completes a save that a crash has interrupted.
   *
   * @param options - `minecraftVersion` chooses the layout of the files, which is different from 26.1 on.
   * @throws `FOLDER_IN_USE` if another server has the folder.
   * @throws `UNSUPPORTED_FORMAT` if a later release of Twill left a journal in it.
   */
  static async open(worldFolder: string, options: { readonly minecraftVersion: string }): Promise<FileStore> {
    const folder = resolve(worldFolder);
    const modern = Number.parseInt(options.minecraftVersion, 10) >= 26;
    await mkdir(folder, { recursive: true });
    const unlock = await lockFolder(folder);
    try {
      // Leftover files do no harm, so the store opens even if they cannot be removed.
      await removeTemporaryFiles(folder).catch(() => {});
      return new FileStore(folder, modern, await FileJournal.open(folder, modern), unlock);
    } catch (error) {
      await unlock();
      throw error;
    }
  }

  /**
   * Waits until nobody else has the record, and reads it. Release the handle when you are done.
   *
   * @throws `STORE_CLOSED` after `close`.
   * @throws `INVALID_PATH` if the key's uuid or world cannot be part of a file name.
   * @throws `STORE_REQUIRED` if a crash interrupted a save that only the world's database can complete.
   */
  async open(key: SaveKey, { signal }: OpenSaveOptions = {}): Promise<SaveHandle> {
    const access: RecordAccess = {
      read: async () => {
        this.#checkOpen();
        // A player's file says which version it is of, so one from a later layout can be used too.
        for (const modern of key.kind === 'player' ? new Set([...this.#layouts, true]) : this.#layouts) {
          const path = join(this.#folder, pathOf(key, modern));
          const committed = await this.#journal.peek(path);
          const data = await (committed ? decodeNbtFile(committed) : readNbtFile(path));
          if (data) return data;
        }
        return undefined;
      },
      write: async (data) => {
        this.#checkOpen();
        await this.#journal.commit([await this.#journal.encode(key, data)]);
        await this.#journal.checkpoint();
      },
    };
    return this.#records.open(key, access, signal);
  }

  async listPlayers(): Promise<string[]> {
    await this.#journal.recover(undefined);
    await this.#journal.idle();
    const lists = [false, true].map((modern) =>
      readdir(join(this.#folder, playersFolder(modern))).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'ENOENT') throw error;
        return [];
      }),
    );
    const uuids = (await Promise.all(lists)).flat().map((name) => /^(.*)\.dat(_old)?$/.exec(name)?.[1] ?? '');
    return [...new Set(uuids)].filter((uuid) => UUID_PATTERN.test(uuid));
  }

  async close(): Promise<void> {
    const unlock = this.#unlock;
    this.#unlock = undefined;
    await this.#journal.close();
    await unlock?.();
  }

  #checkOpen(): void {
    if (!this.#unlock) throw new TwillError('STORE_CLOSED', `The store in ${this.#folder} is closed`);
  }
}
