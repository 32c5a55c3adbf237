import { mkdir, open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { encodeNbt, Nbt } from '@twillmc/codec';
import { journals } from '@twillmc/saves/internal';
import { FileStore } from '@twillmc/saves/node';
import { collectProblems, twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MOUNT, simulateDisks } from './support/disk.js';
import { readRecord, writeRecord } from './support/watched-store.js';

const UUID = '36532b5e-c442-3dbb-a24c-c7e55d0f979a';
const ALEX = { kind: 'player', uuid: UUID };
const SERVER = { kind: 'server' };
const worldKey = (world) => ({ kind: 'world', world });
const numbered = (n) => Nbt.compound({ n: Nbt.int(n) });
const pathsOn = (disk) => disk.files().map(([path]) => path.replace('world/', ''));

async function openWorld(minecraftVersion = '1.21.4') {
  const store = await FileStore.open(`${MOUNT}/world`, { minecraftVersion });
  onTestFinished(() => store.close());
  return store;
}

async function putFile(path, bytes) {
  await mkdir(dirname(`${MOUNT}/world/${path}`));
  await (await open(`${MOUNT}/world/${path}`, 'wx')).writeFile(bytes);
}

/** The steps that a disk takes from now on. */
function stepsOf(disk) {
  const steps = [];
  disk.beforeStep = (step, path) =>
    steps.push(`${step} ${path.slice(MOUNT.length).replace(/\.\w{12}\.tmp$/, '.tmp') || '/'}`);
  return steps;
}

/** Has a disk refuse to write the files whose path has this text. */
function jam(disk, text) {
  disk.beforeStep = (step, path) => {
    if (step === 'write' && path.includes(text)) throw new Error('Jammed');
  };
}

const replacing = (file) => [`write ${file}.tmp`, `sync ${file}.tmp`, `rename ${file}`, `sync ${dirname(file)}`];

test('a write is durable in the journal, then in its file, and only then leaves the journal', async () => {
  const steps = stepsOf(simulateDisks()());
  const store = await openWorld();
  await writeRecord(store, ALEX, numbered(1));
  expect(steps).toEqual([
    ...['mkdir /world', 'sync /'],
    ...replacing('/world/twill-journal-1.dat'),
    ...['mkdir /world/playerdata', 'sync /world'],
    ...replacing(`/world/playerdata/${UUID}.dat`),
    ...['remove /world/twill-journal-1.dat', 'sync /world'],
  ]);
});

test('what a killed process left in the journal is made durable before it is used, in the order of its numbers', async () => {
  const mount = simulateDisks();
  collectProblems();
  const disk = mount();
  const store = await openWorld();
  for (let n = 1; n <= 8; n++) await writeRecord(store, SERVER, numbered(n));
  disk.beforeStep = (step) => {
    if (step === 'remove') throw new Error('In use');
  };
  for (const n of [9, 10]) await expect(writeRecord(store, SERVER, numbered(n))).rejects.toThrow('was not removed');
  await store.close();

  const after = mount(disk.afterKill());
  const { names } = after.root.names.get('world');
  const entries = [...names].sort(([a], [b]) => (a < b ? -1 : 1));
  names.clear();
  for (const entry of entries) names.set(...entry);
  const steps = stepsOf(after);
  expect(await readRecord(await openWorld(), SERVER)).toEqual(numbered(10));
  expect(steps[0]).toBe('sync /world');
  expect(steps.filter((step) => step.startsWith('remove'))).toEqual(
    [9, 10].map((n) => `remove /world/twill-journal-${n}.dat`),
  );
});

test('a file that cannot be written is reported once, read from the journal, and written when it can be', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const [disk, problems] = [simulateDisks()(), collectProblems()];
  const store = await openWorld();
  jam(disk, 'playerdata');
  for (const key of [ALEX, SERVER, SERVER])
    await expect(writeRecord(store, key, numbered(1))).rejects.toThrow(twillError('SAVE_FAILED', 'Jammed'));
  expect(problems).toMatchObject([{ code: 'SAVE_FAILED', file: expect.stringContaining(UUID) }]);
  expect(pathsOn(disk).filter((path) => path.includes('journal'))).toEqual(['twill-journal-3.dat']);
  expect(await readRecord(store, ALEX)).toEqual(numbered(1));

  jam(disk, 'nothing');
  await vi.advanceTimersByTimeAsync(2000);
  expect(await store.listPlayers()).toEqual([UUID]);
  expect(pathsOn(disk).filter((path) => path.includes('journal'))).toEqual([]);
  jam(disk, 'playerdata');
  await expect(writeRecord(store, ALEX, numbered(2))).rejects.toThrow('Jammed');
  await store.close();
  expect([problems.length, vi.getTimerCount()]).toEqual([2, 0]);
});

test.each([
  ['EACCES', '/', undefined],
  ['EIO', '/', 'EIO'],
  ['EACCES', '/world/data', 'SAVE_FAILED'],
])('%s in syncing the folder %s fails a write with %s', async (code, folder, failure) => {
  collectProblems();
  let refusals = 1;
  simulateDisks()().beforeStep = (step, path) => {
    if (step === 'sync' && (path.slice(MOUNT.length) || '/') === folder && refusals-- > 0)
      throw Object.assign(new Error(code), { code });
  };
  const store = await openWorld();
  const handle = await store.open(SERVER);
  const write = () => handle.write(numbered(1)).catch((error) => error.code);
  // The journal tries a record's own file twice: once by itself, and once for the caller.
  if (folder !== '/') refusals = 2;
  expect([await write(), await write()]).toEqual([failure, undefined]);
});

test.each([
  ['1.21.11', ALEX, `playerdata/${UUID}.dat`],
  ['26.1', ALEX, `players/data/${UUID}.dat`],
  ['1.21.4', worldKey('minecraft:overworld'), 'data/fabric_attachments.dat'],
  ['1.21.4', worldKey('minecraft:the_nether'), 'DIM-1/data/fabric_attachments.dat'],
  ['1.21.4', worldKey('minecraft:the_end'), 'DIM1/data/fabric_attachments.dat'],
  ['1.21.4', worldKey('demo:.a/b.'), 'dimensions/demo/.a/b./data/fabric_attachments.dat'],
  ['26.1', worldKey('minecraft:the_end'), 'dimensions/minecraft/the_end/data/fabric/attachments.dat'],
  ['1.21.4', { kind: 'chunk', world: 'demo:moon', pos: { x: -1, z: 2 } }, 'twill/dimensions/demo/moon/c.-1.2.dat'],
])('in %s, %j is in %s', async (version, key, path) => {
  const disk = simulateDisks()();
  await writeRecord(await openWorld(version), key, numbered(1));
  expect(pathsOn(disk)).toEqual([path]);
});

test.each([
  worldKey('demo:a/../b'),
  worldKey('demo:.'),
  worldKey('demo:a//b'),
  { kind: 'player', uuid: `../${UUID}` },
  { kind: 'player', uuid: `${UUID}/..` },
])('%j names no file', async (key) => {
  simulateDisks()();
  await expect((await openWorld()).open(key)).rejects.toThrow(twillError('INVALID_PATH'));
});

test("players are listed and read in either layout, uncompressed too, and only Twill's leftovers are removed", async () => {
  const disk = simulateDisks()();
  const [steve, zoe] = ['0', '1'].map((digit) => UUID.replace('3', digit));
  const kept = [
    `playerdata/${UUID}.dat`,
    `playerdata/${UUID}.dat_old`,
    `playerdata/${steve}.dat_old`,
    `playerdata/${UUID.replace('3', '2')}.dat.bak`,
    'playerdata/notes.dat',
    'playerdata/notes.dat.mine.tmp',
    'playerdata/a.dat.0123456789ab.tmp.txt',
    `players/data/${zoe}.dat`,
    'old-twill-journal-1.dat',
    'twill-journal-1.dat.damaged-1',
  ];
  for (const path of [...kept, 'playerdata/a.dat.0123456789ab.tmp']) await putFile(path, encodeNbt(numbered(7)));
  const store = await openWorld();
  expect(pathsOn(disk)).toEqual(kept);
  expect(await store.listPlayers()).toEqual([UUID, steve, zoe]);
  expect(await readRecord(store, { kind: 'player', uuid: zoe })).toEqual(numbered(7));
});

test('a file or folder that cannot be read at the moment does not pass for missing', async () => {
  const disk = simulateDisks()();
  const store = await openWorld();
  const refuse = () => Promise.reject(Object.assign(new Error('I/O error'), { code: 'EIO' }));
  Object.assign(disk, { stat: refuse, readdir: refuse });
  await expect(store.open(ALEX)).rejects.toThrow('I/O error');
  await expect(store.listPlayers()).rejects.toThrow('I/O error');
});

test('a file of more than 64 MiB is set aside unread', async () => {
  const [disk, problems] = [simulateDisks()(), collectProblems()];
  const store = await openWorld();
  await writeRecord(store, SERVER, numbered(1));
  const sized = (size) => vi.spyOn(disk, 'stat').mockReturnValueOnce({ size });
  sized(2 ** 26);
  expect(await readRecord(store, SERVER)).toEqual(numbered(1));
  sized(2 ** 26 + 1);
  expect(await readRecord(store, SERVER)).toBeUndefined();
  expect(problems).toMatchObject([{ code: 'DAMAGED_FILE', message: expect.stringContaining('67108864 bytes') }]);
});

test('a commit that lands while the one before is going to its file gets there too', async () => {
  const disk = simulateDisks()();
  const store = await openWorld();
  const journal = journals.get(store);
  const commit = async (n) => journal.commit([await journal.encode(ALEX, numbered(n))]);
  const rename = disk.rename.bind(disk);
  disk.rename = async (from, to) => {
    if (to.includes(UUID)) {
      disk.rename = rename;
      await commit(2);
    }
    rename(from, to);
  };
  await commit(1);
  await store.close();
  expect(pathsOn(disk).filter((path) => path.includes('journal'))).toEqual([]);
  expect(await readRecord(await openWorld(), ALEX)).toEqual(numbered(2));
});

test('a closed store neither reads nor writes', async () => {
  simulateDisks()();
  const store = await openWorld();
  const handle = await store.open(SERVER);
  await store.close();
  await expect(handle.write(numbered(1))).rejects.toThrow(twillError('STORE_CLOSED'));
  await expect(store.open(ALEX)).rejects.toThrow(twillError('STORE_CLOSED'));
});
