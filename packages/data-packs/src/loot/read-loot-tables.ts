import type { Identifier, Problem } from '@twillmc/core';
import { JsonNode, PackFileError } from '@twillmc/resources';
import { type DataFiles, SKIPPED } from '../loading/data-files.js';
import { KnownIds } from '../loading/known-ids.js';
import type { ConditionContext } from '../loading/load-conditions.js';
import type { ReadContext } from '../loading/read-context.js';
import type { LootTableDefinition } from './loot-definitions.js';
import { type LootReadContext, readTable } from './loot-pools.js';
import { LootTable } from './loot-table.js';
import { tableBuilder } from './loot-table-builder.js';
import { LootTableEvents } from './loot-table-events.js';
import { LootTables } from './loot-tables.js';

/** Where loot tables are, today and before 1.21. */
export const LOOT_FOLDERS: readonly string[] = ['loot_table', 'loot_tables'];

/** Gives the table of a block that no pack has a file for. */
export type DefaultDrops = (block: Identifier) => LootTableDefinition | undefined;

function defaultTable(
  id: Identifier,
  context: LootReadContext,
  defaultDrops: DefaultDrops | undefined,
): LootTable | undefined {
  const block = id.replace(':blocks/', ':') as Identifier;
  const definition = block === id ? undefined : defaultDrops?.(block);
  // No file has these ids, so there is none to report.
  const unchecked = { ...context, ids: new KnownIds(undefined, false) };
  const source = id.startsWith('minecraft:') ? 'vanilla' : 'mod';
  return definition && new LootTable(id, source, readTable(JsonNode.of(definition, id), unchecked));
}

function withModsChanges(
  original: LootTable,
  context: LootReadContext,
  onProblem: (problem: Problem) => void,
): LootTable {
  const { id } = original;
  let table = original;
  const replacement = LootTableEvents.REPLACE.invoker()(id, original, original.source, context.tags);
  const file = `The replacement of ${id}`;
  try {
    if (replacement) table = new LootTable(id, 'replaced', readTable(JsonNode.of(replacement, file), context));
  } catch (error) {
    onProblem(PackFileError.toProblem(error, file));
  }
  LootTableEvents.MODIFY.invoker()(id, tableBuilder(table.parts, id, context), table.source, context.tags);
  return table;
}

/** The loot tables of the packs. Each is read, and passed to mods, when it is first asked for. */
export function readLootTables(
  files: DataFiles,
  outer: ReadContext & ConditionContext,
  defaultDrops: DefaultDrops | undefined,
  onProblem: (problem: Problem) => void,
): LootTables {
  const context = { ...outer, findTable: (id: Identifier) => tables.get(id)?.parts };
  const tables: LootTables = new LootTables(
    () => files.idsIn(LOOT_FOLDERS),
    (id) => {
      const read = files.readHighest(
        files.filesOf(LOOT_FOLDERS, id),
        context,
        (root, file) => new LootTable(id, files.packOf(file).source, readTable(root, context)),
      );
      const table = read === SKIPPED ? undefined : (read ?? defaultTable(id, context, defaultDrops));
      return table && withModsChanges(table, context, onProblem);
    },
  );
  return tables;
}
