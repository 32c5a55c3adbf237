import { Identifier, messageOf, Scope, TwillError } from '@twillmc/core';
import { type AnyApiClass, ApiType } from './api-type.js';

/** Makes the lookup for an id that is asked for the first time. */
export type LookupConstructor<L> = (id: Identifier, apiClass: AnyApiClass, contextClass: AnyApiClass) => L;

interface Entry<L> {
  readonly lookup: L;
  readonly apiClass: AnyApiClass;
  readonly contextClass: AnyApiClass;
  readonly owner: string | undefined;
}

function checkClass(type: unknown, role: string): void {
  if (typeof type === 'function' || type instanceof ApiType) return;
  throw new TwillError('INVALID_ARGUMENT', `${role} is a class or an ApiType, not ${messageOf(type)}`);
}

/**
 * One lookup for each id: the base of a kind of lookup of your own. It needs no game.
 *
 * @example
 * const LOOKUPS = ApiLookupMap.create((id) => ({ id, providers: ApiProviderMap.create<string, () => unknown>(id) }));
 * const rainfall = LOOKUPS.getLookup('climate:rainfall', ApiType.of<number>('millimetres'), ApiType.VOID);
 */
export class ApiLookupMap<L> implements Iterable<L> {
  readonly #entries = new Map<Identifier, Entry<L>>();
  readonly #construct: LookupConstructor<L>;

  private constructor(construct: LookupConstructor<L>) {
    this.#construct = construct;
  }

  /**
   * An empty map.
   *
   * @param lookupConstructor - Makes the lookup for an id, the first time that the id is asked for.
   * @throws `INVALID_ARGUMENT` if it is not a function.
   */
  static create<L>(lookupConstructor: LookupConstructor<L>): ApiLookupMap<L> {
    if (typeof lookupConstructor !== 'function') {
      throw new TwillError('INVALID_ARGUMENT', 'ApiLookupMap.create takes a function that makes a lookup');
    }
    return new ApiLookupMap(lookupConstructor);
  }

  /**
   * The one lookup with this id, which lasts as long as the process.
   *
   * @throws `LOOKUP_TYPE_MISMATCH` if it was first asked for with another API or context type.
   * @throws `INVALID_IDENTIFIER` if the id is malformed, and `INVALID_ARGUMENT` if a type is no class or `ApiType`.
   */
  getLookup(lookupId: Identifier, apiClass: AnyApiClass, contextClass: AnyApiClass): L {
    const id = Identifier.parse(lookupId);
    checkClass(apiClass, `The API type of ${id}`);
    checkClass(contextClass, `The context type of ${id}`);
    const entry = this.#entries.get(id) ?? this.#add(id, apiClass, contextClass);
    if (entry.apiClass === apiClass && entry.contextClass === contextClass) return entry.lookup;
    const by = entry.owner === undefined ? '' : ` by mod "${entry.owner}"`;
    const madeFor = `the API ${entry.apiClass.name} with the context ${entry.contextClass.name}`;
    const message = `The lookup ${id} was made${by} for ${madeFor}, not for ${apiClass.name} with ${contextClass.name}`;
    throw new TwillError('LOOKUP_TYPE_MISMATCH', message);
  }

  /** The lookups, oldest first. */
  *[Symbol.iterator](): Iterator<L> {
    for (const { lookup } of this.#entries.values()) yield lookup;
  }

  #add(id: Identifier, apiClass: AnyApiClass, contextClass: AnyApiClass): Entry<L> {
    // What the constructor registers must not leave with the mod that happened to ask first.
    const lookup = Scope.detached(() => this.#construct(id, apiClass, contextClass));
    const entry = { lookup, apiClass, contextClass, owner: Scope.current?.owner };
    this.#entries.set(id, entry);
    return entry;
  }
}
