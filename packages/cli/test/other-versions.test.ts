import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { forgetOtherVersions } from '../src/vendor/other-versions.js';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const NAMES = ['@twillmc/core', '@twillmc/game', '@twillmc/text'];

test('an update takes only outdated Twill packages out of the lockfile, and can put them back', () => {
  const project = temporaryFolder();
  const lockfile = join(project, 'package-lock.json');
  const kept = { '': {}, 'node_modules/@twillmc/game': { version }, 'node_modules/zod': { version: '4.6.0' } };
  const before = JSON.stringify({ packages: { ...kept, 'node_modules/@twillmc/core': { version: '0.0.0-old' } } });
  writeFileSync(lockfile, before);
  const restore = forgetOtherVersions(project, NAMES);
  expect(JSON.parse(readFileSync(lockfile, 'utf8')).packages).toEqual(kept);
  restore();
  expect(readFileSync(lockfile, 'utf8')).toBe(before);
});

test('without a lockfile, it removes the outdated packages themselves', () => {
  const project = temporaryFolder();
  const scope = join(project, 'node_modules/@twillmc');
  for (const [name, installed] of Object.entries({ core: '0.0.0-old', game: version })) {
    mkdirSync(join(scope, name), { recursive: true });
    writeFileSync(join(scope, name, 'package.json'), JSON.stringify({ version: installed }));
  }
  forgetOtherVersions(project, NAMES);
  expect(readdirSync(scope)).toEqual(['game']);
});
