import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { extract } from 'tar';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { NO_TYPES } from '../../src/release/internals.js';
import { tarballName } from '../../src/release/manifests.js';
import { listFiles, listLibraries, ROOT, readManifest } from '../../src/workspace.js';

const { scratch, vendor, tarball } = inject('release');

async function publintMessages(file: string): Promise<unknown[]> {
  const { messages, pkg } = await publint({
    pack: { tarball: Uint8Array.from(readFileSync(file)).buffer },
    level: 'warning',
  });
  return messages.map((message) => formatMessage(message, pkg, { color: false }));
}

describe.each(listLibraries())('the tarball of $folder', ({ manifest }) => {
  const file = join(vendor, tarballName(manifest));
  let folder: string;
  const read = (path) => readFileSync(path, 'utf8');
  const missing = (from, targets) =>
    targets
      .map((target) => join(dirname(from), target))
      .filter((path) => !path.startsWith(folder) || !existsSync(path))
      .map((path) => `${relative(folder, from)} names ${relative(folder, path)}`);

  beforeAll(async () => {
    folder = mkdtempSync(join(scratch, 'unpacked-'));
    await extract({ file, cwd: folder, strip: 1 });
  });

  test('holds the package, its licence and its manual, and nothing of this machine', () => {
    const names = readdirSync(folder).filter((name) => name !== 'docs' && name !== 'CHANGELOG.md');
    expect(names.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json', 'src']);
    expect(read(join(folder, 'package.json'))).not.toMatch(/"(workspace|catalog):/);
    expect(listFiles(folder, '').filter((path) => read(path).includes(ROOT))).toEqual([]);
  });

  test('has every file that an export, a source map or a link names', () => {
    const targets = Object.values(readManifest(folder).exports!).flatMap((conditions) => Object.values(conditions));
    const captured = (path, pattern) => [...read(path).matchAll(pattern)].map((match) => match[1]);
    const maps = listFiles(folder, '.map');
    const code = listFiles(join(folder, 'dist'), '').filter((path) => !maps.includes(path) && read(path) !== NO_TYPES);
    expect([
      ...missing(join(folder, 'package.json'), targets),
      ...code.flatMap((path) => missing(path, [captured(path, /^\/\/# sourceMappingURL=(.+)/gm)[0] ?? 'no map'])),
      ...maps.flatMap((path) => missing(path, JSON.parse(read(path)).sources)),
      ...listFiles(folder, '.md').flatMap((path) => missing(path, captured(path, /\]\((?!https?:|#)([^)#\s]+)/g))),
    ]).toEqual([]);
  });

  test('passes publint', async () => {
    expect(await publintMessages(file)).toEqual([]);
  });

  test('passes are-the-types-wrong', async () => {
    const result = await checkPackage(createPackageFromTarballData(readFileSync(file)));
    if (!result.types) throw new Error('It has no types');
    // Its profile for ESM-only packages. It models a Node that cannot `require` them, so the libraries' test does that.
    const applies = (problem) => !['node10', 'node16-cjs'].includes(problem.resolutionKind ?? problem.resolutionOption);
    expect(result.problems.filter(applies)).toEqual([]);
  });
});

test('the tarball of twillmc passes publint', async () => {
  expect(await publintMessages(tarball)).toEqual([]);
});
