import { BlockPos } from '@twillmc/core';
import { LootTables } from '@twillmc/data-packs';
import { type BlockEntity, BlockState, ItemStack, type ServerEntity } from '@twillmc/game';
import type { ManagedWorld } from '../world/managed-world.js';
import { findOtherPart } from './two-part-blocks.js';

/** A block that is being harvested, and is still in its world. */
export interface HarvestedBlock {
  readonly world: ManagedWorld;
  readonly pos: BlockPos;
  readonly state: BlockState;
  readonly blockEntity: BlockEntity | undefined;
  /** What it was dug with, or an empty stack. */
  readonly tool: ItemStack;
  /** Who broke it. */
  readonly entity: ServerEntity | undefined;
}

/** What a block drops, by its loot table. The caller has checked that the tool can harvest it. */
export function dropsOf(harvested: HarvestedBlock): ItemStack[] {
  const { world, pos, state } = harvested;
  const table = LootTables.of(world.server).getForBlock(state.block);
  if (!table) return [];
  const drops = table.generateLoot(harvested);
  const otherPart = findOtherPart(world, pos);
  if (!otherPart) return drops;
  // The table of a door or a bed pays for one part. As in the game, the other breaks next, by itself.
  const blocks = {
    getBlockState: (at: BlockPos): BlockState => (BlockPos.equals(at, pos) ? BlockState.AIR : world.getBlockState(at)),
  };
  return [
    ...drops,
    ...table.generateLoot({
      world,
      blocks,
      pos: otherPart,
      state: world.getBlockState(otherPart),
      tool: ItemStack.EMPTY,
    }),
  ];
}
