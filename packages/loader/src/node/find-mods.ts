import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf, TwillError } from '@twillmc/core';
import { didYouMean } from '@twillmc/core/text';
import { isRecord, show } from '../metadata.js';
import type { Mod } from '../mod.js';
import {
  installedDependencies,
  installedFolder,
  PACKAGE_NAME,
  RUNTIME_FIELDS,
  withInstalledDependencies,
} from './installed-packages.js';
import { PackageFile, statOf } from './package-file.js';
import { readMod } from './read-mod.js';
import { sharePackages } from './share-packages.js';

/** Options of {@link findMods} and {@link findInstalledMods}. */
export interface FindModsOptions {
  /** The project's folder, where relative paths and the search for packages start. Default: the working folder. */
  readonly cwd?: string | URL;
  /**
   * A file or folder of the application, usually `import.meta.url`. The mods then get `@twillmc/*` and `zod` as
   * that file would, so they need no `node_modules`, and a copy of their own is not used.
   */
  readonly resolveFrom?: string | URL;
}

function toPath(location: string | URL, cwd = '.'): string {
  const isUrl = location instanceof URL;
  const isUsable = isUrl ? location.protocol === 'file:' : typeof location === 'string' && location !== '';
  if (!isUsable) {
    const shown = show(isUrl ? location.href : location);
    throw new TwillError('INVALID_ARGUMENT', `Expected a path, a file URL or a package name, not ${shown}`);
  }
  return isUrl || location.startsWith('file:') ? resolve(fileURLToPath(location)) : resolve(cwd, location);
}

function namesIn(folder: string): string[] {
  try {
    return statOf(folder)?.isDirectory() ? readdirSync(folder).sort() : [];
  } catch (cause) {
    throw new TwillError('UNREADABLE_FILE', `Cannot read ${folder}: ${messageOf(cause)}`, { cause });
  }
}

/** Maps every item before it throws, so that one run shows all that needs mending. */
function collect<Item>(items: Iterable<Item>, find: (item: Item) => Mod | Mod[] | undefined): Mod[] {
  const errors: TwillError[] = [];
  const mods: Mod[] = [];
  for (const item of items) {
    try {
      const found = find(item);
      if (Array.isArray(found)) mods.push(...found);
      else if (found) mods.push(found);
    } catch (error) {
      if (!(error instanceof TwillError)) throw error;
      errors.push(error);
    }
  }
  if (errors[0]) throw new TwillError(errors[0].code, [...new Set(errors.map(messageOf))].join('\n'));
  return [...new Set(mods)];
}

function modsInFolder(folder: string): Mod[] {
  const mod = readMod(folder);
  if (mod) return [mod];
  const names = namesIn(folder).filter((name) => !name.startsWith('.'));
  const mods = collect(names, (name) => readMod(join(folder, name)));
  const file = mods.length === 0 ? PackageFile.in(folder) : undefined;
  if (!file) return mods;
  // A package was meant as a mod, and its syntax error is the better message.
  file.parse();
  throw new TwillError('NOT_A_MOD', `${file.path} has no "twill" field, and no folder beside it holds a mod`);
}

function modsAt(location: string | URL, cwd: string): Mod[] {
  const path = toPath(location, cwd);
  const stats = statOf(path);
  if (stats?.isDirectory()) return modsInFolder(path);
  if (stats && basename(path) === 'package.json') return modsInFolder(dirname(path));
  const mayBePackage = typeof location === 'string' && PACKAGE_NAME.test(location);
  const installed = mayBePackage ? installedFolder(location, cwd) : undefined;
  if (installed) return modsInFolder(installed);
  if (stats && /\.jar$/i.test(path)) {
    const message = `${path} is a file. Twill does not run Java mods: name the folder of a mod that is written for Twill`;
    throw new TwillError('NOT_A_MOD', message);
  }
  if (stats) throw new TwillError('NOT_A_MOD', `${path} is a file. Name the folder that holds the mod's package.json`);
  const alternative = mayBePackage ? `, and no package "${location}" is installed` : '';
  const packages = mayBePackage ? namesIn(dirname(join(cwd, 'node_modules', location))) : [];
  const hint = didYouMean(basename(path), [...namesIn(dirname(path)), ...packages]);
  throw new TwillError('MOD_NOT_FOUND', `There is no folder ${path}${alternative}${hint}`);
}

function isMod(location: unknown): location is Mod {
  return isRecord(location) && 'metadata' in location;
}

function shareApplicationPackages(mods: readonly Mod[], resolveFrom: string | URL | undefined, cwd: string): void {
  if (resolveFrom == null) return;
  const path = toPath(resolveFrom, cwd);
  const stats = statOf(path);
  if (!stats) throw new TwillError('INVALID_ARGUMENT', `resolveFrom names ${path}, which does not exist`);
  const application = pathToFileURL(realpathSync(path) + (stats.isDirectory() ? sep : '')).href;
  const folders = mods.flatMap(({ folder }) => folder ?? []);
  sharePackages(folders, application);
}

/**
 * Reads mods from disk, without running any of their code. A folder returns the same `Mod` each time, until its
 * manifest changes. A mod that one of them `depends` on and has installed is added, unless a location names it.
 *
 * @param locations - Each is a mod's folder, a folder of mods, or the name of an installed package. A `Mod` is passed
 *   through.
 * @throws `MOD_NOT_FOUND` if a location does not exist, and `NOT_A_MOD` if it is a file or a package without `twill`.
 * @throws `INVALID_MANIFEST` if a manifest is wrong. The message names each file, line and field.
 * @throws `INVALID_ENCODING` if a manifest is not UTF-8, and `UNREADABLE_FILE` if it or its folder cannot be read.
 * @throws `INVALID_ARGUMENT` if `locations` is not a list of paths, or `resolveFrom` does not exist.
 * @throws `UNSUPPORTED_RUNTIME` if `resolveFrom` is given on a version of Bun that cannot follow it.
 * @example
 * const mods = await findMods(['./mods', 'twill-mod-thirst']);
 */
export async function findMods(
  locations: readonly (string | URL | Mod)[],
  options: FindModsOptions = {},
): Promise<Mod[]> {
  if (!Array.isArray(locations)) {
    throw new TwillError('INVALID_ARGUMENT', `Expected a list of locations, not ${show(locations)}`);
  }
  const cwd = toPath(options.cwd ?? '.');
  const named = collect(locations, (location) => (isMod(location) ? location : modsAt(location, cwd)));
  const mods = withInstalledDependencies(named);
  shareApplicationPackages(mods, options.resolveFrom, cwd);
  return mods;
}

/**
 * Finds the mods among a project's installed dependencies, and the mods that those have installed in turn.
 *
 * @throws `MOD_NOT_FOUND` if the project has no `package.json`.
 * @throws `INVALID_MANIFEST`, `INVALID_ENCODING`, `UNREADABLE_FILE`, `INVALID_ARGUMENT` or `UNSUPPORTED_RUNTIME`, as
 *   {@link findMods} does.
 * @example
 * const mods = [...(await findMods(['./mods'])), ...(await findInstalledMods())];
 */
export async function findInstalledMods(options: FindModsOptions = {}): Promise<Mod[]> {
  const cwd = toPath(options.cwd ?? '.');
  const folders = new Set(installedDependencies(cwd));
  const mods = collect(folders, (folder) => {
    const mod = readMod(folder);
    if (!mod) return undefined;
    // Iterating a set reaches what is added to it.
    for (const dependency of installedDependencies(folder, RUNTIME_FIELDS)) folders.add(dependency);
    return mod;
  });
  shareApplicationPackages(mods, options.resolveFrom, cwd);
  return mods;
}
