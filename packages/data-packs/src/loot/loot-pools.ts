import { type Identifier, TwillError } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import type { ReadContext } from '../loading/read-context.js';
import { readerFor, requiredItems } from '../loading/unknown-type.js';
import { type Condition, readConditions } from './loot-conditions.js';
import { countSteps, type Drop, type LootRun, randomInt } from './loot-context.js';
import { type Modifier, readFunctions } from './loot-functions.js';
import { type LootNumber, readNumber } from './loot-numbers.js';

const INT_MAX = 2 ** 31 - 1;
const MAX_NESTING = 32;

/** What loot tables are read against. */
export interface LootReadContext extends ReadContext {
  /** Asked when an entry that names a table is rolled. */
  readonly findTable: (id: Identifier) => TableParts | undefined;
}

/** One of the outcomes that a roll picks from. */
interface Choice {
  readonly weight: number;
  readonly quality: number;
  generate(run: LootRun): Drop[];
}

/** Adds its choices, and says whether its conditions held. */
export type Entry = (run: LootRun, choices: Choice[]) => boolean;

/** A pool. Its lists grow while mods modify the table. */
export interface PoolParts {
  readonly rolls: LootNumber;
  readonly bonusRolls: LootNumber;
  readonly entries: Entry[];
  readonly conditions: Condition[];
  readonly functions: Modifier[];
}

/** A table. Its lists grow while mods modify it. */
export interface TableParts {
  readonly pools: PoolParts[];
  readonly functions: Modifier[];
}

type EntryReader = (node: JsonNode, context: LootReadContext) => Entry;

const dropOf = (item: Identifier): Drop => ({ one: ItemStack.of(item), count: 1 });

/** An entry with a choice for each of `outcomes`. */
function leaf(node: JsonNode, context: ReadContext, outcomes: readonly Choice['generate'][]): Entry {
  const weight = node.get('weight').truncated(-INT_MAX, INT_MAX, 1);
  const quality = node.get('quality').truncated(-INT_MAX, INT_MAX, 0);
  const modify = readFunctions(node.get('functions'), context);
  const own = outcomes.map(
    (outcome): Choice => ({ weight, quality, generate: (run) => outcome(run).map((drop) => modify(drop, run)) }),
  );
  return (_, choices) => {
    for (const choice of own) choices.push(choice);
    return true;
  };
}

function readChildren(node: JsonNode, context: LootReadContext): Entry[] {
  return node
    .get('children')
    .items()
    .map((child) => readEntry(child, context));
}

const ENTRIES: Readonly<Record<string, EntryReader>> = {
  'minecraft:empty': (node, context) => leaf(node, context, [() => []]),
  // What only the game's block entities can supply: the sherds of a pot, the contents of a box.
  'minecraft:dynamic': (node, context) => leaf(node, context, [() => []]),
  'minecraft:item'(node, context) {
    const drops = [dropOf(context.ids.check('item', node.get('name')))];
    return leaf(node, context, [() => drops]);
  },
  'minecraft:tag'(node, context) {
    const drops = [...context.tags.getEntries({ registry: 'item', id: node.get('name').identifier() })].map(dropOf);
    return leaf(node, context, node.get('expand').boolean() ? drops.map((drop) => () => [drop]) : [() => drops]);
  },
  'minecraft:loot_table'(node, context) {
    // It was `name` before 1.20.5.
    const value = node.get(node.get('name').exists ? 'name' : 'value');
    const source = value.isObject ? readTable(value, context) : value.identifier();
    const generate = (run: LootRun): Drop[] => {
      const table = typeof source === 'string' ? context.findTable(source) : source;
      return table ? rollTable(table, run) : [];
    };
    return leaf(node, context, [generate]);
  },
  'minecraft:alternatives'(node, context) {
    const children = readChildren(node, context);
    return (run, choices) => children.some((child) => child(run, choices));
  },
  'minecraft:sequence'(node, context) {
    const children = readChildren(node, context);
    return (run, choices) => children.every((child) => child(run, choices));
  },
  'minecraft:group'(node, context) {
    const children = readChildren(node, context);
    return (run, choices) => {
      const passed = children.map((child) => child(run, choices));
      // As in the game, a group of one is that one.
      return passed.length !== 1 || passed.every(Boolean);
    };
  },
};

/** Reads an entry of a pool, with its conditions. */
export function readEntry(node: JsonNode, context: LootReadContext): Entry {
  const expand = readerFor(node.get('type'), 'loot entry', (id) => ENTRIES[id])(node, context);
  const applies = readConditions(node.get('conditions'), context);
  return (run, choices) => applies(run) && expand(run, choices);
}

/** Reads a pool. */
export function readPool(node: JsonNode, context: LootReadContext): PoolParts {
  return {
    rolls: readNumber(node.get('rolls')),
    bonusRolls: readNumber(node.get('bonus_rolls'), 0),
    entries: requiredItems(node.get('entries')).map((entry) => readEntry(entry, context)),
    conditions: [readConditions(node.get('conditions'), context)],
    functions: [readFunctions(node.get('functions'), context)],
  };
}

/** Reads a table. */
export function readTable(node: JsonNode, context: LootReadContext): TableParts {
  if (!node.isObject) throw node.expected('an object');
  return {
    pools: node
      .get('pools')
      .items()
      .map((pool) => readPool(pool, context)),
    functions: [readFunctions(node.get('functions'), context)],
  };
}

function modified(drops: readonly Drop[], functions: readonly Modifier[], run: LootRun): Drop[] {
  return drops.map((drop) => functions.reduce((result, modify) => modify(result, run), drop));
}

function rollOnce({ entries }: PoolParts, run: LootRun): Drop[] {
  const choices: Choice[] = [];
  for (const entry of entries) entry(run, choices);
  const weights = choices.map(({ weight, quality }) => Math.max(0, Math.floor(weight + quality * run.luck)));
  const totalWeight = weights.reduce((sum, weight) => sum + weight, 0);
  let remaining = randomInt(run, 0, totalWeight - 1);
  for (const [index, weight] of weights.entries()) {
    remaining -= weight;
    if (remaining < 0) return (choices[index] as Choice).generate(run);
  }
  return [];
}

function rollPool(pool: PoolParts, run: LootRun): Drop[] {
  if (!pool.conditions.every((condition) => condition(run))) return [];
  const rolls = Math.max(0, pool.rolls.nextInt(run) + Math.floor(pool.bonusRolls.nextFloat(run) * run.luck));
  countSteps(run, rolls);
  return Array.from({ length: rolls }, () => modified(rollOnce(pool, run), pool.functions, run)).flat();
}

/** Rolls every pool of a table. Throws if the table takes too long, or includes itself. */
export function rollTable(table: TableParts, run: LootRun): Drop[] {
  if (run.tables.includes(table)) throw new TwillError('LOOT_CYCLE', 'It includes itself');
  if (run.tables.length >= MAX_NESTING)
    throw new TwillError('LIMIT_EXCEEDED', `It nests tables more than ${MAX_NESTING} deep`);
  run.tables.push(table);
  const drops = table.pools.flatMap((pool) => modified(rollPool(pool, run), table.functions, run));
  run.tables.pop();
  return drops;
}
