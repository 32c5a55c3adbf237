import { TwillError } from '@twillmc/core';
import { type ConfigData, type DataTable, getIn, isList, isTable, type Keys, sameData } from '../model/data.js';
import type { Format, Notes } from './formats/format.js';

/** A value to put at a place, or `undefined` to remove what is there. */
export interface Edit {
  readonly keys: Keys;
  readonly value: ConfigData | undefined;
}

// Each edit parses the file again, so a list or map with many changes is replaced whole: sooner in a large file.
const MAX_EDITS_IN_VALUE = 64;
const MAX_REPARSED_CHARACTERS = 512 * 1024;

/** Whether the value at `keys` is better changed by this many edits than replaced. */
type Affords = (keys: Keys, edits: number) => boolean;

function listEdits(keys: Keys, old: readonly ConfigData[], next: readonly ConfigData[], affords: Affords): Edit[] {
  const edits: Edit[] = [];
  let surplus = old.length - next.length;
  let from = 0;
  const at = (index: number): Keys => [...keys, String(index)];
  next.forEach((value, index) => {
    // Dropping an entry, and not shifting the others over it, keeps each comment beside its own.
    const ahead = old.slice(from, from + Math.min(Math.max(surplus, 0), MAX_EDITS_IN_VALUE) + 1);
    for (let skip = ahead.findIndex((entry) => sameData(entry, value)); skip > 0; skip--, surplus--, from++) {
      edits.push({ keys: at(index), value: undefined });
    }
    edits.push(...findEdits(at(index), old[from++], value, affords));
  });
  for (; surplus > 0; surplus--) edits.push({ keys: at(next.length), value: undefined });
  return edits;
}

function findEdits(keys: Keys, old: ConfigData | undefined, next: ConfigData | undefined, affords: Affords): Edit[] {
  if (sameData(old, next)) return [];
  let edits: Edit[] | undefined;
  if (isList(old) && isList(next)) edits = listEdits(keys, old, next, affords);
  if (isTable(old) && isTable(next)) {
    const names = [...new Set([...Object.keys(next), ...Object.keys(old)])];
    edits = names.flatMap((name) => findEdits([...keys, name], getIn(old, [name]), getIn(next, [name]), affords));
  }
  return edits && affords(keys, edits.length) ? edits : [{ keys, value: next }];
}

/** Changes as little of `text` as it takes to make it say `target`. */
export function rewrite(format: Format, text: string, target: DataTable, notes: Notes): string {
  const most = Math.min(MAX_EDITS_IN_VALUE, MAX_REPARSED_CHARACTERS / text.length);
  const affords: Affords = (keys, edits) => edits <= most || notes(keys)?.isCategory === true;
  let result = text;
  // A second pass restores what the first took with it: a TOML table that only its last dotted key spelled.
  for (let pass = 0; pass < 3; pass++) {
    const edits = findEdits([], format.parse(result).value, target, affords);
    if (edits.length === 0) return result;
    for (const { keys, value } of edits) {
      result = value === undefined ? format.remove(result, keys) : format.set(result, keys, value, notes);
    }
  }
  throw new TwillError('SAVE_FAILED', 'the way it is written does not allow this change without changing more');
}
