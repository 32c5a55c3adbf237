import { TwillError } from '@twillmc/core';
import type { ServerFiles } from '../minecraft-server.js';

/** The most that `ServerFiles.read` takes unless told otherwise. */
export const DEFAULT_MAX_FILE_BYTES: number = 16 * 1024 * 1024;

/** Returns `path` if it stays inside the server's folder on every system, and throws otherwise. */
export function checkPath(path: string): string {
  if (/[\\:\0]/.test(path) || path.split('/').some((part) => /^\.{0,2}$/.test(part))) {
    throw new TwillError('INVALID_PATH', `${JSON.stringify(path)} is not a path inside the server's folder`);
  }
  return path;
}

/** Throws if a file is larger than its reader allows. */
export function checkSize(file: string, size: number, maxBytes: number): void {
  if (size > maxBytes) throw new TwillError('LIMIT_EXCEEDED', `${file} has ${size} bytes; the limit is ${maxBytes}`);
}

/**
 * A server's folder in memory, for tests and for a server that saves nothing.
 *
 * @example
 * const files = new MemoryFiles();
 * await files.write('permissions.json', '{ "version": 1 }');
 */
export class MemoryFiles implements ServerFiles {
  readonly #contents = new Map<string, Uint8Array>();

  async read(path: string, maxBytes: number = DEFAULT_MAX_FILE_BYTES): Promise<Uint8Array | undefined> {
    const content = this.#contents.get(checkPath(path));
    checkSize(path, content?.length ?? 0, maxBytes);
    return content?.slice();
  }

  async write(path: string, content: Uint8Array | string): Promise<void> {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
    this.#contents.set(checkPath(path), bytes);
  }

  describe(path: string): string {
    return path;
  }
}
