import { closest, distance } from 'fastest-levenshtein';

// Keys differ by spelling style more often than by a slip: `max-count` for `maxCount`.
const simplify = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/** A sentence that names the path that `path` was probably meant to be, or nothing. */
export function suggestPath(path: string, paths: readonly string[]): string {
  if (paths.length === 0 || path.length > 200) return '';
  const typed = simplify(path);
  const key = typed.slice(typed.lastIndexOf('.') + 1);
  const simple = paths.map(simplify);
  const nearest = closest(typed, simple);
  const isNear = distance(typed, nearest) <= Math.min(3, Math.ceil(key.length / 3));
  // Failing that, the right key may be in the wrong category.
  const meant = paths[isNear ? simple.indexOf(nearest) : simple.findIndex((other) => `.${other}`.endsWith(`.${key}`))];
  return meant === undefined ? '' : `. Did you mean "${meant}"?`;
}
