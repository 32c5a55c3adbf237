import { readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { writeFileAtomic } from '@twillmc/core/node';
import type { ServerFiles } from '../minecraft-server.js';
import { checkPath, checkSize, DEFAULT_MAX_FILE_BYTES } from './server-files.js';

/**
 * A server's folder on disk.
 *
 * @example
 * const files = new FolderFiles('run');
 * await files.write('notes.txt', 'Hello');
 */
export class FolderFiles implements ServerFiles {
  /** The folder's absolute path. */
  readonly folder: string;

  constructor(folder: string) {
    this.folder = resolve(folder);
  }

  async read(path: string, maxBytes: number = DEFAULT_MAX_FILE_BYTES): Promise<Uint8Array | undefined> {
    const file = this.describe(path);
    try {
      checkSize(file, (await stat(file)).size, maxBytes);
      return await readFile(file);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  async write(path: string, content: Uint8Array | string): Promise<void> {
    await writeFileAtomic(this.describe(path), content);
  }

  describe(path: string): string {
    return join(this.folder, checkPath(path));
  }
}
