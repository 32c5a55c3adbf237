import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import GithubSlugger from 'github-slugger';
import { listFiles, listPackages, ROOT } from '../workspace.js';

/** A Markdown file of the repository. */
export interface Page {
  readonly path: string;
  /** Its path from the top of the repository. */
  readonly name: string;
  readonly text: string;
}

const CODE_BLOCK = /^```.*?^```/gms;
const INLINE_CODE = /`[^`\n]*`/g;

/** The manual, and the README of the repository and of each package and example. */
export function listPages(): Page[] {
  const workspace = [...listPackages('packages'), ...listPackages('examples')];
  const paths = [
    join(ROOT, 'README.md'),
    join(ROOT, 'CONTRIBUTING.md'),
    ...listFiles(join(ROOT, 'docs'), '.md'),
    ...workspace.map(({ path }) => join(path, 'README.md')),
  ];
  return paths
    .filter((path) => existsSync(path))
    .map((path) => ({ path, name: relative(ROOT, path), text: readFileSync(path, 'utf8') }));
}

/** The anchors of a page's headings, as GitHub and the site make them. */
function anchorsOf(path: string): string[] {
  const slugger = new GithubSlugger();
  const prose = readFileSync(path, 'utf8').replace(CODE_BLOCK, '');
  const headings = prose.match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) => slugger.slug(heading.replace(/\]\([^)]*\)/g, '')));
}

/** The links on a page that lead to no file, or to no heading in it. */
export function brokenLinks({ path, text }: Page): string[] {
  const prose = text.replace(CODE_BLOCK, '').replace(INLINE_CODE, '');
  const links = prose.match(/(?<=\]\()(?!https?:)[^)\s]+/g) ?? [];
  return links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? resolve(dirname(path), file) : path;
    if (!existsSync(target)) return true;
    return anchor !== undefined && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
  });
}
