import { type Identifier, TwillError } from '@twillmc/core';
import type { BlockProperties, BlockState } from '@twillmc/game';
import type { GameData } from '@twillmc/server/internal';
import { foodOf } from '../content/squid-foods.js';
import { SQUID_DEFAULTS } from '../data/squid-defaults.js';
import { sendTags } from '../data/tags-packet.js';
import { library, MINECRAFT_VERSION } from '../squid/library.js';
import { blockData, blockStates, entityData, entryOf, isSolid, stateIdOf } from './game-data.js';

function itemNumber(item: Identifier): number {
  return entryOf(library().registry.itemsByName, item)?.id ?? -1;
}

function digSpeed(state: BlockState, tool: Identifier): number {
  const { material = 'default' } = blockData(state);
  // minecraft-data files ores and metal blocks under the tag for tools that are too weak. All are a pickaxe's.
  const speeds = library().registry.materials[material.startsWith('incorrect_for') ? 'mineable/pickaxe' : material];
  return speeds?.[itemNumber(tool)] ?? 1;
}

/** A block's default state, with each of the `wanted` values that it can have. A door has no `half` called `top`. */
function stateWith(id: Identifier, wanted: BlockProperties): BlockState | undefined {
  const block = entryOf(library().registry.blocksByName, id);
  if (!block) return undefined;
  let state = blockStates().fromId(block.defaultState);
  for (const { name, type, values } of block.states ?? []) {
    const value = wanted[name];
    if (value !== undefined && (type !== 'enum' || values?.includes(value))) state = state.with(name, value);
  }
  return state;
}

/** The game's data, from flying-squid's copy of minecraft-data. */
export const SQUID_DATA: GameData = {
  defaults: SQUID_DEFAULTS,
  sendTags,
  complete: (state) => blockStates().fromId(stateIdOf(state)),
  checkEntityType(type) {
    if (!entityData(type)) throw new TwillError('UNKNOWN_ID', `Minecraft ${MINECRAFT_VERSION} has no entity ${type}`);
  },
  checkItem(item) {
    if (item.startsWith('minecraft:') && itemNumber(item) < 0)
      throw new TwillError('UNKNOWN_ID', `Minecraft ${MINECRAFT_VERSION} has no item ${item}`);
  },
  hasGravity: (type) => !['other', 'projectile', undefined].includes(entityData(type)?.type),
  isSolid,
  nameOf: (state) => blockData(state).displayName,
  hardnessOf(state) {
    const { diggable, hardness } = blockData(state);
    return diggable ? (hardness ?? 0) : Number.POSITIVE_INFINITY;
  },
  digSpeed,
  canHarvest(state, tool) {
    const { harvestTools } = blockData(state);
    return !harvestTools || harvestTools[itemNumber(tool)] === true;
  },
  foodOf,
  placesBlock: (item) => itemNumber(item) >= 0 && entryOf(library().registry.blocksByName, item) !== undefined,
  stateWith,
  durabilityOf: (item) => entryOf(library().registry.itemsByName, item)?.maxDurability ?? 0,
};
