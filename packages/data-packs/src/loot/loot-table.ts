import { type Identifier, messageOf, report, TwillError } from '@twillmc/core';
import type { ItemStack } from '@twillmc/game';
import { countSteps, type Drop, type LootParameters, type LootRun } from './loot-context.js';
import { rollTable, type TableParts } from './loot-pools.js';

/** Where a table comes from: the game, a mod, a pack of the world, or a listener of `LootTableEvents.REPLACE`. */
export type LootTableSource = 'vanilla' | 'mod' | 'data_pack' | 'replaced';

function stacksOf({ one, count }: Drop, run: LootRun): ItemStack[] {
  const length = one.isEmpty ? 0 : Math.ceil(count / one.maxCount);
  countSteps(run, length);
  return Array.from({ length }, (_, index) => one.withCount(Math.min(one.maxCount, count - index * one.maxCount)));
}

/** A loot table, with what mods have added to it. */
export class LootTable {
  readonly id: Identifier;
  readonly source: LootTableSource;
  /** @internal */
  readonly parts: TableParts;
  #hasFailed = false;

  /** @internal */
  constructor(id: Identifier, source: LootTableSource, parts: TableParts) {
    this.id = id;
    this.source = source;
    this.parts = parts;
  }

  /**
   * Rolls the table, and returns its stacks. None is empty or too large for a slot. A table that includes itself or
   * exceeds a limit is reported once, and returns no stacks.
   *
   * @param parameters - What the table's conditions and functions look at.
   * @example
   * const table = LootTables.of(server).get('minecraft:blocks/stone');
   * const drops = table?.generateLoot({ world, pos, state, tool: ItemStack.of('minecraft:iron_pickaxe') });
   */
  generateLoot(parameters: LootParameters = {}): ItemStack[] {
    const { luck = 0, random = Math.random } = parameters;
    const run: LootRun = { ...parameters, luck, random, tables: [], steps: 0 };
    try {
      return rollTable(this.parts, run).flatMap((drop) => stacksOf(drop, run));
    } catch (error) {
      if (!(error instanceof TwillError)) throw error;
      const message = `The loot table ${this.id} gives nothing. ${messageOf(error)}`;
      if (!this.#hasFailed) report({ code: error.code, message, id: this.id });
      this.#hasFailed = true;
      return [];
    }
  }
}
