import type { Problem } from '@twillmc/core';
import { builtInPack } from '@twillmc/data-packs/internal';
import type { DefaultData } from '../game-data.js';
import { openModPacks, openWorldPacks } from './open-packs.js';
import { readDataPacks } from './read-data-packs.js';

/**
 * Reads the loaded mods' data and the packs in `packsFolder` as a server would, and returns every fault. An item or
 * block that no mod has registered is one.
 *
 * @param loadGameIds - Called only if there is a pack, since it takes time.
 */
export async function checkDataPacks(
  packsFolder: string,
  loadGameIds: () => Promise<DefaultData['idsOf']>,
): Promise<Problem[]> {
  const ignore = (): void => {};
  const packs = [...openModPacks(ignore), ...(await openWorldPacks(packsFolder, undefined, ignore))];
  const defaults: DefaultData = {
    hasEveryTag: false,
    pack: () => builtInPack('game', new Map([['pack.mcmeta', { pack: { pack_format: 61 } }]])),
    idsOf: packs.length > 0 ? await loadGameIds() : undefined,
  };
  const problems: Problem[] = [];
  const onProblem = (problem: Problem): void => void problems.push(problem);
  const data = await readDataPacks(
    { defaults, gameJar: undefined, packsFolder },
    { onProblem, findsUnregistered: true },
  );
  data.reportUnknownTypes();
  return [...problems, ...data.unregistered];
}
