import {
  type ConfigData,
  type DataTable,
  getIn,
  isList,
  isTable,
  type Keys,
  pathKey,
  sameData,
} from '../model/data.js';
import type { Addition, Change } from './changes.js';
import { matchEntries } from './match-entries.js';

/** A value of a file, and how code has seen it. */
export interface Original {
  readonly keys: Keys;
  /** As the file has it. */
  readonly raw: ConfigData;
  /** As it was read: `7` for `"7"`, and without what was skipped. It is `undefined` if all of it was. */
  readonly read: ConfigData | undefined;
  /** As it would be if code read it and set it again, unchanged. */
  readonly roundTripped?: ConfigData;
}

/** What a search for changes must know of the file. */
export interface ChangeRules {
  /** The places of what the file has and code has not seen. Code cannot have meant to remove it. */
  readonly skipped: ReadonlySet<string>;
  /** Whether the format can write `null`. If not, a key with that value is left out. */
  readonly hasNull: boolean;
}

/** A value without the keys that are `null`. */
export function withoutNulls(value: ConfigData): ConfigData {
  if (isList(value)) return value.map(withoutNulls);
  if (!isTable(value)) return value;
  const entries = Object.entries(value).filter(([, entry]) => entry !== null);
  return Object.fromEntries(entries.map(([key, entry]) => [key, withoutNulls(entry)]));
}

const written = (value: ConfigData, { hasNull }: ChangeRules): ConfigData => (hasNull ? value : withoutNulls(value));

function partOf({ keys, raw, read, roundTripped }: Original, key: string, readKey = key): Original {
  const part = getIn(raw, [key]) as ConfigData;
  return {
    keys: [...keys, key],
    raw: part,
    read: getIn(read, [readKey]),
    roundTripped: getIn(roundTripped, [readKey]),
  };
}

const isUnchanged = ({ read, roundTripped }: Original, next: ConfigData): boolean =>
  sameData(read, next) || sameData(roundTripped, next);

function tableChanges(table: Original, next: DataTable, rules: ChangeRules): Change[] {
  const inner: Change[] = [];
  const added: Addition[] = [];
  const removed = Object.keys(table.raw as DataTable).filter(
    (key) => !Object.hasOwn(next, key) && !rules.skipped.has(pathKey([...table.keys, key])),
  );
  for (const [key, value] of Object.entries(next)) {
    const part = partOf(table, key);
    if (isUnchanged(part, value)) continue;
    if (value === null && !rules.hasNull) {
      if (part.raw !== undefined) removed.push(key);
    } else if (part.raw === undefined) {
      added.push({ key, value: written(value, rules) });
    } else {
      for (const change of findChanges(part, value, rules)) inner.push(change);
    }
  }
  return removed.length + added.length === 0 ? inner : [...inner, { keys: table.keys, removed, added }];
}

function listChanges(list: Original, next: readonly ConfigData[], rules: ChangeRules): Change[] {
  const all = Object.keys(list.raw as readonly ConfigData[]);
  const seen = all.filter((key) => !rules.skipped.has(pathKey([...list.keys, key])));
  const parts = seen.map((key, index) => partOf(list, key, String(index)));
  const spellings = parts.map(({ read = null, roundTripped = read }) =>
    roundTripped === read ? [read] : [read, roundTripped],
  );
  const matches = matchEntries(spellings, next);

  const inner: Change[][] = [];
  const added: Addition[] = [];
  const staying = new Set<string>();
  let waiting: Omit<Addition, 'key'>[] = [];
  const placeBefore = (key: string): void => {
    for (const entry of waiting) added.push({ ...entry, key });
    waiting = [];
  };
  for (const [at, value] of next.entries()) {
    const match = matches[at];
    if (!match) {
      waiting.push({ value: written(value, rules) });
      continue;
    }
    const [part, key] = [parts[match.index] as Original, seen[match.index] as string];
    if (match.moved) waiting.push({ value: part.raw, from: key });
    else {
      placeBefore(key);
      staying.add(key);
      inner.push(findChanges(part, value, rules));
    }
  }
  placeBefore(String(all.length));
  const removed = seen.filter((key) => !staying.has(key));
  return removed.length + added.length === 0 ? inner.flat() : [...inner.flat(), { keys: list.keys, removed, added }];
}

/** The least changes that make a value of a file read as `next`. */
export function findChanges(original: Original, next: ConfigData, rules: ChangeRules): Change[] {
  const { keys, raw, read } = original;
  if (isUnchanged(original, next)) return [];
  if (isTable(raw) && isTable(read) && isTable(next)) return tableChanges(original, next, rules);
  if (isList(raw) && isList(read) && isList(next)) return listChanges(original, next, rules);
  return [{ keys, value: written(next, rules) }];
}
