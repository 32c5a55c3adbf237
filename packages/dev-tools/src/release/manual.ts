import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ROOT } from '../workspace.js';
import type { Repository } from './repository.js';

const DOCS = join(ROOT, 'docs', sep);
// Code comes first, so that what looks like a link in it is passed over.
const CODE_OR_LINK = /^```.*?^```|`[^`\n]*`|(!?)\[([^\]]*)\]\((?![a-z]+:|#)([^)#\s]+)(#[^)\s]*)?\)/gms;

/** A relative link or picture of a page. */
interface Link {
  readonly isPicture: boolean;
  readonly text: string;
  /** The absolute path of what it leads to. */
  readonly path: string;
  /** With its `#`, or empty. */
  readonly anchor: string;
}

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** The text of a page, with each relative link as `rewrite` gives it. */
function rewriteLinks(page: string, rewrite: (link: Link) => string): string {
  return readFileSync(page, 'utf8').replace(CODE_OR_LINK, (code, mark, text, target?: string, anchor = '') => {
    if (target === undefined) return code;
    return rewrite({ isPicture: mark === '!', text, path: resolve(dirname(page), target), anchor });
  });
}

function linkedPages(page: string): string[] {
  return [...readFileSync(page, 'utf8').matchAll(CODE_OR_LINK)]
    .flatMap(([, , , target]) => (target?.endsWith('.md') ? resolve(dirname(page), target) : []))
    .filter((path) => path.startsWith(DOCS) && existsSync(path));
}

/** A README and the pages that it links to. Any link but those among them would lead out of the package. */
function selfContainedManual(readme: string): Map<string, string> {
  const places = new Map([[readme, 'README.md']]);
  for (const page of linkedPages(readme)) places.set(page, relative(ROOT, page));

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

function absoluteLink({ isPicture, text, path, anchor }: Link, { url, commit }: Repository): string {
  const inRepository = withSlashes(relative(ROOT, path));
  if (isPicture) return `![${text}](${url}/raw/${commit}/${inRepository})`;
  const view = statSync(path).isDirectory() ? 'tree' : 'blob';
  return `[${text}](${url}/${view}/${commit}/${inRepository}${anchor})`;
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
