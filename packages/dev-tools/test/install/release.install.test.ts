import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { listLibraries, readManifest } from '../../src/workspace.js';
import { startRegistry } from './registry.js';
import { COMMIT, copyRepository, emptyProject, shell, writeFiles } from './shell.js';

const { scratch } = inject('release');
const PNPM = 'npx --yes pnpm@10';

test('a release is versioned, published once and tagged, and its command takes packages from the registry', async () => {
  const registry = await startRegistry();
  // Only Twill's scope is on that registry.
  const npmrc = {
    '.npmrc': `@twillmc:registry=${registry.url}\n${registry.url.replace('http:', '')}:_authToken=test\n`,
  };
  const copy = await copyRepository(scratch);
  writeFiles(copy, { ...npmrc, '.changeset/test.md': "---\n'@twillmc/core': minor\n---\n\nA change.\n" });
  await shell(
    copy,
    'git config user.name Test && git config user.email test@example.com && git config tag.gpgsign false',
  );
  await shell(copy, `${PNPM} install --frozen-lockfile`);
  const release = () => shell(copy, `GITHUB_REPOSITORY=owner/name ${PNPM} release --registry ${registry.url}`);
  await expect(release()).rejects.toThrow('Changesets are pending');
  await shell(copy, `${PNPM} changeset version && ${PNPM} install --frozen-lockfile && git add -A && ${COMMIT}`);
  const { version } = readManifest(copy);

  // A run that breaks off tags nothing, and the next goes on from there.
  registry.refused.add('@twillmc/game');
  await expect(release()).rejects.toThrow('could not publish @twillmc/game');
  expect([registry.published[0], await shell(copy, 'git tag')]).toEqual(['@twillmc/core', '']);
  registry.refused.clear();
  expect(await release()).toMatch(new RegExp(`New tag: +@twillmc/cli@${version}`));
  const names = listLibraries().map(({ manifest }) => manifest.name);
  expect(registry.published.toSorted()).toEqual(names.toSorted());
  expect((await shell(copy, 'git tag')).trim().split('\n').sort()).toEqual(
    names.map((name) => `${name}@${version}`).sort(),
  );

  const project = emptyProject(scratch);
  writeFiles(project, npmrc);
  await shell(project, 'npm install --save-dev @twillmc/cli');
  expect(await shell(project, 'npx twill --version')).toBe(`${version}\n`);
  const installed = join(project, 'node_modules/@twillmc/core');
  expect(readManifest(installed)).toHaveProperty('repository.url', 'git+https://github.com/owner/name.git');
  expect(readFileSync(join(installed, 'README.md'), 'utf8')).toContain('](https://github.com/owner/name/blob/');

  await shell(project, 'npx twill new ../published-mod');
  const mod = join(scratch, 'published-mod');
  writeFiles(mod, npmrc);
  expect(await shell(mod, 'npm install && npm test')).toMatch(/Tests +2 passed/);
  await shell(mod, 'npx twill add host-three');
  expect(readManifest(mod).devDependencies).toMatchObject({ '@twillmc/core': version, '@twillmc/host-three': version });
  expect(existsSync(join(mod, 'vendor'))).toBe(false);
}, 1_200_000);
