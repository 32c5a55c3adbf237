import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findMods } from '@twillmc/loader/node';
import { startDev, TwillProcess } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { showing, writeMod } from './write-mod.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const statuses = async (page) => {
  const entries = await page.locator('[data-mod]').all();
  const read = async (entry) => [await entry.getAttribute('data-mod'), await entry.locator('.tag').first().innerText()];
  return Object.fromEntries(await Promise.all(entries.map(read)));
};

test('with no mod named, every example runs on the server and in the page', async () => {
  const dev = await startDev();
  const page = await dev.openPlayer('Alex');
  const examples = await findMods([join(ROOT, 'examples')]);
  expect(await statuses(page)).toEqual(Object.fromEntries(examples.map(({ metadata }) => [metadata.id, 'running'])));
  expect(dev.process.output).not.toContain('problem:');
});

test('a broken mod fails alone, and the page takes up its repair after a restart', async () => {
  const mods = join(temporaryFolder(), 'my "mods" é');
  writeMod(mods, 'fine', { 'client.ts': showing('fine', 'All is well') });
  writeMod(mods, 'typo', { 'client.ts': '\nexport default () => {' });
  writeMod(mods, 'needy', {}, { depends: { typo: '*' } });
  writeMod(mods, 'nodish', { 'client.ts': 'export { readFile as default } from "node:fs";' });
  writeMod(mods, 'thrower', { 'client.ts': 'throw new Error("At import");' });
  writeMod(mods, 'dead', { 'server.ts': 'throw new Error("At import");' });
  const dev = await startDev({ mods: [mods] });
  const page = await dev.openPlayer('Alex', { allowErrors: /^Twill: \[(typo|needy|nodish|thrower)\]/ });
  await page.getByText('All is well').waitFor();
  const failed = 'failed in this page';
  expect(await statuses(page)).toEqual({
    fine: 'running',
    typo: failed,
    needy: failed,
    nodish: failed,
    thrower: failed,
    dead: 'failed on the server',
  });
  await page.getByRole('tab', { name: 'Problems' }).click();
  await page.getByText(/typo.client\.ts:2$/).waitFor();
  expect(dev.process.output).toMatch(/Could not resolve "node:fs"\. .* only in the server entrypoint/);

  await dev.restart(() => writeMod(mods, 'typo', { 'client.ts': showing('typo', 'Mended') }));
  await page.getByText('Mended').waitFor();
});

/** Builds the command and what it needs, and links them as a package manager would. Gives the path of its program. */
function install(folder) {
  const names = new Set(['cli']);
  for (const name of names) {
    const source = join(ROOT, 'packages', name);
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    for (const dependency of Object.keys({ ...dependencies, ...peerDependencies })) {
      const own = /^@twillmc\/(.*)/.exec(dependency)?.[1];
      if (own) names.add(own);
      const link = join(folder, name, 'node_modules', dependency);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(own ? join(folder, own) : realpathSync(join(source, 'node_modules', dependency)), link, 'junction');
    }
    mkdirSync(join(folder, name), { recursive: true });
    copyFileSync(join(source, 'package.json'), join(folder, name, 'package.json'));
  }
  const build = ['--import', 'tsx', 'packages/dev-tools/src/build.ts', '--no-types', '--out', folder, ...names];
  execFileSync(process.execPath, build, { cwd: ROOT });
  return join(folder, 'cli/dist/bin.js');
}

test('the built command runs TypeScript mods under plain Node', async () => {
  const program = [install(temporaryFolder())];
  const cwd = temporaryFolder();
  const lost = new TwillProcess(['dev'], { program, cwd });
  expect(await lost.exited).toBe(1);
  expect(lost.output).toMatch(/^error: .* is not a mod.*\n$/);

  writeMod(cwd, 'plain', { 'client.ts': showing('plain', 'From the build') });
  const dev = await startDev({ program, cwd, mods: ['plain', join(ROOT, 'examples/thirst')] });
  const page = await dev.openPlayer('Alex');
  await page.getByText('From the build').waitFor();
  await page.getByRole('meter', { name: 'Thirst' }).waitFor();
  expect(dev.process.output).not.toContain('problem:');
});
