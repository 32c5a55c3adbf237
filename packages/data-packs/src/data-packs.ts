import { type Registration, Scope } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import { type FileContent, type ReloadResult, type ResourceManager, ResourcePack } from '@twillmc/resources';
import type { DataFileOutcome, StackedPack } from './loading/data-files.js';
import { dataOf } from './loading/server-data.js';
import { type DataReloader, reloaders } from './reloading/data-reloader.js';

/** The packs that were made in code, oldest first. */
export const registeredPacks: Set<StackedPack> = /* @__PURE__ */ new Set();

/** A server's data packs. */
export const DataPacks = {
  /**
   * Adds a pack that is made in code, above the mods' `data/` folders and below the world's packs. A server that is
   * running has it after its next reload.
   *
   * @param name - What problems call the pack.
   * @param files - The files by their paths, which begin with `data/`. An object is written as JSON.
   * @throws `NOT_A_PACK` if no path begins with `data/`.
   * @example
   * DataPacks.register('tin', { 'data/c/tags/item/ingots/tin.json': { values: ['tin:ingot'] } });
   */
  register(name: string, files: Readonly<Record<string, FileContent>>): Registration {
    const mod = Scope.current?.owner;
    const stacked: StackedPack = { pack: ResourcePack.fromFiles(name, files, 'server_data'), source: 'mod', mod };
    registeredPacks.add(stacked);
    return Scope.track('data pack', name, () => registeredPacks.delete(stacked));
  },

  /**
   * Does what `/reload` does. After a failure, which is also reported, all of the previous data is still in use.
   *
   * @throws `NO_DATA_PACKS` if the server's host loads none.
   * @example
   * const result = await DataPacks.reload(server);
   * if (!result.ok) console.log(result.problem.message);
   */
  reload(server: MinecraftServer): Promise<ReloadResult> {
    // Throws unless the server has data packs.
    dataOf(server);
    return (reloaders.get(server) as DataReloader).reload();
  },

  /**
   * The packs that a server is using, and their files by id, such as `minecraft:recipe/stick.json`.
   *
   * @throws `NO_DATA_PACKS` if the server's host loads none.
   * @example
   * const recipeFiles = DataPacks.getResourceManager(server).findResources('recipe');
   */
  getResourceManager(server: MinecraftServer): ResourceManager {
    return dataOf(server).manager;
  },

  /**
   * What became of each file of the mods, the world's packs and the game's jar.
   *
   * @throws `NO_DATA_PACKS` if the server's host loads none.
   * @example
   * const invalid = DataPacks.getOutcomes(server).filter(({ outcome }) => outcome === 'invalid');
   */
  getOutcomes(server: MinecraftServer): DataFileOutcome[] {
    return dataOf(server).outcomes();
  },
};
