import { type BlockPos, type Identifier, TwillError } from '@twillmc/core';
import type { BlockEntity, BlockState, BlockView, ItemStack, ServerEntity, ServerWorld } from '@twillmc/game';
import { enchantmentsOf } from '../items/components.js';

/** The most rolls, trials and stacks that one use of a table may take. */
export const MAX_LOOT_STEPS = 100_000;

/** What loot is generated for. A condition on something that is left out fails. */
export interface LootParameters {
  readonly world?: ServerWorld | undefined;
  readonly pos?: BlockPos | undefined;
  /** The block that broke. */
  readonly state?: BlockState | undefined;
  readonly blockEntity?: BlockEntity | undefined;
  /** What it was broken with. */
  readonly tool?: ItemStack | undefined;
  /** Who broke it. */
  readonly entity?: ServerEntity | undefined;
  /** The blocks that `location_check` sees. Default: `world`. */
  readonly blocks?: Pick<BlockView, 'getBlockState'> | undefined;
  /** The radius of the explosion that broke it. */
  readonly explosionRadius?: number | undefined;
  /** Default: 0. */
  readonly luck?: number | undefined;
  /** Gives numbers from 0 up to 1. Default: `Math.random`. */
  readonly random?: (() => number) | undefined;
}

/** What conditions and functions are given. */
export interface LootContext extends LootParameters {
  readonly luck: number;
  readonly random: () => number;
}

/** Decides whether a pool, an entry or a function takes part. */
export type LootCondition = (context: LootContext) => boolean;

/** Changes a stack of loot. */
export type LootFunction = (stack: ItemStack, context: LootContext) => ItemStack;

/** A stack on its way through functions. Its count is apart, because it may be 0 for a while and then rise again. */
export interface Drop {
  /** One of its items. */
  readonly one: ItemStack;
  readonly count: number;
}

/** One use of a table. */
export interface LootRun extends LootContext {
  /** The tables that are being rolled, each by an entry of the one before it. */
  readonly tables: unknown[];
  steps: number;
}

/** Counts work. Throws `LIMIT_EXCEEDED` when a run has done too much. */
export function countSteps(run: LootRun, steps: number): void {
  run.steps += Math.max(0, steps);
  if (run.steps > MAX_LOOT_STEPS)
    throw new TwillError('LIMIT_EXCEEDED', `It takes more than ${MAX_LOOT_STEPS} rolls, trials and stacks`);
}

/** A whole number from `min` to `max`, each as likely. */
export function randomInt({ random }: LootContext, min: number, max: number): number {
  return min >= max ? min : min + Math.floor(random() * (max - min + 1));
}

/** How many of `trials` succeed. */
export function countSuccesses(run: LootRun, trials: number, chance: number): number {
  countSteps(run, trials);
  let hits = 0;
  for (let trial = 0; trial < trials; trial++) if (run.random() < chance) hits++;
  return hits;
}

/** The level of an enchantment on the tool. */
export function toolLevel({ tool }: LootContext, enchantment: Identifier): number {
  return Math.max(0, (tool && enchantmentsOf(tool).get(enchantment)) ?? 0);
}
