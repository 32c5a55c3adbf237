import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, listLibraries, listPackages, ROOT, writeWithFolders } from '@twillmc/dev-tools/workspace';
import { build, type DefaultTheme } from 'vitepress';
import { readContents } from './contents.js';
import { copyOf, sitePathOf } from './links.js';
import { examplePage, examplesIndex } from './pages/examples.js';
import { homePage } from './pages/home.js';
import { packagePage, packagesIndex } from './pages/packages.js';
import { writeReference } from './reference.js';

// Below this package, so that the pages find Vue.
const SOURCE = join(ROOT, 'packages/site/dist/source');
const DOCS = join(ROOT, 'docs');

/** VitePress empties the folder that it builds into. */
function checkReplaceable(out: string): void {
  if (!existsSync(out) || readdirSync(out).length === 0 || existsSync(join(out, 'hashmap.json'))) return;
  throw new Error(`${out} holds something other than a built site. Name an empty or missing folder.`);
}

function write(path: string, content: string): void {
  writeWithFolders(join(SOURCE, path), content);
}

function sidebars(): DefaultTheme.SidebarMulti {
  const manual = readContents().map(({ title, entries }) => ({
    text: title,
    collapsed: false,
    items: entries.map(({ title, path }) => ({ text: title, link: `/${sitePathOf(path)}` })),
  }));
  const folders = (text: string, parent: string, names: readonly { folder: string }[]): DefaultTheme.SidebarItem[] => [
    { text, link: `/${parent}/`, items: names.map(({ folder }) => ({ text: folder, link: `/${parent}/${folder}` })) },
  ];
  return {
    '/packages/': folders('API reference', 'packages', listLibraries()),
    '/examples/': folders('Examples', 'examples', listPackages('examples')),
    '/': manual,
  };
}

/**
 * Builds the manual, a page for each example and package, and the API reference.
 *
 * @param base - the path that the site is served under, with a slash at both ends
 */
export async function buildSite(out: string, base: string): Promise<void> {
  checkReplaceable(out);
  rmSync(SOURCE, { recursive: true, force: true });
  const exports = await writeReference(join(SOURCE, 'public/api'), `${base}contents.html`);

  write('index.md', homePage());
  for (const page of [...listFiles(DOCS, '.md'), join(ROOT, 'CONTRIBUTING.md')]) {
    write(sitePathOf(page) as string, copyOf(page));
  }
  write('examples/index.md', examplesIndex());
  for (const example of listPackages('examples')) write(`examples/${example.folder}.md`, examplePage(example));
  write('packages/index.md', packagesIndex());
  for (const library of listLibraries()) write(`packages/${library.folder}.md`, packagePage(library, exports));
  cpSync(join(DOCS, 'images'), join(SOURCE, 'images'), { recursive: true });
  // The theme's own pictures are not bundled.
  for (const name of ['logo.svg', 'playground.png']) cpSync(join(DOCS, 'images', name), join(SOURCE, 'public', name));

  const settings = JSON.stringify({ base, sidebar: sidebars() });
  write(
    '.vitepress/config.ts',
    `import { siteConfig } from '../../../src/config.js';\nexport default siteConfig(${settings});`,
  );
  write(
    '.vitepress/theme/index.ts',
    `import '../../../../src/theme/style.css';\nexport { default } from 'vitepress/theme';`,
  );
  await build(SOURCE, { outDir: out });
}
