import type { Layout, Subject } from './entries.js';
import { type Piece, writePiece } from './list-text.js';
import { SubjectIndex } from './subject-index.js';

/** A change to a list. */
export interface Change<Entry> {
  /** Each takes the place of the entries about the same player or address. Of two for one, the later counts. */
  readonly add?: readonly Entry[];
  /** Whose entries go. `others` is everyone who is not in `add`. */
  readonly remove?: readonly Subject[] | 'others';
}

/** A piece of a list file, with what it means if Twill can read it. */
export interface Row<Entry> {
  readonly piece: Piece;
  readonly entry?: Entry;
}

function sameTerms(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
  return Object.keys(a).every((key) => key === 'created' || a[key] === b[key]);
}

/** The pieces of a list after a change. Comments, and elements that cannot be read, always stay. */
export function applyChange<Entry extends Subject>(
  rows: readonly Row<Entry>[],
  { add = [], remove = [] }: Change<Entry>,
  layout: Layout<Entry>,
  onlineMode: boolean,
): Piece[] {
  const wanted = new SubjectIndex<Entry>([], onlineMode);
  const unplaced = new Set<Entry>();
  for (const entry of add.toReversed()) {
    if (wanted.find(entry).length > 0) continue;
    wanted.add(entry);
    unplaced.add(entry);
  }
  const unwanted = remove === 'others' ? undefined : new SubjectIndex(remove, onlineMode);

  const kept = rows.flatMap(({ piece, entry }) => {
    if (!entry) return [piece];
    const [successor] = wanted.find(entry);
    if (!successor) return unwanted?.find(entry).length === 0 ? [piece] : [];
    if (!unplaced.delete(successor)) return [];
    const values = layout.write(successor);
    return [sameTerms(values, layout.write(entry)) ? piece : writePiece(values, piece)];
  });
  return [...kept, ...[...unplaced].reverse().map((entry) => writePiece(layout.write(entry)))];
}
