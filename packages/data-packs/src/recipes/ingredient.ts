import { guard, type Identifier, Registry } from '@twillmc/core';
import type { ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import type { z } from 'zod';
import type { $ZodType } from 'zod/v4/core';
import { hasComponents, hasCustomData, readComponentChanges } from '../items/components.js';
import { readCompound } from '../items/json-nbt.js';
import { type ReadContext, readEntryList } from '../loading/read-context.js';
import { checkSchema, type Reader, readSchema, schemaOf } from '../loading/read-schema.js';
import { checkKeys, readerFor, requiredItems, UnknownTypeError } from '../loading/unknown-type.js';

/** What a recipe accepts in one slot. */
export interface Ingredient {
  /** Every item that it can accept. */
  readonly matchingItems: ReadonlySet<Identifier>;
  /** Whether `test` looks at more than the item, such as at its components. */
  readonly requiresTesting: boolean;
  /** Whether it accepts a stack, of any count but 0. */
  test(stack: ItemStack): boolean;
}

/** A mod's own kind of ingredient, as its schema gives it. */
export interface CustomIngredient {
  /** Every item that it can accept. */
  readonly matchingItems: Iterable<Identifier>;
  /** Asked only of stacks of those items. */
  readonly test: (stack: ItemStack) => boolean;
}

function ingredientOf(items: ReadonlySet<Identifier>, testStack?: (stack: ItemStack) => boolean): Ingredient {
  return {
    matchingItems: items,
    requiresTesting: testStack !== undefined,
    test: (stack) => !stack.isEmpty && items.has(stack.item) && (testStack === undefined || testStack(stack)),
  };
}

function anyOf(parts: readonly Ingredient[]): Ingredient {
  const items = new Set(parts.flatMap(({ matchingItems }) => [...matchingItems]));
  const testStack = (stack: ItemStack): boolean => parts.some((part) => part.test(stack));
  return ingredientOf(items, parts.some((part) => part.requiresTesting) ? testStack : undefined);
}

function readParts(list: JsonNode, context: ReadContext): Ingredient[] {
  if (requiredItems(list).length === 0) throw list.expected('a list of at least one ingredient');
  return list.items().map((item) => readIngredient(item, context));
}

const FABRIC: Readonly<Record<string, Reader<Ingredient>>> = {
  'fabric:any': (node, context) => anyOf(readParts(node.get('ingredients'), context)),
  'fabric:all'(node, context) {
    const parts = readParts(node.get('ingredients'), context);
    const items = [...anyOf(parts).matchingItems].filter((item) => parts.every((part) => part.matchingItems.has(item)));
    const testStack = (stack: ItemStack): boolean => parts.every((part) => part.test(stack));
    return ingredientOf(new Set(items), parts.some((part) => part.requiresTesting) ? testStack : undefined);
  },
  'fabric:difference'(node, context) {
    const [base, subtracted] = [
      readIngredient(node.get('base'), context),
      readIngredient(node.get('subtracted'), context),
    ];
    const items = [...base.matchingItems].filter(
      (item) => subtracted.requiresTesting || !subtracted.matchingItems.has(item),
    );
    const testStack = (stack: ItemStack): boolean => base.test(stack) && !subtracted.test(stack);
    return ingredientOf(new Set(items), base.requiresTesting || subtracted.requiresTesting ? testStack : undefined);
  },
  'fabric:components'(node, context) {
    const [base, changes] = [readIngredient(node.get('base'), context), readComponentChanges(node.get('components'))];
    if (changes.size === 0) throw node.get('components').expected('an object with at least one component');
    return ingredientOf(base.matchingItems, (stack) => base.test(stack) && hasComponents(stack, changes));
  },
  'fabric:custom_data'(node, context) {
    const [base, data] = [readIngredient(node.get('base'), context), readCompound(node.get('nbt'))];
    if (Object.keys(data.value).length === 0) throw node.get('nbt').expected('a compound with at least one entry');
    return ingredientOf(base.matchingItems, (stack) => base.test(stack) && hasCustomData(stack, data));
  },
};

const CUSTOM = /* @__PURE__ */ new Registry<Reader<Ingredient>>('twill:custom_ingredient');

/** The `{item}` or `{tag}` of before 1.21.2, when a tag that does not exist was empty. */
function readOldForm(node: JsonNode, { ids, tags }: ReadContext): Ingredient {
  if (node.get('type').exists)
    throw new UnknownTypeError(node.get('type'), `ingredient type ${node.get('type').string()}`);
  const [item, tag] = [node.get('item'), node.get('tag')];
  if (item.exists === tag.exists) throw node.expected('an item\'s id, a "#tag" or a list of ids');
  checkKeys(node, 'ingredient key', ['item', 'tag']);
  return ingredientOf(
    item.exists ? new Set([ids.check('item', item)]) : tags.getEntries({ registry: 'item', id: tag.identifier() }),
  );
}

/** Reads an ingredient in any form that the game or Fabric has had since 1.20. */
export function readIngredient(node: JsonNode, context: ReadContext): Ingredient {
  const { value } = node;
  if (node.isObject) {
    const type = node.get('fabric:type');
    if (!type.exists) return readOldForm(node, context);
    return readerFor(type, 'ingredient type', (id) => FABRIC[id] ?? CUSTOM.get(id as Identifier))(node, context);
  }
  if (Array.isArray(value) && (value.length === 0 || typeof value[0] === 'object'))
    return anyOf(readParts(node, context));
  if (!Array.isArray(value) && typeof value !== 'string')
    throw node.expected('an item\'s id, a "#tag" or a list of ids');
  return ingredientOf(readEntryList(node, 'item', context));
}

let schema: z.ZodType<Ingredient> | undefined;

/** Reads and makes ingredients. */
export const Ingredient = {
  /**
   * Reads an id, a `#tag`, a list of ids or a `fabric:type`, as a part of a recipe type's schema.
   *
   * @throws `INVALID_STATE` if the schema is parsed at any other time than while data packs load.
   * @example
   * RecipeType.register('farm:composting', z.object({ ingredient: Ingredient.CODEC, chance: z.number() }));
   */
  get CODEC(): z.ZodType<Ingredient> {
    schema ??= schemaOf(readIngredient, 'Ingredient.CODEC');
    return schema;
  },

  /**
   * An ingredient that accepts these items.
   *
   * @example
   * const isFuel = Ingredient.ofItems('minecraft:coal', 'minecraft:charcoal').test(stack);
   */
  ofItems(...items: Identifier[]): Ingredient {
    return ingredientOf(new Set(items));
  },

  /**
   * Adds a `fabric:type` of ingredient, until its mod is unloaded.
   *
   * @param custom - Reads the ingredient's JSON object, and transforms it into a {@link CustomIngredient}.
   * @throws `DUPLICATE_ID` if the id is taken, `INVALID_IDENTIFIER` if it is malformed, and `INVALID_ARGUMENT` if
   * `custom` is not a zod 4 schema.
   * @example
   * Ingredient.registerCustom('smithy:unnamed', z.object({ base: Ingredient.CODEC }).transform(({ base }) => ({
   *   matchingItems: base.matchingItems,
   *   test: (stack: ItemStack) => base.test(stack) && !stack.get(DataComponentTypes.CUSTOM_NAME),
   * })));
   */
  registerCustom(id: Identifier, custom: $ZodType<CustomIngredient>): void {
    const role = `The ingredient type ${id}`;
    checkSchema(custom, role);
    const test = guard((one: CustomIngredient, stack: ItemStack) => one.test(stack), { role, id, fallback: false });
    CUSTOM.register(id, (node, context) => {
      const one = readSchema(custom, node, context);
      return ingredientOf(new Set(one.matchingItems), (stack) => test(one, stack));
    });
  },
};
