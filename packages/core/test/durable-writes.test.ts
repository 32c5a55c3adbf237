import { readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { join, relative } from 'node:path';
import { renameFile, writeFileAtomic } from '@twillmc/core/node';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, onTestFinished, test } from 'vitest';

const errorWith = (code) => Object.assign(new Error(code), { code });

/** A real folder, and the steps that have finished in it. What `beforeStep` throws fails a step. */
function watchedFolder(beforeStep = (_step) => {}) {
  const folder = realpathSync(temporaryFolder());
  const steps = [];
  const nameOf = (path) =>
    relative(folder, path)
      .replace(/\.\w{12}\.tmp$/, '.tmp')
      .replaceAll('\\', '/') || '.';
  const noted =
    (step, action) =>
    async (...args) => {
      beforeStep(step);
      await action(...args);
      steps.push(step);
    };
  const { open, rename } = fs;
  fs.rename = (from, to) => noted(`rename ${nameOf(from)} ${nameOf(to)}`, rename)(from, to);
  fs.open = async (path, ...options) => {
    const handle = await open(path, ...options);
    for (const name of ['writeFile', 'sync', 'close'])
      handle[name] = noted(`${name} ${nameOf(path)}`, handle[name].bind(handle));
    return handle;
  };
  syncBuiltinESMExports();
  onTestFinished(() => {
    Object.assign(fs, { open, rename });
    syncBuiltinESMExports();
  });
  return { folder, steps };
}

// Windows cannot sync a folder.
const testWithFolders = test.skipIf(process.platform === 'win32');
const written = (file) => [`writeFile ${file}`, `sync ${file}`, `close ${file}`];
const synced = (folder) => [`sync ${folder}`, `close ${folder}`];

testWithFolders('the content is synced before any rename, and the folder after the last', async () => {
  const { folder, steps } = watchedFolder();
  writeFileSync(join(folder, 'a'), 'one');
  await writeFileAtomic(join(folder, 'a'), 'two', { previous: join(folder, 'old') });
  expect(steps).toEqual([...written('a.tmp'), 'rename a old', 'rename a.tmp a', ...synced('.')]);
});

testWithFolders(
  'each new folder is synced into its parent, and a link has the folder of its target synced',
  async () => {
    const { folder, steps } = watchedFolder();
    const replaced = [...written('x/y/a.tmp'), 'rename x/y/a.tmp x/y/a', ...synced('x/y')];
    await writeFileAtomic(join(folder, 'x/y/a'), 'one');
    expect(steps.splice(0)).toEqual([...synced('x'), ...synced('.'), ...replaced]);
    symlinkSync(join(folder, 'x/y/a'), join(folder, 'link'));
    await writeFileAtomic(join(folder, 'link'), 'two');
    expect(steps).toEqual(replaced);
  },
);

testWithFolders.each([
  ['sync a.tmp', 'one'],
  ['sync .', 'two'],
])('a write whose "%s" fails is not confirmed, and leaves nothing open', async (failing, content) => {
  const { folder, steps } = watchedFolder((step) => {
    if (step === failing) throw errorWith('EIO');
  });
  writeFileSync(join(folder, 'a'), 'one');
  await expect(writeFileAtomic(join(folder, 'a'), 'two')).rejects.toThrow('EIO');
  expect([await fs.readdir(folder), readFileSync(join(folder, 'a'), 'utf8')]).toEqual([['a'], content]);
  expect(steps.at(-1)).toBe(failing.replace('sync', 'close'));
});

test.each([
  ['EPERM', 3],
  ['EBUSY', 3],
  ['EACCES', process.platform === 'win32' ? 3 : 1],
  ['ENOSPC', 1],
])('a rename that is refused twice with %s is tried %i times', async (code, expected) => {
  let tries = 0;
  const { folder } = watchedFolder(() => {
    if (++tries < 3) throw errorWith(code);
  });
  writeFileSync(join(folder, 'a'), 'one');
  const failure = await renameFile(join(folder, 'a'), join(folder, 'b')).catch((error) => error.code);
  expect([tries, failure, await fs.readdir(folder)]).toEqual(expected === 3 ? [3, undefined, ['b']] : [1, code, ['a']]);
});
