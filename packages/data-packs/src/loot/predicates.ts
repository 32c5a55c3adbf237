import { Identifier } from '@twillmc/core';
import type { BlockState, ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import { enchantmentsOf, hasComponents, hasCustomData, readComponentChanges } from '../items/components.js';
import { readCompound } from '../items/json-nbt.js';
import { type ReadContext, readEntryList } from '../loading/read-context.js';
import { checkKeys, UnknownTypeError } from '../loading/unknown-type.js';
import { readRange } from './loot-numbers.js';

type Test<Subject> = (subject: Subject) => boolean;

function allOf<Subject>(tests: readonly Test<Subject>[]): Test<Subject> {
  return (subject) => tests.every((test) => test(subject));
}

/** Reads which ids a predicate takes: a list under the plural key, or the one id or `tag` of older versions. */
function readIds(node: JsonNode, registry: string, context: ReadContext): Test<Identifier> {
  const lists = [node.get(`${registry}s`), node.get(registry)].filter(({ exists }) => exists);
  const sets = lists.map((list) => readEntryList(list, registry, context));
  if (node.get('tag').exists) sets.push(context.tags.getEntries({ registry, id: node.get('tag').identifier() }));
  return (id) => sets.every((set) => set.has(id));
}

function readEnchantments(list: JsonNode, component: Identifier, context: ReadContext): Test<ItemStack> {
  return allOf(
    list.items().map((node) => {
      checkKeys(node, 'enchantment predicate', ['enchantments', 'enchantment', 'levels']);
      const [isWanted, isInRange] = [readIds(node, 'enchantment', context), readRange(node.get('levels'))];
      return (stack) =>
        [...enchantmentsOf(stack, component)].some(
          ([id, level]) => level > 0 && isWanted(id as Identifier) && isInRange(level),
        );
    }),
  );
}

function readComponentPredicate([key, node]: [string, JsonNode], context: ReadContext): Test<ItemStack> {
  const id = Identifier.tryParse(key);
  if (id === 'minecraft:enchantments' || id === 'minecraft:stored_enchantments')
    return readEnchantments(node, id, context);
  if (id !== 'minecraft:custom_data') throw new UnknownTypeError(node, `item predicate ${key}`);
  const data = readCompound(node);
  return (stack) => hasCustomData(stack, data);
}

/** Reads a test of an item stack. */
export function readItemPredicate(node: JsonNode, context: ReadContext): Test<ItemStack> {
  checkKeys(node, 'item predicate', ['items', 'item', 'tag', 'count', 'components', 'predicates', 'enchantments']);
  const [isWanted, isCount] = [readIds(node, 'item', context), readRange(node.get('count'))];
  const components = readComponentChanges(node.get('components'));
  return allOf([
    (stack) => isWanted(stack.item) && isCount(stack.count) && hasComponents(stack, components),
    readEnchantments(node.get('enchantments'), 'minecraft:enchantments', context),
    ...node
      .get('predicates')
      .entries()
      .map((entry) => readComponentPredicate(entry, context)),
  ]);
}

/** Reads values, or ranges of numbers, for a block's properties. */
export function readStatePredicate(node: JsonNode): Test<BlockState> {
  return allOf(
    node.entries().map(([name, wanted]): Test<BlockState> => {
      if (Array.isArray(wanted.value) || !wanted.exists)
        throw wanted.expected('a value, or an object with "min" and "max"');
      if (!wanted.isObject) return (state) => state.get(name) === String(wanted.value);
      const isInRange = readRange(wanted);
      return (state) => isInRange(Number(state.get(name)));
    }),
  );
}

/** Reads a test of a block. */
export function readBlockPredicate(node: JsonNode, context: ReadContext): Test<BlockState> {
  checkKeys(node, 'block predicate', ['blocks', 'block', 'tag', 'state']);
  const [isWanted, hasState] = [readIds(node, 'block', context), readStatePredicate(node.get('state'))];
  return (state) => isWanted(state.block) && hasState(state);
}
