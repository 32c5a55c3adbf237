import type { Identifier } from '@twillmc/core';
import type { LootCondition, LootFunction } from './loot-context.js';

/** A number as a file has it. An object without a `type` is a `uniform`. */
export type LootNumberDefinition =
  | number
  | { readonly type?: 'uniform' | 'minecraft:uniform'; readonly min: number; readonly max: number }
  | { readonly type: 'binomial' | 'minecraft:binomial'; readonly n: number; readonly p: number };

/** A condition as a file has it, or a function. */
export type LootConditionDefinition = LootCondition | { readonly condition: string; readonly [field: string]: unknown };

/** A function as a file has it, or one in code. */
export type LootFunctionDefinition = LootFunction | { readonly function: string; readonly [field: string]: unknown };

/** An entry as a file has it, such as `{ type: 'item', name: 'minecraft:flint' }`. */
export interface LootEntryDefinition {
  /** `item`, `tag`, `loot_table`, `empty`, `alternatives`, `group` or `sequence`. */
  readonly type: string;
  /** The item or the tag. */
  readonly name?: Identifier;
  /** The table of a `loot_table`. */
  readonly value?: Identifier | LootTableDefinition;
  /** Whether a `tag` gives one of its items, and not all. */
  readonly expand?: boolean;
  readonly children?: readonly LootEntryDefinition[];
  /** Default: 1. */
  readonly weight?: number;
  /** What each point of luck adds to the weight. */
  readonly quality?: number;
  readonly conditions?: readonly LootConditionDefinition[];
  readonly functions?: readonly LootFunctionDefinition[];
}

/** A pool as a file has it. Each roll picks one of the entries whose conditions hold. */
export interface LootPoolDefinition {
  readonly rolls: LootNumberDefinition;
  readonly bonus_rolls?: LootNumberDefinition;
  readonly entries: readonly LootEntryDefinition[];
  readonly conditions?: readonly LootConditionDefinition[];
  readonly functions?: readonly LootFunctionDefinition[];
}

/** A table as a file has it. */
export interface LootTableDefinition {
  readonly pools?: readonly LootPoolDefinition[];
  readonly functions?: readonly LootFunctionDefinition[];
}
