import type { Identifier, Registration } from '@twillmc/core';
import { Entity } from '@twillmc/game';
import { ApiLookupMap } from './api-lookup-map.js';
import type { ApiClass } from './api-type.js';
import { type ApiProvider, KeyedApiLookup } from './keyed-api-lookup.js';
import { type IfSelf, selfProvider } from './self-provider.js';

/** Gives the API of an entity, or nothing. */
export type EntityApiProvider<A, C> = ApiProvider<Entity, A, C>;

let lookups: ApiLookupMap<unknown> | undefined;

/**
 * Finds an API `A` in entities, whichever mod they are from. One that is dead or has left its world has none.
 *
 * @example
 * const WOOL = EntityApiLookup.get('farm:wool', Fleece, ApiType.VOID);
 * WOOL.registerForType((sheep) => fleeceOf(sheep), 'minecraft:sheep');
 * const fleece = WOOL.find(entity);
 */
export class EntityApiLookup<A, C> extends KeyedApiLookup<Entity, A, C> {
  /** The one entity lookup with this id. Throws `LOOKUP_TYPE_MISMATCH` if it exists with other types. */
  static get<A, C>(id: Identifier, apiClass: ApiClass<A>, contextClass: ApiClass<C>): EntityApiLookup<A, C> {
    lookups ??= ApiLookupMap.create((key, api, context) => new EntityApiLookup(key, api, context));
    return lookups.getLookup(id, apiClass, contextClass) as EntityApiLookup<A, C>;
  }

  /** Adds the provider of one entity type. */
  registerForType(provider: EntityApiProvider<A, C>, type: Identifier): Registration {
    return this.register(provider, [type]);
  }

  /** Adds the provider of these entity types. */
  registerForTypes(provider: EntityApiProvider<A, C>, ...types: Identifier[]): Registration {
    return this.register(provider, types);
  }

  /** Makes entities of these types their own API. If the API is a class, only its instances are found. */
  registerSelf(...types: IfSelf<Entity, A, Identifier>[]): Registration {
    return this.register(selfProvider<Entity, A>(this, Entity), types);
  }

  /** @internal */
  protected keyOf(entity: Entity): Identifier | undefined {
    return entity.removed || ('alive' in entity && !entity.alive) ? undefined : entity.type;
  }
}
