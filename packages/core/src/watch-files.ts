import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { TwillError } from './errors.js';
import { guard } from './guard.js';
import { type Registration, Scope } from './scope.js';

const POLL_MILLISECONDS = 150;

function fingerprint(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'missing';
  } catch {
    return 'unreadable';
  }
}

/**
 * Calls `listener` when any of the files has been made, changed, replaced or removed. It does not keep the process
 * alive. Start it before you first read them, so that no change falls in between.
 *
 * @param paths - Files, which need not exist yet. A relative path starts at the working folder.
 * @throws `INVALID_ARGUMENT` if `paths` is not an array, or `listener` is not a function.
 * @example
 * watchFiles(['rules.txt'], () => console.log('The rules have changed'));
 */
export function watchFiles(paths: readonly string[], listener: () => unknown): Registration {
  if (!Array.isArray(paths)) throw new TwillError('INVALID_ARGUMENT', 'watchFiles takes an array of paths');
  const files = paths.map((path) => resolve(path));
  const name = paths.join(', ');
  const notify = guard(listener, { role: `The watcher of ${name}` });
  const fingerprintAll = (): string => files.map(fingerprint).join();
  let previous = fingerprintAll();
  let announced = previous;
  // `fs.watch` loses track when a folder is replaced or a link is repointed, and hears nothing on many mounted volumes.
  const timer = setInterval(() => {
    const current = fingerprintAll();
    // Once two polls agree, an editor has finished writing.
    const hasFinishedChanging = current === previous && current !== announced;
    previous = current;
    if (!hasFinishedChanging) return;
    announced = current;
    notify();
  }, POLL_MILLISECONDS).unref();
  return Scope.track('file watcher', name, () => clearInterval(timer));
}
