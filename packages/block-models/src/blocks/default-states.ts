import { Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';

type Defaults = Readonly<Record<string, string>>;

/** The values that the game's default states mostly have, likeliest first. */
// biome-ignore format: a table
const USUAL_VALUES = [
  'false', 'none', '0', '1', 'y', 'north', 'bottom', 'lower', 'straight', 'north_south', 'single', 'normal', 'wall',
  'left', 'foot', 'compare', 'tip', 'up', 'north_up', 'inactive', 'uprooted', 'unconnected', 'standing',
];

/** Properties whose default is not the first usual value that they can have. */
const BY_PROPERTY: Defaults = { attachment: 'floor', enabled: 'true', tip: 'true', drag: 'true', distance: '7' };

const ALL_SIDES = { down: 'true', up: 'true', north: 'true', south: 'true', west: 'true', east: 'true' };

/** Blocks whose defaults are their own, by name. A mod's block of such a name is taken to be of that kind. */
const BY_NAME: readonly [RegExp, Defaults][] = [
  [/_wall$/, { up: 'true' }],
  [/_coral(_fan|_wall_fan)?$|^(sea_pickle|conduit)$/, { waterlogged: 'true' }],
  [/(end|lightning)_rod$|shulker_box$|_(cluster|bud)$/, { facing: 'up' }],
  [/(^|_)hopper$/, { facing: 'down' }],
  [/^observer$/, { facing: 'south' }],
  [/^redstone_(wall_)?torch$|(^|_)campfire$/, { lit: 'true' }],
  [/_mushroom_block$|^mushroom_stem$/, ALL_SIDES],
  [/^nether_portal$/, { axis: 'x' }],
  [/^pale_moss_carpet$/, { bottom: 'true' }],
  [/^light$/, { level: '15' }],
  [/^composter$/, { level: '0' }],
  [/^structure_block$/, { mode: 'load' }],
  [/^test_block$/, { mode: 'start' }],
];

function defaultsByName(block: Identifier): Defaults {
  const name = Identifier.path(block);
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? {};
}

/** A state of one of the game's blocks, with the unusual defaults that it leaves out. Any other state as it is. */
export function withDefaults(state: BlockState): BlockState {
  const defaults = state.block.startsWith('minecraft:') ? defaultsByName(state.block) : {};
  const lacksSome = Object.keys(defaults).some((property) => state.get(property) === undefined);
  return lacksSome ? BlockState.of(state.block, { ...defaults, ...state.properties }) : state;
}

/**
 * The likely default of a property, from the values that the block's file tests for. A multipart file need not
 * mention the default at all, so there it can be `undefined`.
 */
export function guessDefault(
  block: Identifier,
  property: string,
  testedValues: ReadonlySet<string>,
  isMultipart: boolean,
): string | undefined {
  const special = [defaultsByName(block), BY_PROPERTY].map((defaults) => defaults[property]);
  if (block.startsWith('minecraft:') && typeof special[0] === 'string') return special[0];
  const likely = [...special, ...USUAL_VALUES].find((value) => value !== undefined && testedValues.has(value));
  return likely ?? (isMultipart ? undefined : [...testedValues][0]);
}
