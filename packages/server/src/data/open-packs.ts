import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, type Problem } from '@twillmc/core';
import { registeredPacks, type StackedPack } from '@twillmc/data-packs/internal';
import { ModLoader } from '@twillmc/loader';
import { PackFileError } from '@twillmc/resources';
import { openModData, openPack } from '@twillmc/resources/node';

/** Hears of a pack that cannot be opened, by the name that it would have had. */
export type OnUnopened = (name: string, problem: Problem) => void;

/**
 * The `data/` folders of the loaded mods, each above those of the mods that it depends on, and the packs made in code.
 */
export function openModPacks(onUnopened: OnUnopened): StackedPack[] {
  const folders = ModLoader.getAllMods().flatMap(({ id: mod, data }): StackedPack[] => {
    try {
      const pack = openModData({ data });
      return pack ? [{ pack, source: 'mod', mod }] : [];
    } catch (error) {
      onUnopened(join(data as string, '..'), { ...PackFileError.toProblem(error, data as string), mod });
      return [];
    }
  });
  return [...folders, ...registeredPacks];
}

async function namesIn(folder: string, onUnopened: OnUnopened): Promise<string[]> {
  try {
    return (await readdir(folder)).filter((name) => !/^(\.|__MACOSX$)/.test(name)).sort();
  } catch (error) {
    const problem = {
      code: 'UNREADABLE_FILE',
      message: `Its data packs cannot be listed: ${messageOf(error)}`,
      file: folder,
    };
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') onUnopened(folder, problem);
    return [];
  }
}

/** The choices that the game has saved in `level.dat`: names of files and folders, the enabled ones lowest first. */
export interface PackSelection {
  readonly enabled: readonly string[];
  readonly disabled: readonly string[];
}

/**
 * The folders and zips in a world's `datapacks`, lowest first. Those that `selection` does not name follow, by name.
 */
export async function openWorldPacks(
  folder: string,
  selection: PackSelection | undefined,
  onUnopened: OnUnopened,
): Promise<StackedPack[]> {
  const { enabled = [], disabled = [] } = selection ?? {};
  const present = await namesIn(folder, onUnopened);
  const names = new Set([
    ...enabled.filter((name) => present.includes(name)),
    ...present.filter((name) => !disabled.includes(name)),
  ]);
  const packs: StackedPack[] = [];
  for (const path of [...names].map((name) => join(folder, name))) {
    try {
      if (/\.(zip|jar)$/i.test(path) || (await stat(path)).isDirectory())
        packs.push({ pack: await openPack(path, path, 'server_data'), source: 'data_pack' });
      else if (/(\.(rar|7z|tar|gz)|pack\.mcmeta)$/i.test(path))
        onUnopened(path, {
          code: 'NOT_A_PACK',
          message: 'Skipped: each data pack is a folder or a zip of its own',
          file: path,
        });
    } catch (error) {
      onUnopened(path, PackFileError.toProblem(error, path));
    }
  }
  return packs;
}
