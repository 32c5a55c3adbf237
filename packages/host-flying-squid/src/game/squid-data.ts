import { TwillError } from '@twillmc/core';
import { type BlockProperties, type BlockState, ItemStack } from '@twillmc/game';
import type { GameData } from '@twillmc/server/internal';
import type { IndexedBlock } from 'minecraft-data';
import { library, MINECRAFT_VERSION } from '../squid/library.js';
import type { SquidBlock } from '../squid/types.js';
import { blockData, blockStates, entityData, entryOf, isSolid, shownStateId, stateIdOf } from './game-data.js';

const TICK_MILLISECONDS = 50;

function prismarineBlock(state: BlockState): SquidBlock {
  return library().Block.fromStateId(shownStateId(state), 0);
}

function itemNumber({ item }: ItemStack): number | null {
  return entryOf(library().registry.itemsByName, item)?.id ?? null;
}

/** A block's default state, with each of the `wanted` values that it can have. A door has no `half` called `top`. */
function stateWith(block: IndexedBlock, wanted: BlockProperties): BlockState {
  let state = blockStates().fromId(block.defaultState);
  for (const { name, type, values } of block.states ?? []) {
    const value = wanted[name];
    if (value !== undefined && (type !== 'enum' || values?.includes(value))) state = state.with(name, value);
  }
  return state;
}

/** The game's data, from flying-squid's copy of minecraft-data. */
export const SQUID_DATA: GameData = {
  complete: (state) => blockStates().fromId(stateIdOf(state)),
  checkEntityType(type) {
    if (!entityData(type)) throw new TwillError('UNKNOWN_ID', `Minecraft ${MINECRAFT_VERSION} has no entity ${type}`);
  },
  hasGravity: (type) => !['other', 'projectile', undefined].includes(entityData(type)?.type),
  isSolid,
  nameOf: (state) => blockData(state).displayName,
  digTicks(state, tool) {
    if (!blockData(state).diggable) return Number.POSITIVE_INFINITY;
    return Math.ceil(prismarineBlock(state).digTime(itemNumber(tool), false, false, false) / TICK_MILLISECONDS);
  },
  canHarvest: (state, tool) => Boolean(prismarineBlock(state).canHarvest(itemNumber(tool))),
  dropsOf: (state) =>
    blockData(state)
      .drops.map((drop) => ItemStack.of(`minecraft:${library().registry.items[drop as number]?.name ?? 'air'}`))
      .filter((stack) => !stack.isEmpty),
  blockOf(item, wanted) {
    const { itemsByName, blocksByName } = library().registry;
    const block = entryOf(itemsByName, item) && entryOf(blocksByName, item);
    return block && stateWith(block, wanted);
  },
  durabilityOf: (item) => entryOf(library().registry.itemsByName, item)?.maxDurability ?? 0,
};
