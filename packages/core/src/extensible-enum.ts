import { TwillError } from './errors.js';
import { Scope } from './scope.js';

/** A value of an {@link ExtensibleEnum}. */
export interface EnumValue<Data = void> {
  readonly name: string;
  /** The number to store or send. It is chosen by whoever adds the value, so load order cannot change it. */
  readonly id: number;
  readonly data: Data;
}

/**
 * An enum that several mods add values to. Values are ordered by id, so every lookup returns the same answer
 * in any load order. A value added inside a scope leaves with that scope.
 *
 * @example
 * const NarratorMode = new ExtensibleEnum<{ label: string }>('NarratorMode');
 * const WHISPER = NarratorMode.add('WHISPER', 4, { label: 'Whispers' });
 * NarratorMode.byId(4) === WHISPER;
 */
export class ExtensibleEnum<Data = void> {
  /** What errors call this enum. */
  readonly name: string;
  readonly #owners = new Map<EnumValue<Data>, string | undefined>();
  #values: readonly EnumValue<Data>[] = [];

  constructor(name: string) {
    this.name = name;
  }

  /**
   * Adds a value and returns it.
   *
   * @param id - The integer to store or send for this value. Choose one that other mods are unlikely to use.
   * @throws `DUPLICATE_ID` if the name or the id is taken. The message names the mod that has it.
   * @throws `INVALID_ARGUMENT` if `id` is not a safe integer.
   */
  add(name: string, id: number, data: Data): EnumValue<Data> {
    if (!Number.isSafeInteger(id)) {
      throw new TwillError('INVALID_ARGUMENT', `The id of ${this.name}.${name} must be an integer, not ${id}`);
    }
    const taken = this.byName(name) ?? this.byId(id);
    if (taken) {
      const owner = this.#owners.get(taken);
      const clash = `${taken.name} (id ${taken.id})${owner === undefined ? '' : ` of mod "${owner}"`}`;
      throw new TwillError('DUPLICATE_ID', `${this.name}.${name} (id ${id}) clashes with ${clash}`);
    }
    const value = Object.freeze({ name, id, data });
    this.#owners.set(value, Scope.current?.owner);
    this.#sort();
    Scope.track(`${this.name} value`, name, () => {
      this.#owners.delete(value);
      this.#sort();
    });
    return value;
  }

  /** All values, by ascending id. */
  values(): readonly EnumValue<Data>[] {
    return this.#values;
  }

  /** The value with this name. */
  byName(name: string): EnumValue<Data> | undefined {
    return this.#values.find((value) => value.name === name);
  }

  /** The value with this id. */
  byId(id: number): EnumValue<Data> | undefined {
    return this.#values.find((value) => value.id === id);
  }

  /** The value with the next higher id, or the first after the last: what a button that cycles shows next. */
  next(value: EnumValue<Data>): EnumValue<Data> {
    return this.#values.find(({ id }) => id > value.id) ?? this.#values[0] ?? value;
  }

  #sort(): void {
    this.#values = Object.freeze([...this.#owners.keys()].sort((a, b) => a.id - b.id));
  }
}
