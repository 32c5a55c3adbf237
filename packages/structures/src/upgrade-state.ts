import { Direction, type Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';

/** The first data version whose blocks have today's kind of names. */
export const FLATTENING = 1451;

type Upgrade = (state: BlockState) => BlockState;

function rename(from: Identifier, to: Identifier): Upgrade {
  return (state) => (state.isOf(from) ? BlockState.of(to, state.properties) : state);
}

const WALL_SIDES = /* @__PURE__ */ new Map([
  ['true', 'low'],
  ['false', 'none'],
]);

// Mods' walls extend the game's, so they changed with it.
function upgradeWall(state: BlockState): BlockState {
  if (!state.block.endsWith('_wall')) return state;
  return Direction.HORIZONTAL.reduce((wall, side) => {
    const height = WALL_SIDES.get(wall.get(side) ?? '');
    return height ? wall.with(side, height) : wall;
  }, state);
}

function upgradeCauldron(state: BlockState): BlockState {
  if (!state.isOf('minecraft:cauldron')) return state;
  const level = state.get('level') ?? '0';
  return level === '0' ? BlockState.of('minecraft:cauldron') : BlockState.of('minecraft:water_cauldron', { level });
}

function upgradeCreakingHeart(state: BlockState): BlockState {
  const { active, ...others } = state.properties;
  if (!state.isOf('minecraft:creaking_heart') || active === undefined) return state;
  return BlockState.of(state.block, { ...others, creaking_heart_state: active === 'true' ? 'awake' : 'uprooted' });
}

/** Each applies to what was saved before its data version. */
const UPGRADES: readonly (readonly [number, Upgrade])[] = [
  [1802, /* @__PURE__ */ rename('minecraft:sign', 'minecraft:oak_sign')],
  [1802, /* @__PURE__ */ rename('minecraft:wall_sign', 'minecraft:oak_wall_sign')],
  [1802, /* @__PURE__ */ rename('minecraft:stone_slab', 'minecraft:smooth_stone_slab')],
  [2503, upgradeWall],
  [2679, upgradeCauldron],
  [2680, /* @__PURE__ */ rename('minecraft:grass_path', 'minecraft:dirt_path')],
  [3692, /* @__PURE__ */ rename('minecraft:grass', 'minecraft:short_grass')],
  [4294, upgradeCreakingHeart],
  [4541, /* @__PURE__ */ rename('minecraft:chain', 'minecraft:iron_chain')],
];

/** Resource pack formats, each with the first of the changes above that the packs before it lack. */
const PACK_FORMATS: readonly (readonly [number, number])[] = [
  [7, 2679],
  [22, 3692],
  [55, 4294],
  [69, 4541],
];

/** The last data version whose names the packs of a format have. */
export function versionForPacks(packFormat = Number.POSITIVE_INFINITY): number {
  const firstLacking = PACK_FORMATS.find(([format]) => packFormat < format)?.[1];
  return firstLacking === undefined ? Number.POSITIVE_INFINITY : firstLacking - 1;
}

/** Whether a state has a property that only the game's blocks before 1.13 had. */
export function isUnflattened(state: BlockState): boolean {
  const isOldGrass = state.isOf('minecraft:grass') && state.get('snowy') !== undefined;
  return (
    isOldGrass || (state.block.startsWith('minecraft:') && (state.get('variant') ?? state.get('color')) !== undefined)
  );
}

/** A state saved by the game of data version `from`, as the game of data version `to` names it. */
export function upgradeState(state: BlockState, from: number, to: number): BlockState {
  // Some programs give today's names a version from before 1.13. Their stone slab is today's.
  if (from < FLATTENING && (isUnflattened(state) || state.isOf('minecraft:stone_slab'))) return state;
  let upgraded = state;
  for (const [version, upgrade] of UPGRADES) {
    if (from < version && version <= to) upgraded = upgrade(upgraded);
  }
  return upgraded;
}
