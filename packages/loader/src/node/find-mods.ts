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
  withInstalledNeeds,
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
  if (isUrl ? location.protocol !== 'file:' : typeof location !== 'string' || location === '') {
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
      mods.push(...[find(item) ?? []].flat());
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
  if (stats) throw new TwillError('NOT_A_MOD', `${path} is a file. Name the folder that holds the mod's package.json`);
  const alternative = mayBePackage ? `, and no package "${location}" is installed` : '';
  const packages = mayBePackage ? namesIn(dirname(join(cwd, 'node_modules', location))) : [];
  const hint = didYouMean(basename(path), [...namesIn(dirname(path)), ...packages]);
  throw new TwillError('MOD_NOT_FOUND', `There is no folder ${path}${alternative}${hint}`);
}

function isMod(location: unknown): location is Mod {
  return isRecord(location) && 'metadata' in location;
}

function share(mods: Mod[], resolveFrom: string | URL | undefined, cwd: string): Mod[] {
  if (resolveFrom == null) return mods;
  const path = toPath(resolveFrom, cwd);
  const stats = statOf(path);
  if (!stats) throw new TwillError('INVALID_ARGUMENT', `resolveFrom names ${path}, which does not exist`);
  const application = pathToFileURL(realpathSync(path) + (stats.isDirectory() ? sep : '')).href;
  const folders = mods.flatMap(({ folder }) => folder ?? []);
  sharePackages(folders, application);
  return mods;
}

/**
 * Reads mods from disk, without running any of their code. A location is a mod's folder, a folder of mods, or the
 * name of an installed package; a `Mod` is passed through. A folder gives the same `Mod` each time, until its manifest changes.
 * What a mod `depends` on and has installed is added, unless a location gave it.
 * Wrong manifests reject with `INVALID_MANIFEST`, which names each file, line and field.
 *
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
  const mods = collect(locations, (location) => (isMod(location) ? location : modsAt(location, cwd)));
  return share(withInstalledNeeds(mods), options.resolveFrom, cwd);
}

/**
 * Finds the mods among a project's installed dependencies, and the mods that those have installed in turn.
 *
 * @example
 * const mods = [...(await findMods(['./mods'])), ...(await findInstalledMods())];
 */
export async function findInstalledMods(options: FindModsOptions = {}): Promise<Mod[]> {
  const cwd = toPath(options.cwd ?? '.');
  const folders = new Set(installedDependencies(cwd));
  const mods = collect(folders, (folder) => {
    const mod = readMod(folder);
    // Iterating a set reaches what is added to it.
    for (const dependency of mod ? installedDependencies(folder, RUNTIME_FIELDS) : []) folders.add(dependency);
    return mod;
  });
  return share(mods, options.resolveFrom, cwd);
}
