import { nearMiss } from '@twillmc/core/text';

const keyOf = (path: string): string =>
  path
    .slice(path.lastIndexOf('.') + 1)
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** A sentence that names the path that `path` was probably meant to be, or nothing. */
export function suggestPath(path: string, paths: readonly string[]): string {
  // Failing a slip, the right key may be in the wrong category.
  const meant = nearMiss(path, paths) ?? paths.find((other) => keyOf(other) === keyOf(path));
  return meant === undefined ? '' : `. Did you mean "${meant}"?`;
}
