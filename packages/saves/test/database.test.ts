import { Nbt } from '@twillmc/codec';
import { BlockState, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { MemoryStore } from '@twillmc/saves';
import { forgetDatabase } from '@twillmc/saves/internal';
import { FileStore } from '@twillmc/saves/node';
import { twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Database } from './support/database.js';
import { MOUNT, simulateDisks } from './support/disk.js';
import { readRecord, WatchedStore } from './support/watched-store.js';

const POS = { x: 1, y: 64, z: 1 };
const STONE = BlockState.of('minecraft:stone');
const APPLE = ItemStack.of('minecraft:apple');

test('a world notes its database, warns without it, and does not start without the items that are in it', async () => {
  const store = new WatchedStore();
  const run = async (options) => {
    await (await startServer({ store, viewDistance: 1, ...options })).close();
    const mark = Nbt.get(await readRecord(store, { kind: 'server' }), 'twill:database');
    return [mark && Nbt.stringify(mark), store.written.splice(0).length];
  };
  const markFor = (share) => Nbt.stringify(Nbt.parse(`{format:1,name:"simulated",share:"${share}"}`));
  const playerStore = new Database();
  expect(await run({})).toEqual([undefined, 0]);
  expect(await run({ playerStore })).toEqual([markFor('attachments'), 1]);
  expect(await run({ playerStore })).toEqual([markFor('attachments'), 0]);
  expect(await run({ expectProblems: [{ code: 'STORE_MISSING', message: 'simulated' }] })).toEqual([
    markFor('attachments'),
    0,
  ]);
  expect(await run({ playerStore, share: 'player' })).toEqual([markFor('player'), 1]);
  expect(await run({ playerStore, share: 'player' })).toEqual([markFor('player'), 0]);
  for (const options of [{}, { playerStore }])
    await expect(run(options)).rejects.toThrow(twillError('STORE_REQUIRED', 'the database simulated'));
  expect(await run({ playerStore: new MemoryStore() })).toEqual([markFor('player'), 0]);
  await forgetDatabase(store);
  await forgetDatabase(store);
  expect(await run({})).toEqual([undefined, 1]);
});

const openWorld = () => FileStore.open(`${MOUNT}/world`, { minecraftVersion: '1.21.4' });
const start = async (playerStore, more = {}) =>
  startServer({ store: await openWorld(), playerStore, share: 'player', viewDistance: 1, autosave: false, ...more });
const entriesOn = (disk) => disk.files().filter(([path]) => path.includes('journal')).length;

/** A server on which Alex and a chunk have changed together, and are not saved yet. */
async function startWithChanges() {
  const [disk, database] = [simulateDisks()(), new Database()];
  const server = await start(database);
  // A test that fails must not leave the folder locked for those after it.
  onTestFinished(() => server.close().catch(() => {}));
  const { serverPlayer } = await server.connect('Alex');
  await server.game.flush();
  serverPlayer.giveItemStack(APPLE);
  server.game.overworld.setBlockState(POS, STONE);
  return { disk, database, server, uuid: serverPlayer.uuid };
}

/** Whether the chunk, and whether Alex, have the change. */
async function whatIsSaved(database, more?) {
  await using server = await start(database, more);
  const { inventory } = (await server.connect('Alex')).serverPlayer;
  return [server.game.overworld.getBlockState(POS) === STONE, inventory.getStack(0).equals(APPLE)];
}

async function stopWhileAway({ database, server }) {
  server.expectProblem('SAVE_FAILED');
  const spies = ['begin', 'commit'].map((name) =>
    vi.spyOn(database.commitPoint, name).mockRejectedValue(new Error('Away')),
  );
  for (let attempt = 0; attempt < 3; attempt++) await expect(server.game.flush()).rejects.toThrow('Away');
  await expect(server.close()).rejects.toThrow('Away');
  for (const spy of spies) spy.mockRestore();
}

test('while the database is away entries do not pile up, and the next start completes the last', async () => {
  const scene = await startWithChanges();
  const { disk, database } = scene;
  await stopWhileAway(scene);
  expect(entriesOn(disk)).toBe(2);
  const alone = await openWorld();
  await expect(alone.open({ kind: 'server' })).rejects.toThrow(twillError('STORE_REQUIRED', 'simulated'));
  await expect(alone.listPlayers()).rejects.toThrow(twillError('STORE_REQUIRED'));
  await alone.close();
  expect(await whatIsSaved(database)).toEqual([true, true]);
  expect([entriesOn(disk), database.runs.size]).toEqual([0, 0]);
});

test('a save that the database refuses at the next start is undone in the world too', async () => {
  const scene = await startWithChanges();
  await stopWhileAway(scene);
  expect(await whatIsSaved(scene.database.copy(true))).toEqual([false, false]);
  expect(entriesOn(scene.disk)).toBe(0);
});

test('another database cannot decide a save, and a backup of the same one is reported', async () => {
  const scene = await startWithChanges();
  await stopWhileAway(scene);
  const other = new Database();
  other.commitPoint.name = 'other';
  await expect(start(other)).rejects.toThrow(twillError('STORE_REQUIRED', 'simulated'));
  scene.database.runs.clear();
  expect(await whatIsSaved(scene.database, { expectProblems: ['STORE_MISMATCH'] })).toEqual([true, false]);
});

test('a player whom another server has taken over does not keep the others from being saved', async () => {
  const { database, server, uuid } = await startWithChanges();
  const steve = (await server.connect('Steve')).serverPlayer;
  server.expectProblem({ code: 'SAVE_FAILED', message: uuid });
  await database.open({ uuid });
  await expect(server.game.flush()).rejects.toThrow(twillError('SAVE_FAILED', uuid));
  expect(database.players.get(steve.uuid).bytes).toBeDefined();
  await server.close();
  expect(await whatIsSaved(database)).toEqual([true, false]);
});

test('a database that has lost its note of the server is told again, and then takes the save', async () => {
  const { database, server } = await startWithChanges();
  server.expectProblem('SAVE_FAILED');
  database.runs.clear();
  await expect(server.game.flush()).rejects.toMatchObject({ cause: { code: 'STORE_UNAVAILABLE' } });
  await server.game.flush();
  await server.close();
  expect(await whatIsSaved(database)).toEqual([true, true]);
});

test('a record that can never be stored does not keep the others from being saved', async () => {
  const { database, server } = await startWithChanges();
  server.expectProblem('SAVE_FAILED');
  database.commitPoint.prepare = () => JSON.parse('{');
  await expect(server.close()).rejects.toThrow(twillError('SAVE_FAILED'));
  expect(await whatIsSaved(database.copy())).toEqual([true, false]);
});
