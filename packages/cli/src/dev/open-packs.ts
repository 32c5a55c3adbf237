import { basename } from 'node:path';
import { messageOf, report } from '@twillmc/core';
import type { Mod } from '@twillmc/loader';
import type { ResourcePack } from '@twillmc/resources';
import { openModAssets, openPack } from '@twillmc/resources/node';

/** A pack as the page gets it. */
export interface ZippedPack {
  readonly name: string;
  readonly zip: Uint8Array;
}

function zipped(name: string, pack: ResourcePack, mod?: string): ZippedPack {
  for (const problem of pack.problems) report({ ...problem, mod });
  return { name, zip: pack.toZip() };
}

/** The packs that `--pack` names, by their absolute paths. One that cannot be read stops the command. */
export async function openNamedPacks(paths: readonly string[]): Promise<ZippedPack[]> {
  const packs = await Promise.all(paths.map((path) => openPack(path)));
  return packs.map((pack) => zipped(basename(pack.name), pack));
}

/** The `assets/` of each mod. Those that cannot be read are reported and left out. */
export function openModPacks(mods: readonly Pick<Mod, 'metadata' | 'assets'>[]): ZippedPack[] {
  return mods.flatMap(({ metadata: { id }, assets }) => {
    try {
      const pack = openModAssets({ assets });
      return pack ? [zipped(id, pack, id)] : [];
    } catch (error) {
      report({
        code: 'UNREADABLE_FILE',
        message: `Cannot serve its assets: ${messageOf(error)}`,
        mod: id,
        file: assets,
      });
      return [];
    }
  });
}
