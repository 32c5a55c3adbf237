import { TwillError } from './errors.js';
import type { Event } from './event.js';
import { EventFactory } from './event-factory.js';
import { Identifier } from './identifier.js';
import { Scope } from './scope.js';

/**
 * Values by identifier, each with a raw id: a small number that counts up from 0.
 * An entry registered inside a scope leaves with that scope, and gets the same raw id if it comes back.
 *
 * @example
 * const SPELLS = new Registry<{ cost: number }>('magic:spell');
 * const FIRE = SPELLS.register('magic:fire', { cost: 3 });
 * SPELLS.get('magic:fire'); // FIRE
 * SPELLS.getRawId(FIRE); // 0
 */
export class Registry<T> implements Iterable<T> {
  /** The registry's own name. */
  readonly id: Identifier;
  /**
   * Fires after an entry was added.
   *
   * @example
   * declare const SPELLS: Registry<{ cost: number }>;
   * SPELLS.entryAdded.register((rawId, id, spell) => console.log(`${id} costs ${spell.cost}`));
   */
  readonly entryAdded: Event<(rawId: number, id: Identifier, value: T) => void>;
  /** Fires after an entry left with its scope. */
  readonly entryRemoved: Event<(rawId: number, id: Identifier, value: T) => void>;
  readonly #entries = new Map<Identifier, { value: T; owner: string | undefined }>();
  readonly #idsByValue = new Map<T, Identifier>();
  readonly #idsByRawId: Identifier[] = [];
  readonly #rawIds = new Map<Identifier, number>();

  /**
   * @param id - The registry's own name, which errors and registry sync use.
   * @throws `INVALID_IDENTIFIER` if `id` is malformed.
   */
  constructor(id: Identifier) {
    this.id = Identifier.parse(id);
    this.entryAdded = EventFactory.create({ name: `${this.id} entryAdded` });
    this.entryRemoved = EventFactory.create({ name: `${this.id} entryRemoved` });
  }

  /** How many entries there are. */
  get size(): number {
    return this.#entries.size;
  }

  /**
   * Adds an entry and returns its value.
   *
   * @throws `DUPLICATE_ID` if the id is taken, and `DUPLICATE_VALUE` if the value is registered under another id.
   * @throws `INVALID_IDENTIFIER` if the id is malformed or has no namespace.
   */
  register<Value extends T>(id: Identifier, value: Value): Value {
    const key = Identifier.parse(id);
    // Left to default, a mod's entry would pass for one of the game's.
    if (key !== id) {
      const message = `"${id}" has no namespace. Write it as ${Scope.current?.owner ?? 'your_mod'}:${Identifier.path(key)}`;
      throw new TwillError('INVALID_IDENTIFIER', message);
    }
    const taken = this.#entries.get(key);
    if (taken) {
      const by = taken.owner === undefined ? '' : ` by mod "${taken.owner}"`;
      throw new TwillError('DUPLICATE_ID', `${key} is already registered in ${this.id}${by}`);
    }
    const otherId = this.getId(value);
    if (otherId) throw new TwillError('DUPLICATE_VALUE', `The value of ${key} is already in ${this.id} as ${otherId}`);

    const rawId = this.#rawIds.get(key) ?? this.#idsByRawId.length;
    this.#idsByRawId[rawId] = key;
    this.#rawIds.set(key, rawId);
    this.#entries.set(key, { value, owner: Scope.current?.owner });
    this.#idsByValue.set(value, key);
    this.entryAdded.invoker()(rawId, key, value);
    Scope.track(`${this.id} entry`, key, () => {
      this.#entries.delete(key);
      this.#idsByValue.delete(value);
      this.entryRemoved.invoker()(rawId, key, value);
    });
    return value;
  }

  /** The value with this identifier or raw id. */
  get(id: Identifier | number): T | undefined {
    const key = typeof id === 'number' ? this.#idsByRawId[id] : id;
    return this.#entries.get(key as Identifier)?.value;
  }

  /**
   * The value with this identifier or raw id, for code that knows there is one.
   *
   * @throws `UNKNOWN_ID` if there is none.
   */
  getOrThrow(id: Identifier | number): T {
    const value = this.get(id);
    if (value === undefined) throw new TwillError('UNKNOWN_ID', `${this.id} has no entry ${id}`);
    return value;
  }

  /** Whether an entry has this identifier. */
  containsId(id: Identifier): boolean {
    return this.#entries.has(id);
  }

  /** The identifier of a registered value. */
  getId(value: T): Identifier | undefined {
    return this.#idsByValue.get(value);
  }

  /** The raw id of a registered value. */
  getRawId(value: T): number | undefined {
    return this.#rawIds.get(this.getId(value) as Identifier);
  }

  /** All identifiers, in raw id order. */
  getIds(): Identifier[] {
    return this.#idsByRawId.filter((id) => this.containsId(id));
  }

  /** All values, in raw id order. */
  *[Symbol.iterator](): Iterator<T> {
    for (const id of this.getIds()) yield this.get(id) as T;
  }
}
