import type { Problem } from '@twillmc/core';
import { nearMiss } from '@twillmc/core/text';
import type { ConfigSpec } from '../model/config-spec.js';
import type { ConfigStorage } from './storage.js';

/** What editors and people keep beside a file on purpose, and what a write leaves for a moment. */
const COPY = /(~|[._-](bak|backup|old|orig|tmp|sw[a-p]|disabled|example)\d*)$|^\./i;

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
const stemOf = (name: string): string => name.replace(/(?<=.)\..*/, '');
const extensionOf = (name: string): string => name.slice(name.lastIndexOf('.')).toLowerCase();

/** Finds files that no config reads, but that are named nearly like one. Other names may be those of absent mods. */
export function findMisnamedFiles(specs: readonly ConfigSpec[], storage: ConfigStorage): Problem[] {
  const known = specs.flatMap(({ files, mod, id }) =>
    files.map((path) => ({ folder: folderOf(path), name: path.slice(folderOf(path).length), mod, id })),
  );
  return [...new Set(known.map(({ folder }) => folder))].flatMap((folder) => {
    const siblings = known.filter((file) => file.folder === folder);
    const stems = siblings.map(({ name }) => stemOf(name));
    const present = storage.list?.(folder) ?? [];
    return present.flatMap((name): Problem[] => {
      if (COPY.test(name) || siblings.some((file) => file.name === name)) return [];
      const stem = nearMiss(stemOf(name), stems);
      const near = siblings.filter((file) => stemOf(file.name) === stem);
      const inUse = near.find((file) => present.includes(file.name));
      const meant = near.find((file) => extensionOf(file.name) === extensionOf(name)) ?? inUse ?? near[0];
      // Where letter case does not count, the file is found under the config's own name.
      const isRead = meant && !present.includes(meant.name) && storage.has(folder + meant.name);
      if (!meant || isRead) return [];
      const message = `No config reads this file. Did you mean "${meant.name}"?`;
      return [
        { code: 'CONFIG_MISNAMED', message, mod: meant.mod, id: meant.id, file: storage.describe(folder + name) },
      ];
    });
  });
}
