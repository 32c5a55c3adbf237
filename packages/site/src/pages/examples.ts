import { readFileSync } from 'node:fs';
import { extname, join, relative } from 'node:path';
import { withSlashes } from '@twillmc/dev-tools/links';
import { listFiles, listPackages, type WorkspacePackage } from '@twillmc/dev-tools/workspace';
import { copyOf } from '../links.js';

/** The list of the examples. */
export function examplesIndex(): string {
  const rows = listPackages('examples').map(
    ({ folder, manifest }) => `| [${folder}](./${folder}.md) | ${manifest.description} |`,
  );
  return [
    '# Examples\n',
    'Each example uses only the public API. Its page has all of its code, its data and its tests.\n',
    '| Example | Shows |\n|---|---|',
    ...rows,
  ].join('\n');
}

/** An example's README, followed by its files. */
export function examplePage({ path }: WorkspacePackage): string {
  const files = [
    ...listFiles(join(path, 'src'), '.ts'),
    ...listFiles(join(path, 'src'), '.js'),
    join(path, 'package.json'),
    ...listFiles(join(path, 'data'), '.json'),
    ...listFiles(join(path, 'assets'), '.json'),
    ...listFiles(join(path, 'test'), '.test.ts'),
  ];
  const sections = files.map((file) => {
    const name = withSlashes(relative(path, file));
    const fence = '````';
    return `## ${name}\n\n${fence}${extname(file).slice(1)}\n${readFileSync(file, 'utf8')}${fence}\n`;
  });
  return [copyOf(join(path, 'README.md')), ...sections].join('\n');
}
