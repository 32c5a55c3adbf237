import { TwillError } from '@twillmc/core';
import { type Edit, withEdits } from '../files/compose.js';
import { findValidationError, showValue, toInput } from '../model/check-value.js';
import type { ConfigSpec } from '../model/config-spec.js';
import {
  type ConfigData,
  type DataTable,
  frozenCopy,
  getIn,
  isData,
  isList,
  isTable,
  type Keys,
  withIn,
} from '../model/data.js';
import { type CategoryInfo, type ConfigSide, isOnSide, type OptionInfo } from '../model/metadata.js';

/** The types that `get` can check, with the values that each gives. */
export interface ConfigTypes {
  boolean: boolean;
  number: number;
  string: string;
  list: readonly unknown[];
  group: Readonly<Record<string, unknown>>;
}

export function typeOf(value: unknown): keyof ConfigTypes | undefined {
  if (value === undefined || value === null) return undefined;
  if (isList(value)) return 'list';
  return typeof value === 'object' ? 'group' : (typeof value as keyof ConfigTypes);
}

/** Where a dotted path leads: `keys` to an option, a category or an extra key, and `inner` on into its value. */
export interface ResolvedPath {
  readonly path: string;
  readonly entry: OptionInfo | CategoryInfo | undefined;
  readonly keys: Keys;
  readonly inner: Keys;
}

export function locate(spec: ConfigSpec, path: string): ResolvedPath {
  const all = String(path).split('.');
  let entry: OptionInfo | CategoryInfo | undefined = spec.root;
  let depth = 0;
  while (entry?.type === 'category' && depth < all.length) {
    entry = entry.children.get(all[depth] as string);
    depth++;
  }
  return { path, entry, keys: all.slice(0, depth), inner: all.slice(depth) };
}

/** Collects changes by path, and checks each, so that all of them are made or none. */
export class PathEdits {
  readonly #edits: Edit[] = [];
  readonly #spec: ConfigSpec;
  readonly #side: ConfigSide;
  #stored: DataTable;

  constructor(spec: ConfigSpec, side: ConfigSide, stored: DataTable) {
    this.#spec = spec;
    this.#side = side;
    this.#stored = stored;
  }

  set(path: string, value: unknown): void {
    const place = this.#place(path);
    if (place.entry?.type === 'category') {
      if (!isTable(value)) throw this.#invalid(`${path} is a category, so it takes a table of options`);
      for (const [key, inner] of Object.entries(value)) this.set(`${path}.${key}`, inner);
      return;
    }
    const old = this.#valueAt(place);
    const inTable = isTable(getIn(this.#stored, path.split('.').slice(0, -1)));
    // Inside an option, only a table can gain a key.
    if (old === undefined && place.entry && !inTable) throw this.#spec.unknown(path);
    if (value === undefined) throw this.#invalid(`${path} needs a value`);
    if (!place.entry) this.#checkSameType(path, old, value);
    this.#put(place, place.inner, value);
  }

  /** Appends to the list at `path`, or makes a new entry there. */
  add(path: string, value: unknown): void {
    const place = this.#place(path);
    const old = this.#valueAt(place);
    if (isList(old)) {
      this.#put(place, place.inner, [...old, value]);
    } else if (old === undefined) this.set(path, value);
    else throw new TwillError('DUPLICATE_KEY', `The config ${this.#spec.id} already has ${path}. Use set to change it`);
  }

  remove(path: string): void {
    const place = this.#place(path);
    if (place.entry && place.inner.length === 0) this.reset(place.entry);
    else this.#put(place, place.inner, undefined);
  }

  reset(entry: OptionInfo | CategoryInfo): void {
    if (!isOnSide(entry, this.#side)) return;
    if (entry.type === 'option') this.#record({ keys: entry.keys, value: entry.defaultValue, isReset: true });
    else for (const child of entry.children.values()) this.reset(child);
  }

  /** Checks the changes against each other, and gives them. */
  finish(): readonly Edit[] {
    const isOn = (path: string): boolean => getIn(this.#stored, path.split('.')) === true;
    for (const path of this.#edits.map(({ keys }) => keys.join('.')).filter(isOn)) {
      const other = this.#spec.options.get(path)?.conflicts.find(isOn);
      if (other === undefined) continue;
      throw new TwillError(
        'CONFIG_CONFLICT',
        `In the config ${this.#spec.id}, ${path} cannot be on together with ${other}`,
      );
    }
    return this.#edits;
  }

  #place(path: string): ResolvedPath {
    const place = locate(this.#spec, path);
    if (!place.entry && (!this.#spec.extraKeys || place.keys.includes(''))) throw this.#spec.unknown(path);
    if (place.entry?.type === 'option' && !isOnSide(place.entry, this.#side)) {
      throw new TwillError(
        'WRONG_SIDE',
        `In the config ${this.#spec.id}, only a ${this.#side === 'server' ? 'client' : 'server'} has ${path}`,
      );
    }
    return place;
  }

  #valueAt({ keys, inner }: ResolvedPath): ConfigData | undefined {
    return getIn(this.#stored, [...keys, ...inner]);
  }

  #put({ entry, keys, path }: ResolvedPath, inner: Keys, part: unknown): void {
    const old = getIn(this.#stored, keys);
    inner.forEach((key, i) => {
      const holder = getIn(old, inner.slice(0, i));
      if (holder !== undefined && !isTable(holder) && getIn(holder, [key]) === undefined)
        throw this.#spec.unknown(path);
    });
    const whole = withIn(old, inner, part as ConfigData);
    if (entry?.type === 'option') {
      const value = toInput(entry, whole);
      const error = findValidationError(entry, value);
      if (error) throw this.#invalid(error);
      this.#record({ keys, value });
    } else if (whole === undefined || isData(whole, keys.length)) {
      this.#checkLists(path, part);
      this.#record({ keys, value: frozenCopy(whole) });
    } else throw this.#invalid(`${path} cannot hold ${showValue(part)}`);
  }

  #record(edit: Edit): void {
    this.#edits.push(edit);
    this.#stored = withEdits(this.#stored, [edit]);
  }

  /** An extra key has no schema, so its present value says what type it is. */
  #checkSameType(what: string, old: unknown, value: unknown): void {
    if (typeOf(old) === undefined || typeOf(old) === typeOf(value)) return;
    throw this.#invalid(`${what} must be a ${typeOf(old)}, not ${showValue(value)}`);
  }

  /** Without a schema, a list's first entry says what type the others are. */
  #checkLists(path: string, value: unknown): void {
    if (!isList(value) && !isTable(value)) return;
    for (const [key, inner] of Object.entries(value)) {
      if (isList(value)) this.#checkSameType(`${path}.${key}`, value[0], inner);
      this.#checkLists(`${path}.${key}`, inner);
    }
  }

  #invalid(reason: string): TwillError {
    return new TwillError('INVALID_VALUE', `In the config ${this.#spec.id}, ${reason}`);
  }
}
