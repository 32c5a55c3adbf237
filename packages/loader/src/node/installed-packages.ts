import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { report, TwillError } from '@twillmc/core';
import { isRecord } from '../metadata.js';
import type { Mod } from '../mod.js';
import { PackageFile, statOf } from './package-file.js';
import { readMod } from './read-mod.js';

/** What npm takes for the name of a package. */
export const PACKAGE_NAME: RegExp = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;

/** The fields of a package.json that name what is installed with it. */
export const RUNTIME_FIELDS: readonly string[] = ['dependencies', 'optionalDependencies', 'peerDependencies'];

/** Walks up as Node does. Resolving would not do: a package's `exports` usually hide its package.json. */
export function installedFolder(name: string, from: string): string | undefined {
  if (!PACKAGE_NAME.test(name)) return undefined;
  const folder = join(from, 'node_modules', name);
  if (statOf(folder)?.isDirectory()) return realpathSync(folder);
  return dirname(from) === from ? undefined : installedFolder(name, dirname(from));
}

/** The folders of the installed packages that a package.json names. */
export function installedDependencies(
  folder: string,
  fields: readonly string[] = [...RUNTIME_FIELDS, 'devDependencies'],
): string[] {
  const json = PackageFile.in(folder)?.parse();
  if (!json) throw new TwillError('MOD_NOT_FOUND', `There is no package.json in ${folder} to name installed mods`);
  const names = fields.flatMap((field) => (isRecord(json[field]) ? Object.keys(json[field]) : []));
  return names.flatMap((name) => installedFolder(name, folder) ?? []);
}

/** The mods that one `depends` on and has installed. */
function installedModsNeededBy({ folder, metadata: { depends } }: Mod): Mod[] {
  if (folder === undefined || Object.keys(depends).every((id) => id === 'minecraft')) return [];
  const installed = installedDependencies(folder).flatMap((dependency) => readMod(dependency) ?? []);
  return installed.filter(({ metadata }) => Object.hasOwn(depends, metadata.id));
}

/** These mods, and after them those that they depend on, have installed, and that are not among them. */
export function withInstalledDependencies(mods: readonly Mod[]): Mod[] {
  const all = [...mods];
  // Iterating an array reaches what is added to it.
  for (const mod of all) {
    for (const needed of installedModsNeededBy(mod)) {
      const { id } = needed.metadata;
      const present = all.find(({ metadata }) => metadata.id === id);
      if (!present) all.push(needed);
      else if (present.folder !== undefined && present.folder !== needed.folder) {
        const message = `${id} runs from ${present.folder}, but this mod's imports get the copy in ${needed.folder}, whose definitions would clash. Use one of the two`;
        report({ code: 'DUPLICATE_MOD', mod: mod.metadata.id, id, message });
      }
    }
  }
  return all;
}
