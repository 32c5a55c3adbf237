import { mkdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodeNbt, Nbt } from '@twillmc/codec';
import { ChunkBlocks } from '@twillmc/game/internal';
import { GameWorld } from '@twillmc/server/internal';
import { collectProblems, temporaryFolder, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import lz4 from 'lz4js';
import xxh32 from 'lz4js/xxh32.js';
import { expect, test } from 'vitest';
import { deflated, gameChunk, section, tags, writeFile, writeLevel, writeRegion } from './support/game-files.js';

async function open(folder: string, minecraftVersion = '1.21.4') {
  const world = await GameWorld.open(folder, minecraftVersion);
  const read = async (x: number, z: number, id = 'minecraft:overworld' as const) => world?.readChunk(id, { x, z });
  return { spawn: world?.spawn, read };
}

/** A world with one chunk, at 0, 0, as a chunk file would have it. */
async function converted(others: object, entities?: object) {
  const world = temporaryFolder();
  writeRegion(join(world, 'region'), [[0, 0, gameChunk(0, 0, others)]]);
  if (entities) writeRegion(join(world, 'entities'), [[0, 0, tags(entities)]]);
  return (await (await open(world)).read(0, 0)).value;
}

function blockIn(chunk, x: number, y: number, z: number) {
  return `${ChunkBlocks.fromNbt(Nbt.get(chunk, 'twill:blocks')).get({ x, y, z })}`;
}

function lz4Block(bytes: Uint8Array) {
  const packed = Buffer.alloc(bytes.length);
  const length = lz4.compressBlock(bytes, packed, 0, bytes.length, new Uint32Array(65_536));
  const header = Buffer.alloc(21, 'LZ4Block\x26');
  header.writeInt32LE(length, 9);
  header.writeInt32LE(bytes.length, 13);
  header.writeInt32LE(xxh32.hash(0x9747b28c, bytes, 0, bytes.length) & 0xfffffff, 17);
  return Buffer.concat([Buffer.of(4), header, packed.subarray(0, length)]);
}

test('every block of a chunk is read, whatever the size of its palette', async () => {
  const world = temporaryFolder();
  const { read } = await open(world);
  const sizes = fc.constantFrom(1, 2, 16, 17, 33, 65, 256, 257, 2049);
  const place = fc.integer({ min: -40, max: 40 });
  const holds = async (size: number, x: number, z: number, y: number) => {
    const blockAt = (cell: number) => `demo:block[number=${(cell * 7919) % size}]`;
    writeRegion(join(world, 'region'), [[x, z, gameChunk(x, z, { sections: [section(y, blockAt)] })]]);
    const blocks = ChunkBlocks.fromNbt(Nbt.get(await read(x, z), 'twill:blocks'));
    const cells = [...Array(4096).keys()];
    const found = cells.map((cell) => `${blocks.get({ x: cell & 15, y: y * 16 + (cell >> 8), z: (cell >> 4) & 15 })}`);
    expect(found.join()).toBe(cells.map(blockAt).join());
  };
  await fc.assert(fc.asyncProperty(sizes, place, place, fc.integer({ min: -4, max: 19 }), holds), { numRuns: 12 });
});

test("each of the game's ways to store a chunk is read", async () => {
  const world = temporaryFolder();
  const bytes = (x: number) => encodeNbt(gameChunk(x, 0));
  writeFile(join(world, 'region/c.4.0.mcc'), deflated(gameChunk(4, 0)).subarray(1));
  writeRegion(join(world, 'region'), [
    [0, 0, Buffer.concat([Buffer.of(1), gzipSync(bytes(0))])],
    [1, 0, gameChunk(1, 0)],
    [2, 0, Buffer.concat([Buffer.of(3), bytes(2)])],
    [3, 0, lz4Block(bytes(3))],
    [4, 0, Buffer.of(0x82)],
  ]);
  const { read } = await open(world);
  for (const x of [0, 1, 2, 3, 4]) expect(blockIn(await read(x, 0), 0, 64, 0)).toBe('minecraft:stone');
});

test('a chunk that the game has not made, or only half, is absent', async () => {
  const world = temporaryFolder();
  writeFile(join(world, 'region/r.1.0.mca'), Buffer.alloc(0));
  writeRegion(join(world, 'region'), [
    [0, 0, gameChunk(0, 0, { Status: 'minecraft:carvers' })],
    [1, 0, tags({ DataVersion: 2730, Level: { Status: 'structure_starts' } })],
    // Built on before 1.18, and waiting for its lower part.
    [2, 0, gameChunk(2, 0, { Status: 'empty', below_zero_retrogen: { target_status: 'heightmaps' } })],
  ]);
  const { read } = await open(world);
  for (const x of [0, 1, 5, 32, 64]) expect(await read(x, 0)).toBeUndefined();
  expect(blockIn(await read(2, 0), 0, 64, 0)).toBe('minecraft:stone');
});

test('a damaged chunk is refused by name, and its neighbours are read', async () => {
  const world = temporaryFolder();
  const flipped = (entry: Buffer) => entry.fill(entry.at(-6) ^ 1, entry.length - 6, entry.length - 5);
  const shortData = section(4, (cell) => (cell % 2 ? 'stone' : 'air'));
  shortData.block_states.data = Nbt.longArray([1n]);
  const faults = {
    'incorrect|invalid|unexpected': flipped(deflated(gameChunk(0, 0))),
    'fails its check': flipped(lz4Block(encodeNbt(gameChunk(1, 0)))),
    'compression, 9,': Buffer.of(9, 0),
    'c.3.0.mcc \\(that file is missing': Buffer.of(0x82),
    'chunk 7, 7 is in its place': gameChunk(7, 7),
    'a palette of 2 has 1 longs': gameChunk(5, 0, { sections: [shortData] }),
    'cut short': gameChunk(6, 0),
  };
  const entries = Object.values(faults).map((entry, x) => [x, 0, entry] as [number, number, Buffer]);
  const path = writeRegion(join(world, 'region'), [[0, 1, gameChunk(0, 1)], ...entries]);
  truncateSync(path, readFileSync(path).length - 4090);
  const before = readFileSync(path);
  const { read } = await open(world);
  for (const [x, reason] of Object.keys(faults).entries())
    await expect(read(x, 0)).rejects.toMatchObject({ code: 'DAMAGED_FILE', message: expect.stringMatching(reason) });
  expect(blockIn(await read(0, 1), 0, 64, 0)).toBe('minecraft:stone');
  expect(readFileSync(path).equals(before)).toBe(true);
});

test.each([
  ['world/DIM-1', '1.21.4'],
  ['world_nether/DIM-1', '1.21.4'],
  ['world/dimensions/minecraft/the_nether', '26.1'],
] as const)('the nether is found in %s', async (folder, version) => {
  const dir = temporaryFolder();
  writeRegion(join(dir, folder, 'region'), [[-1, -33, gameChunk(-1, -33)]]);
  const { read } = await open(join(dir, 'world'), version);
  expect(blockIn(await read(-1, -33, 'minecraft:the_nether'), 0, 64, 0)).toBe('minecraft:stone');
  expect(await read(-1, -33)).toBeUndefined();
});

test('biomes, attachments and what Twill does not model are kept', async () => {
  const kept = { 'fabric:attachments': { 'demo:mana': 3 }, structures: { starts: {} }, InhabitedTime: Nbt.long(9) };
  const furnace = {
    id: 'minecraft:furnace',
    x: 1,
    y: 65,
    z: 1,
    BurnTime: Nbt.short(7),
    'fabric:attachments': { a: 1 },
  };
  const sections = [
    section(
      4,
      () => 'stone',
      (cell) => (cell === 63 ? 'minecraft:desert' : 'minecraft:beach'),
    ),
  ];
  const chunk = await converted({ ...kept, sections, block_entities: [furnace] });
  expect(chunk).toMatchObject(tags({ ...kept, block_entities: [furnace] }).value);
  const cells = Nbt.byteArray([...Array(63).fill(0), 1]);
  expect(chunk['twill:biomes'].value).toEqual([
    tags({ Y: Nbt.byte(4), palette: ['minecraft:beach', 'minecraft:desert'], cells }),
  ]);
});

test('blocks, items, signs and boats of 1.18 take their form of today', async () => {
  const Slot = Nbt.byte(2);
  const old = (id: string, tag?: object) => ({ Slot, id: `minecraft:${id}`, Count: Nbt.byte(1), tag });
  const sword = old('iron_sword', {
    Damage: 31,
    Enchantments: [{ id: 'minecraft:sweeping', lvl: Nbt.short(3) }],
    display: { Name: '{"text":"Sting"}', Lore: ['"Old"'], other: 1 },
    'demo:mark': 'kept',
  });
  const box = old('red_shulker_box', { BlockEntityTag: { Items: [old('scute')] } });
  const sign = { id: 'minecraft:sign', Text1: '"a"', Text2: '"b"', Text3: '""', Text4: '"d"', Color: 'red' };
  const chunk = await converted(
    { DataVersion: 2975, sections: [section(4, () => 'grass')], block_entities: [{ Items: [sword, box] }, sign] },
    { DataVersion: 2975, Entities: [{ id: 'minecraft:boat', Type: 'birch' }] },
  );
  expect(blockIn(tags(chunk), 0, 64, 0)).toBe('minecraft:short_grass');
  const components = {
    'minecraft:damage': 31,
    'minecraft:enchantments': { levels: { 'minecraft:sweeping_edge': 3 } },
    'minecraft:custom_name': '{"text":"Sting"}',
    'minecraft:lore': ['"Old"'],
    'minecraft:custom_data': { display: { other: 1 }, 'demo:mark': 'kept' },
  };
  const contents = { 'minecraft:container': [{ slot: 2, item: { id: 'minecraft:turtle_scute', count: 1 } }] };
  const Items = [
    { Slot, id: 'minecraft:iron_sword', count: 1, components },
    { Slot, id: 'minecraft:red_shulker_box', count: 1, components: contents },
  ];
  expect(chunk.block_entities.value).toEqual([
    tags({ Items }),
    tags({ id: 'minecraft:sign', front_text: { messages: ['"a"', '"b"', '""', '"d"'], color: 'red' } }),
  ]);
  expect(chunk.Entities.value).toEqual([tags({ id: 'minecraft:birch_boat' })]);
});

test.each([
  [{ DataVersion: 2586, Version: { Name: '1.16.5' } }, 'Minecraft 1.16.5 (data version 2586)'],
  [{ DataVersion: 4440, Version: { Name: '1.21.8' } }, 'Minecraft 1.21.8 (data version 4440)'],
  [{ DataVersion: undefined }, 'a Minecraft before 1.9'],
])('a world of another version is refused by its name: %j', async (level, name) => {
  const world = temporaryFolder();
  writeLevel(world, level);
  writeRegion(join(world, 'region'), [[0, 0, gameChunk(0, 0)]]);
  await expect(open(world)).rejects.toThrow(twillError('UNSUPPORTED_FORMAT', name));

  // Unless Twill has chunks of its own there.
  mkdirSync(join(world, 'twill/dimensions'), { recursive: true });
  const problems = collectProblems();
  expect(await (await open(world)).read(0, 0)).toBeUndefined();
  expect(problems).toMatchObject([{ code: 'UNSUPPORTED_FORMAT', message: expect.stringContaining(name) }]);
});

test('a chunk that the game has not yet upgraded is refused by its version', async () => {
  await expect(converted({ DataVersion: 2730 })).rejects.toThrow(twillError('UNSUPPORTED_FORMAT', 'Minecraft 1.17'));
  await expect(converted({ DataVersion: 4325 })).rejects.toThrow(twillError('UNSUPPORTED_FORMAT', 'Minecraft 1.21.5'));
});

test('the spawn point comes from level.dat, or its previous version', async () => {
  const [world, later] = [temporaryFolder(), temporaryFolder()];
  for (const folder of [world, later]) mkdirSync(join(folder, 'region'));
  const file = writeFile(join(world, 'level.dat'), Buffer.from('torn'));
  writeLevel(world, { SpawnX: -256, SpawnY: 67, SpawnZ: 3 }, 'level.dat_old');
  const problems = collectProblems();
  expect((await open(world)).spawn).toEqual({ x: -256, y: 67, z: 3 });
  expect(problems).toMatchObject([{ code: 'DAMAGED_FILE', file }]);
  expect(readFileSync(file, 'utf8')).toBe('torn');

  writeLevel(later, { DataVersion: 4786, spawn: { pos: Nbt.intArray([1, 2, 3]) } });
  expect((await open(later, '26.1')).spawn).toEqual({ x: 1, y: 2, z: 3 });
});
