import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TwillError } from '@twillmc/core';
import type { Mod } from '@twillmc/loader';
import { findMods } from '@twillmc/loader/node';
import { examplesFolder } from '../own-place.js';
import { folderOfArgument, typedFolder, typedPath } from '../typed-path.js';
import type { ProjectOptions } from './command-options.js';

/** What a command was asked to run. */
export interface Project {
  readonly mods: readonly Mod[];
  /** The absolute path of the server's folder. */
  readonly dir: string;
}

/** Whether a folder is meant as a mod. The loader then explains whatever is wrong with its manifest. */
function looksLikeMod(folder: string): boolean {
  const file = join(folder, 'package.json');
  // Without its zero bytes, UTF-16 matches too.
  return existsSync(file) && /"twill"\s*:\s*\{/i.test(readFileSync(file, 'latin1').replaceAll('\0', ''));
}

/** Finds the mods that arguments name. They get this program's copies of Twill's packages and zod. */
async function findNamedMods(locations: readonly string[]): Promise<Mod[]> {
  const mods = new Set<Mod>();
  for (const cwd of new Set(locations.map(folderOfArgument))) {
    const here = locations.filter((location) => folderOfArgument(location) === cwd);
    for (const mod of await findMods(here, { cwd, resolveFrom: import.meta.url })) mods.add(mod);
  }
  return [...mods];
}

function findOwnMod(): string | undefined {
  return [typedFolder(), process.cwd()].find(looksLikeMod);
}

/** The absolute path of the server's folder, from the `--dir` that was typed, if one was. */
export function folderOfServer(typed: string | undefined): string {
  return typed === undefined ? join(findOwnMod() ?? typedFolder(), 'run') : typedPath(typed);
}

/** The mods named, or else the mod that the user is in, or else the examples. */
export async function findProject(locations: readonly string[], options: ProjectOptions): Promise<Project> {
  const dir = folderOfServer(options.dir);
  if (locations.length > 0) return { mods: await findNamedMods(locations), dir };
  const fallback = findOwnMod() ?? examplesFolder();
  if (fallback !== undefined) return { mods: await findNamedMods([fallback]), dir };
  const message = `${typedFolder()} is not a mod: it has no package.json with a "twill" field. Name a mod's folder`;
  throw new TwillError('MOD_NOT_FOUND', message);
}
