import { join } from 'node:path';
import { Identifier, type Problem } from '@twillmc/core';
import { checkDataPacks, worldFolderOf } from '@twillmc/server/internal';
import { engineOptionsOf } from '../management/engine-options.js';
import { chooseLevel } from '../management/level-name.js';
import type { CheckContext } from '../running/service.js';

type GameTables = Readonly<Record<string, readonly { readonly name: string }[] | undefined>>;

const TABLES: Readonly<Record<string, string>> = {
  item: 'itemsArray',
  block: 'blocksArray',
  entity_type: 'entitiesArray',
};

/** minecraft-data is an optional install. Without it, any id in the game's namespace passes. */
async function gameTables(minecraftVersion: string): Promise<GameTables | undefined> {
  const name = 'minecraft-data';
  const library = await import(name).catch(() => undefined);
  return library?.default(minecraftVersion) ?? undefined;
}

/** The faults of the mods' `data/` folders and of the world's data packs, with each item that nobody has registered. */
export async function checkData({ dir, properties, minecraftVersion }: CheckContext): Promise<Problem[]> {
  const world = worldFolderOf(dir, chooseLevel(dir, engineOptionsOf(properties).levelName).levelName);
  return checkDataPacks(join(world, 'datapacks'), async () => {
    const tables = await gameTables(minecraftVersion);
    return (registry) => tables?.[TABLES[registry] ?? '']?.map(({ name }) => Identifier.parse(name));
  });
}
