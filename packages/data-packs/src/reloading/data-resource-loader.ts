import { Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import type { ResourceManager } from '@twillmc/resources';
import type { $ZodType } from 'zod/v4/core';
import type { LootTables } from '../loot/loot-tables.js';
import type { RecipeManager } from '../recipes/recipe-manager.js';
import type { Tags } from '../tags/tags.js';

/** What a listener can use while it prepares. The data in it is the new, which the server does not use yet. */
export interface DataReloadContext {
  readonly server: MinecraftServer;
  readonly tags: Tags;
  readonly recipes: RecipeManager;
  readonly lootTables: LootTables;
  /** What one of its dependencies prepared in this load, if that listener is registered. */
  prepared<Data>(listener: DataReloadListener<Data>): Data | undefined;
  /**
   * Reads each JSON file below `data/<namespace>/<folder>/`, from the highest pack that has it, and gives the values by
   * id. Load conditions apply, `Ingredient.CODEC` works, and a bad file is reported and left out.
   */
  readAll<Value>(folder: string, schema: $ZodType<Value>): Map<Identifier, Value>;
}

/** Turns a server's data into a mod's, in two steps, so that a reload that fails changes nothing. */
export interface DataReloadListener<Data = unknown> {
  readonly id: Identifier;
  /** The listeners that run before it. One that is not registered is ignored. */
  readonly dependencies?: readonly Identifier[];
  /** Reads the new data, and changes nothing yet. Throwing cancels the reload. */
  prepare(manager: ResourceManager, context: DataReloadContext): Data | Promise<Data>;
  /** Puts the data to use, once every listener has prepared. If a later one throws, it is called with the old data. */
  apply(data: Data, server: MinecraftServer): void;
}

/** The listeners of every server in this process, each with the scope that registered it. */
export const dataListeners: Map<Identifier, { listener: DataReloadListener; scope: Scope | undefined }> =
  /* @__PURE__ */ new Map();

/** Where mods read files of their own from `data/`. */
export const DataResourceLoader = {
  /**
   * Has a listener take part in every load from now on, after tags, recipes and loot tables.
   *
   * @throws `DUPLICATE_ID` if its id is taken, `INVALID_IDENTIFIER` if that is malformed, and `INVALID_ARGUMENT` if it
   * lacks `prepare` or `apply`.
   * @example
   * const PRICES = new WeakMap<MinecraftServer, Map<Identifier, { coins: number }>>();
   * DataResourceLoader.registerReloadListener({
   *   id: 'shop:prices',
   *   prepare: (_, { readAll }) => readAll('price', z.object({ coins: z.int() })),
   *   apply: (prices, server) => PRICES.set(server, prices),
   * });
   */
  registerReloadListener<Data>(listener: DataReloadListener<Data>): Registration {
    const id = Identifier.parse(listener.id);
    if (typeof listener.prepare !== 'function' || typeof listener.apply !== 'function')
      throw new TwillError('INVALID_ARGUMENT', `The reload listener ${id} needs the methods prepare and apply`);
    if (dataListeners.has(id)) throw new TwillError('DUPLICATE_ID', `There already is a reload listener ${id}`);
    dataListeners.set(id, { listener, scope: Scope.current });
    return Scope.track('data reload listener', id, () => dataListeners.delete(id));
  },
};
