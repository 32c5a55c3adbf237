import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { manualOf } from '../src/release/manual.js';
import { packedTexts } from '../src/release/pack-libraries.js';
import { inDependencyOrder } from '../src/release/publish-libraries.js';
import { findRepository } from '../src/release/repository.js';
import { listLibraries, ROOT } from '../src/workspace.js';

const repository = { url: 'https://github.com/owner/name', commit: 'abc123' };
const libraries = listLibraries();
const libraryIn = (folder) => libraries.find((library) => library.folder === folder)!;

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'twill-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Where the links and pictures of a page lead, in any of Markdown's ways to write one. */
function targetsIn(page: string): string[] {
  const prose = page.replace(/^```.*?^```|`[^`\n]*`/gms, '');
  return [...prose.matchAll(/(?:\]\(|^\[[^\]]+\]: |(?:src|href)=")([^)"#\s]+)/gm)].map(([, target]) => target);
}

test.each(libraries)('the packed README of $folder has no dead link, with an address or without', (library) => {
  const alone = packedTexts(library);
  for (const [path, text] of alone) {
    const relativeTargets = targetsIn(text).filter((target) => !target.startsWith('http'));
    expect(relativeTargets.filter((target) => !alone.has(join(dirname(path), target)))).toEqual([]);
  }
  expect(JSON.parse(alone.get('package.json')!)).not.toHaveProperty('repository');
  expect(alone.get('README.md')).toContain(`npx twill add ${library.folder} `);

  const published = packedTexts(library, { isPublished: true, repository });
  const targets = targetsIn(published.get('README.md')!);
  const own = targets.flatMap(
    (target) => /^https:\/\/github\.com\/owner\/name\/\w+\/abc123\/(.*)/.exec(target)?.[1] ?? [],
  );
  expect(targets.filter((target) => !target.startsWith('http'))).toEqual([]);
  expect(own.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  expect(own).toContainEqual(expect.stringMatching(/^docs\//));
  expect(published.get('README.md')).toMatch(new RegExp(`^npm install (--save-dev )?${library.manifest.name}\\b`, 'm'));
  expect(JSON.parse(published.get('package.json')!)).toMatchObject({
    repository: { url: 'git+https://github.com/owner/name.git', directory: `packages/${library.folder}` },
    homepage: `https://github.com/owner/name/tree/HEAD/packages/${library.folder}#readme`,
  });
});

test('pages, folders and pictures each get their kind of address, and code is left alone', () => {
  const folder = temporaryFolder();
  const root = relative(folder, ROOT);
  const untouched = '`[a](b.md)` [Web](https://example.com/a.md) [Up](#top)\n```\n[c](d.md)\n```\n';
  const links = `[Core](${root}/docs/core.md#scopes) [\`hat\`](${root}/examples/hat) ![A hut](${root}/docs/images/hut.png)`;
  writeFileSync(join(folder, 'README.md'), `${untouched}${links}`);
  const { url } = repository;
  expect(manualOf(folder, repository).get('README.md')).toBe(
    `${untouched}[Core](${url}/blob/abc123/docs/core.md#scopes) [\`hat\`](${url}/tree/abc123/examples/hat) ![A hut](${url}/raw/abc123/docs/images/hut.png)`,
  );
  expect(manualOf(folder).get('README.md')).toBe(`${untouched}[Core](docs/core.md#scopes) \`hat\` A hut`);
});

test("a README's install line has the peers of its peers, and the range of another project's package", () => {
  const readme = packedTexts(libraryIn('host-mineflayer'), { isPublished: true }).get('README.md')!;
  const line = /^npm install .*/m.exec(readme)![0];
  for (const word of [' @twillmc/core', ' "mineflayer@^', ' "minecraft-protocol@^']) expect(line).toContain(word);
  const sandbox = packedTexts(libraryIn('sandbox'), { isPublished: true }).get('README.md');
  expect(sandbox).not.toMatch(/^npm install .*vitest/m);
  expect(sandbox).toMatch(/^Optional.*`vitest`/m);
});

test('the address comes from GitHub Actions or a remote on GitHub, without its token, and is never made up', () => {
  const folder = temporaryFolder();
  const git = (...args) => execFileSync('git', args, { cwd: folder });
  git('init', '-q');
  expect(findRepository(folder, {})).toBeUndefined();
  for (const [remote, url] of [
    ['git@github.com:owner/name.git', repository.url],
    ['ssh://git@github.com/owner/name', repository.url],
    ['https://user:token@github.com/owner/name.git/', repository.url],
    ['https://example.com/github.com/owner/name', undefined],
    ['../clone', undefined],
  ]) {
    git('config', 'remote.origin.url', remote);
    expect(findRepository(folder, {})?.url).toBe(url);
  }
  expect(findRepository(folder, { GITHUB_REPOSITORY: 'owner/name' })?.url).toBe(repository.url);
});

test('each library is published after all that it depends on', () => {
  const ordered = inDependencyOrder(libraries.map(({ manifest }) => manifest));
  const names = ordered.map(({ name }) => name);
  expect(names).toHaveLength(libraries.length);
  for (const [index, { dependencies, peerDependencies }] of ordered.entries()) {
    const needed = Object.keys({ ...dependencies, ...peerDependencies });
    expect(needed.filter((name) => names.indexOf(name) > index)).toEqual([]);
  }
});
