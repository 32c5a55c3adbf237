import { BlockPos } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { removeBlock } from '../blocks/remove-block.js';
import { enchantmentLevel, wearHeld, wearOf } from '../items/tools.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import { inReach } from './reach.js';

const [TICKS_PER_HARDNESS, TICKS_PER_HARDNESS_WITHOUT_HARVEST] = [30, 100];
// As in the game, a client may be this far ahead of the server.
const EARLIEST_FINISH = 0.7;

interface Digging {
  readonly pos: BlockPos;
  readonly state: BlockState;
  readonly startTick: number;
}

/** The block that each player has begun to dig. */
const begun = new WeakMap<ManagedPlayer, Digging>();
/** The block that each player has said too early is dug. It breaks when its time has come. */
const finishedEarly = new WeakMap<ManagedPlayer, Digging>();

/** How long a player needs for a block. It is infinity if they cannot dig it. */
function ticksToDig(player: ManagedPlayer, pos: BlockPos): number {
  const { data } = player.world.server;
  const state = player.world.getBlockState(pos);
  if (!player.canBuild || state.isAir || !inReach(player, pos)) return Number.POSITIVE_INFINITY;
  if (player.creative) return 0;
  const tool = player.getStackInHand('main_hand');
  const toolSpeed = data.digSpeed(state, tool.item);
  const efficiency = toolSpeed > 1 ? enchantmentLevel(tool, 'efficiency') : 0;
  const speed = toolSpeed + (efficiency > 0 ? efficiency ** 2 + 1 : 0);
  const perHardness = data.canHarvest(state, tool.item) ? TICKS_PER_HARDNESS : TICKS_PER_HARDNESS_WITHOUT_HARVEST;
  return (data.hardnessOf(state) * perHardness) / speed;
}

/** How much of a block a player has dug by now, where 1 is all. */
function progressOf(player: ManagedPlayer, { pos, startTick }: Digging): number {
  return (player.server.ticks - startTick + 1) / ticksToDig(player, pos);
}

function breakBlock(player: ManagedPlayer, pos: BlockPos): void {
  const { world, plugins } = player;
  const { data } = world.server;
  const state = world.getBlockState(pos);
  const tool = player.getStackInHand('main_hand');
  const harvests = !player.creative && data.canHarvest(state, tool.item);
  const allowed = plugins.allowBreak ? plugins.allowBreak(pos, state, harvests) : { harvests };
  if (!allowed) return;

  begun.delete(player);
  removeBlock(world, pos);
  plugins.blockChanged?.(pos, BlockState.AIR);
  for (const watcher of player.watchers) watcher.sendBlockBroken(pos, state);
  if (data.hardnessOf(state) > 0) wearHeld(player, 'main_hand', wearOf(tool, 'dig'));
  const middle = { x: pos.x + 0.5, y: pos.y + 0.5, z: pos.z + 0.5 };
  const times = state.get('type') === 'double' ? 2 : 1;
  for (const stack of allowed.harvests ? data.dropsOf(state) : [])
    world.dropStack(middle, stack.withCount(stack.count * times));
}

/** A player begins to dig a block. One that takes no more than a tick breaks now. */
export function startDigging(player: ManagedPlayer, pos: BlockPos): void {
  const digging = { pos, state: player.world.getBlockState(pos), startTick: player.server.ticks };
  begun.set(player, digging);
  if (progressOf(player, digging) >= 1) breakBlock(player, pos);
}

/** A player says that they have dug the block that they began. */
export function finishDigging(player: ManagedPlayer, pos: BlockPos): void {
  const digging = begun.get(player);
  if (!digging || !BlockPos.equals(digging.pos, pos)) return;
  const progress = progressOf(player, digging);
  if (progress === 0) return;
  if (progress >= EARLIEST_FINISH || !player.world.server.checksSpeed) breakBlock(player, pos);
  else finishedEarly.set(player, digging);
}

/** Runs in each tick, and breaks a block that its player finished too early once its time has come. */
export function continueDigging(player: ManagedPlayer): void {
  const digging = finishedEarly.get(player);
  if (!digging) return;
  const progress = player.world.getBlockState(digging.pos) === digging.state ? progressOf(player, digging) : 0;
  if (progress === 0 || progress >= 1) finishedEarly.delete(player);
  if (progress >= 1) breakBlock(player, digging.pos);
}
