import { resolve } from 'node:path';
import { TwillError } from '@twillmc/core';
import type { ServerFiles } from '@twillmc/game';
import { FolderFiles } from '@twillmc/game/node';

const WORLD = 'world/';

/** Where a server that runs in `dir` has its world. As in the game, `levelName` can be a path. */
export function worldFolderOf(dir: string, levelName = 'world'): string {
  if (typeof levelName === 'string' && /^[^\0]+$/.test(levelName.trim())) return resolve(dir, levelName);
  throw new TwillError('INVALID_ARGUMENT', `The level name is a folder's, not ${JSON.stringify(levelName)}`);
}

/** A server's folder as mods see it, in which `world/` leads to the world whatever that is called. */
export function serverFilesOf(dir: string, levelName = 'world'): ServerFiles {
  const own = new FolderFiles(dir);
  if (levelName === 'world') return own;
  const world = new FolderFiles(worldFolderOf(dir, levelName));
  const locate = (path: string): [files: ServerFiles, path: string] =>
    path.startsWith(WORLD) ? [world, path.slice(WORLD.length)] : [own, path];
  return {
    async read(path, maxBytes) {
      const [files, inner] = locate(path);
      return files.read(inner, maxBytes);
    },
    async write(path, content) {
      const [files, inner] = locate(path);
      return files.write(inner, content);
    },
    describe(path) {
      const [files, inner] = locate(path);
      return files.describe(inner);
    },
  };
}
