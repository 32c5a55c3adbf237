import { mkdir, readdir, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { TwillError } from '@twillmc/core';
import type { MinecraftVersion } from '@twillmc/networking';
import { pathOf, playersFolder, UUID_PATTERN } from './file-layout.js';
import { lockFolder } from './folder-lock.js';
import { LocalRecords, type RecordAccess } from './local-records.js';
import { readNbtFile, writeNbtFile } from './nbt-file.js';
import type { OpenSaveOptions, SaveHandle, SaveKey, SaveStore } from './save-store.js';

const LEFT_BY_A_CRASH = /\.dat\.[0-9a-f]{12}\.tmp$/;

/**
 * Records as gzipped NBT files in a world folder, in Fabric's layout.
 *
 * @example
 * const store = await FileStore.open('run/world', { minecraftVersion: '1.21.4' });
 */
export class FileStore implements SaveStore {
  readonly #folder: string;
  /** The layouts to read, the one to write first. 26.1 takes over the files of earlier versions. */
  readonly #layouts: readonly [modern: boolean, ...older: boolean[]];
  readonly #records = new LocalRecords();
  #unlock: (() => Promise<void>) | undefined;

  private constructor(folder: string, modern: boolean, unlock: () => Promise<void>) {
    this.#folder = folder;
    this.#layouts = modern ? [true, false] : [false];
    this.#unlock = unlock;
  }

  /** Takes a world folder, and makes it if it is missing. Rejects with `FOLDER_IN_USE` if another server has it. */
  static async open(worldFolder: string, options: { readonly minecraftVersion: MinecraftVersion }): Promise<FileStore> {
    const folder = resolve(worldFolder);
    await mkdir(folder, { recursive: true });
    const store = new FileStore(folder, options.minecraftVersion === '26.1', await lockFolder(folder));
    // Clutter does no harm, so a failure to clear it is no reason not to start.
    await store.#removeTemporaryFiles().catch(() => {});
    return store;
  }

  async open(key: SaveKey, { signal }: OpenSaveOptions = {}): Promise<SaveHandle> {
    const pathIn = (modern: boolean): string => {
      if (!this.#unlock) throw new TwillError('STORE_CLOSED', `The store in ${this.#folder} is closed`);
      return join(this.#folder, pathOf(key, modern));
    };
    const access: RecordAccess = {
      read: async () => {
        for (const modern of this.#layouts) {
          const data = await readNbtFile(pathIn(modern));
          if (data) return data;
        }
        return undefined;
      },
      write: (data) => writeNbtFile(pathIn(this.#layouts[0]), data),
    };
    return this.#records.open(key, access, signal);
  }

  async listPlayers(): Promise<string[]> {
    const lists = this.#layouts.map((modern) =>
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
    await unlock?.();
  }

  async #removeTemporaryFiles(): Promise<void> {
    for (const name of await readdir(this.#folder, { recursive: true })) {
      if (LEFT_BY_A_CRASH.test(name)) await rm(join(this.#folder, name));
    }
  }
}
