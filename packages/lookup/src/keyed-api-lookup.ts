import type { Identifier, Registration } from '@twillmc/core';
import type { ApiClass, ContextArgument } from './api-type.js';
import { ProviderTable } from './provider-table.js';

/** Returns the API of `subject`, or nothing. */
export type ApiProvider<Subject, A, C> = (subject: Subject, context: C) => A | null | undefined;

/** What the item and entity lookups share: one identifier of the subject picks its provider. */
export abstract class KeyedApiLookup<Subject, A, C> {
  readonly id: Identifier;
  readonly apiClass: ApiClass<A>;
  readonly contextClass: ApiClass<C>;
  readonly #table: ProviderTable<[Subject, C], A>;

  /** @internal */
  protected constructor(id: Identifier, apiClass: ApiClass<A>, contextClass: ApiClass<C>) {
    this.id = id;
    this.apiClass = apiClass;
    this.contextClass = contextClass;
    this.#table = new ProviderTable(id);
  }

  /** Asks the subject's own provider, and then the fallbacks in the order they were added. */
  find(subject: Subject, ...context: ContextArgument<C>): A | undefined;
  find(subject: Subject, given?: unknown): A | undefined {
    const key = this.keyOf(subject);
    if (key === undefined) return undefined;
    const context = (given ?? undefined) as C;
    const own = this.#table.byId.get(key)?.(subject, context);
    if (own !== undefined && own !== null) return own;
    for (const fallback of this.#table.fallbacks) {
      const api = fallback(subject, context);
      if (api !== undefined && api !== null) return api;
    }
    return undefined;
  }

  /**
   * Adds a provider for every subject. It is asked when the subject's own, and earlier fallbacks, found nothing.
   *
   * @throws `INVALID_ARGUMENT` if `provider` is not a function.
   * @example
   * declare const FUEL: ItemApiLookup<number, void>;
   * FUEL.registerFallback((stack) => (stack.item.endsWith('_planks') ? 300 : undefined));
   */
  registerFallback(provider: ApiProvider<Subject, A, C>): Registration {
    return this.#table.registerFallback(provider);
  }

  /** The provider that answers for an item or an entity type, not counting fallbacks. */
  getProvider(key: Identifier): ApiProvider<Subject, A, C> | undefined {
    return this.#table.byId.get(key);
  }

  /** @internal What picks the provider, or `undefined` for a subject that has no APIs. */
  protected abstract keyOf(subject: Subject): Identifier | undefined;

  /** @internal */
  protected register(provider: ApiProvider<Subject, A, C>, keys: readonly Identifier[]): Registration {
    return this.#table.register(provider, keys);
  }
}
