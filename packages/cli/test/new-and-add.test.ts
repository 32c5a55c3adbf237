import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { run } from './run-in-process.js';

// What succeeds needs a build and npm, and is tested by `pnpm test:install`.
const refusal = (text) => ({ code: 1, output: expect.stringContaining(text) });

test.each([
  ['My Mod', 'Try "my-mod"'],
  ['MagicWands', 'Try "magic-wands"'],
  ['café', 'Try "cafe"'],
  ['3d-items', 'starting with a letter'],
  ["a');exit('", 'lower-case letters'],
  ['minecraft', 'stands for the game'],
  ['x'.repeat(65), 'up to 64'],
])('twill new refuses the name %s, and writes nothing', async (name, message) => {
  const parent = temporaryFolder();
  expect(await run('new', join(parent, name))).toEqual(refusal(message));
  expect(readdirSync(parent)).toEqual([]);
});

test('twill new leaves alone a folder that has files, and a file', async () => {
  const parent = temporaryFolder();
  mkdirSync(join(parent, 'mine'));
  for (const file of ['mine/.notes', 'plain']) writeFileSync(join(parent, file), 'kept');
  expect(await run('new', join(parent, 'mine'))).toEqual(refusal('has files already, such as .notes'));
  expect(await run('new', join(parent, 'plain'))).toEqual(refusal('a file is in the way'));
  expect(await run('new', join(parent, 'plain/below'))).toEqual(refusal('a file is in the way'));
  expect(await run('new', '')).toEqual(refusal('Name a folder'));
  expect(readdirSync(parent, { recursive: true }).sort()).toEqual(['mine', join('mine', '.notes'), 'plain']);
  expect(readFileSync(join(parent, 'plain'), 'utf8')).toBe('kept');
});

test.each([
  [['mineflayer'], { 'package.json': '{}' }, 'host-mineflayer'],
  [['dev-tools'], { 'package.json': '{}' }, 'Twill has no package "dev-tools"'],
  [['core'], {}, 'npm init --yes'],
  [['core'], { 'package.json': '{ "name": ' }, 'Cannot read'],
  [['core'], { 'package.json': Buffer.from('\uFEFF{}', 'utf16le') }, 'npm reads only UTF-8'],
  [['Core'], { 'package.json': '{}', 'pnpm-lock.yaml': '' }, 'has a pnpm-lock.yaml'],
  [[], { 'package.json': '\uFEFF{ "dependencies": { "zod": "4" } }\r\n' }, 'no Twill package to update'],
])('twill add %j is refused, and writes nothing (%#)', async (names, files, message) => {
  const project = temporaryFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(project, name), content);
  expect(await run('add', ...names, '--to', project)).toEqual(refusal(message));
  expect(readdirSync(project).sort()).toEqual(Object.keys(files));
});
