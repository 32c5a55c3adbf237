import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { syncFolder } from '@twillmc/core/node';

/**
 * Makes the folders of a world so that a power cut keeps them. A folder that exists is synced too, because a
 * process that was killed may have made it without syncing.
 */
export class DurableFolders {
  readonly #root: string;
  readonly #known = new Set<string>();

  constructor(root: string) {
    this.#root = root;
  }

  /** Resolves once `folder`, which is the root or below it, and those above it are on the disk. */
  async ensure(folder: string): Promise<void> {
    if (this.#known.has(folder)) return;
    if (folder !== this.#root) await this.ensure(dirname(folder));
    await mkdir(folder, { recursive: true });
    await syncFolder(dirname(folder)).catch((error: NodeJS.ErrnoException) => {
      // A user may have the world, and no right to read the folder around it.
      if (folder !== this.#root || error.code !== 'EACCES') throw error;
    });
    this.#known.add(folder);
  }
}
