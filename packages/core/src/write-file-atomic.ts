import { randomBytes } from 'node:crypto';
import { mkdir, open, realpath, rm, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { renameFile } from './rename-file.js';

/** Options of {@link writeFileAtomic}. */
export interface AtomicWriteOptions {
  /** The file's permissions. Default: those of the file it replaces. */
  readonly mode?: number;
  /**
   * Where to keep the file that is replaced. A crash between the two renames leaves only this one,
   * so a reader must fall back to it.
   */
  readonly previous?: string;
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}

async function writeDurably(path: string, data: Uint8Array | string, mode: number | undefined): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    // The mode given to `open` is narrowed by the umask.
    if (mode !== undefined) await file.chmod(mode);
    await file.writeFile(data);
    await file.sync();
  } finally {
    await file.close();
  }
}

/**
 * Resolves once the names in a folder are durable: those of files that were made, renamed or removed.
 *
 * @throws Node's own error, such as `ENOENT`, if the folder cannot be opened.
 * @example
 * await renameFile('data/scores.tmp', 'data/scores.json');
 * await syncFolder('data');
 */
export async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder.
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

async function makeFolder(path: string): Promise<void> {
  const firstMade = await mkdir(path, { recursive: true });
  if (firstMade === undefined) return;
  for (let made = path; made.length >= firstMade.length; made = dirname(made)) await syncFolder(dirname(made));
}

/**
 * Replaces a file so that a crash or a full disk leaves the old content or the new, never a mix, and resolves once
 * the new content is durable. It creates missing folders and writes through a symbolic link.
 * A crash can leave a `<name>.<random>.tmp` file behind, which is safe to delete.
 *
 * @param data - Text is written as UTF-8.
 * @throws Node's own error, such as `ENOSPC` or `EACCES`, if the file cannot be written.
 * @example
 * await writeFileAtomic('data/scores.json', JSON.stringify({ Alex: 3 }));
 */
export async function writeFileAtomic(
  path: string,
  data: Uint8Array | string,
  options: AtomicWriteOptions = {},
): Promise<void> {
  const target = (await realpath(path).catch(ignoreMissing)) ?? path;
  const existing = await stat(target).catch(ignoreMissing);
  const temporary = `${target}.${randomBytes(6).toString('hex')}.tmp`;
  await makeFolder(resolve(dirname(target)));
  try {
    await writeDurably(temporary, data, options.mode ?? (existing && existing.mode & 0o777));
    if (existing?.isFile() && options.previous !== undefined) await renameFile(target, options.previous);
    await renameFile(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  await syncFolder(dirname(target));
}
