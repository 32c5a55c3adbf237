import type { ServerEntity } from '../entities/entity.js';
import { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { GameMode } from '../game-mode.js';
import { CommandReader, fail } from './command-reader.js';
import type { ServerCommandSource } from './command-source.js';
import { toIdentifier, withCommandErrors } from './data-arguments.js';
import { gameNamesOf } from './game-names.js';

const SORTS = ['nearest', 'furthest', 'random', 'arbitrary'] as const;
const NUMBER = /^-?(\d+(\.\d*)?|\.\d+)$/;
const NUMBER_OPTIONS = ['x', 'y', 'z', 'dx', 'dy', 'dz'] as const;
const OPTIONS = 'distance, dx, dy, dz, gamemode, level, limit, name, sort, type, x, x_rotation, y, y_rotation, z';

/** The least and the most, both included. */
export type Range = readonly [min: number, max: number];

/** What stands between the brackets of a selector. */
export interface SelectorOptions extends Partial<Record<(typeof NUMBER_OPTIONS)[number], number>> {
  distance?: Range;
  limit?: number;
  sort?: (typeof SORTS)[number];
  /** Whether one of the filters lets only players through. */
  playersOnly?: boolean;
  readonly filters: ((entity: ServerEntity) => boolean)[];
}

/** What a selector's `name` compares with, and what messages call an entity. */
export function nameOf(entity: ServerEntity): string {
  return entity.name ?? entity.displayName.getString();
}

/** Whether `value` is in `range`. */
export function isWithin(value: number, [min, max]: Range): boolean {
  return value >= min && value <= max;
}

function toNumber(key: string, value: string): number {
  return NUMBER.test(value) ? Number(value) : fail(`"${key}" needs a number, not "${value}"`);
}

function toRange(key: string, value: string): Range {
  const [min = '', max = min, more] = value.split('..');
  if (more !== undefined || min + max === '') fail(`"${key}" needs a range such as 5, ..5 or 2..5, not "${value}"`);
  return [min === '' ? -Infinity : toNumber(key, min), max === '' ? Infinity : toNumber(key, max)];
}

function toPositiveRange(key: string, value: string): Range {
  const range = toRange(key, value);
  if (value.includes('-')) fail(`"${key}" cannot be negative`);
  return range[0] <= range[1] ? range : fail(`The range ${value} of "${key}" ends before it begins`);
}

function wrapDegrees(angle: number): number {
  return ((((angle + 180) % 360) + 360) % 360) - 180;
}

/** A range of angles can lead across 180. */
function facesWithin(angle: number, [from, to]: Range): boolean {
  const min = wrapDegrees(from === -Infinity ? 0 : from);
  const max = wrapDegrees(to === Infinity ? 359 : to);
  const value = wrapDegrees(angle);
  return min > max ? value >= min || value <= max : value >= min && value <= max;
}

function choose<Word extends string>(key: string, value: string, words: readonly Word[]): Word {
  return words.find((word) => word === value) ?? fail(`"${key}" is one of ${words.join(', ')}, not "${value}"`);
}

/** Adds an option that can be negated with `!`, and be there several times. */
function addComparison(options: SelectorOptions, key: string, typed: string, source: ServerCommandSource): void {
  const wanted = !typed.startsWith('!');
  const value = wanted ? typed : typed.slice(1).trim();
  if (key === 'name') {
    const name = /^["']/.test(value) ? new CommandReader(value).readString() : value;
    options.filters.push((entity) => (nameOf(entity) === name) === wanted);
  } else if (key === 'gamemode') {
    const mode = choose(key, value, GameMode.VALUES);
    options.playersOnly = true;
    options.filters.push((entity) => entity instanceof ServerPlayerEntity && (entity.gameMode === mode) === wanted);
  } else {
    if (value.startsWith('#')) fail('A selector takes the id of a type, and no tag');
    const type = toIdentifier(value);
    if (type === 'minecraft:player') options.playersOnly ||= wanted;
    else withCommandErrors(() => gameNamesOf(source).checkEntityType?.(type));
    options.filters.push((entity) => (entity.type === type) === wanted);
  }
}

function addOption(options: SelectorOptions, key: string, value: string): void {
  const numberOption = NUMBER_OPTIONS.find((name) => name === key);
  if (numberOption) options[numberOption] = toNumber(key, value);
  else if (key === 'distance') options.distance = toPositiveRange(key, value);
  else if (key === 'sort') options.sort = choose(key, value, SORTS);
  else if (key === 'limit') {
    options.limit = /^0*[1-9]\d*$/.test(value) ? Number(value) : fail(`"limit" is 1 or more, not "${value}"`);
  } else if (key === 'level') {
    const range = toPositiveRange(key, value);
    options.playersOnly = true;
    options.filters.push((entity) => entity instanceof ServerPlayerEntity && isWithin(entity.experienceLevel, range));
  } else if (key === 'x_rotation' || key === 'y_rotation') {
    const range = toRange(key, value);
    options.filters.push((entity) => facesWithin(key === 'x_rotation' ? entity.pitch : entity.yaw, range));
  } else fail(`A selector has no option "${key}" here. There are: ${OPTIONS}`);
}

/** Reads the entries between a selector's brackets. */
export function readSelectorOptions(
  entries: readonly [key: string, value: string | undefined][],
  source: ServerCommandSource,
): SelectorOptions {
  const options: SelectorOptions = { filters: [] };
  const seen = new Set<string>();
  for (const [key, value] of entries) {
    if (value === undefined) fail(`Write an option of a selector as ${key}=<value>`);
    if (seen.has(key)) fail(`A selector cannot have "${key}" twice`);
    if (!value.startsWith('!')) seen.add(key);
    if (key === 'name' || key === 'gamemode' || key === 'type') addComparison(options, key, value, source);
    else addOption(options, key, value);
  }
  return options;
}
