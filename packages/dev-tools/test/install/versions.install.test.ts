import { readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { inc } from 'semver';
import { expect, inject, test } from 'vitest';
import { listLibraries, listPackages, ROOT, readManifest } from '../../src/workspace.js';
import { copyRepository, shell, writeFiles } from './shell.js';

test('changesets give twillmc and all libraries the next minor or patch version, and leave the rest alone', async () => {
  const copy = await copyRepository(inject('release').scratch);
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const manifestInCopy = ({ path }) => readManifest(join(copy, relative(ROOT, path)));
  const released = [{ path: ROOT }, ...listLibraries()];

  // The first round also takes the pending changesets. From 0.0.0, the rounds give 0.1.0, 0.2.0 and 0.2.1.
  let { version } = readManifest(ROOT);
  for (const bump of ['minor', 'minor', 'patch'] as const) {
    writeFiles(copy, { '.changeset/test.md': `---\n'@twillmc/core': ${bump}\n---\n\nA ${bump} change.\n` });
    await shell(copy, 'node node_modules/@changesets/cli/bin.js version');
    version = inc(version, bump)!;
    expect(new Set(released.map((found) => manifestInCopy(found).version))).toEqual(new Set([version]));
  }
  const changelog = readFileSync(join(copy, 'packages/core/CHANGELOG.md'), 'utf8');
  expect(changelog).toContain(`## ${version}\n### Patch Changes\n\n- A patch change.\n`);

  // No range has changed, so the lockfile still holds.
  for (const library of listLibraries()) expect(manifestInCopy(library)).toEqual({ ...library.manifest, version });
  const others = [...listPackages('packages'), ...listPackages('examples')].filter(({ manifest }) => manifest.private);
  expect(others.map(manifestInCopy)).toEqual(others.map(({ manifest }) => manifest));
});
