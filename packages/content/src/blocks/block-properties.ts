import { type Identifier, TwillError } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { throwInvalid } from '../definitions.js';

type PropertyValue = string | number | boolean;

/** A block's properties, each with the values that it can have. The first value is the default. */
export type PropertyLists = Readonly<Record<string, readonly PropertyValue[]>>;

/** A value for each of a block's properties. */
export type PropertyValues<P extends PropertyLists> = { readonly [Name in keyof P]: P[Name][number] };

const MAX_STATES = 4096;
const PROPERTY_TEXT = /^[a-z0-9_]+$/;

function checkLists(id: Identifier, lists: PropertyLists): void {
  let count = 1;
  for (const [name, values] of Object.entries(lists)) {
    if (!Array.isArray(values) || values.length === 0)
      throwInvalid(id, `the property "${name}" is a list of its values, such as [false, true]`);
    const texts = values.map(String);
    const wrong = [name, ...texts].find((text) => !PROPERTY_TEXT.test(text));
    if (wrong !== undefined) throwInvalid(id, `"${wrong}" cannot name a property or a value: use a-z, 0-9 and _`);
    if (new Set(texts).size < texts.length) throwInvalid(id, `the property "${name}" lists a value twice`);
    count *= values.length;
  }
  if (count > MAX_STATES)
    throw new TwillError('LIMIT_EXCEEDED', `${id} would have ${count} states; the limit is ${MAX_STATES}`);
}

/** All the states of one block, and their typed values. */
export class StateManager {
  /** The default is first. Properties are sorted by name, and the last counts fastest, as in the game. */
  readonly states: readonly BlockState[];
  readonly lists: PropertyLists;
  readonly #id: Identifier;
  readonly #values = new Map<BlockState, PropertyValues<PropertyLists>>();

  constructor(id: Identifier, lists: PropertyLists) {
    checkLists(id, lists);
    const sorted = Object.entries(lists).sort(([a], [b]) => (a < b ? -1 : 1));
    this.#id = id;
    this.lists = Object.fromEntries(sorted.map(([name, values]) => [name, [...values]]));
    let combinations: PropertyValues<PropertyLists>[] = [{}];
    for (const [name, values] of sorted)
      combinations = combinations.flatMap((others) => values.map((value) => ({ ...others, [name]: value })));
    for (const values of combinations) this.#values.set(BlockState.of(id, values), Object.freeze(values));
    this.states = [...this.#values.keys()];
  }

  /** The values of a state. One that was saved by another version of the mod gets defaults for what does not fit. */
  valuesOf(state: BlockState): PropertyValues<PropertyLists> {
    return this.#values.get(state) ?? (this.#values.get(this.nearest(state)) as PropertyValues<PropertyLists>);
  }

  /** The block's state that has those of the properties of `state` that fit it. */
  nearest(state: BlockState): BlockState {
    if (this.#values.has(state)) return state;
    const fitting = Object.entries(this.lists).map(([name, values]) => [
      name,
      values.find((value) => String(value) === state.get(name)) ?? values[0],
    ]);
    return BlockState.of(this.#id, Object.fromEntries(fitting));
  }

  /** The state with these values, and the defaults for the rest. Throws as `complete` does. */
  stateWith(values: Partial<PropertyValues<PropertyLists>>): BlockState {
    const given = Object.entries(values).filter(([, value]) => value !== undefined);
    return this.complete(BlockState.of(this.#id, Object.fromEntries(given) as PropertyValues<PropertyLists>));
  }

  /** A state with the properties that it leaves out. Throws `INVALID_BLOCK_STATE` if the block has no such state. */
  complete(state: BlockState): BlockState {
    const nearest = this.nearest(state);
    if (nearest === state) return state;
    const wrong = Object.keys(state.properties).find((name) => nearest.get(name) !== state.get(name));
    if (wrong === undefined) return nearest;
    const reason = Object.hasOwn(this.lists, wrong)
      ? `"${wrong}" is one of ${this.lists[wrong]?.join(', ')}`
      : `the block has no property "${wrong}"`;
    throw new TwillError('INVALID_BLOCK_STATE', `There is no ${state}: ${reason}`);
  }
}
