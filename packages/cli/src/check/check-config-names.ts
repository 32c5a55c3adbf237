import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { ModConfig } from '@twillmc/config';
import type { Problem } from '@twillmc/core';
import { nearMiss } from '@twillmc/core/text';

const stemOf = (file: string): string => posix.basename(file).replace(/(?<=.)\..*/, '');

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? [] : entry.name));
  } catch {
    // A missing folder has no files, and the check of each config names an unreadable one.
    return [];
  }
}

/** Finds files that no config reads, but that are named nearly like one. Other names may be those of absent mods. */
export function checkConfigNames(configs: readonly Pick<ModConfig, 'files' | 'mod'>[], folder: string): Problem[] {
  const known = configs.flatMap(({ files, mod }) => files.map((path) => ({ path, mod })));
  return [...new Set(known.map(({ path }) => posix.dirname(path)))].flatMap((parent) => {
    const siblings = known.filter(({ path }) => posix.dirname(path) === parent);
    const stems = siblings.map(({ path }) => stemOf(path));
    return filesIn(join(folder, parent)).flatMap((name): Problem[] => {
      if (siblings.some(({ path }) => posix.basename(path) === name)) return [];
      const stem = nearMiss(stemOf(name), stems);
      const near = siblings.filter(({ path }) => stemOf(path) === stem);
      const meant = near.find(({ path }) => posix.extname(path) === posix.extname(name)) ?? near[0];
      if (!meant) return [];
      const message = `No config reads this file. Did you mean "${posix.basename(meant.path)}"?`;
      return [{ code: 'CONFIG_MISNAMED', message, mod: meant.mod, file: join(folder, parent, name) }];
    });
  });
}
