import { Identifier } from '@twillmc/core';
import type { Fields, ServerContent } from '@twillmc/host-protocol/internal';
import type { Bot } from 'mineflayer';
import { blockTables, libraryName } from './block-tables.js';

/** An entry of one of minecraft-data's tables. */
interface Entry {
  readonly id: number;
  readonly name: string;
}

/** One of minecraft-data's tables, and the synced registry that it stands for. */
interface Table {
  readonly name: 'items' | 'entities' | 'particles' | 'effects' | 'enchantments' | 'sounds';
  readonly registry: Identifier;
  /** What else mineflayer reads of an entry. */
  readonly defaults?: (id: number) => Fields;
  /** Whether the game's entries are matched by number, because minecraft-data spells some of them its own way. */
  readonly byNumber?: boolean;
}

const ENCHANTMENTS: Table = { name: 'enchantments', registry: 'minecraft:enchantment' };

const TABLES: readonly Table[] = [
  // A server never sends an item's stack size, unless one stack has its own. This is the game's default.
  { name: 'items', registry: 'minecraft:item', defaults: () => ({ stackSize: 64 }) },
  {
    name: 'entities',
    registry: 'minecraft:entity_type',
    defaults: (id) => ({ internalId: id, type: 'other', category: 'UNKNOWN', width: 0, height: 0 }),
  },
  { name: 'particles', registry: 'minecraft:particle_type', byNumber: true },
  { name: 'effects', registry: 'minecraft:mob_effect', byNumber: true },
  { name: 'sounds', registry: 'minecraft:sound_event' },
  ENCHANTMENTS,
];

/** A table by id, by name and as a list, with a server's entries. */
function tablesOf(data: ServerContent['data'], table: Table, ids: Iterable<[number, Identifier]>): Fields {
  const vanilla = ((data as unknown as Fields)[`${table.name}Array`] ?? []) as readonly Entry[];
  const known = new Map(vanilla.map((entry) => [table.byNumber ? entry.id : entry.name, entry]));
  const entries = [...ids].map(([id, identifier]): Entry => {
    const name = libraryName(identifier);
    const isModded = name === identifier;
    const key = table.byNumber ? id : name;
    const vanillaEntry = isModded ? undefined : known.get(key);
    if (vanillaEntry) return vanillaEntry.id === id ? vanillaEntry : { ...vanillaEntry, id };
    return { id, name, displayName: name, ...table.defaults?.(id) } as Entry;
  });
  entries.sort((a, b) => a.id - b.id);
  return {
    [table.name]: Object.fromEntries(entries.map((entry) => [entry.id, entry])),
    [`${table.name}ByName`]: Object.fromEntries(entries.map((entry) => [entry.name, entry])),
    [`${table.name}Array`]: entries,
  };
}

/** Keeps `bot.registry` in step with the server. Each bot has its own, whose tables are replaced and never changed. */
export class BotRegistry {
  readonly #registry: Fields;
  /** The tables that the current server's have replaced. */
  #replaced: Fields = {};

  constructor(bot: Bot) {
    this.#registry = bot.registry as unknown as Fields;
  }

  /** Takes on a server's synced registries, in place of the last server's. */
  follow(content: ServerContent): void {
    Object.assign(this.#registry, this.#replaced);
    const tables: Fields = { ...blockTables(content) };
    for (const table of TABLES) {
      const ids = content.idsOf(table.registry);
      if (ids) Object.assign(tables, tablesOf(content.data, table, ids));
    }
    for (const { rawId, name, maxCount, durability } of content.own?.items ?? []) {
      const facts = { displayName: name, stackSize: maxCount, maxDurability: durability || undefined };
      Object.assign((tables.items as Record<number, Entry>)[rawId] as Entry, facts);
    }
    this.#replaced = Object.fromEntries(Object.keys(tables).map((name) => [name, this.#registry[name]]));
    Object.assign(this.#registry, tables);
  }

  /** Takes the enchantments of a `registry_data`, where they are from 1.21. */
  receiveRegistryData({ data }: ServerContent, { id, entries }: Fields): void {
    if (id !== ENCHANTMENTS.registry) return;
    const ids = (entries as { key: string }[]).map(({ key }) => Identifier.tryParse(key) ?? 'twill:unknown');
    Object.assign(this.#registry, tablesOf(data, ENCHANTMENTS, ids.entries()));
  }
}
