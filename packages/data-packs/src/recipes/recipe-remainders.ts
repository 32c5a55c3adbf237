import { guard, Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';

const registered = /* @__PURE__ */ new Map<Identifier, (stack: ItemStack) => ItemStack>();

function gameRemainder(item: Identifier): ItemStack {
  if (/^minecraft:(water|lava|milk)_bucket$/.test(item)) return ItemStack.of('minecraft:bucket');
  return /^minecraft:(honey_bottle|dragon_breath)$/.test(item)
    ? ItemStack.of('minecraft:glass_bottle')
    : ItemStack.EMPTY;
}

/** What an item leaves behind when it is crafted with or burnt, as a bucket of milk leaves the bucket. */
export const RecipeRemainders = {
  /**
   * Gives an item a remainder.
   *
   * @param remainder - An item, or a function that is given a stack of one of the used item.
   * @throws `DUPLICATE_ID` if a mod has given the item a remainder, and `INVALID_IDENTIFIER` for a malformed id.
   * @example
   * RecipeRemainders.register('smithy:hammer', (hammer) => hammer);
   */
  register(item: Identifier, remainder: Identifier | ((stack: ItemStack) => ItemStack)): Registration {
    const id = Identifier.parse(item);
    if (registered.has(id)) throw new TwillError('DUPLICATE_ID', `${id} already has a recipe remainder`);
    const fixed = typeof remainder === 'function' ? ItemStack.EMPTY : ItemStack.of(remainder);
    const give = typeof remainder === 'function' ? remainder : (): ItemStack => fixed;
    registered.set(id, guard(give, { role: `The recipe remainder of ${id}`, id, fallback: ItemStack.EMPTY }));
    return Scope.track('recipe remainder', id, () => registered.delete(id));
  },

  /**
   * What one item of `stack` leaves behind. For most items, that is the empty stack.
   *
   * @example
   * const bucket = RecipeRemainders.get(ItemStack.of('minecraft:milk_bucket'));
   */
  get(stack: ItemStack): ItemStack {
    return registered.get(stack.item)?.(stack.withCount(1)) ?? gameRemainder(stack.item);
  },
};
