import type { Identifier, Registration } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import { ApiLookupMap } from './api-lookup-map.js';
import type { ApiClass } from './api-type.js';
import { type ApiProvider, KeyedApiLookup } from './keyed-api-lookup.js';
import { type IfSelf, selfProvider } from './self-provider.js';

/** Gives the API of an item stack, or nothing. */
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
  /** The one item lookup with this id. Throws `LOOKUP_TYPE_MISMATCH` if it exists with other types. */
  static get<A, C>(id: Identifier, apiClass: ApiClass<A>, contextClass: ApiClass<C>): ItemApiLookup<A, C> {
    lookups ??= ApiLookupMap.create((key, api, context) => new ItemApiLookup(key, api, context));
    return lookups.getLookup(id, apiClass, contextClass) as ItemApiLookup<A, C>;
  }

  /** Adds the provider of these items. */
  registerForItems(provider: ItemApiProvider<A, C>, ...items: Identifier[]): Registration {
    return this.register(provider, items);
  }

  /** Makes stacks of these items their own API. */
  registerSelf(...items: IfSelf<ItemStack, A, Identifier>[]): Registration {
    return this.register(selfProvider<ItemStack, A>(this, ItemStack), items);
  }

  /** @internal */
  protected keyOf(stack: ItemStack): Identifier {
    return stack.item;
  }
}
