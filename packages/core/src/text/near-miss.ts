import { distance } from 'fastest-levenshtein';

// Names differ by spelling style more often than by a slip: `max-count` for `maxCount`.
const simplify = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');

/**
 * The candidate that `word` is probably a misspelling of. Of a dotted path, the last part sets how much may differ.
 *
 * @example
 * nearMiss('max-count', ['maxCount', 'minCount']); // 'maxCount'
 */
export function nearMiss(word: string, candidates: Iterable<string>): string | undefined {
  const typed = simplify(word);
  let best: string | undefined;
  const lastPart = typed.slice(typed.lastIndexOf('.') + 1);
  const allowedEdits = Math.min(3, Math.ceil(lastPart.length / 3));
  let fewestEdits = allowedEdits + 1;
  for (const candidate of candidates) {
    const simple = simplify(candidate);
    if (Math.abs(simple.length - typed.length) >= fewestEdits) continue;
    const edits = distance(typed, simple);
    if (edits < fewestEdits) {
      best = candidate;
      fewestEdits = edits;
    }
  }
  return best;
}

/**
 * A sentence to append to a message about `word`, or nothing if no candidate is near.
 *
 * @example
 * const message = `There is no spell "fier"${didYouMean('fier', ['fire', 'frost'])}`;
 */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearMiss(word, candidates);
  return meant === undefined ? '' : `. Did you mean "${meant}"?`;
}
