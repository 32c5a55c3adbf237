import { type Identifier, Scope } from '@twillmc/core';
import { JsonNode } from '@twillmc/resources';
import { readCondition } from './loot-conditions.js';
import type {
  LootConditionDefinition,
  LootEntryDefinition,
  LootFunctionDefinition,
  LootPoolDefinition,
} from './loot-definitions.js';
import { readFunction } from './loot-functions.js';
import { type LootReadContext, type PoolParts, readEntry, readPool, type TableParts } from './loot-pools.js';

/**
 * Changes one pool of a table. Its methods throw as those of {@link LootTableBuilder} do.
 *
 * @example
 * LootTableEvents.MODIFY.register((id, table) => {
 *   if (id !== 'minecraft:blocks/gravel') return;
 *   table.modifyPools((pool) => pool.with({ type: 'item', name: 'minecraft:gold_nugget' }));
 * });
 */
export interface LootPoolBuilder {
  /** Adds an entry. */
  with(entry: LootEntryDefinition): LootPoolBuilder;
  /** Adds a condition for the whole pool. */
  conditionally(condition: LootConditionDefinition): LootPoolBuilder;
  /** Adds a function for all that the pool gives. */
  apply(lootFunction: LootFunctionDefinition): LootPoolBuilder;
}

/**
 * Changes a table, in a listener of `LootTableEvents.MODIFY`.
 *
 * @throws A `PackFileError` from any method, with the key at fault: `UNKNOWN_ID` for an unknown item or block,
 * `UNKNOWN_DATA_TYPE` for an unknown type, and `INVALID_RESOURCE` for any other mistake.
 * @example
 * LootTableEvents.MODIFY.register((id, table) => {
 *   if (id === 'minecraft:blocks/clay') table.apply({ function: 'set_count', count: 8 });
 * });
 */
export interface LootTableBuilder {
  /** Adds a pool. */
  pool(pool: LootPoolDefinition): LootTableBuilder;
  /** Adds a function for all that the table gives. */
  apply(lootFunction: LootFunctionDefinition): LootTableBuilder;
  /** Calls `modify` for each pool that the table has by now. */
  modifyPools(modify: (pool: LootPoolBuilder) => void): LootTableBuilder;
}

/** A definition that the running mod gives for a table, ready to be read. */
function definitionNode(definition: unknown, id: Identifier): JsonNode {
  return JsonNode.of(definition, `What ${Scope.current?.owner ?? 'a listener'} gives for ${id}`);
}

function poolBuilder(pool: PoolParts, id: Identifier, context: LootReadContext): LootPoolBuilder {
  const builder: LootPoolBuilder = {
    with(entry) {
      pool.entries.push(readEntry(definitionNode(entry, id), context));
      return builder;
    },
    conditionally(condition) {
      pool.conditions.push(readCondition(definitionNode(condition, id), context));
      return builder;
    },
    apply(lootFunction) {
      pool.functions.push(readFunction(definitionNode(lootFunction, id), context));
      return builder;
    },
  };
  return builder;
}

/** A builder that changes `table`. */
export function tableBuilder(table: TableParts, id: Identifier, context: LootReadContext): LootTableBuilder {
  const builder: LootTableBuilder = {
    pool(pool) {
      table.pools.push(readPool(definitionNode(pool, id), context));
      return builder;
    },
    apply(lootFunction) {
      table.functions.push(readFunction(definitionNode(lootFunction, id), context));
      return builder;
    },
    modifyPools(modify) {
      for (const pool of [...table.pools]) modify(poolBuilder(pool, id, context));
      return builder;
    },
  };
  return builder;
}
