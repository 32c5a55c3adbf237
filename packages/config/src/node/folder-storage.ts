import { readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Scope } from '@twillmc/core';
import { watchFiles, writeFileAtomic } from '@twillmc/core/node';
import type { Format } from '../files/formats/format.js';
import { JSON_FORMAT } from '../files/formats/json.js';
import { JSON5_FORMAT } from '../files/formats/json5.js';
import { TOML_FORMAT } from '../files/formats/toml.js';
import { YAML_FORMAT } from '../files/formats/yaml.js';
import { checkSize } from '../files/read-file.js';
import { ConfigStorage } from '../files/storage.js';

/** Every format that a folder can hold. */
export const FORMATS: readonly Format[] = [JSON_FORMAT, JSON5_FORMAT, TOML_FORMAT, YAML_FORMAT];

/** A file's bytes, or `undefined` if there is none. */
export function readBytes(file: string): Uint8Array | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new Error('It is not a regular file');
  checkSize(stats.size);
  return readFileSync(file);
}

/** Options of a {@link FolderConfigStorage}. */
export interface FolderConfigStorageOptions {
  /** Reads the files and drops every write, to try mods on a server's folder. Default: `false`. */
  readonly dryRun?: boolean;
}

/**
 * Keeps config files in a folder, which is created when the first file is written.
 *
 * @example
 * const configs = new ConfigHost('server', { storage: new FolderConfigStorage('run/config') });
 */
export class FolderConfigStorage extends ConfigStorage {
  /** @internal */
  readonly handEdited: boolean = true;
  readonly #root: string;
  readonly #dryRun: boolean;

  constructor(folder: string, { dryRun = false }: FolderConfigStorageOptions = {}) {
    super(FORMATS);
    this.#dryRun = dryRun;
    this.#root = resolve(folder);
  }

  /** @internal */
  describe(path: string): string {
    return resolve(this.#root, path);
  }

  /** @internal */
  has(path: string): boolean {
    return statSync(this.describe(path), { throwIfNoEntry: false }) !== undefined;
  }

  /** @internal */
  read(path: string): Uint8Array | undefined {
    return readBytes(this.describe(path));
  }

  /** @internal */
  async write(path: string, bytes: Uint8Array): Promise<void> {
    if (!this.#dryRun) await writeFileAtomic(this.describe(path), bytes);
  }

  /** @internal */
  override list(folder: string): string[] {
    try {
      const entries = readdirSync(this.describe(folder), { withFileTypes: true });
      return entries.flatMap((entry) => (entry.isDirectory() ? [] : entry.name));
    } catch {
      // A missing folder has no files, and reading a config names an unreadable one.
      return [];
    }
  }

  /** @internal */
  override watch(paths: readonly string[], listener: () => void): () => void {
    const files = paths.map((path) => this.describe(path));
    // The host owns the watch, whichever mod's config starts it.
    return Scope.detached(() => watchFiles(files, listener)).dispose;
  }
}
