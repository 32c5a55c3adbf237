import { BlockPos, type Direction } from '@twillmc/core';
import { AttackBlockCallback, BlockState, PlayerBlockBreakEvents } from '@twillmc/game';
import { breakBlock, dropAt } from '../blocks/break-block.js';
import { startTimedDigging, stopTimedDigging } from '../content/timed-digging.js';
import { enchantmentLevel, wearHeld, wearOf } from '../items/tools.js';
import { effectLevel } from '../living/effect-level.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import { canModifyAt } from '../settings/spawn-protection.js';
import { inReach } from './reach.js';
import { resendBlock, resendBlocksAround } from './resend.js';

const TICKS_PER_HARDNESS = 30;
const TICKS_PER_HARDNESS_WITHOUT_HARVEST = 100;
// As in the game, a client may be this far ahead of the server.
const EARLIEST_FINISH = 0.7;
const EXHAUSTION = 0.005;
/** What is left of a player's speed at each level of Mining Fatigue. */
const FATIGUE = [1, 0.3, 0.09, 0.0027, 0.00081];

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
  const haste = 1 + 0.2 * effectLevel(player, 'minecraft:haste');
  const fatigue = FATIGUE[Math.min(effectLevel(player, 'minecraft:mining_fatigue'), FATIGUE.length - 1)] as number;
  const speed = (toolSpeed + (efficiency > 0 ? efficiency ** 2 + 1 : 0)) * haste * fatigue;
  const perHardness = data.canHarvest(state, tool.item) ? TICKS_PER_HARDNESS : TICKS_PER_HARDNESS_WITHOUT_HARVEST;
  return (data.hardnessOf(state) * perHardness) / speed;
}

/** How much of a block a player has dug by now, where 1 is all. */
function progressOf(player: ManagedPlayer, { pos, startTick }: Digging): number {
  return (player.server.ticks - startTick + 1) / ticksToDig(player, pos);
}

/** A player breaks a block, if the mods and the host's plugins allow it. Returns whether it broke. */
export function tryBreakBlock(player: ManagedPlayer, pos: BlockPos): boolean {
  const { world, plugins } = player;
  const { data } = world.server;
  const state = world.getBlockState(pos);
  const breaks = player.creative || Number.isFinite(data.hardnessOf(state));
  if (state.isAir || !breaks || !player.canBuild || player.removed || !canModifyAt(player, pos)) return false;
  const blockEntity = world.getBlockEntity(pos);
  const harvests = !player.creative && data.canHarvest(state, player.getStackInHand('main_hand').item);
  const allowedByMods = PlayerBlockBreakEvents.BEFORE.invoker()(world, player, pos, state, blockEntity);
  let allowed = allowedByMods ? { harvests } : undefined;
  if (allowed && plugins.allowBreak) allowed = plugins.allowBreak(pos, state, harvests);
  // A listener may have put another block there.
  if (!allowed || !world.getBlockState(pos).isOf(state.block)) {
    resendBlocksAround(player, pos);
    PlayerBlockBreakEvents.CANCELED.invoker()(world, player, pos, state, blockEntity);
    return false;
  }

  const drops = breakBlock(world, pos, allowed.harvests, player);
  plugins.blockChanged?.(pos, BlockState.AIR);
  PlayerBlockBreakEvents.AFTER.invoker()(world, player, pos, state, blockEntity);
  if (data.hardnessOf(state) > 0) wearHeld(player, 'main_hand', wearOf(player.getStackInHand('main_hand'), 'dig'));
  player.exhaust(EXHAUSTION);
  dropAt(world, pos, drops);
  return true;
}

function finish(player: ManagedPlayer, pos: BlockPos): void {
  begun.delete(player);
  tryBreakBlock(player, pos);
}

/** A player begins to dig a block. One that takes no more than a tick breaks now. */
export function startDigging(player: ManagedPlayer, pos: BlockPos, side: Direction): void {
  const { world } = player;
  begun.delete(player);
  stopTimedDigging(player);
  if (!inReach(player, pos)) return;
  player.noteAction();
  const result = AttackBlockCallback.EVENT.invoker()(player, world, 'main_hand', pos, side);
  if (result !== 'pass' || !canModifyAt(player, pos)) {
    resendBlock(player, pos);
    return;
  }
  const digging = { pos, state: world.getBlockState(pos), startTick: player.server.ticks };
  begun.set(player, digging);
  if (progressOf(player, digging) >= 1) finish(player, pos);
  else
    startTimedDigging(player, pos, {
      ticksToDig: () => ticksToDig(player, pos),
      breakBlock: () => finish(player, pos),
    });
}

/** A player says that they have dug the block that they began. */
export function finishDigging(player: ManagedPlayer, pos: BlockPos): void {
  const digging = begun.get(player);
  if (!digging || !BlockPos.equals(digging.pos, pos)) return;
  const progress = progressOf(player, digging);
  if (progress === 0) return;
  if (progress >= EARLIEST_FINISH || !player.world.server.checksSpeed) finish(player, pos);
  else finishedEarly.set(player, digging);
}

/** Runs in each tick, and breaks a block that its player finished too early once its time has come. */
export function continueDigging(player: ManagedPlayer): void {
  const digging = finishedEarly.get(player);
  if (!digging) return;
  const progress = player.world.getBlockState(digging.pos) === digging.state ? progressOf(player, digging) : 0;
  if (progress === 0 || progress >= 1) finishedEarly.delete(player);
  if (progress >= 1) tryBreakBlock(player, digging.pos);
}
