import { guard, type Identifier, Registry } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';
import type { $ZodType } from 'zod/v4/core';
import { type ReadContext, readEntryList } from '../loading/read-context.js';
import { checkSchema, type Reader, readSchema } from '../loading/read-schema.js';
import { checkKeys, readerFor, requiredItems, UnknownTypeError } from '../loading/unknown-type.js';
import { type LootCondition, type LootContext, type LootRun, toolLevel } from './loot-context.js';
import { readNumber } from './loot-numbers.js';
import { readBlockPredicate, readItemPredicate, readStatePredicate } from './predicates.js';

/** A condition, as a table runs it. */
export type Condition = (run: LootRun) => boolean;

const MOD_CONDITIONS = /* @__PURE__ */ new Registry<Reader<Condition>>('twill:loot_condition_type');

function readAnyOf(node: JsonNode, context: ReadContext): Condition {
  const terms = requiredItems(node.get('terms')).map((term) => readCondition(term, context));
  return (run) => terms.some((term) => term(run));
}

const GAME_CONDITIONS: Readonly<Record<string, Reader<Condition>>> = {
  'minecraft:any_of': readAnyOf,
  // Its name before 1.20.
  'minecraft:alternative': readAnyOf,
  'minecraft:all_of': (node, context) => readConditions(node.get('terms'), context),
  'minecraft:inverted'(node, context) {
    const term = readCondition(node.get('term'), context);
    return (run) => !term(run);
  },
  'minecraft:survives_explosion':
    () =>
    ({ explosionRadius, random }) =>
      explosionRadius === undefined || random() <= 1 / explosionRadius,
  'minecraft:random_chance'(node) {
    const chance = readNumber(node.get('chance'));
    return (run) => run.random() < chance.nextFloat(run);
  },
  'minecraft:table_bonus'(node) {
    const enchantment = node.get('enchantment').identifier();
    const chances = node
      .get('chances')
      .items()
      .map((chance) => chance.number());
    if (chances.length === 0) throw node.get('chances').expected('a list with a chance for each level, from level 0');
    return (run) => run.random() < (chances[Math.min(toolLevel(run, enchantment), chances.length - 1)] as number);
  },
  'minecraft:block_state_property'(node, { ids }) {
    const [block, hasState] = [ids.check('block', node.get('block')), readStatePredicate(node.get('properties'))];
    return ({ state }) => state?.isOf(block) === true && hasState(state);
  },
  'minecraft:match_tool'(node, context) {
    const isWanted = readItemPredicate(node.get('predicate'), context);
    return ({ tool }) => tool !== undefined && isWanted(tool);
  },
  'minecraft:location_check'(node, context) {
    checkKeys(node.get('predicate'), 'location predicate', ['block']);
    const isWanted = readBlockPredicate(node.get('predicate').get('block'), context);
    const [x = 0, y = 0, z = 0] = [...'XYZ'].map((axis) => node.get(`offset${axis}`).truncated(-4096, 4096, 0));
    return ({ pos, world, blocks = world }) =>
      !!pos && !!blocks && isWanted(blocks.getBlockState({ x: pos.x + x, y: pos.y + y, z: pos.z + z }));
  },
  'minecraft:entity_properties'(node, context) {
    const [target, predicate] = [node.get('entity'), node.get('predicate')];
    if (target.string() !== 'this') throw new UnknownTypeError(target, `loot entity ${target.string()}`);
    checkKeys(predicate, 'entity predicate', ['type']);
    const types = predicate.get('type').exists
      ? readEntryList(predicate.get('type'), 'entity_type', context)
      : undefined;
    return ({ entity }) => !predicate.exists || (entity !== undefined && (types?.has(entity.type) ?? true));
  },
};

/** Reads a condition: an object, a list that must all hold, or a mod's function. */
export function readCondition(node: JsonNode, context: ReadContext): Condition {
  if (typeof node.value === 'function')
    return guard(node.value as LootCondition, { role: 'A loot condition', fallback: false });
  if (Array.isArray(node.value)) return readConditions(node, context);
  const find = (id: string): Reader<Condition> | undefined =>
    GAME_CONDITIONS[id] ?? MOD_CONDITIONS.get(id as Identifier);
  return readerFor(node.get('condition'), 'loot condition', find)(node, context);
}

/** Reads a list of conditions that must all hold. */
export function readConditions(list: JsonNode, context: ReadContext): Condition {
  const conditions = list.items().map((node) => readCondition(node, context));
  return (run) => conditions.every((condition) => condition(run));
}

/** Conditions of a mod's own, for loot table files. */
export const LootConditionType = {
  /**
   * Adds a condition, until its mod is unloaded.
   *
   * @param id - What files write as their `condition`.
   * @param schema - Reads the condition's JSON object.
   * @param test - Returns whether the condition holds. If it throws, that is reported and counts as `false`.
   * @throws `DUPLICATE_ID` if the id is taken, `INVALID_IDENTIFIER` if it is malformed, and `INVALID_ARGUMENT` if
   * `schema` is not a zod 4 schema.
   * @example
   * LootConditionType.register('caves:below', z.object({ y: z.int() }), ({ y }, { pos }) => !!pos && pos.y < y);
   */
  register<Fields>(
    id: Identifier,
    schema: $ZodType<Fields>,
    test: (fields: Fields, context: LootContext) => boolean,
  ): void {
    const role = `The loot condition ${id}`;
    checkSchema(schema, role);
    const safeTest = guard(test, { role, id, fallback: false });
    MOD_CONDITIONS.register(id, (node, context) => {
      const fields = readSchema(schema, node, context);
      return (run) => safeTest(fields, run);
    });
  },
};
