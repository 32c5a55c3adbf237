import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { checkContent } from '@twillmc/content/internal';
import { Identifier, type Problem } from '@twillmc/core';
import type { Mod } from '@twillmc/loader';
import type { ResourcePack } from '@twillmc/resources';
import { openModAssets } from '@twillmc/resources/node';

function assetsOf(mod: Mod): ResourcePack | undefined {
  try {
    return openModAssets(mod);
  } catch {
    // The check of the packs reports it.
    return undefined;
  }
}

/** What the blocks and items of these mods, which have started, lack: a model, a name, loot or spare states. */
export function checkModContent(mods: readonly Mod[]): Problem[] {
  const hasLootTable = (block: Identifier): boolean => {
    const path = `${Identifier.namespace(block)}/loot_table/blocks/${Identifier.path(block)}.json`;
    return mods.some(({ data }) => data !== undefined && existsSync(join(data, path)));
  };
  return checkContent(
    mods.flatMap((mod) => assetsOf(mod) ?? []),
    hasLootTable,
  );
}
