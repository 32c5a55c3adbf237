import { messageOf } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import type { z } from 'zod';
import { readComponentChanges, withChanges } from '../items/components.js';
import type { ReadContext } from '../loading/read-context.js';
import { schemaOf } from '../loading/read-schema.js';
import { UnknownTypeError } from '../loading/unknown-type.js';

const MAX_COUNT = 99;

/** Reads `{id, count?, components?}`, a bare id, or the `{item, count?}` of before 1.20.5. */
export function readResult(node: JsonNode, { ids }: ReadContext): ItemStack {
  if (!node.isObject && typeof node.value !== 'string') throw node.expected('an object with the "id" of an item');
  let idNode = node;
  if (node.isObject) idNode = node.get(node.get('item').exists ? 'item' : 'id');
  const item = ids.check('item', idNode);
  if (item === 'minecraft:air') throw idNode.expected('an item other than air');
  if (!node.isObject) return ItemStack.of(item);
  if (node.get('nbt').exists) throw new UnknownTypeError(node.get('nbt'), 'result key nbt');
  const stack = ItemStack.of(item, node.get('count').integer(1, MAX_COUNT, 1));
  const changes = readComponentChanges(node.get('components'));
  try {
    return withChanges(stack, changes);
  } catch (error) {
    throw node.get('components').error(`is wrong: ${messageOf(error)}`);
  }
}

let schema: z.ZodType<ItemStack> | undefined;

/** What recipes make. */
export const RecipeResult = {
  /**
   * Reads `{id, count?, components?}` or a bare id, as a part of a recipe type's schema.
   *
   * @throws `INVALID_STATE` if the schema is parsed at any other time than while data packs load.
   * @example
   * RecipeType.register('mill:grinding', z.object({ ingredient: Ingredient.CODEC, result: RecipeResult.CODEC }));
   */
  get CODEC(): z.ZodType<ItemStack> {
    schema ??= schemaOf(readResult, 'RecipeResult.CODEC');
    return schema;
  },
};
