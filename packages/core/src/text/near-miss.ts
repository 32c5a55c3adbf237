import { distance } from 'fastest-levenshtein';

// Names differ by spelling style more often than by a slip: `max-count` for `maxCount`.
const simplify = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');

/** The candidate that `word` is probably a misspelling of. Of a dotted path, the last part sets how much may differ. */
export function nearMiss(word: string, candidates: Iterable<string>): string | undefined {
  const typed = simplify(word);
  let best: string | undefined;
  let fewestEdits = Math.min(3, Math.ceil((typed.length - 1 - typed.lastIndexOf('.')) / 3)) + 1;
  for (const candidate of candidates) {
    const simple = simplify(candidate);
    if (Math.abs(simple.length - typed.length) >= fewestEdits) continue;
    const edits = distance(typed, simple);
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

/** A sentence to append to a message about `word`, or nothing if no candidate is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearMiss(word, candidates);
  return meant === undefined ? '' : `. Did you mean "${meant}"?`;
}
