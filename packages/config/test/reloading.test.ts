import { execFile } from 'node:child_process';
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { ConfigOption } from '@twillmc/config';
import { temporaryFolder } from '@twillmc/test-support/test';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { define, openFolder } from './setup.js';

// The files are real. Only the watcher's clock is not, so that "nothing more happens" needs no waiting.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] }));
afterEach(() => void vi.useRealTimers());

async function watched(text = 'rate = 3\nlater = 1\n') {
  const opened = openFolder({ 'demo.toml': text }, { watch: true });
  const config = define({ rate: ConfigOption.integer(10), later: ConfigOption.integer(1, { takesEffect: 'restart' }) });
  const changes: number[][] = [];
  config.onChange((now, before) => changes.push([before.rate, now.rate]));
  const pass = async (milliseconds = 1000) => {
    vi.advanceTimersByTime(milliseconds);
    await opened.host.flush();
  };
  await pass(0);
  await pass();
  return {
    ...opened,
    config,
    changes,
    pass,
    fileWrites: () => opened.writes.filter((path) => path === 'demo.toml').length,
  };
}

test('an edit reaches subscribers once, with the old and the new values', async () => {
  const { write, pass, changes, config } = await watched();
  write('demo.toml', 'rate = 4\n');
  await pass(300);
  expect(config.values.rate).toBe(4);
  write('demo.toml', 'rate = 4 # only a comment\n');
  await pass();
  expect(changes).toEqual([[3, 4]]);
});

test.each([
  [50, []],
  [2000, ['CONFIG_EMPTY']],
])('an editor that truncates and writes %i ms later never shows the defaults', async (delay, codes) => {
  const { write, pass, changes, fileWrites, problems } = await watched();
  await pass(25);
  write('demo.toml', '');
  await pass(delay);
  write('demo.toml', 'rate = 5\n');
  await pass();
  expect([changes, fileWrites(), problems.map(({ code }) => code)]).toEqual([[[3, 5]], 0, codes]);
});

test('it survives renames, a replaced folder, a link and another candidate', async () => {
  const { write, pass, changes, folder, fileWrites } = await watched();
  const file = join(folder, 'demo.toml');
  renameSync(file, `${file}~`);
  await pass();
  write('new', 'rate = 4');
  renameSync(join(folder, 'new'), file);
  await pass();
  rmSync(folder, { recursive: true });
  mkdirSync(folder);
  write('target', 'rate = 5');
  symlinkSync(join(folder, 'target'), file);
  await pass();
  write('target', 'rate = 66');
  await pass();
  rmSync(file);
  write('demo.yml', 'rate: 7');
  await pass();
  expect([changes.map(([, rate]) => rate), fileWrites()]).toEqual([[4, 5, 66, 7], 0]);
});

test('a broken edit is reported once, and keeps the last values until it is mended', async () => {
  const { write, pass, changes, config, problems } = await watched();
  write('demo.toml', 'rate = = 4');
  await pass();
  expect([config.values.rate, problems.length, config.current.problems]).toEqual([3, 1, problems]);
  write('demo.toml', 'rate = 4');
  await pass();
  expect([changes, config.current.problems]).toEqual([[[3, 4]], []]);
});

test('its own writes start no reload and no further write', async () => {
  const { pass, changes, config, fileWrites, problems } = await watched('rate = 3\n');
  expect([changes, fileWrites()]).toEqual([[], 1]);
  config.current.set('rate', 4);
  await config.current.save();
  config.current.set('rate', 5);
  await pass();
  expect([changes.flat(), fileWrites(), problems]).toEqual([[3, 4, 4, 5], 2, []]);
});

test('an unsaved change stays until the file changes that option', async () => {
  const { write, pass, config } = await watched();
  config.current.set('rate', 8);
  write('demo.toml', 'rate = 3\nlater = 22\n');
  await pass();
  expect([config.values, config.current.pending]).toEqual([{ rate: 8, later: 1 }, ['later']]);
  write('demo.toml', 'rate = 4\n');
  await pass();
  expect([config.values.rate, config.current.pending]).toEqual([4, []]);
});

test('after closing, no listener fires and the process ends by itself', async () => {
  const script = fileURLToPath(new URL('fixtures/close-while-watching.ts', import.meta.url));
  const args = ['--conditions=twill-source', '--import', 'tsx', script, temporaryFolder()];
  expect((await promisify(execFile)(process.execPath, args)).stdout).toBe('2\n');
});
