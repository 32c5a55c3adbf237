import { guard, Identifier, messageOf, type Registration, Scope, TwillError } from '@twillmc/core';
import { ApiProviderMap } from './api-provider-map.js';

/** A provider as it is kept: it runs in its mod's scope, and a failure is reported and finds nothing. */
export type GuardedProvider<Args extends unknown[], A> = (...args: Args) => A | null | undefined;

/** The providers and fallbacks of one of the game's lookups. */
export class ProviderTable<Args extends unknown[], A> {
  readonly byId: ApiProviderMap<Identifier, GuardedProvider<Args, A>>;
  /** Replaced and never changed, so that a query can go on while a provider registers another. */
  fallbacks: readonly GuardedProvider<Args, A>[] = [];
  /** Changes whenever `byId` does. */
  revision = 0;
  readonly #id: Identifier;

  constructor(id: Identifier) {
    this.#id = id;
    this.byId = ApiProviderMap.create(id);
  }

  /** Adds a provider for all of `keys`, or for none if one is not an identifier. */
  register(provider: GuardedProvider<Args, A>, keys: readonly Identifier[]): Registration {
    const ids = [...new Set(keys.map(Identifier.parse))];
    if (ids.length === 0) {
      throw new TwillError('INVALID_ARGUMENT', `Name at least one thing that the provider of ${this.#id} is for`);
    }
    const guarded = this.#guard(provider, `The provider of ${this.#id} for ${ids.join(', ')}`);
    const parts = ids.map((id) => this.byId.register(id, guarded));
    this.revision++;
    return Scope.track('providers', this.#id, () => {
      for (const part of parts) part.dispose();
      this.revision++;
    });
  }

  /** Adds a provider that is asked when those before it found nothing. */
  registerFallback(provider: GuardedProvider<Args, A>): Registration {
    const guarded = this.#guard(provider, `A fallback provider of ${this.#id}`);
    this.fallbacks = [...this.fallbacks, guarded];
    return Scope.track('fallback provider', this.#id, () => {
      this.fallbacks = this.fallbacks.filter((other) => other !== guarded);
    });
  }

  #guard(provider: GuardedProvider<Args, A>, role: string): GuardedProvider<Args, A> {
    return guard(provider, { role, code: 'PROVIDER_FAILED', id: this.#id });
  }
}

/** Throws unless `provider` is a function. For one that is wrapped before it is registered. */
export function checkProvider(provider: unknown, id: Identifier): void {
  if (typeof provider === 'function') return;
  throw new TwillError('INVALID_ARGUMENT', `A provider of ${id} must be a function, not ${messageOf(provider)}`);
}
