import { Identifier } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import { dataOf } from '../loading/server-data.js';
import type { LootTable } from './loot-table.js';

/**
 * The loot tables of one load of the data packs. A reload makes new ones, so ask `LootTables.of` each time.
 *
 * @example
 * const drops = LootTables.of(server).getForBlock(state.block)?.generateLoot({ state, tool: stack }) ?? [];
 */
export class LootTables {
  readonly #list: () => Identifier[];
  readonly #load: (id: Identifier) => LootTable | undefined;
  readonly #tables = new Map<Identifier, LootTable | undefined>();

  /** @internal */
  constructor(list: () => Identifier[], load: (id: Identifier) => LootTable | undefined) {
    this.#list = list;
    this.#load = load;
  }

  /**
   * A server's loot tables.
   *
   * @throws `NO_DATA_PACKS` before `SERVER_STARTING`, or if the server's host loads no data packs.
   */
  static of(server: MinecraftServer): LootTables {
    return dataOf(server).lootTables;
  }

  /** The ids of the tables that the packs have. */
  getIds(): Identifier[] {
    return this.#list().filter((id) => this.get(id));
  }

  /**
   * The table with this id, such as `minecraft:blocks/stone`.
   *
   * @throws `INVALID_IDENTIFIER` for a malformed id.
   */
  get(id: Identifier): LootTable | undefined {
    if (!this.#tables.has(id)) this.#tables.set(id, this.#load(Identifier.parse(id)));
    return this.#tables.get(id);
  }

  /** The table that decides what a block drops. A mod's block that has no file gets one for its `drops`. */
  getForBlock(block: Identifier): LootTable | undefined {
    return this.get(`${Identifier.namespace(block)}:blocks/${Identifier.path(block)}`);
  }
}
