import { dirname } from 'node:path';
import { Block, Item } from '@twillmc/content';
import { type Identifier, type Problem, report, TwillError } from '@twillmc/core';
import type { LootTableDefinition } from '@twillmc/data-packs';
import {
  conventionPack,
  dropping,
  type LoadedData,
  loadData,
  type StackedPack,
  standingFormOf,
} from '@twillmc/data-packs/internal';
import type { DefaultData } from '../game-data.js';
import type { GameJar } from './game-jar.js';
import { type OnUnopened, openModPacks, openWorldPacks, type PackSelection } from './open-packs.js';

/** Where a server's data comes from. */
export interface DataSources {
  readonly defaults: DefaultData;
  readonly gameJar: GameJar | undefined;
  /** The world's `datapacks` folder, which need not exist. */
  readonly packsFolder: string | undefined;
  readonly selection?: PackSelection | undefined;
}

/** Options of {@link readDataPacks}. */
export interface ReadDataPacksOptions {
  /** What is in use. If one of its packs is there and cannot be opened, as while it is copied, reading throws. */
  readonly previous?: LoadedData | undefined;
  /** Default: `report`. */
  readonly onProblem?: (problem: Problem) => void;
  /** Whether to list the items and blocks that no mod has registered. */
  readonly findsUnregistered?: boolean;
}

function defaultDrops(block: Identifier, { defaults, gameJar }: DataSources): LootTableDefinition | undefined {
  const standing = standingFormOf(block);
  if (standing) {
    const value = standing.replace(':', ':blocks/') as Identifier;
    return { pools: [{ rolls: 1, entries: [{ type: 'loot_table', value }] }] };
  }
  if (block.startsWith('minecraft:')) return gameJar ? undefined : defaults.dropsOf?.(block);
  const { drops = 'self', item } = Block.get(block)?.settings ?? {};
  if (drops === 'nothing' || (drops === 'self' && item === false)) return {};
  return dropping(drops === 'self' ? block : drops);
}

function modIdsOf(registry: string): Identifier[] {
  if (registry === 'item') return Item.getAll().map(({ id }) => id);
  if (registry === 'block') return Block.getAll().map(({ id }) => id);
  return [];
}

function idsOf(registry: string, defaults: DefaultData): Identifier[] {
  return [...(defaults.idsOf?.(registry) ?? []), ...modIdsOf(registry)];
}

/**
 * Opens and reads the game's data, the conventions, the mods' packs and the world's, in that order. It changes no
 * server.
 */
export async function readDataPacks(sources: DataSources, options: ReadDataPacksOptions = {}): Promise<LoadedData> {
  const { defaults, gameJar, packsFolder, selection } = sources;
  const { previous, onProblem = report, findsUnregistered } = options;
  const onUnopened: OnUnopened = (name, problem) => {
    const isInUse = previous?.packs.some(({ pack }) => pack.name === name || dirname(pack.name) === name);
    if (isInUse) throw new TwillError(problem.code, `${name} cannot be opened. ${problem.message}`);
    onProblem(problem);
  };
  const packs: StackedPack[] = [
    gameJar ? { pack: gameJar.pack, source: 'vanilla' } : { pack: defaults.pack(), source: 'vanilla', builtIn: true },
    { pack: conventionPack(), source: 'mod', builtIn: true },
    ...openModPacks(onUnopened),
    ...(packsFolder === undefined ? [] : await openWorldPacks(packsFolder, selection, onUnopened)),
  ];
  return loadData(packs, {
    ids: (registry) => idsOf(registry, defaults),
    lacksGameTags: !gameJar && !defaults.hasEveryTag,
    defaultDrops: (block) => defaultDrops(block, sources),
    format: gameJar?.format,
    onProblem,
    findsUnregistered,
  });
}
