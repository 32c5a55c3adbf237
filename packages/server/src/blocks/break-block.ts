import { BlockPos } from '@twillmc/core';
import { GameRules, ItemStack, type ServerPlayerEntity } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { ManagedWorld } from '../world/managed-world.js';
import { dropsOf } from './block-drops.js';
import { removeBlock } from './remove-block.js';

/** What a block drops if it is harvested now, by a player's tool if there is one. */
export function rollDrops(world: ManagedWorld, pos: BlockPos, player?: ServerPlayerEntity): ItemStack[] {
  const tool = player?.getStackInHand('main_hand') ?? ItemStack.EMPTY;
  const state = world.getBlockState(pos);
  const blockEntity = world.getBlockEntity(pos);
  return dropsOf({ world, pos, state, blockEntity, tool, entity: player });
}

/** Breaks a block before its watchers' eyes. Returns what it drops if it is `harvested`, for {@link dropAt}. */
export function breakBlock(
  world: ManagedWorld,
  pos: BlockPos,
  harvested: boolean,
  player?: ManagedPlayer,
): ItemStack[] {
  const state = world.getBlockState(pos);
  const drops = harvested && world.server.gameRules.get(GameRules.DO_TILE_DROPS) ? rollDrops(world, pos, player) : [];
  removeBlock(world, pos);
  // A player's own client has shown it already.
  for (const watcher of world.chunkAt(pos)?.watchers ?? []) if (watcher !== player) watcher.sendBlockBroken(pos, state);
  return drops;
}

/** Drops stacks in the middle of a block. */
export function dropAt(world: ManagedWorld, pos: BlockPos, stacks: readonly ItemStack[]): void {
  const { x, y, z } = BlockPos.ofFloored(pos);
  for (const stack of stacks) world.dropStack({ x: x + 0.5, y: y + 0.5, z: z + 0.5 }, stack);
}
