import { rename } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';

const RETRY_DELAYS = [10, 20, 40, 80, 160, 320, 640];

function isTemporary({ code }: NodeJS.ErrnoException): boolean {
  return code === 'EPERM' || code === 'EBUSY' || (code === 'EACCES' && process.platform === 'win32');
}

/**
 * Renames a file. Windows refuses that while a virus scanner, a backup or an indexer has either file open, so a refusal
 * is tried again for a little over a second.
 *
 * @throws Node's own error, such as `ENOENT`, if the file cannot be renamed.
 * @example
 * await renameFile('rules.txt', 'rules.old.txt');
 */
export async function renameFile(from: string, to: string): Promise<void> {
  for (const milliseconds of RETRY_DELAYS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!isTemporary(error as NodeJS.ErrnoException)) throw error;
      await delay(milliseconds);
    }
  }
  await rename(from, to);
}
