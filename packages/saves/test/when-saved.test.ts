import { TwillError } from '@twillmc/core';
import { BlockState, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WatchedStore } from './support/watched-store.js';

const STONE = BlockState.of('minecraft:stone');
const APPLE = ItemStack.of('minecraft:apple');
const FAR = { x: 800, y: 64, z: 0 };
const FAR_CHUNK = { x: 50, z: 0 };

async function start(options = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const store = new WatchedStore();
  const server = await startServer({ store, viewDistance: 1, ...options });
  onTestFinished(() => server.close());
  /** Lets time pass, and gives what has been written since the last call. */
  const writtenAfter = async (milliseconds) => {
    vi.advanceTimersByTime(milliseconds);
    await server.settle();
    return store.written.splice(0);
  };
  const change = (x = 0) => server.game.overworld.setBlockState({ x, y: 64, z: 0 }, STONE);
  return { store, server, game: server.game, writtenAfter, change };
}

const failWith = (error) => () => {
  throw error;
};

test('later changes do not put off a save, and what is saved is not written again', async () => {
  const { writtenAfter, change } = await start();
  change(0);
  expect(await writtenAfter(1999)).toEqual([]);
  change(1);
  expect([await writtenAfter(1), await writtenAfter(60_000)]).toEqual([['chunk'], []]);
  change(2);
  expect(await writtenAfter(2000)).toEqual(['chunk']);
});

test('without autosave nothing is written, until it is on again', async () => {
  const { game, writtenAfter, change } = await start();
  change(0);
  game.settings.autosave.set(false);
  change(16);
  expect([game.settings.autosave.get(), await writtenAfter(60_000)]).toEqual([false, []]);
  game.settings.autosave.set(true);
  expect(await writtenAfter(2000)).toEqual(['chunk', 'chunk']);
});

test.each([
  [true, ['chunk']],
  [false, []],
])(
  'with autosave %s, a chunk that returns before it is saved has its changes, and takes more',
  async (autosave, written) => {
    const { server, game, store, writtenAfter, change } = await start({ autosave });
    const visit = async (action) => {
      const ticket = await server.game.overworld.forceChunk(FAR_CHUNK);
      const result = action(server.game.overworld);
      ticket.dispose();
      await server.tick();
      return result;
    };
    await visit(() => change(FAR.x));
    expect(await writtenAfter(0)).toEqual([]);
    await visit(() => change(FAR.x + 1));
    expect(await writtenAfter(0)).toEqual(written);
    await game.flush();
    expect([...store.opened].filter(({ key }) => key.pos?.x === FAR_CHUNK.x)).toEqual([]);
    const blocks = await visit((world) => [0, 1].map((x) => world.getBlockState({ ...FAR, x: FAR.x + x })));
    expect(blocks).toEqual([STONE, STONE]);
  },
);

test.each([
  [true, false, 1, 0],
  [false, false, 0, 0],
  [false, true, 1, 1],
])(
  'with autosave %s and sharing %s, who leaves is written %i and %i times at once',
  async (autosave, shares, ...writes) => {
    const playerStore = new WatchedStore();
    const { server, writtenAfter } = await start({ autosave, ...(shares && { playerStore, share: 'player' }) });
    const alex = await server.connect('Alex');
    alex.serverPlayer.giveItemStack(APPLE);
    await alex.disconnect();
    const local = (await writtenAfter(0)).filter((kind) => kind === 'player');
    expect([local.length, playerStore.written.length]).toEqual(writes);
    expect((await server.connect('Alex')).serverPlayer.inventory.getStack(0).equals(APPLE)).toBe(true);
  },
);

test('a player is saved once they have joined, and again as they leave, where they are then', async () => {
  const { server, writtenAfter } = await start();
  const alex = await server.connect('Alex');
  expect(await writtenAfter(2000)).toContain('player');
  await alex.moveTo({ x: 3, y: 64, z: 4 });
  expect(await writtenAfter(2000)).toEqual([]);
  await alex.disconnect();
  expect((await server.connect('Alex')).serverPlayer.pos).toEqual({ x: 3, y: 64, z: 4 });
});

test("a player's changes reach the shared store while they play", async () => {
  const playerStore = new WatchedStore();
  const { server, game } = await start({ playerStore, share: 'player' });
  const alex = await server.connect('Alex');
  await game.flush();
  alex.serverPlayer.giveItemStack(APPLE);
  await game.flush();
  expect(playerStore.written).toEqual(['player', 'player']);
});

test('a chunk that changes and unloads while it is being written is written again', async () => {
  const { server, game, store, change } = await start();
  const ticket = await game.overworld.forceChunk(FAR_CHUNK);
  change(FAR.x);
  store.beforeWrite = () => {
    store.beforeWrite = () => {};
    change(FAR.x + 1);
    ticket.dispose();
    game.tick();
  };
  await game.flush();
  await game.overworld.forceChunk(FAR_CHUNK);
  expect(server.game.overworld.getBlockState({ ...FAR, x: FAR.x + 1 })).toBe(STONE);
});

test('without autosave, a join that fails does not lose what the last visit left unsaved', async () => {
  const playerStore = new WatchedStore();
  const { server, store } = await start({ autosave: false, playerStore });
  server.expectProblem('LOAD_FAILED');
  server.expectProblem('SAVE_FAILED');
  const alex = await server.connect('Alex');
  alex.serverPlayer.giveItemStack(APPLE);
  store.beforeWrite = failWith(new Error('Disk full'));
  await alex.disconnect();
  vi.spyOn(playerStore, 'open').mockRejectedValueOnce(new Error('Away'));
  await expect(server.connect('Alex')).rejects.toThrow(twillError('DISCONNECTED'));
  store.beforeWrite = () => {};
  await server.restart();
  expect((await server.connect('Alex')).serverPlayer.inventory.getStack(0).equals(APPLE)).toBe(true);
});

test('a chunk whose state cannot be taken fails by itself, and is saved once it can be', async () => {
  const { server, game, writtenAfter, change } = await start();
  server.expectProblem({ code: 'SAVE_FAILED', message: 'Broken' });
  const { blocks } = game.overworld.getChunk({ x: 0, z: 0 });
  vi.spyOn(blocks, 'snapshot').mockImplementationOnce(failWith(new Error('Broken')));
  for (const x of [0, 16]) change(x);
  expect(await writtenAfter(2000)).toEqual(['chunk']);
  change(1);
  expect(await writtenAfter(2000)).toEqual(['chunk']);
});

test('one cause is reported once for all its records, and anew after they have been saved', async () => {
  const { server, game, store, writtenAfter, change } = await start();
  server.expectProblem('SAVE_FAILED');
  const cause = new Error('Disk full');
  store.beforeWrite = failWith(cause);
  for (const x of [0, 16, -16]) change(x);
  await expect(game.flush()).rejects.toMatchObject({ code: 'SAVE_FAILED', cause });
  await writtenAfter(2000);
  store.beforeWrite = () => {};
  expect(await writtenAfter(2000)).toEqual(['chunk', 'chunk', 'chunk']);
  store.beforeWrite = failWith(cause);
  change(1);
  await writtenAfter(2000);
  store.beforeWrite = () => {};
  expect(server.problems.map(({ message }) => message.replace(/.* not saved: /, ''))).toEqual([
    'Disk full, nor were 2 more records. It is tried again until it works',
    'Disk full. It is tried again until it works',
  ]);
});

test('a record that another owner has taken is reported, and not tried again', async () => {
  const { server, store, writtenAfter, change } = await start();
  server.expectProblem('SAVE_FAILED');
  store.beforeWrite = vi.fn(failWith(new TwillError('RECORD_LOST', 'Taken')));
  store.beforeWrite.mockImplementationOnce(failWith(new TwillError('STORE_UNAVAILABLE', 'Away')));
  change();
  for (let round = 0; round < 4; round++) await writtenAfter(2000);
  expect(store.beforeWrite).toHaveBeenCalledTimes(2);
  expect(server.problems.map(({ message }) => message)).toEqual([
    'The data of chunk 0, 0 of minecraft:overworld was not saved: Away. It is tried again until it works',
    'The data of chunk 0, 0 of minecraft:overworld was not saved: Taken',
  ]);
});

test('a stop that cannot save fails, lets go of everything, and tries no more', async () => {
  const { server, game, store, change } = await start();
  server.expectProblem('SAVE_FAILED');
  store.beforeWrite = vi.fn(failWith(new Error('Disk full')));
  change();
  await expect(game.stop()).rejects.toThrow(twillError('SAVE_FAILED', 'Disk full'));
  await vi.advanceTimersByTimeAsync(60_000);
  expect([store.opened.size, store.isClosed, store.beforeWrite.mock.calls.length]).toEqual([0, true, 1]);
  vi.spyOn(game, 'stop').mockResolvedValue();
});

test('a player whose shared record is lost is disconnected', async () => {
  const playerStore = new WatchedStore();
  const { server } = await start({ playerStore });
  server.expectProblem({ code: 'LEASE_LOST', message: 'Timed out' });
  const alex = await server.connect('Alex');
  for (const { options } of playerStore.opened) options.onLost(new Error('Timed out'));
  await server.tick();
  expect([alex.closeReason !== undefined, playerStore.opened.size]).toEqual([true, 0]);
});

test('a player whom another server keeps is turned away after 25 seconds, and can join later', async () => {
  const playerStore = new WatchedStore();
  const { server, store } = await start({ playerStore });
  server.expectProblem('LOAD_FAILED');
  const alex = await server.connect('Alex');
  const { uuid } = alex.serverPlayer;
  await alex.disconnect();
  const elsewhere = await playerStore.open({ kind: 'player', uuid });
  const asked = vi.spyOn(playerStore, 'open');
  const joining = server.connect('Alex').catch((error) => error);
  while (asked.mock.calls.length === 0) await new Promise(setImmediate);
  const [[, { signal }]] = asked.mock.calls;
  vi.advanceTimersByTime(24_999);
  expect(signal.aborted).toBe(false);
  vi.advanceTimersByTime(1);
  expect(await joining).toEqual(twillError('DISCONNECTED'));
  expect(server.problems[0].message).toContain('within 25 s');
  expect([...store.opened].filter(({ key }) => key.kind === 'player')).toEqual([]);
  await elsewhere.release();
  expect((await server.connect('Alex')).closeReason).toBeUndefined();
});
