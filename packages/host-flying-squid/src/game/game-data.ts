import { Block } from '@twillmc/content';
import type { Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { BlockStates } from '@twillmc/host-protocol/host';
import type { Entity, IndexedBlock } from 'minecraft-data';
import { library, MINECRAFT_VERSION } from '../squid/library.js';

const STONE = 1;
const stateIds = new Map<BlockState, number>();
let converter: BlockStates | undefined;

/** Converts between block states and their numbers. */
export function blockStates(): BlockStates {
  converter ??= new BlockStates(MINECRAFT_VERSION);
  return converter;
}

/** The number of a state. Throws `INVALID_BLOCK_STATE` if the game has no such state. */
export function stateIdOf(state: BlockState): number {
  const id = stateIds.get(state) ?? blockStates().toId(state);
  stateIds.set(state, id);
  return id;
}

/**
 * The number to show for a saved state to a client that knows nothing of the mods. A mod's block is its fallback. One
 * that neither the game nor a mod has stays saved, and looks like stone.
 */
export function shownStateId(state: BlockState): number {
  const known = stateIds.get(state);
  if (known !== undefined) return known;
  const shown = Block.get(state.block)?.factsOf(state).fallback ?? state;
  if (!shown.block.startsWith('minecraft:')) return STONE;
  try {
    return stateIdOf(shown);
  } catch {
    return STONE;
  }
}

/** What the game knows of a block. */
export function blockData(state: BlockState): IndexedBlock {
  return library().registry.blocksByStateId[shownStateId(state)] as IndexedBlock;
}

/** Whether entities collide with a block. */
export function isSolid(state: BlockState): boolean {
  return !state.isAir && blockData(state).boundingBox === 'block';
}

/** The entry of a table of the game's own, if `id` is in it. */
export function entryOf<Entry>(table: Record<string, Entry>, id: Identifier): Entry | undefined {
  const name = id.replace(/^minecraft:/, '');
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** What the game knows of a type of entity. */
export function entityData(type: Identifier): Entity | undefined {
  return entryOf(library().registry.entitiesByName, type);
}
