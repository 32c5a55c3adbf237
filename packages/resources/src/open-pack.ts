import { readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { messageOf, type Problem, TwillError } from '@twillmc/core';
import { folderFiles } from './folder-files.js';
import { checkSize, LIMITS } from './limits.js';
import { ResourcePack } from './resource-pack.js';
import { RESOURCE_TYPES, type ResourceType } from './resource-type.js';

/**
 * Opens a folder, a zip, a client jar or a mod's jar. Open it again to see files that were added since.
 *
 * @param name - What messages call the pack. Default: its path.
 * @param type - Default: `client_resources`, which reads `assets/`. `server_data` reads `data/`.
 * @throws `PACK_NOT_FOUND` if nothing is at `path`, `NOT_A_PACK` if something else is, `INVALID_ZIP` if the archive is
 * damaged, or `LIMIT_EXCEEDED`.
 * @example
 * const vanilla = await openPack('.minecraft/versions/1.21.11/1.21.11.jar');
 */
export async function openPack(
  path: string,
  name: string = path.replace(/(?<=.)[/\\]+$/, ''),
  type: ResourceType = 'client_resources',
): Promise<ResourcePack> {
  const stats = await stat(path).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'ENOENT' ? 'there is no such file or folder' : messageOf(cause);
    throw new TwillError('PACK_NOT_FOUND', `Cannot open the pack ${path}: ${reason}`, { cause });
  });
  if (stats.isDirectory()) {
    const problems: Problem[] = [];
    return new ResourcePack(name, folderFiles(path, name, '', problems), problems, type);
  }
  if (!stats.isFile() || path.endsWith('pack.mcmeta')) {
    throw new TwillError('NOT_A_PACK', `${path} is not a ${RESOURCE_TYPES[type].noun}: open a folder, a zip or a jar`);
  }
  checkSize(name, stats.size, LIMITS.archiveBytes);
  return ResourcePack.fromZip(name, await readFile(path), type);
}

/**
 * The `assets/` folder of a mod as a pack, if it has one with files in it. Nothing else of the mod can be read from it.
 *
 * @throws `LIMIT_EXCEEDED` if the folder has too many files.
 * @example
 * const packs = ModLoader.getAllMods().flatMap((mod) => openModAssets(mod) ?? []);
 */
export function openModAssets({ assets }: { readonly assets?: string }): ResourcePack | undefined {
  return openModFolder(assets, 'client_resources');
}

/**
 * The `data/` folder of a mod as a data pack, if it has one with files in it.
 *
 * @throws `LIMIT_EXCEEDED` if the folder has too many files.
 * @example
 * const dataPacks = ModLoader.getAllMods().flatMap((mod) => openModData(mod) ?? []);
 */
export function openModData({ data }: { readonly data?: string }): ResourcePack | undefined {
  return openModFolder(data, 'server_data');
}

function openModFolder(folder: string | undefined, type: ResourceType): ResourcePack | undefined {
  if (folder === undefined) return undefined;
  const name = dirname(folder);
  const problems: Problem[] = [];
  const files = folderFiles(folder, name, `${RESOURCE_TYPES[type].folder}/`, problems);
  return files.paths.length === 0 ? undefined : new ResourcePack(name, files, problems, type);
}
