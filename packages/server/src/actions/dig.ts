import { BlockPos } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';
import { inReach } from './reach.js';

/** The block that each player has begun to dig. */
const digging = new WeakMap<ManagedPlayer, BlockPos>();

/** How long a player needs for a block. It is infinity if they cannot dig it. */
function ticksToDig(player: ManagedPlayer, pos: BlockPos): number {
  const state = player.world.getBlockState(pos);
  if (!player.canBuild || state.isAir || !inReach(player, pos)) return Number.POSITIVE_INFINITY;
  return player.creative ? 0 : player.world.server.data.digTicks(state, player.getStackInHand('main_hand'));
}

function breakBlock(player: ManagedPlayer, pos: BlockPos): void {
  const { world, plugins } = player;
  const { data } = world.server;
  const state = world.getBlockState(pos);
  const harvests = !player.creative && data.canHarvest(state, player.getStackInHand('main_hand'));
  const allowed = plugins.allowBreak ? plugins.allowBreak(pos, state, harvests) : { harvests };
  if (!allowed) return;

  digging.delete(player);
  world.setBlockState(pos, BlockState.AIR);
  plugins.blockChanged?.(pos, BlockState.AIR);
  for (const watcher of player.watchers) watcher.sendBlockBroken(pos, state);
  const middle = { x: pos.x + 0.5, y: pos.y + 0.5, z: pos.z + 0.5 };
  for (const stack of allowed.harvests ? data.dropsOf(state) : []) world.dropStack(middle, stack);
}

/** A player begins to dig a block. One that takes no time breaks now. */
export function startDigging(player: ManagedPlayer, pos: BlockPos): void {
  digging.set(player, pos);
  if (ticksToDig(player, pos) === 0) breakBlock(player, pos);
}

/** A player says that they have dug the block that they began. The time that it took is not checked. */
export function finishDigging(player: ManagedPlayer, pos: BlockPos): void {
  const begun = digging.get(player);
  if (begun && BlockPos.equals(begun, pos) && Number.isFinite(ticksToDig(player, pos))) breakBlock(player, pos);
}
