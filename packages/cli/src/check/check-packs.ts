import { checkBlockModels } from '@twillmc/block-models';
import { messageOf, type Problem, TwillError } from '@twillmc/core';
import type { Mod } from '@twillmc/loader';
import { checkPack, PackFileError, type ResourcePack } from '@twillmc/resources';
import { openModAssets, openPack } from '@twillmc/resources/node';

/** The faults of the mods' `assets/` and of the packs at these paths. Each may refer to all the others. */
export async function checkPacks(mods: readonly Mod[], paths: readonly string[]): Promise<Problem[]> {
  const problems: Problem[] = [];
  const packs = new Map<ResourcePack, string | undefined>();
  const add = async (
    open: () => ResourcePack | undefined | Promise<ResourcePack>,
    file?: string,
    mod?: string,
  ): Promise<void> => {
    try {
      const pack = await open();
      if (pack) packs.set(pack, mod);
    } catch (error) {
      const code = error instanceof TwillError ? error.code : 'UNREADABLE_FILE';
      problems.push({
        ...(error instanceof PackFileError ? error.problem : { code, message: messageOf(error), file }),
        mod,
      });
    }
  };
  for (const mod of mods) await add(() => openModAssets(mod), mod.assets, mod.metadata.id);
  for (const path of paths) await add(() => openPack(path), path);

  for (const [pack, mod] of packs) {
    const below = [...packs.keys()].filter((other) => other !== pack);
    problems.push(...checkPack(pack, { below, checks: [checkBlockModels] }).map((problem) => ({ ...problem, mod })));
  }
  return problems;
}
