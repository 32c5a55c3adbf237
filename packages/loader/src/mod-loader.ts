import { TwillError } from '@twillmc/core';
import { activeMods } from './active-mod.js';
import { show } from './metadata.js';
import type { ModContainer } from './mod.js';
import { isInRange, isRange, MINECRAFT, type VersionRange } from './versions.js';

/** The Minecraft version of each load that states one. */
export const minecraftVersions: Map<object, string> = /* @__PURE__ */ new Map();

function loadedVersionsOf(id: string): string[] {
  if (id === MINECRAFT) return [...minecraftVersions.values()];
  const active = activeMods.get(id);
  return active ? [active.mod.metadata.version] : [];
}

/**
 * The mods of this process, over all its servers and clients. As in Fabric, a mod counts as loaded before any
 * entrypoint of its set runs, so the answer does not depend on the order.
 *
 * @example
 * if (ModLoader.isModLoaded('thirst', '^1.0.0')) console.log('Adding water bottles');
 * for (const mod of ModLoader.getAllMods()) console.log(mod.id, mod.version);
 */
export const ModLoader = {
  /**
   * Whether a mod is loaded, in a version within `range`. For `minecraft`, every version in use must be.
   *
   * @param range - An npm version range such as `^1.0.0`, or a list of which one must match. Default: any version.
   * @throws `INVALID_ARGUMENT` if `range` is not a version range.
   */
  isModLoaded(id: string, range: VersionRange = '*'): boolean {
    if (range !== '*' && !isRange(range)) {
      throw new TwillError('INVALID_ARGUMENT', `${show(range)} is not a version range such as "^1.0.0"`);
    }
    const versions = loadedVersionsOf(id);
    return versions.length > 0 && (range === '*' || versions.every((one) => isInRange(one, range)));
  },
  /** A loaded mod. Its `scope` is that of `main`, which lasts as long as the mod has any user. */
  getModContainer(id: string): ModContainer | undefined {
    return activeMods.get(id)?.container;
  },
  /** Every loaded mod, each after those it depends on. */
  getAllMods(): ModContainer[] {
    return [...activeMods.values()].flatMap(({ container }) => container ?? []);
  },
};
