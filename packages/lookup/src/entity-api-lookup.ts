import type { Identifier, Registration } from '@twillmc/core';
import { Entity } from '@twillmc/game';
import { ApiLookupMap } from './api-lookup-map.js';
import type { ApiClass } from './api-type.js';
import { type ApiProvider, KeyedApiLookup } from './keyed-api-lookup.js';
import { type IfSelf, selfProvider } from './self-provider.js';

/** Returns the API of an entity, or nothing. */
export type EntityApiProvider<A, C> = ApiProvider<Entity, A, C>;

let lookups: ApiLookupMap<unknown> | undefined;

/**
 * Finds an API `A` in entities, whichever mod they are from. One that is dead or has left its world has none.
 *
 * @example
 * const WOOL = EntityApiLookup.get('farm:wool', ApiType.of<{ color: string }>('farm:Wool'), ApiType.VOID);
 * WOOL.registerForType(() => ({ color: 'white' }), 'minecraft:sheep');
 * const wool = WOOL.find(entity);
 */
export class EntityApiLookup<A, C> extends KeyedApiLookup<Entity, A, C> {
  /**
   * The one entity lookup with this id, which is made at the first call.
   *
   * @param apiClass - The type of what is found: a class, or an `ApiType` for an interface.
   * @param contextClass - The type of a query's last argument, or `ApiType.VOID` for none.
   * @throws `LOOKUP_TYPE_MISMATCH` if the lookup exists with other types.
   * @throws `INVALID_IDENTIFIER` if the id is malformed, and `INVALID_ARGUMENT` if a type is no class or `ApiType`.
   */
  static get<A, C>(id: Identifier, apiClass: ApiClass<A>, contextClass: ApiClass<C>): EntityApiLookup<A, C> {
    lookups ??= ApiLookupMap.create((key, api, context) => new EntityApiLookup(key, api, context));
    return lookups.getLookup(id, apiClass, contextClass) as EntityApiLookup<A, C>;
  }

  /**
   * Adds the provider of one entity type.
   *
   * @throws `INVALID_ARGUMENT` if `provider` is not a function, and `INVALID_IDENTIFIER` if `type` is malformed.
   */
  registerForType(provider: EntityApiProvider<A, C>, type: Identifier): Registration {
    return this.register(provider, [type]);
  }

  /**
   * Adds the provider of these entity types.
   *
   * @throws `INVALID_ARGUMENT` if `provider` is not a function or no type is named.
   * @throws `INVALID_IDENTIFIER` if a type is malformed.
   */
  registerForTypes(provider: EntityApiProvider<A, C>, ...types: Identifier[]): Registration {
    return this.register(provider, types);
  }

  /**
   * Makes entities of these types their own API. If the API is a class, only its instances are found.
   *
   * @throws `INVALID_ARGUMENT` if no type is named, or the API is a class that an entity cannot be.
   * @example
   * EntityApiLookup.get('demo:player', ServerPlayerEntity, ApiType.VOID).registerSelf('minecraft:player');
   */
  registerSelf(...types: IfSelf<Entity, A, Identifier>[]): Registration {
    return this.register(selfProvider<Entity, A>(this, Entity), types);
  }

  /** @internal */
  protected keyOf(entity: Entity): Identifier | undefined {
    return entity.removed || ('alive' in entity && !entity.alive) ? undefined : entity.type;
  }
}
