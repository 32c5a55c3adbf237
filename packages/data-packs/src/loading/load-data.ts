import { Identifier, type Problem, report } from '@twillmc/core';
import { ModLoader } from '@twillmc/loader';
import { type PackFormat, ResourceManager } from '@twillmc/resources';
import type { $ZodType } from 'zod/v4/core';
import { buildFuels, FuelRegistry, FuelRegistryEvents } from '../fuel/fuel-registry.js';
import { addGameFuels } from '../fuel/game-fuels.js';
import { LootTableEvents } from '../loot/loot-table-events.js';
import type { LootTables } from '../loot/loot-tables.js';
import { type DefaultDrops, LOOT_FOLDERS, readLootTables } from '../loot/read-loot-tables.js';
import { RecipeManager } from '../recipes/recipe-manager.js';
import { readRecipe, type TypedRecipe } from '../recipes/recipe-type.js';
import { readTags, registriesIn } from '../tags/read-tags.js';
import { Tags } from '../tags/tags.js';
import { type DataFileOutcome, DataFiles, SKIPPED, type StackedPack } from './data-files.js';
import { type IdSource, KnownIds } from './known-ids.js';
import type { ConditionContext } from './load-conditions.js';
import type { ReadContext } from './read-context.js';
import { checkSchema, readSchema } from './read-schema.js';

const RECIPE_FOLDERS = ['recipe', 'recipes'];
/** That of 1.21.4. */
const DEFAULT_FORMAT = 61;

/** Options of {@link loadData}. */
export interface LoadDataOptions {
  /** The ids of the game and the mods. In a namespace without any, every id is taken. */
  readonly ids?: IdSource | undefined;
  /** Whether the packs have only some of the game's tags, so that a missing one counts as empty. */
  readonly lacksGameTags?: boolean | undefined;
  readonly defaultDrops?: DefaultDrops | undefined;
  /** The data format, which selects overlays. Default: 61. */
  readonly format?: PackFormat | number | undefined;
  /** Default: `report`. */
  readonly onProblem?: ((problem: Problem) => void) | undefined;
  /** Whether to fill `unregistered`, which takes time. */
  readonly findsUnregistered?: boolean | undefined;
}

/** All that one load of the packs gives. */
export interface LoadedData {
  /** The packs, lowest first. */
  readonly packs: readonly StackedPack[];
  readonly manager: ResourceManager;
  readonly tags: Tags;
  readonly recipes: RecipeManager;
  readonly lootTables: LootTables;
  readonly fuels: FuelRegistry;
  /** Each use of an item or block in a namespace that has none registered. Such a file is loaded. */
  readonly unregistered: readonly Problem[];
  /** Reads a folder of a mod's own files. */
  readonly readAll: <Value>(folder: string, schema: $ZodType<Value>) => Map<Identifier, Value>;
  /** Reports each unknown type once, with the first of its files. Call it when everything is read. */
  readonly reportUnknownTypes: () => void;
  /** What became of each file, but for those of built-in packs. */
  readonly outcomes: () => DataFileOutcome[];
}

function once<Value>(make: () => Value): () => Value {
  let made: { readonly value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** Reads the recipes of mods' and users' packs now, and those of built-in packs when the manager is first used. */
function readRecipes(files: DataFiles, context: ReadContext & ConditionContext, hasUserPacks: boolean): RecipeManager {
  const readers = once(() =>
    files.idsIn(RECIPE_FOLDERS).map((id) => {
      const found = files.filesOf(RECIPE_FOLDERS, id);
      const read = once(() => files.readHighest(found, context, (root) => readRecipe(root, context)));
      if (files.anyNotBuiltIn(found)) read();
      return { id, read };
    }),
  );
  if (hasUserPacks) readers();
  return new RecipeManager(() => {
    const recipes = new Map<Identifier, TypedRecipe>();
    for (const { id, read } of readers().sort((a, b) => Identifier.compare(a.id, b.id))) {
      const recipe = read();
      if (recipe && recipe !== SKIPPED) recipes.set(id, recipe);
    }
    return recipes;
  });
}

function readFolder<Value>(
  files: DataFiles,
  context: ReadContext & ConditionContext,
  folder: string,
  schema: $ZodType<Value>,
): Map<Identifier, Value> {
  checkSchema(schema, `Reading the folder ${folder}`);
  const folders = [folder.replace(/\/$/, '')];
  const values = new Map<Identifier, Value>();
  for (const id of files.idsIn(folders)) {
    const read = files.readHighest(files.filesOf(folders, id), context, (root) => ({
      value: readSchema(schema, root, context),
    }));
    if (read && read !== SKIPPED) values.set(id, read.value);
  }
  return values;
}

/** Reads a stack of packs, lowest first. It changes no server, but fires the events of loot tables and fuels. */
export function loadData(packs: readonly StackedPack[], options: LoadDataOptions = {}): LoadedData {
  const { lacksGameTags = false, format = DEFAULT_FORMAT, onProblem = report } = options;
  const manager = new ResourceManager(
    packs.map(({ pack }) => pack),
    { format, onProblem },
  );
  const files = new DataFiles(manager, packs, onProblem);
  const ids = new KnownIds(options.ids, options.findsUnregistered ?? false);
  const isModLoaded = (id: string): boolean => id === 'minecraft' || ModLoader.isModLoaded(id);
  const tags = new Tags((registry) => readTags(registry, files, { ids, isModLoaded, lacksGameTags, tags: undefined }));
  const context = { ids, isModLoaded, lacksGameTags, tags };

  // A server without packs of its own reads nothing until it is asked, so that it starts at once.
  const hasUserPacks = packs.some(({ builtIn }) => !builtIn);
  if (hasUserPacks) for (const registry of registriesIn(manager, files)) tags.getAll(registry);
  const recipes = readRecipes(files, context, hasUserPacks);

  const lootTables = readLootTables(files, context, options.defaultDrops, onProblem);
  const modsChangeLoot = LootTableEvents.REPLACE.listenerCount + LootTableEvents.MODIFY.listenerCount > 0;
  if (hasUserPacks || modsChangeLoot) {
    for (const id of files.idsIn(LOOT_FOLDERS)) {
      // Getting a table reads it, which reports its faults and fires the events now.
      if (modsChangeLoot || files.anyNotBuiltIn(files.filesOf(LOOT_FOLDERS, id))) lootTables.get(id);
    }
  }
  LootTableEvents.ALL_LOADED.invoker()(manager, lootTables);

  const fuelTicks = once(() => buildFuels(tags, (builder, fuelContext) => addGameFuels(builder, fuelContext, ids)));
  if (FuelRegistryEvents.BUILD.listenerCount + FuelRegistryEvents.EXCLUSIONS.listenerCount > 0) fuelTicks();

  if (hasUserPacks) files.rejectUnread(['tags', ...RECIPE_FOLDERS, ...LOOT_FOLDERS]);
  return {
    packs,
    manager,
    tags,
    recipes,
    lootTables,
    fuels: new FuelRegistry(fuelTicks),
    unregistered: ids.unregistered,
    readAll: (folder, schema) => readFolder(files, context, folder, schema),
    reportUnknownTypes: () => files.reportUnknownTypes(),
    outcomes: () => files.outcomes(),
  };
}
