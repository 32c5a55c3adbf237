import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { messageOf, type Problem, TwillError } from '@twillmc/core';
import { checkEntryCount, checkSize, LIMITS } from './limits.js';
import type { PackFiles } from './pack-files.js';
import { isClutter } from './pack-root.js';

/** The files below `folder`, each listed behind `prefix`. Links are followed only while they stay inside it. */
export function folderFiles(folder: string, name: string, prefix: string, problems: Problem[]): PackFiles {
  const root = realpathSync(folder);
  const paths: string[] = [];
  let visited = 0;

  const resolveInside = (path: string): string => {
    const real = realpathSync(join(root, path));
    if (real === root || real.startsWith(root + sep)) return real;
    throw new TwillError('LINK_OUTSIDE_PACK', `${name}/${prefix}${path} is a link to a place outside the pack`);
  };

  const visit = (path: string, isLink: boolean, ancestors: readonly string[]): void => {
    const real = isLink ? resolveInside(path) : join(ancestors.at(-1) as string, path.slice(path.lastIndexOf('/') + 1));
    const stats = statSync(real);
    if (stats.isFile()) paths.push(prefix + path);
    else if (stats.isDirectory() && !ancestors.includes(real)) walk(`${path}/`, [...ancestors, real]);
  };

  const walk = (directory: string, ancestors: readonly string[]): void => {
    for (const entry of readdirSync(ancestors.at(-1) as string, { withFileTypes: true })) {
      const path = directory + entry.name;
      if (isClutter(path) || path === 'node_modules') continue;
      visited++;
      checkEntryCount(name, visited);
      try {
        visit(path, entry.isSymbolicLink(), ancestors);
      } catch (error) {
        const code = error instanceof TwillError ? error.code : 'UNREADABLE_FILE';
        if (code === 'LIMIT_EXCEEDED') throw error;
        problems.push({ code, message: `Skipped: ${messageOf(error)}`, file: `${name}/${prefix}${path}` });
      }
    }
  };

  walk('', [root]);
  return {
    paths,
    read(path) {
      // Resolved again, because the file may have become a link since it was listed.
      const real = resolveInside(path.slice(prefix.length));
      const stats = statSync(real);
      if (!stats.isFile()) throw new TwillError('UNREADABLE_FILE', `${name}/${path} is no longer a file`);
      checkSize(`${name}/${path}`, stats.size, LIMITS.fileBytes);
      return readFileSync(real);
    },
  };
}
