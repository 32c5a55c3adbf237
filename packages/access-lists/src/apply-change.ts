import type { ListFormat, Subject } from './entries.js';
import { type ListElement, writeElement } from './list-text.js';
import { SubjectIndex } from './subject-index.js';

/** A change to a list. */
export interface Change<Entry> {
  /** Each takes the place of the entries about the same player or address. Of two for one, the later counts. */
  readonly add?: readonly Entry[];
  /** Whose entries go. `others` is everyone who is not in `add`. */
  readonly remove?: readonly Subject[] | 'others';
}

/** An element of a list file, with what it means if Twill can read it. */
export interface Row<Entry> {
  readonly element: ListElement;
  readonly entry?: Entry;
}

function sameTerms(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
  return Object.keys(a).every((key) => key === 'created' || a[key] === b[key]);
}

/** The elements of a list after a change. Comments, and elements that cannot be read, always stay. */
export function applyChange<Entry extends Subject>(
  rows: readonly Row<Entry>[],
  { add = [], remove = [] }: Change<Entry>,
  format: ListFormat<Entry>,
  onlineMode: boolean,
): ListElement[] {
  const wanted = new SubjectIndex<Entry>([], onlineMode);
  const unplaced = new Set<Entry>();
  for (const entry of add.toReversed()) {
    if (wanted.find(entry).length > 0) continue;
    wanted.add(entry);
    unplaced.add(entry);
  }
  const unwanted = remove === 'others' ? undefined : new SubjectIndex(remove, onlineMode);

  const kept: ListElement[] = [];
  for (const { element, entry } of rows) {
    const [replacement] = entry ? wanted.find(entry) : [];
    if (!entry || !replacement) {
      const isRemoved = entry !== undefined && (!unwanted || unwanted.find(entry).length > 0);
      if (!isRemoved) kept.push(element);
      continue;
    }
    // A new entry takes the place of the first old one about its subject, and the other old ones go.
    if (!unplaced.has(replacement)) continue;
    unplaced.delete(replacement);
    const values = format.write(replacement);
    kept.push(sameTerms(values, format.write(entry)) ? element : writeElement(values, element));
  }
  return [...kept, ...[...unplaced].reverse().map((entry) => writeElement(format.write(entry)))];
}
