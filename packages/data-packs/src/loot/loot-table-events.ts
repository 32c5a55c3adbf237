import { type Event, EventFactory, type Identifier } from '@twillmc/core';
import type { ResourceManager } from '@twillmc/resources';
import type { Tags } from '../tags/tags.js';
import type { LootTableDefinition } from './loot-definitions.js';
import type { LootTable, LootTableSource } from './loot-table.js';
import type { LootTableBuilder } from './loot-table-builder.js';
import type { LootTables } from './loot-tables.js';

type Replace = (
  id: Identifier,
  table: LootTable,
  source: LootTableSource,
  tags: Tags,
) => LootTableDefinition | null | undefined;

/**
 * Where mods change loot tables, at each load of the data packs.
 *
 * @example
 * LootTableEvents.MODIFY.register((id, table, source) => {
 *   if (id === 'minecraft:blocks/stone' && source !== 'data_pack')
 *     table.pool({ rolls: 1, entries: [{ type: 'item', name: 'minecraft:flint' }] });
 * });
 */
export const LootTableEvents: {
  /**
   * Return a table to use in place of this one, or `undefined` to keep it. The first listener that returns one wins.
   *
   * @example
   * LootTableEvents.REPLACE.register((id) => (id === 'minecraft:blocks/dirt' ? { pools: [] } : undefined));
   */
  readonly REPLACE: Event<Replace>;
  /**
   * Add to a table, after `REPLACE`. To leave a server owner's own table alone, skip the source `data_pack`.
   *
   * @example
   * LootTableEvents.MODIFY.register((id, table) => {
   *   if (id === 'minecraft:blocks/sand') table.pool({ rolls: 1, entries: [{ type: 'item', name: 'minecraft:flint' }] });
   * });
   */
  readonly MODIFY: Event<(id: Identifier, table: LootTableBuilder, source: LootTableSource, tags: Tags) => void>;
  /**
   * Every table is read and modified. The server uses them once the whole load has succeeded.
   *
   * @example
   * LootTableEvents.ALL_LOADED.register((_manager, tables) => console.log(`${tables.getIds().length} loot tables`));
   */
  readonly ALL_LOADED: Event<(manager: ResourceManager, tables: LootTables) => void>;
} = {
  REPLACE: /* @__PURE__ */ EventFactory.createArrayBacked<Replace>(
    (listeners) =>
      (...args) => {
        for (const listener of listeners) {
          const replacement = listener(...args);
          if (replacement) return replacement;
        }
        return undefined;
      },
    { name: 'LootTableEvents.REPLACE', fallback: undefined },
  ),
  MODIFY: /* @__PURE__ */ EventFactory.create({ name: 'LootTableEvents.MODIFY' }),
  ALL_LOADED: /* @__PURE__ */ EventFactory.create({ name: 'LootTableEvents.ALL_LOADED' }),
};
