import { posix, relative } from 'node:path';
import { absoluteLink, rewriteLinks, withSlashes } from '@twillmc/dev-tools/links';
import { findRepository } from '@twillmc/dev-tools/repository';
import { ROOT } from '@twillmc/dev-tools/workspace';
import { slug } from 'github-slugger';

const repository = findRepository();

/** Where the site shows a file or folder of the repository, if it does. */
export function sitePathOf(path: string): string | undefined {
  const name = withSlashes(relative(ROOT, path));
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
  if (top !== 'examples') return undefined;
  // An example's page has a heading for each file, and none for a folder.
  return posix.extname(file) ? `examples/${folder}.md#${slug(file)}` : `examples/${folder}.md`;
}

/** A Markdown file of the repository, with links that lead from its place on the site. */
export function copyOf(page: string): string {
  const from = posix.dirname(`/${sitePathOf(page)}`);
  return rewriteLinks(page, (link) => {
    const { isPicture, text, path, anchor } = link;
    const onSite = sitePathOf(path);
    if (onSite === undefined) return repository ? absoluteLink(link, repository) : text;
    return `${isPicture ? '!' : ''}[${text}](./${posix.relative(from, `/${onSite}`)}${anchor})`;
  });
}
