import { Nbt, type NbtCompound } from '@twillmc/codec';
import { guard, Identifier, Registry } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import type { $ZodType } from 'zod/v4/core';
import {
  type ComponentChanges,
  componentOf,
  enchantmentsOf,
  readComponentChanges,
  withChanges,
} from '../items/components.js';
import { readCompound } from '../items/json-nbt.js';
import type { ReadContext } from '../loading/read-context.js';
import { checkSchema, type Reader, readSchema } from '../loading/read-schema.js';
import { readerFor, requiredItems, UnknownTypeError } from '../loading/unknown-type.js';
import { readConditions } from './loot-conditions.js';
import {
  countSuccesses,
  type Drop,
  type LootContext,
  type LootFunction,
  type LootRun,
  randomInt,
  toolLevel,
} from './loot-context.js';
import { readNumber } from './loot-numbers.js';

/** A function, as a table runs it. */
export type Modifier = (drop: Drop, run: LootRun) => Drop;

type Formula = (count: number, level: number, run: LootRun) => number;

const MOD_FUNCTIONS = /* @__PURE__ */ new Registry<Reader<Modifier>>('twill:loot_function_type');

function countModifier(next: (count: number, run: LootRun) => number): Modifier {
  return ({ one, count }, run) => ({ one, count: Math.max(0, next(count, run)) });
}

function componentModifier(changes: (one: ItemStack, run: LootRun) => ComponentChanges): Modifier {
  return ({ one, count }, run) => ({ one: withChanges(one, changes(one, run)), count });
}

/** A mod's function sees a whole stack. If it fails, the stack stays as it was. */
function ofWholeStack(apply: (stack: ItemStack, run: LootRun) => ItemStack | undefined): Modifier {
  return (drop, run) => {
    const stack = drop.count > 0 ? apply(drop.one.withCount(drop.count), run) : undefined;
    return stack instanceof ItemStack ? { one: stack.withCount(1), count: stack.count } : drop;
  };
}

function merged(older: unknown, newer: NbtCompound): NbtCompound {
  const base = Nbt.isCompound(older) ? older : Nbt.compound();
  const entries = Object.entries(newer.value).map(([key, tag]) => [
    key,
    tag.type === 'compound' ? merged(Nbt.get(base, key), tag) : tag,
  ]);
  return Nbt.compound({ ...base.value, ...Object.fromEntries(entries) });
}

/** Twill's block entities have no names or components, and spill what they hold, so there is nothing to copy. */
function readCopy(node: JsonNode): Modifier {
  const source = node.get('source');
  if (source.string() !== 'block_entity') throw new UnknownTypeError(source, `loot source ${source.string()}`);
  return (drop) => drop;
}

const FORMULAS: Readonly<Record<string, (parameters: JsonNode) => Formula>> = {
  'minecraft:ore_drops': () => (count, level, run) => count * Math.max(1, randomInt(run, 0, level + 1)),
  'minecraft:uniform_bonus_count'(parameters) {
    const multiplier = parameters.get('bonusMultiplier').truncated(0, 2 ** 16);
    return (count, level, run) => count + randomInt(run, 0, level * multiplier);
  },
  'minecraft:binomial_with_bonus_count'(parameters) {
    const [extra, chance] = [parameters.get('extra').truncated(0, 2 ** 16), parameters.get('probability').number()];
    return (count, level, run) => count + countSuccesses(run, level + extra, chance);
  },
};

const GAME_FUNCTIONS: Readonly<Record<string, Reader<Modifier>>> = {
  'minecraft:set_count'(node) {
    const [number, add] = [readNumber(node.get('count')), node.get('add').boolean(false)];
    return countModifier((count, run) => (add ? count : 0) + number.nextInt(run));
  },
  'minecraft:limit_count'(node) {
    const limit = node.get('limit');
    const [min, max] = limit.isObject ? [limit.get('min'), limit.get('max')] : [limit, limit];
    const [low, high] = [readNumber(min, limit.exists ? 0 : undefined), readNumber(max, Number.MAX_SAFE_INTEGER)];
    return countModifier((count, run) => Math.min(Math.max(count, low.nextInt(run)), high.nextInt(run)));
  },
  'minecraft:explosion_decay': () =>
    countModifier((count, run) =>
      run.explosionRadius === undefined ? count : countSuccesses(run, count, 1 / run.explosionRadius),
    ),
  'minecraft:apply_bonus'(node) {
    const enchantment = node.get('enchantment').identifier();
    const formula = readerFor(node.get('formula'), 'bonus formula', (id) => FORMULAS[id])(node.get('parameters'));
    return countModifier((count, run) => (run.tool ? formula(count, toolLevel(run, enchantment), run) : count));
  },
  'minecraft:copy_components': readCopy,
  'minecraft:copy_name': readCopy,
  'minecraft:copy_state'(node) {
    const names = requiredItems(node.get('properties')).map((name) => name.string());
    return componentModifier((one, { state }) => {
      const values = names.flatMap((name) =>
        state?.get(name) === undefined ? [] : [[name, Nbt.string(state.get(name) as string)]],
      );
      const saved = merged(componentOf(one, 'minecraft:block_state'), Nbt.compound(Object.fromEntries(values)));
      return new Map(values.length > 0 ? [['minecraft:block_state', saved]] : []);
    });
  },
  'minecraft:set_components'(node) {
    const changes = readComponentChanges(node.get('components'));
    return componentModifier(() => changes);
  },
  'minecraft:set_custom_data'(node) {
    const data = readCompound(node.get('tag'));
    return componentModifier(
      (one) => new Map([['minecraft:custom_data', merged(componentOf(one, 'minecraft:custom_data'), data)]]),
    );
  },
  'minecraft:set_potion'(node) {
    const potion = Nbt.compound({ potion: Nbt.string(node.get('id').identifier()) });
    return componentModifier(
      (one) => new Map([['minecraft:potion_contents', merged(componentOf(one, 'minecraft:potion_contents'), potion)]]),
    );
  },
  'minecraft:set_enchantments'(node) {
    const add = node.get('add').boolean(false);
    const wanted = node
      .get('enchantments')
      .entries()
      .map(([id, level]) => [Identifier.parse(id), readNumber(level)] as const);
    return (drop, run) => {
      const one = drop.one.isOf('minecraft:book')
        ? ItemStack.of('minecraft:enchanted_book', 1, drop.one.components)
        : drop.one;
      const component = one.isOf('minecraft:enchanted_book')
        ? 'minecraft:stored_enchantments'
        : 'minecraft:enchantments';
      const levels = enchantmentsOf(one, component);
      for (const [id, level] of wanted) {
        const base = add ? (levels.get(id) ?? 0) : 0;
        levels.set(id, Math.min(255, base + level.nextInt(run)));
      }
      const saved = Object.fromEntries(
        [...levels].filter(([, level]) => level > 0).map(([id, level]) => [id, Nbt.int(level)]),
      );
      return {
        one: withChanges(one, new Map([[component, Nbt.compound({ levels: Nbt.compound(saved) })]])),
        count: drop.count,
      };
    };
  },
  'minecraft:set_item'(node, { ids }) {
    const item = ids.check('item', node.get('item'));
    return ({ one, count }) => ({ one: ItemStack.of(item, 1, one.components), count });
  },
  'minecraft:sequence': (node, context) => readFunctions(node.get('functions'), context),
};

/** Reads a function with its conditions: an object, a list to apply in turn, or a mod's function. */
export function readFunction(node: JsonNode, context: ReadContext): Modifier {
  if (typeof node.value === 'function')
    return ofWholeStack(guard(node.value as LootFunction, { role: 'A loot function' }));
  if (Array.isArray(node.value)) return readFunctions(node, context);
  const find = (id: string): Reader<Modifier> | undefined => GAME_FUNCTIONS[id] ?? MOD_FUNCTIONS.get(id as Identifier);
  const modify = readerFor(node.get('function'), 'loot function', find)(node, context);
  const applies = readConditions(node.get('conditions'), context);
  return (drop, run) => (applies(run) ? modify(drop, run) : drop);
}

/** Reads a list of functions that apply in turn. */
export function readFunctions(list: JsonNode, context: ReadContext): Modifier {
  const modifiers = list.items().map((node) => readFunction(node, context));
  return (drop, run) => modifiers.reduce((result, modify) => modify(result, run), drop);
}

/** Functions of a mod's own, for loot table files. */
export const LootFunctionType = {
  /**
   * Adds a function, until its mod is unloaded. Twill checks its `conditions` before calling it.
   *
   * @param id - What files write as their `function`.
   * @param schema - Reads the function's JSON object.
   * @param apply - Returns the changed stack. If it throws, that is reported and the stack stays as it was.
   * @throws `DUPLICATE_ID` if the id is taken, `INVALID_IDENTIFIER` if it is malformed, and `INVALID_ARGUMENT` if
   * `schema` is not a zod 4 schema.
   * @example
   * LootFunctionType.register('ores:multiply', z.object({ by: z.int() }), ({ by }, drop) => {
   *   return drop.withCount(drop.count * by);
   * });
   */
  register<Fields>(
    id: Identifier,
    schema: $ZodType<Fields>,
    apply: (fields: Fields, stack: ItemStack, context: LootContext) => ItemStack,
  ): void {
    const role = `The loot function ${id}`;
    checkSchema(schema, role);
    const safeApply = guard(apply, { role, id });
    MOD_FUNCTIONS.register(id, (node, context) => {
      const fields = readSchema(schema, node, context);
      return ofWholeStack((stack, run) => safeApply(fields, stack, run));
    });
  },
};
