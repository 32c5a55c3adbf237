import { readFileSync } from 'node:fs';
import { dirname, posix, relative, resolve, sep } from 'node:path';
import { ROOT } from '@twillmc/dev-tools/workspace';
import { slug } from 'github-slugger';

// Code comes first, so that what looks like a link in it is passed over.
const CODE_OR_LINK = /^```.*?^```|`[^`\n]*`|(!?)\[((?:`[^`\n]*`|[^\]])*)\]\((?![a-z]+:|#)([^)#\s]+)(#[^)\s]*)?\)/gms;

const inRepository = (path: string): string => relative(ROOT, path).replaceAll(sep, '/');

/** Where the site shows a file or folder of the repository, if it does. */
export function sitePathOf(path: string): string | undefined {
  const name = inRepository(path);
  const [top, folder, ...rest] = name.split('/');
  const file = rest.join('/');
  const isWholeFolder = file === '' || file === 'README.md';

  if (name === 'README.md') return 'index.md';
  if (name === 'CONTRIBUTING.md') return 'contributing.md';
  if (name === 'docs/README.md') return 'contents.md';
  if (top === 'docs') return name.slice('docs/'.length);
  if (top !== 'examples' && top !== 'packages') return undefined;
  if (folder === undefined) return `${top}/index.md`;
  if (isWholeFolder) return `${top}/${folder}.md`;
  return top === 'examples' ? `examples/${folder}.md#${slug(file)}` : undefined;
}

/** A Markdown file of the repository, with links that lead from its place on the site. */
export function copyOf(page: string): string {
  const from = posix.dirname(`/${sitePathOf(page)}`);
  const relink = (whole: string, bang: string, text: string, target?: string, anchor = ''): string => {
    if (target === undefined) return whole;
    const path = resolve(dirname(page), target);
    const onSite = sitePathOf(path);
    if (onSite !== undefined) return `${bang}[${text}](./${posix.relative(from, `/${onSite}`)}${anchor})`;
    const repository = process.env.GITHUB_REPOSITORY;
    return repository ? `[${text}](https://github.com/${repository}/blob/HEAD/${inRepository(path)}${anchor})` : text;
  };
  return readFileSync(page, 'utf8').replace(CODE_OR_LINK, relink);
}
