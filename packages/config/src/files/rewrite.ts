import { TwillError } from '@twillmc/core';
import { type ConfigData, type DataTable, getIn, isList, isTable, type Keys, sameData } from '../model/data.js';
import type { Format, Notes } from './formats/format.js';

/** A value to put at a place, or `undefined` to remove what is there. */
export interface Edit {
  readonly keys: Keys;
  readonly value: ConfigData | undefined;
}

// Each edit parses the file again, so a list or map with more changes than this is replaced whole.
const MAX_EDITS_IN_VALUE = 64;

function listEdits(keys: Keys, old: readonly ConfigData[], next: readonly ConfigData[], notes: Notes): Edit[] {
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
    edits.push(...findEdits(at(index), old[from++], value, notes));
  });
  for (; surplus > 0; surplus--) edits.push({ keys: at(next.length), value: undefined });
  return edits;
}

function findEdits(keys: Keys, old: ConfigData | undefined, next: ConfigData | undefined, notes: Notes): Edit[] {
  if (sameData(old, next)) return [];
  let edits: Edit[] | undefined;
  if (isList(old) && isList(next)) edits = listEdits(keys, old, next, notes);
  if (isTable(old) && isTable(next)) {
    const names = [...new Set([...Object.keys(next), ...Object.keys(old)])];
    edits = names.flatMap((name) => findEdits([...keys, name], getIn(old, [name]), getIn(next, [name]), notes));
  }
  return edits && (edits.length <= MAX_EDITS_IN_VALUE || notes(keys)?.isCategory) ? edits : [{ keys, value: next }];
}

/** Changes as little of `text` as it takes to make it say `target`. */
export function rewrite(format: Format, text: string, target: DataTable, notes: Notes): string {
  let result = text;
  // A second pass restores what the first took with it: a TOML table that only its last dotted key spelled.
  for (let pass = 0; pass < 3; pass++) {
    const edits = findEdits([], format.parse(result).value, target, notes);
    if (edits.length === 0) return result;
    for (const { keys, value } of edits) {
      result = value === undefined ? format.remove(result, keys) : format.set(result, keys, value, notes);
    }
  }
  throw new TwillError('SAVE_FAILED', 'the way it is written does not allow this change without changing more');
}
