import { rename } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';

const RETRY_DELAYS = [10, 20, 40, 80, 160, 320, 640];

function mayPass({ code }: NodeJS.ErrnoException): boolean {
  return code === 'EPERM' || code === 'EBUSY' || (code === 'EACCES' && process.platform === 'win32');
}

/**
 * Renames a file. Windows refuses that while a virus scanner, a backup or an indexer has either file open, so a refusal
 * is tried again for a little over a second.
 */
export async function renameFile(from: string, to: string): Promise<void> {
  for (const milliseconds of RETRY_DELAYS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!mayPass(error as NodeJS.ErrnoException)) throw error;
      await delay(milliseconds);
    }
  }
  await rename(from, to);
}
