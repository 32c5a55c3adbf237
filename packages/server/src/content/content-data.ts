import { Block, Item, type ToolType } from '@twillmc/content';
import type { Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { GameData } from '../game-data.js';

/** For each tool, one of the game's blocks that only it digs faster. */
const DUG_BY: Readonly<Record<ToolType, string>> = {
  pickaxe: 'stone',
  axe: 'oak_planks',
  shovel: 'dirt',
  hoe: 'sponge',
};
const MATERIALS = ['wooden', 'stone', 'iron', 'diamond', 'netherite'];

/** The game's item whose rules an item follows as a tool or weapon: itself, unless a mod has it act as another. */
export function toolOf(item: Identifier): Identifier {
  return Item.get(item)?.settings.actsAs ?? item;
}

function canHarvest({ settings: { tool, requiresTool } }: Block, held: Identifier): boolean {
  if (!requiresTool) return true;
  const [, material = '', type] = /^minecraft:([a-z]+)_([a-z]+)$/.exec(held) ?? [];
  return type === tool && MATERIALS.indexOf(material.replace('golden', 'wooden')) >= MATERIALS.indexOf(requiresTool);
}

/** A host's facts about the game, with those of mods' own blocks and items. */
export function withContent(game: GameData): GameData {
  return {
    ...game,
    complete: (state) => Block.get(state.block)?.stateManager.complete(state) ?? game.complete(state),
    isSolid(state) {
      const block = Block.get(state.block);
      return block ? block.factsOf(state).shape !== 'passable' : game.isSolid(state);
    },
    nameOf: (state) => Block.get(state.block)?.name ?? game.nameOf(state),
    hardnessOf: (state) => Block.get(state.block)?.hardness ?? game.hardnessOf(state),
    digSpeed(state, held) {
      const block = Block.get(state.block);
      if (!block) return game.digSpeed(state, toolOf(held));
      const { tool } = block.settings;
      return tool ? game.digSpeed(BlockState.of(`minecraft:${DUG_BY[tool]}`), toolOf(held)) : 1;
    },
    canHarvest(state, held) {
      const block = Block.get(state.block);
      return block ? canHarvest(block, toolOf(held)) : game.canHarvest(state, toolOf(held));
    },
    durabilityOf: (item) => Item.get(item)?.settings.durability ?? game.durabilityOf(item),
  };
}
