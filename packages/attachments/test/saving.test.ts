import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { MemoryStore } from '@twillmc/attachments/host';
import { decodeNbt, encodeNbt, Nbt } from '@twillmc/codec';
import {
  BlockEntityType,
  BlockState,
  ItemStack,
  ServerBlockEntityEvents,
  ServerChunkEvents,
  ServerEntityEvents,
} from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { asMod, temporaryFolder, twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';

const COUNT = AttachmentRegistry.createPersistent('demo:count', z.int32());
const ALEX = '36532b5e-c442-3dbb-a24c-c7e55d0f979a';
const WORLD_FILE = 'world/data/fabric_attachments.dat';
const CHUNK_FILE = 'world/twill/dimensions/minecraft/overworld/c.0.0.dat';
const POS = { x: 1, y: 64, z: 1 };

const get = (holder) => AttachmentTarget.of(holder).getAttached(COUNT);
const set = (holder, value) => AttachmentTarget.of(holder).setAttached(COUNT, value);
const readTag = (dir, path) => decodeNbt(gunzipSync(readFileSync(join(dir, path))));
const filesIn = (dir) =>
  readdirSync(join(dir, 'world'), { recursive: true })
    .filter((name) => name.includes('.'))
    .sort();

function writeTag(dir, path, tag) {
  mkdirSync(dirname(join(dir, path)), { recursive: true });
  writeFileSync(join(dir, path), gzipSync(encodeNbt(tag)));
}

/** A store whose writes go through `intercept`. */
function storeWith(intercept) {
  const store = new MemoryStore();
  const open = store.open.bind(store);
  store.open = async (...args) => {
    const handle = await open(...args);
    return { ...handle, write: (data) => intercept(() => handle.write(data)) };
  };
  return store;
}

test('nothing is written for an untouched world, and 26.1 takes over the files of earlier versions', async () => {
  const dir = temporaryFolder();
  await using server = await startServer({ dir });
  await server.restart();
  expect(filesIn(dir)).toEqual([]);
  const holders = async () => [(await server.connect('Alex')).serverPlayer, server.game, ...server.game.worlds];
  for (const [i, holder] of (await holders()).entries()) set(holder, i);
  await server.restart({ minecraftVersion: '26.1' });
  const old = [
    'DIM-1/data/fabric_attachments.dat',
    'DIM1/data/fabric_attachments.dat',
    'data/fabric/attachments.dat',
    'data/fabric_attachments.dat',
    `playerdata/${ALEX}.dat`,
  ];
  expect(filesIn(dir)).toEqual(old);

  const upgraded = await holders();
  expect(upgraded.map(get)).toEqual([0, 1, 2, 3, 4]);
  for (const holder of upgraded) set(holder, 9);
  await server.restart();
  expect((await holders()).map(get)).toEqual([9, 9, 9, 9, 9]);
  expect(filesIn(dir).filter((name) => !old.includes(name) && name.endsWith('.dat'))).toEqual([
    ...['overworld', 'the_end', 'the_nether'].map((name) => `dimensions/minecraft/${name}/data/fabric/attachments.dat`),
    `players/data/${ALEX}.dat`,
  ]);
});

test('a value that was changed in place is saved once its object is marked dirty', async () => {
  const list = asMod('demo', () => AttachmentRegistry.createPersistent('demo:list', z.array(z.int32())));
  await using server = await startServer({ dir: temporaryFolder() });
  const holders = async () => {
    const { serverPlayer } = await server.connect('Alex');
    const world = server.game.overworld;
    world.setBlockState(POS, BlockState.of('minecraft:chest'));
    const chest = world.getBlockEntity(POS);
    return [serverPlayer, chest, chest.chunk, world, server.game];
  };
  const before = await holders();
  const values = before.map((holder) => AttachmentTarget.of(holder).getAttachedOrSet(list, []));
  await server.game.flush();
  for (const [i, holder] of before.entries()) {
    values[i].push(i);
    holder.markDirty();
  }
  await server.restart();
  const after = (await holders()).map((holder) => AttachmentTarget.of(holder).getAttached(list));
  expect(after).toEqual([[0], [1], [2], [3], [4]]);
});

test('a change is saved by itself, two seconds later', async () => {
  const dir = temporaryFolder();
  await using server = await startServer({ dir });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  set(server.game.overworld, 1);
  vi.advanceTimersByTime(2000);
  vi.useRealTimers();
  await expect.poll(() => existsSync(join(dir, WORLD_FILE))).toBe(true);
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, 20)],
  ['empty', () => ''],
  ['all zeros', (bytes) => Buffer.alloc(bytes.length)],
  ['a gzip bomb', () => gzipSync(Buffer.alloc(70_000_000), { level: 1 })],
])('a file that is %s is set aside, and the previous one is used', async (_, damage) => {
  const dir = temporaryFolder();
  await using server = await startServer({ dir });
  for (const value of [1, 2]) {
    set(server.game.overworld, value);
    await server.game.flush();
  }
  const damaged = Buffer.from(damage(readFileSync(join(dir, WORLD_FILE))));
  writeFileSync(join(dir, WORLD_FILE), damaged);
  server.expectProblem('DAMAGED_FILE');
  await server.restart();
  expect([get(server.game.overworld), server.problems[0].file]).toEqual([1, join(dir, WORLD_FILE)]);
  set(server.game.overworld, 3);
  await server.game.flush();
  expect(
    readFileSync(
      join(
        dir,
        'world',
        filesIn(dir).find((name) => name.includes('damaged')),
      ),
    ).equals(damaged),
  ).toBe(true);
  expect(Nbt.stringify(readTag(dir, `${WORLD_FILE}_old`))).toContain('"demo:count":1');
});

test('a crash between the two renames leaves the previous file, which is used', async () => {
  const dir = temporaryFolder();
  await using server = await startServer({ dir });
  set(server.game.overworld, 1);
  await server.game.flush();
  renameSync(join(dir, WORLD_FILE), join(dir, `${WORLD_FILE}_old`));
  await server.restart();
  expect(get(server.game.overworld)).toBe(1);
});

test('a failed write is reported once, fails flush(), and is tried again by itself', async () => {
  const dir = temporaryFolder();
  await using server = await startServer({ dir });
  server.expectProblem({ code: 'SAVE_FAILED', message: 'world minecraft:overworld' });
  writeFileSync(join(dir, 'world/data'), 'in the way');
  set(server.game.overworld, 1);
  for (let i = 0; i < 2; i++) await expect(server.game.flush()).rejects.toThrow(twillError('SAVE_FAILED'));
  rmSync(join(dir, 'world/data'));
  await expect.poll(() => existsSync(join(dir, WORLD_FILE))).toBe(true);
  expect(server.problems).toHaveLength(1);
});

test('a player whose file cannot be read is turned away, not started afresh', async () => {
  const dir = temporaryFolder();
  await using server = await startServer({ dir });
  server.expectProblem({ code: 'LOAD_FAILED', message: 'Alex' });
  mkdirSync(join(dir, `world/playerdata/${ALEX}.dat`), { recursive: true });
  await expect(server.connect('Alex')).rejects.toThrow('Your data could not be loaded');
});

test('two servers cannot open one folder', async () => {
  const dir = temporaryFolder();
  await using first = await startServer({ dir });
  await expect(startServer({ dir: join(dir, 'world', '..') })).rejects.toThrow(twillError('FOLDER_IN_USE'));
  await first.restart();
});

test('a player who rejoins while being saved gets the newest data, even if that save fails first', async () => {
  const writes = [];
  let gated = true;
  const store = storeWith((write) =>
    gated ? new Promise((resolve, reject) => writes.push({ resolve, reject })).then(write) : write(),
  );
  await using server = await startServer({ store });
  server.expectProblem('SAVE_FAILED');
  const alex = await server.connect('Alex');
  set(alex.serverPlayer, 7);
  await alex.disconnect();
  const opened = vi.spyOn(store, 'open');
  const rejoining = server.connect('Alex');
  await expect.poll(() => opened.mock.calls.some(([{ kind }]) => kind === 'player')).toBe(true);
  gated = false;
  writes[0].reject(new Error('Disk full'));
  expect(get((await rejoining).serverPlayer)).toBe(7);
});

test('flush() covers a change made while an earlier write is under way', async () => {
  const written = [];
  await using server = await startServer({
    store: storeWith((write) => new Promise((resolve) => written.push(resolve)).then(write)),
  });
  set(server.game, 1);
  const first = server.game.flush();
  await expect.poll(() => written.length).toBe(1);
  set(server.game, 2);
  const confirmed = vi.fn();
  const second = server.game.flush().then(confirmed);
  written[0]();
  await first;
  await expect.poll(() => written.length).toBe(2);
  expect(confirmed).not.toHaveBeenCalled();
  written[1]();
  await second;
});

test('tags that Twill does not know survive, and unreadable parts are kept apart', async () => {
  const dir = temporaryFolder();
  const foreign = { Foreign: Nbt.long(5n) };
  const badItem = Nbt.compound({ Slot: Nbt.byte(0), id: Nbt.string('Not An Id') });
  const playerFile = `world/playerdata/${ALEX}.dat`;
  const pig = {
    id: Nbt.string('minecraft:pig'),
    UUID: { type: 'intArray', value: Int32Array.of(1, 2, 3, -4) },
    Pos: Nbt.list([1, 64, 1].map((n) => Nbt.double(n))),
  };
  writeTag(dir, WORLD_FILE, Nbt.compound({ ...foreign, data: Nbt.compound(foreign) }));
  writeTag(dir, playerFile, Nbt.compound({ ...foreign, Inventory: Nbt.list([badItem]) }));
  writeTag(
    dir,
    CHUNK_FILE,
    Nbt.compound({
      ...foreign,
      'twill:blocks': Nbt.int(1),
      Entities: Nbt.list([Nbt.compound({ ...pig, ...foreign })]),
    }),
  );

  await using server = await startServer({ dir, expectProblems: ['UNREADABLE_ENTRY'] });
  const world = server.game.overworld;
  const [entity] = world.entities.values();
  const { serverPlayer } = await server.connect('Alex');
  serverPlayer.giveItemStack(ItemStack.of('minecraft:apple'));
  for (const holder of [world, entity]) set(holder, 1);
  await server.restart();
  const [worldText, playerText, chunkText] = [WORLD_FILE, playerFile, CHUNK_FILE].map((path) =>
    Nbt.stringify(readTag(dir, path)),
  );
  expect([worldText, playerText, chunkText].map((text) => text.match(/Foreign:5L/gi).length)).toEqual([2, 1, 2]);
  expect(playerText).toContain(`"twill:unreadable":[{data:${Nbt.stringify(badItem)},from:"Inventory"}]`);
  expect(chunkText).toContain('{data:1,from:"twill:blocks"}');
  expect([entity.uuid, server.problems.length]).toEqual(['00000001-0000-0002-0000-0003fffffffc', 2]);
});

test("an absent mod's block entity is there when the mod returns", async () => {
  const defineTank = () =>
    asMod('tanks', (scope) => BlockEntityType.register('tanks:tank', { blocks: ['minecraft:cauldron'] }) && scope);
  const tanks = defineTank();
  await using server = await startServer();
  server.game.overworld.setBlockState(POS, BlockState.of('minecraft:cauldron'));
  set(server.game.overworld.getBlockEntity(POS), 7);
  tanks.dispose();
  await server.restart();
  expect(server.game.overworld.getBlockEntity(POS)).toBeUndefined();
  server.game.overworld.setBlockState({ ...POS, x: 2 }, BlockState.of('minecraft:stone'));
  defineTank();
  await server.restart();
  expect(get(server.game.overworld.getBlockEntity(POS))).toBe(7);
});

test('an entity that moves is saved once, where it is', async () => {
  await using server = await startServer();
  const pig = server.game.overworld.spawnEntity('minecraft:pig', POS);
  set(pig, 7);
  await server.game.flush();
  await pig.teleport({ ...POS, x: 20 });
  await server.restart();
  expect([...server.game.overworld.entities.values()].map((entity) => [entity.pos.x, get(entity)])).toEqual([[20, 7]]);
});

test('a chunk from a later release is refused, and left as it is', async () => {
  const dir = temporaryFolder();
  const tag = Nbt.compound({ 'twill:format': Nbt.int(2) });
  writeTag(dir, CHUNK_FILE, tag);
  await expect(startServer({ dir })).rejects.toThrow(twillError('UNSUPPORTED_FORMAT', 'later release'));
  expect(readTag(dir, CHUNK_FILE)).toEqual(tag);
});

test.each([
  ['block entity', ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD, (world) => world.getBlockEntity(POS)],
  ['entity', ServerEntityEvents.ENTITY_UNLOAD, (world) => [...world.entities.values()][0]],
  ['chunk', ServerChunkEvents.CHUNK_UNLOAD, (world) => world.getChunk({ x: 0, z: 0 })],
])('what is set as a %s unloads is saved, though nothing else in its chunk changed', async (_, unload, find) => {
  await using server = await startServer();
  server.game.overworld.setBlockState(POS, BlockState.of('minecraft:barrel'));
  server.game.overworld.spawnEntity('minecraft:pig', POS);
  await server.game.flush();
  const holder = find(server.game.overworld);
  using _listener = unload.register((...args) => args.includes(holder) && set(holder, 7));
  await server.restart();
  expect(get(find(server.game.overworld))).toBe(7);
});
