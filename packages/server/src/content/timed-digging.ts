import { Block } from '@twillmc/content';
import type { BlockPos } from '@twillmc/core';
import type { ManagedPlayer } from '../players/managed-player.js';
import { signalsOf } from './player-signals.js';

/** A client pauses for this long after each block that it has timed itself. */
const PAUSE_TICKS = 5;
const CRACK_STAGES = 10;
// Thirty thirtieths can add up to just under 1.
const WHOLE = 1 - 1e-9;

/** How the rules of digging take part. */
export interface DiggingRules {
  /** How long the whole block takes with what the player holds now. */
  ticksToDig(): number;
  breakBlock(): void;
}

interface TimedDigging extends DiggingRules {
  readonly pos: BlockPos;
  readonly world: ManagedPlayer['world'];
  readonly block: Block;
  progress: number;
  stage: number;
}

const diggings = new WeakMap<ManagedPlayer, TimedDigging>();
const pausedUntil = new WeakMap<ManagedPlayer, number>();

/** A player has stopped digging, or has turned to another block. */
export function stopTimedDigging(player: ManagedPlayer): void {
  const digging = diggings.get(player);
  if (!digging) return;
  diggings.delete(player);
  if (digging.stage >= 0) signalsOf(player)?.sendCracks(digging.pos, -1);
  signalsOf(player)?.setDiggingTimed(false);
}

/**
 * A player has begun to dig. If it is a mod's block, their client would time its stand-in, so the server does instead.
 */
export function startTimedDigging(player: ManagedPlayer, pos: BlockPos, rules: DiggingRules): void {
  const { world } = player;
  const signals = signalsOf(player);
  const block = Block.get(world.getBlockState(pos).block);
  if (!block || !signals) return;
  diggings.set(player, { ...rules, pos, world, block, progress: 0, stage: -1 });
  signals.setDiggingTimed(true);
}

/** Runs in each tick. */
export function continueTimedDigging(player: ManagedPlayer): void {
  const digging = diggings.get(player);
  if (!digging) return;
  const { pos, world, block } = digging;
  // A machine that lights up meanwhile is still the same block.
  const state = world.getBlockState(pos);
  if (world !== player.world || !player.canBuild || !state.isOf(block.id)) {
    stopTimedDigging(player);
    return;
  }
  if (player.server.ticks <= (pausedUntil.get(player) ?? -1)) return;
  digging.progress += 1 / digging.ticksToDig();
  if (digging.progress < WHOLE) {
    const stage = digging.progress > 0 ? Math.floor(digging.progress * CRACK_STAGES) : -1;
    if (stage !== digging.stage) signalsOf(player)?.sendCracks(pos, stage);
    digging.stage = stage;
    return;
  }
  stopTimedDigging(player);
  pausedUntil.set(player, player.server.ticks + PAUSE_TICKS);
  digging.breakBlock();
  // Their client has not seen it coming.
  if (!world.getBlockState(pos).isOf(block.id)) player.sendBlockBroken(pos, state);
}
