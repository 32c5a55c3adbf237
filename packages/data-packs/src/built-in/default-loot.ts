import type { Identifier } from '@twillmc/core';
import type { LootConditionDefinition, LootTableDefinition } from '../loot/loot-definitions.js';

/** A table that gives one of an item. */
export function dropping(item: Identifier): LootTableDefinition {
  return {
    pools: [{ rolls: 1, entries: [{ type: 'item', name: item }], conditions: [{ condition: 'survives_explosion' }] }],
  };
}

/** Holds for a block whose properties have these values. */
export function inState(
  block: Identifier,
  properties: Readonly<Record<string, string | number | boolean>>,
): LootConditionDefinition {
  return { condition: 'block_state_property', block, properties };
}

/** Makes a table drop once for the two parts of a door, a tall plant or a bed, and twice for a double slab. */
export function forOnePart(block: Identifier, table: LootTableDefinition): LootTableDefinition {
  if (block.endsWith('_slab'))
    return {
      ...table,
      functions: [{ function: 'set_count', count: 2, conditions: [inState(block, { type: 'double' })] }],
    };
  const isDroppingPart = block.endsWith('_bed')
    ? inState(block, { part: 'head' })
    : { condition: 'inverted', term: inState(block, { half: 'upper' }) };
  return {
    ...table,
    pools: table.pools?.map((pool) => ({ ...pool, conditions: [...(pool.conditions ?? []), isDroppingPart] })),
  };
}

/** For one of the game's blocks that hangs on a wall, the one on the ground whose table it shares. */
export function standingFormOf(block: Identifier): Identifier | undefined {
  const standing = block.replace(
    /(?<=^minecraft:(?:\w+_)?)wall_(?=(?:torch|(?:hanging_)?sign|banner|skull|head|fan)$)/,
    '',
  );
  return standing === block ? undefined : (standing as Identifier);
}
