import type { Vec3 } from '@twillmc/core';
import type { ServerEntity } from '../entities/entity.js';
import { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { Permissions } from '../permissions/permissions.js';
import { fail, splitOptions } from './command-reader.js';
import type { ServerCommandSource } from './command-source.js';
import { isWithin, readSelectorOptions, type SelectorOptions } from './selector-options.js';

const KINDS: Readonly<Record<string, Omit<SelectorOptions, 'filters'>>> = {
  '@a': { playersOnly: true },
  '@e': {},
  '@n': { limit: 1, sort: 'nearest' },
  '@p': { playersOnly: true, limit: 1, sort: 'nearest' },
  '@r': { playersOnly: true, limit: 1, sort: 'random' },
  '@s': { playersOnly: true, limit: 1 },
};
const AXES = ['x', 'y', 'z'] as const;

/** A selector that has been read. */
export interface EntitySelector {
  /** Whether it can select nothing but players. */
  readonly playersOnly: boolean;
  /** The most that it can select. */
  readonly limit: number;
  select(): ServerEntity[];
}

/** Whether a source may use selectors other than a plain `@s`. They tell where others are. */
export function mayUseSelectors(source: ServerCommandSource): boolean {
  return Permissions.check(source, 'minecraft.command.selector', 2);
}

function distance(a: Vec3, b: Vec3): number {
  return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

function hasBox({ dx, dy, dz }: SelectorOptions): boolean {
  return dx !== undefined || dy !== undefined || dz !== undefined;
}

/** As in the game, the box reaches one block further than its sizes say, and touching it with any part counts. */
function isInBox({ boundingBox: { min, max } }: ServerEntity, origin: Vec3, options: SelectorOptions): boolean {
  return AXES.every((axis) => {
    const size = options[`d${axis}`] ?? 0;
    return max[axis] > origin[axis] + Math.min(0, size) && min[axis] < origin[axis] + Math.max(0, size) + 1;
  });
}

function candidatesOf(kind: string, options: SelectorOptions, { server, player }: ServerCommandSource): ServerEntity[] {
  if (kind === '@s') return player ? [player] : fail('Only a player can use "@s"');
  const isLocal = hasBox(options) || options.distance !== undefined || AXES.some((axis) => options[axis] !== undefined);
  const worlds = isLocal ? [player?.world ?? server.overworld] : server.worlds;
  const found = options.playersOnly
    ? server.players.filter(({ world }) => worlds.includes(world))
    : worlds.flatMap(({ entities }) => [...entities.values()]);
  const skipsDead = kind === '@e' || kind === '@n';
  return found.filter((entity) => !(skipsDead && entity instanceof ServerPlayerEntity && !entity.alive));
}

function select(kind: string, options: SelectorOptions, source: ServerCommandSource): ServerEntity[] {
  const here = source.player?.pos ?? source.server.overworld.spawnPos;
  const origin = { x: options.x ?? here.x, y: options.y ?? here.y, z: options.z ?? here.z };
  const rankOf = {
    nearest: ({ pos }: ServerEntity) => distance(pos, origin),
    furthest: ({ pos }: ServerEntity) => -distance(pos, origin),
    random: () => Math.random(),
    arbitrary: () => 0,
  }[options.sort ?? 'arbitrary'];
  return candidatesOf(kind, options, source)
    .filter(({ pos }) => !options.distance || isWithin(distance(pos, origin), options.distance))
    .filter((entity) => !hasBox(options) || isInBox(entity, origin, options))
    .filter((entity) => options.filters.every((filter) => filter(entity)))
    .map((entity) => ({ entity, rank: rankOf(entity) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, options.limit)
    .map(({ entity }) => entity);
}

/** Reads a selector such as `@e[type=pig, distance=..5]`, or throws a `CommandError`. */
export function parseSelector(word: string, source: ServerCommandSource): EntitySelector {
  const [kind, entries] = splitOptions(word);
  const defaults = KINDS[kind] ?? fail(`"${kind}" is not one of the selectors: ${Object.keys(KINDS).join(', ')}`);
  if (word !== '@s' && !mayUseSelectors(source)) fail('You may not use selectors');
  const given = readSelectorOptions(entries, source);
  const options = { ...defaults, ...given, playersOnly: defaults.playersOnly || given.playersOnly };
  return {
    playersOnly: options.playersOnly === true,
    limit: options.limit ?? Infinity,
    select: () => select(kind, options, source),
  };
}
