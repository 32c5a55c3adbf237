import { messageOf, type Registration, report, Scope, TwillError } from '@twillmc/core';

interface ProviderEntry<V> {
  readonly provider: V;
  readonly owner: string | undefined;
}

function describeOwner(owner: string | undefined): string {
  return owner === undefined ? 'code outside any mod' : `mod "${owner}"`;
}

/**
 * One provider for each key, with keys compared as in a `Map`. A provider is removed when its mod unloads.
 *
 * @example
 * const providers = ApiProviderMap.create<Identifier, () => number>('climate:rainfall');
 * providers.register('minecraft:jungle', () => 2500);
 * providers.get('minecraft:jungle')?.(); // 2500
 */
export class ApiProviderMap<K, V> {
  readonly #name: string;
  readonly #providers = new Map<K, V>();
  /** For each key, the entry in use and then those that wait for it to leave. */
  readonly #entries = new Map<K, ProviderEntry<V>[]>();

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

  /**
   * Adds a provider, unless `key` has one. Then it returns that one, and reports nothing.
   *
   * @throws `INVALID_ARGUMENT` if `key` or `provider` is `null` or `undefined`.
   */
  putIfAbsent(key: K, provider: V): V | undefined {
    this.#check(key, provider);
    const present = this.get(key);
    if (present === undefined) this.register(key, provider);
    return present;
  }

  /**
   * Adds a provider. If `key` has one, `DUPLICATE_PROVIDER` is reported with the names of both mods, and the new
   * provider is used only once the earlier one is removed.
   *
   * @throws `INVALID_ARGUMENT` if `key` or `provider` is `null` or `undefined`.
   */
  register(key: K, provider: V): Registration {
    this.#check(key, provider);
    const entry = { provider, owner: Scope.current?.owner };
    const [first] = this.#entriesOf(key);
    this.#setEntries(key, [...this.#entriesOf(key), entry]);
    if (first) {
      const message =
        `${messageOf(key)} has a provider of ${this.#name} from ${describeOwner(first.owner)}, ` +
        `so the one from ${describeOwner(entry.owner)} is not used`;
      report({ code: 'DUPLICATE_PROVIDER', message, mod: entry.owner, id: this.#name });
    }
    return Scope.track('provider', `${this.#name} for ${messageOf(key)}`, () => {
      const others = this.#entriesOf(key).filter((other) => other !== entry);
      this.#setEntries(key, others);
    });
  }

  #entriesOf(key: K): ProviderEntry<V>[] {
    return this.#entries.get(key) ?? [];
  }

  #setEntries(key: K, entries: ProviderEntry<V>[]): void {
    if (entries[0]) {
      this.#entries.set(key, entries);
      this.#providers.set(key, entries[0].provider);
    } else {
      this.#entries.delete(key);
      this.#providers.delete(key);
    }
  }

  #check(key: K, provider: V): void {
    if (key !== null && key !== undefined && provider !== null && provider !== undefined) return;
    throw new TwillError('INVALID_ARGUMENT', `A key or provider of ${this.#name} cannot be null or undefined`);
  }
}
