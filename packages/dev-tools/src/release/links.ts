import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { ROOT } from '../workspace.js';
import type { Repository } from './repository.js';

// Code comes first, so that what looks like a link in it is passed over.
const CODE_OR_LINK = /^```.*?^```|`[^`\n]*`|(!?)\[((?:`[^`\n]*`|[^\]`])*)\]\((?![a-z]+:|#)([^)#\s]+)(#[^)\s]*)?\)/gms;

/** A relative link or picture of a page. */
export interface Link {
  readonly isPicture: boolean;
  readonly text: string;
  /** The absolute path of what it leads to. */
  readonly path: string;
  /** With its `#`, or empty. */
  readonly anchor: string;
}

/** A path as links have it, on any system. */
export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** The text of a page, with each relative link as `rewrite` gives it. */
export function rewriteLinks(page: string, rewrite: (link: Link) => string): string {
  return readFileSync(page, 'utf8').replace(CODE_OR_LINK, (code, mark, text, target?: string, anchor = '') => {
    if (target === undefined) return code;
    return rewrite({ isPicture: mark === '!', text, path: resolve(dirname(page), target), anchor });
  });
}

/** A link or picture in Markdown that leads to the repository on GitHub. */
export function absoluteLink({ isPicture, text, path, anchor }: Link, { url, commit }: Repository): string {
  const inRepository = withSlashes(relative(ROOT, path));
  if (isPicture) return `![${text}](${url}/raw/${commit}/${inRepository})`;
  const view = statSync(path).isDirectory() ? 'tree' : 'blob';
  return `[${text}](${url}/${view}/${commit}/${inRepository}${anchor})`;
}

/** The absolute path of each file and folder that a page links to. */
export function linkedPaths(page: string): string[] {
  const targets = [...readFileSync(page, 'utf8').matchAll(CODE_OR_LINK)].flatMap(([, , , target]) => target ?? []);
  return targets.map((target) => resolve(dirname(page), target));
}
