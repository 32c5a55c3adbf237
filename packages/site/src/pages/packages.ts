import { join } from 'node:path';
import { entryPoints, listLibraries, type WorkspacePackage } from '@twillmc/dev-tools/workspace';
import { copyOf } from '../links.js';
import type { Export } from '../reference.js';

const linkTo = ({ name, url }: { name: string; url: string }): string => `[\`${name}\`](/api/${url})`;

/** The list of the packages. */
export function packagesIndex(): string {
  const rows = listLibraries().map(
    ({ folder, manifest }) => `| [\`${manifest.name}\`](./${folder}.md) | ${manifest.description} |`,
  );
  return [
    '# API reference\n',
    "A package's page lists its exports. **Details** leads to an export's signatures, parameters, errors and examples.",
    'The [full reference](/api/index.html) is made by TypeDoc from the doc comments, which your editor shows too.\n',
    '| Package | Gives you |\n|---|---|',
    ...rows,
  ].join('\n');
}

/** A library's README, followed by its exports. Each is a heading, so that the site's search finds it and its members. */
export function packagePage(library: WorkspacePackage, exports: ReadonlyMap<string, readonly Export[]>): string {
  const parts = [`---\npageClass: package\noutline: 2\n---`, copyOf(join(library.path, 'README.md'))];
  for (const [specifier] of entryPoints(library)) {
    const exported = exports.get(specifier)?.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
    if (!exported) continue;
    const subpath = specifier.slice(library.manifest.name.length);
    parts.push(subpath ? `## Exports of \`${subpath}\`` : '## Exports');
    for (const { name, url, summary, members } of exported) {
      // The search passes over a heading that is a link.
      parts.push(`### \`${name}\``, `${summary} [Details](/api/${url})`, members.map(linkTo).join(' '));
    }
  }
  return parts.join('\n\n');
}
