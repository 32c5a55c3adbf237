import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { ROOT } from '../workspace.js';
import { absoluteLink, type Link, linkedPaths, rewriteLinks, withSlashes } from './links.js';
import type { Repository } from './repository.js';

const DOCS = join(ROOT, 'docs', sep);

const isManualPage = (path: string): boolean => path.startsWith(DOCS) && path.endsWith('.md') && existsSync(path);

/** A README and the pages that it links to. Any link but those among them would lead out of the package. */
function selfContainedManual(readme: string): Map<string, string> {
  const places = new Map([[readme, 'README.md']]);
  for (const page of linkedPaths(readme).filter(isManualPage)) places.set(page, relative(ROOT, page));

  const manual = new Map<string, string>();
  for (const [page, place] of places) {
    const withinPackage = ({ text, path, anchor }: Link): string => {
      const to = places.get(path);
      return to === undefined ? text : `[${text}](${withSlashes(relative(dirname(place), to))}${anchor})`;
    };
    manual.set(place, rewriteLinks(page, withinPackage));
  }
  return manual;
}

/**
 * A package's documentation, by path in the package. With a repository that is its README, whose links and pictures lead
 * to the released commit. Without one, the pages of the manual that it links to come along, and of any other link only
 * the text stays.
 */
export function manualOf(folder: string, repository?: Repository): Map<string, string> {
  const readme = join(folder, 'README.md');
  if (repository === undefined) return selfContainedManual(readme);
  return new Map([['README.md', rewriteLinks(readme, (link) => absoluteLink(link, repository))]]);
}
