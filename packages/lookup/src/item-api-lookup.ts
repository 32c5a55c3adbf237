import type { Identifier, Registration } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import { ApiLookupMap } from './api-lookup-map.js';
import type { ApiClass } from './api-type.js';
import { type ApiProvider, KeyedApiLookup } from './keyed-api-lookup.js';
import { type IfSelf, selfProvider } from './self-provider.js';

/** Returns the API of an item stack, or nothing. */
export type ItemApiProvider<A, C> = ApiProvider<ItemStack, A, C>;

let lookups: ApiLookupMap<unknown> | undefined;

/**
 * Finds an API `A` in item stacks, whichever mod they are from.
 *
 * @example
 * const FUEL = ItemApiLookup.get('power:fuel', ApiType.of<number>('ticks'), ApiType.VOID);
 * FUEL.registerForItems(() => 1600, 'minecraft:coal', 'minecraft:charcoal');
 * const ticks = FUEL.find(stack);
 */
export class ItemApiLookup<A, C> extends KeyedApiLookup<ItemStack, A, C> {
  /**
   * The one item lookup with this id, which is made at the first call.
   *
   * @param apiClass - The type of what is found: a class, or an `ApiType` for an interface.
   * @param contextClass - The type of a query's last argument, or `ApiType.VOID` for none.
   * @throws `LOOKUP_TYPE_MISMATCH` if the lookup exists with other types.
   * @throws `INVALID_IDENTIFIER` if the id is malformed, and `INVALID_ARGUMENT` if a type is no class or `ApiType`.
   */
  static get<A, C>(id: Identifier, apiClass: ApiClass<A>, contextClass: ApiClass<C>): ItemApiLookup<A, C> {
    lookups ??= ApiLookupMap.create((key, api, context) => new ItemApiLookup(key, api, context));
    return lookups.getLookup(id, apiClass, contextClass) as ItemApiLookup<A, C>;
  }

  /**
   * Adds the provider of these items. If one has a provider already, `DUPLICATE_PROVIDER` is reported.
   *
   * @throws `INVALID_ARGUMENT` if `provider` is not a function, or no item is named.
   * @throws `INVALID_IDENTIFIER` if an item's id is malformed.
   */
  registerForItems(provider: ItemApiProvider<A, C>, ...items: Identifier[]): Registration {
    return this.register(provider, items);
  }

  /**
   * Makes stacks of these items their own API.
   *
   * @throws `INVALID_ARGUMENT` if no item is named, or the API is a class that a stack cannot be.
   */
  registerSelf(...items: IfSelf<ItemStack, A, Identifier>[]): Registration {
    return this.register(selfProvider<ItemStack, A>(this, ItemStack), items);
  }

  /** @internal */
  protected keyOf(stack: ItemStack): Identifier {
    return stack.item;
  }
}
