import { type ConfigData, type DataTable, getIn, isList, type Keys, pathKey, prefixesOf } from '../model/data.js';

/** A new entry of a list or table. */
export interface Addition {
  /** Its name, or the index of the entry that it goes before. The length of the list is its end. */
  readonly key: string;
  readonly value: ConfigData;
  /** The index of the removed entry that this is, in another place. Its text moves. */
  readonly from?: string;
}

/** The list or table at `keys` loses and gains entries. */
export interface EntriesChange {
  readonly keys: Keys;
  readonly removed: readonly string[];
  readonly added: readonly Addition[];
}

/** The value at `keys` becomes another. */
export interface ValueChange {
  readonly keys: Keys;
  readonly value: ConfigData;
}

/** All changes of one save name places in the file as it was before them, and inner ones come before outer ones. */
export type Change = EntriesChange | ValueChange;

/** What a file holds after the changes. */
export function withChanges(root: DataTable, changes: readonly Change[]): DataTable {
  const byPlace = new Map(changes.map((change) => [pathKey(change.keys), change]));
  const touched = new Set(changes.flatMap(({ keys }) => prefixesOf(keys).map(pathKey)));
  const apply = (value: ConfigData, keys: Keys): ConfigData => {
    if (!touched.has(pathKey(keys))) return value;
    const change = byPlace.get(pathKey(keys)) ?? { removed: [], added: [] };
    if ('value' in change) return change.value;
    const removed = new Set(change.removed);
    const kept = Object.keys(value as object)
      .filter((key) => !removed.has(key))
      .map((key) => ({ key, value: apply(getIn(value, [key]) as ConfigData, [...keys, key]) }));
    if (!isList(value)) return Object.fromEntries([...kept, ...change.added].map((entry) => [entry.key, entry.value]));
    return [...change.added, ...kept].sort((a, b) => Number(a.key) - Number(b.key)).map((entry) => entry.value);
  };
  return apply(root, []) as DataTable;
}
