import { readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { messageOf, type Problem, TwillError } from '@twillmc/core';
import { folderFiles } from './folder-files.js';
import { checkSize, LIMITS } from './limits.js';
import { ResourcePack } from './resource-pack.js';

/**
 * Opens a folder, a zip, a client jar or a mod's jar. Open it again to see files that were added since.
 * Throws `PACK_NOT_FOUND`, `NOT_A_PACK`, `INVALID_ZIP` or `LIMIT_EXCEEDED`.
 *
 * @example
 * const vanilla = await openPack('.minecraft/versions/1.21.11/1.21.11.jar');
 */
export async function openPack(path: string, name: string = path.replace(/(?<=.)[/\\]+$/, '')): Promise<ResourcePack> {
  const stats = await stat(path).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'ENOENT' ? 'there is no such file or folder' : messageOf(cause);
    throw new TwillError('PACK_NOT_FOUND', `Cannot open the pack ${path}: ${reason}`, { cause });
  });
  if (stats.isDirectory()) {
    const problems: Problem[] = [];
    return new ResourcePack(name, folderFiles(path, name, '', problems), problems);
  }
  if (!stats.isFile() || path.endsWith('pack.mcmeta')) {
    throw new TwillError('NOT_A_PACK', `${path} is not a resource pack: open a folder, a zip or a jar`);
  }
  checkSize(name, stats.size, LIMITS.archiveBytes);
  return ResourcePack.fromZip(name, await readFile(path));
}

/**
 * The `assets/` folder of a mod as a pack, if it has one with files in it. Nothing else of the mod can be read from it.
 *
 * @example
 * const packs = ModLoader.getAllMods().flatMap((mod) => openModAssets(mod) ?? []);
 */
export function openModAssets({ assets }: { readonly assets?: string }): ResourcePack | undefined {
  if (assets === undefined) return undefined;
  const name = dirname(assets);
  const problems: Problem[] = [];
  const files = folderFiles(assets, name, 'assets/', problems);
  return files.paths.length === 0 ? undefined : new ResourcePack(name, files, problems);
}
