import { guard, type Identifier, type Problem, Registry } from '@twillmc/core';
import { type JsonNode, PackFileError } from '@twillmc/resources';
import type { $ZodType } from 'zod/v4/core';
import type { Tags } from '../tags/tags.js';
import type { KnownIds } from './known-ids.js';
import { checkSchema, readSchema } from './read-schema.js';
import { readerFor, requiredItems } from './unknown-type.js';

/** What load conditions can ask. */
export interface ConditionContext {
  readonly ids: KnownIds;
  /** None while the tags themselves load. */
  readonly tags: Tags | undefined;
  readonly isModLoaded: (id: string) => boolean;
}

type Test = (node: JsonNode, context: ConditionContext) => boolean;

const MOD_CONDITIONS = /* @__PURE__ */ new Registry<Test>('twill:resource_condition');

function registryOf(node: JsonNode): string {
  const registry = node.get('registry');
  return registry.exists ? registry.identifier().replace(/^minecraft:/, '') : 'item';
}

const idsAt = (list: JsonNode): Identifier[] => requiredItems(list).map((item) => item.identifier());
const modsLoaded = (node: JsonNode, { isModLoaded }: ConditionContext): boolean[] =>
  requiredItems(node.get('values')).map((item) => isModLoaded(item.string()));

/** Every operand is read, so that a malformed one shows whatever the others say. */
function logicalConditions(test: Test): Record<'not' | 'and' | 'or', Test> {
  const operands: (...args: Parameters<Test>) => boolean[] = (node, context) =>
    requiredItems(node.get('values')).map((item) => test(item, context));
  return {
    not: (node, context) => !test(node.get('value'), context),
    and: (node, context) => operands(node, context).every(Boolean),
    or: (node, context) => operands(node, context).some(Boolean),
  };
}

function findCondition(
  table: Readonly<Record<string, Test>>,
  namespaces: readonly string[],
  id: string,
): Test | undefined {
  const [namespace = '', name = ''] = id.split(':');
  return namespaces.includes(namespace) && Object.hasOwn(table, name) ? table[name] : undefined;
}

const FABRIC: Readonly<Record<string, Test>> = {
  ...logicalConditions(testFabric),
  true: () => true,
  false: () => false,
  all_mods_loaded: (node, context) => modsLoaded(node, context).every(Boolean),
  any_mods_loaded: (node, context) => modsLoaded(node, context).some(Boolean),
  tags_populated: (node, { tags }) =>
    idsAt(node.get('values')).every((id) => tags?.has({ registry: registryOf(node), id })),
  registry_contains: (node, { ids }) => idsAt(node.get('values')).every((id) => ids.contains(registryOf(node), id)),
  features_enabled: (node) => idsAt(node.get('features')).every((id) => id === 'minecraft:vanilla'),
};

const FORGE: Readonly<Record<string, Test>> = {
  ...logicalConditions(testForge),
  true: () => true,
  false: () => false,
  mod_loaded: (node, { isModLoaded }) => isModLoaded(node.get('modid').string()),
  item_exists: (node, { ids }) => ids.contains('item', node.get('item').identifier()),
  tag_empty: (node, { tags }) => !tags?.getEntries({ registry: 'item', id: node.get('tag').identifier() }).size,
};

function testFabric(node: JsonNode, context: ConditionContext): boolean {
  const find = (id: string): Test | undefined =>
    findCondition(FABRIC, ['fabric'], id) ?? MOD_CONDITIONS.get(id as Identifier);
  return readerFor(node.get('condition'), 'load condition', find)(node, context);
}

function testForge(node: JsonNode, context: ConditionContext): boolean {
  const find = (id: string): Test | undefined =>
    findCondition(FORGE, ['forge', 'neoforge'], id) ?? MOD_CONDITIONS.get(id as Identifier);
  return readerFor(node.get('type'), 'load condition', find)(node, context);
}

/** Whether a file is to be loaded. As in Fabric, one whose `fabric:load_conditions` are malformed is reported and loads. */
export function meetsConditions(
  file: JsonNode,
  context: ConditionContext,
  onProblem: (problem: Problem) => void,
): boolean {
  const forge = [file.get('conditions'), file.get('neoforge:conditions')].flatMap((list) =>
    // A mod's recipe type may have a key `conditions` of its own. Forge's all name a type with a namespace.
    Array.isArray(list.value) && list.value.every((one) => /:/.test(one?.type)) ? list.items() : [],
  );
  if (!forge.every((one) => testForge(one, context))) return false;
  const fabric = file.get('fabric:load_conditions');
  try {
    return (fabric.isObject ? [fabric] : fabric.items()).map((one) => testFabric(one, context)).every(Boolean);
  } catch (error) {
    if (!(error instanceof PackFileError)) throw error;
    onProblem({
      ...error.problem,
      code: 'INVALID_LOAD_CONDITION',
      message: `${error.problem.message}. The file is loaded`,
    });
    return true;
  }
}

/** Conditions of a mod's own, for `fabric:load_conditions`. */
export const ResourceConditions = {
  /**
   * Adds a condition, until its mod is unloaded. If `test` throws, that is reported and the file is skipped.
   *
   * @param id - What files write as their `condition`.
   * @param schema - Reads the condition's JSON object.
   * @param test - Returns whether to load the file.
   * @throws `DUPLICATE_ID` if the id is taken, `INVALID_IDENTIFIER` if it is malformed, and `INVALID_ARGUMENT` if
   * `schema` is not a zod 4 schema.
   * @example
   * const enabled = new Set(['tin']);
   * ResourceConditions.register('ores:enabled', z.object({ ore: z.string() }), ({ ore }) => enabled.has(ore));
   */
  register<Fields>(id: Identifier, schema: $ZodType<Fields>, test: (fields: Fields) => boolean): void {
    checkSchema(schema, `The load condition ${id}`);
    const safeTest = guard(test, { role: `The load condition ${id}`, id, fallback: false });
    MOD_CONDITIONS.register(id, (node) => safeTest(readSchema(schema, node)));
  },
};
