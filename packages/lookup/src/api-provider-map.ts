import { messageOf, type Registration, report, Scope, TwillError } from '@twillmc/core';

interface Claim<V> {
  readonly provider: V;
  readonly owner: string | undefined;
}

function describeOwner(owner: string | undefined): string {
  return owner === undefined ? 'code outside any mod' : `mod "${owner}"`;
}

/**
 * One provider for each key, with keys compared as in a `Map`. A provider leaves with the mod that added it.
 *
 * @example
 * const providers = ApiProviderMap.create<Identifier, () => Weather>('demo:weather');
 * providers.register('minecraft:desert', () => new Weather('dry'));
 * providers.get(biome)?.();
 */
export class ApiProviderMap<K, V> {
  readonly #name: string;
  readonly #providers = new Map<K, V>();
  /** For each key, the claim in use and then those that wait for it to leave. */
  readonly #claims = new Map<K, Claim<V>[]>();

  private constructor(name: string) {
    this.#name = name;
  }

  /** An empty map. `name` is what reports call its lookup. */
  static create<K, V>(name = 'a lookup'): ApiProviderMap<K, V> {
    return new ApiProviderMap(name);
  }

  /** The provider for `key`. */
  get(key: K): V | undefined {
    return this.#providers.get(key);
  }

  /** Adds a provider, unless `key` has one. Then it gives that one, and reports nothing. */
  putIfAbsent(key: K, provider: V): V | undefined {
    this.#check(key, provider);
    const present = this.get(key);
    if (present === undefined) this.register(key, provider);
    return present;
  }

  /** Adds a provider. If `key` has one, `DUPLICATE_PROVIDER` names both mods, and this one waits until that one leaves. */
  register(key: K, provider: V): Registration {
    this.#check(key, provider);
    const claim = { provider, owner: Scope.current?.owner };
    const [first] = this.#claimsOf(key);
    this.#setClaims(key, [...this.#claimsOf(key), claim]);
    if (first) {
      const message =
        `${messageOf(key)} has a provider of ${this.#name} from ${describeOwner(first.owner)}, ` +
        `so the one from ${describeOwner(claim.owner)} is not used`;
      report({ code: 'DUPLICATE_PROVIDER', message, mod: claim.owner, id: this.#name });
    }
    return Scope.track('provider', `${this.#name} for ${messageOf(key)}`, () => {
      const others = this.#claimsOf(key).filter((other) => other !== claim);
      this.#setClaims(key, others);
    });
  }

  #claimsOf(key: K): Claim<V>[] {
    return this.#claims.get(key) ?? [];
  }

  #setClaims(key: K, claims: Claim<V>[]): void {
    if (claims[0]) {
      this.#claims.set(key, claims);
      this.#providers.set(key, claims[0].provider);
    } else {
      this.#claims.delete(key);
      this.#providers.delete(key);
    }
  }

  #check(key: K, provider: V): void {
    if (key !== null && key !== undefined && provider !== null && provider !== undefined) return;
    throw new TwillError('INVALID_ARGUMENT', `A key or provider of ${this.#name} cannot be null or undefined`);
  }
}
