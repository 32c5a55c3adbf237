import { gzipSync } from 'node:zlib';
import { encodeNbt, Nbt } from '@twillmc/codec';
import { BlockState } from '@twillmc/game';
import { readStructure, Structure } from '@twillmc/structures';
import fc from 'fast-check';
import minecraftData from 'minecraft-data';
import { describe, expect, it } from 'vitest';

const { compound, int, list, short, string } = Nbt;
const at = (x, y, z) => ({ x, y, z });
const ints = (...values) => list(values.map(int));
const doubles = (...values) => list(values.map(Nbt.double));
const vector = (x, y, z) => ({ x: int(x), y: int(y), z: int(z) });
const dimensions = (x, y, z) => ({ Width: short(x), Height: short(y), Length: short(z) });
const file = (root) => gzipSync(encodeNbt(compound(root)));
const stateAt = (structure, x, y, z) => `${structure.getBlockState(at(x, y, z))}`.replace('minecraft:', '');

function entry(text, [nameKey, propertiesKey] = ['Name', 'Properties']) {
  const { block, properties } = BlockState.parse(text);
  const tags = Object.entries(properties).map(([key, value]) => [key, string(value)]);
  return compound({ [nameKey]: string(block), [propertiesKey]: compound(Object.fromEntries(tags)) });
}

const varints = (values) => Nbt.byteArray(Uint8Array.from(values.flatMap((n) => (n < 128 ? n : [n | 128, n >> 7]))));
const numbered = (names) => compound(Object.fromEntries(names.map((name, index) => [name, int(index)])));

function packed(values, paletteLength) {
  const bits = Math.max(2, (paletteLength - 1).toString(2).length);
  const all = values.reduce((sum, value, index) => sum | (BigInt(value) << BigInt(bits * index)), 0n);
  const longs = Math.ceil((bits * values.length) / 64);
  return Nbt.longArray(Array.from({ length: longs }, (_, long) => BigInt.asIntN(64, all >> BigInt(64 * long))));
}

const region = (position, size, palette, cells, more = {}) =>
  compound({
    Position: compound(vector(...position)),
    Size: compound(vector(...size)),
    BlockStatePalette: list(palette.map((text) => entry(text))),
    BlockStates: packed(cells, palette.length),
    ...more,
  });

const positionOf = ([x, , z], index) => [index % x, Math.floor(index / (x * z)), Math.floor(index / x) % z];

/** Each format's root for a size, a palette, and the palette indices in y, z, x order. */
const WRITERS = {
  nbt: (size, palette, cells, version = 4671) => ({
    DataVersion: int(version),
    size: ints(...size),
    blocks: list(cells.map((state, index) => compound({ pos: ints(...positionOf(size, index)), state: int(state) }))),
    palette: list(palette.map((text) => entry(text))),
  }),
  'schem 1': (size, palette, cells) => ({
    Version: int(1),
    ...dimensions(...size),
    PaletteMax: int(palette.length),
    Palette: numbered(palette),
    BlockData: varints(cells),
  }),
  'schem 2': (size, palette, cells) => ({
    Version: int(2),
    DataVersion: int(4671),
    ...dimensions(...size),
    Palette: numbered(palette),
    BlockData: varints(cells),
  }),
  'schem 3': (size, palette, cells) => ({
    Schematic: compound({
      Version: int(3),
      DataVersion: int(4671),
      ...dimensions(...size),
      Blocks: compound({ Palette: numbered(palette), Data: varints(cells) }),
    }),
  }),
  litematic: (size, palette, cells) => ({
    MinecraftDataVersion: int(4671),
    Regions: compound({ main: region([5, -3, 9], size, palette, cells) }),
  }),
};
const single = (text, version?) => WRITERS.nbt([1, 1, 1], [text], [0], version);
const CHEST = { Items: list(), CustomName: string('Tools') };

async function problemsOf(root, options = {}) {
  const problems = [];
  const structure = await readStructure(file(root), { ...options, onProblem: ({ code }) => problems.push(code) });
  return { structure, problems };
}

describe.each(Object.entries(WRITERS))('%s', (_, write) => {
  it('gives back any blocks, also in a worker', async () => {
    const side = (max) => fc.integer({ min: 1, max });
    await fc.assert(
      fc.asyncProperty(fc.tuple(side(20), side(18), side(3)), side(300), fc.nat(999), async (size, kinds, stride) => {
        const palette = Array.from({ length: kinds }, (_, n) => `structure_test:cog[teeth=${n}]`);
        const cells = Array.from({ length: size[0] * size[1] * size[2] }, (_, n) => (n * stride + (n >> 3)) % kinds);
        const read = await readStructure(file(write(size, palette, cells)));
        const copy = Structure.fromData(structuredClone(read.toData()));
        expect(copy.size).toEqual(at(...size));
        expect(cells.map((_, n) => stateAt(copy, ...positionOf(size, n)))).toEqual(cells.map((n) => palette[n]));
      }),
      { numRuns: 12 },
    );
  });

  it('names the fault of a file that is cut short or has a wrong byte, or else reads it', async () => {
    const bytes = encodeNbt(compound(write([2, 2, 2], ['stone', 'dirt'], [0, 1, 0, 1, 1, 1, 0, 0])));
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (place, value) => {
        const codeOf = (input) =>
          readStructure(input, { onProblem() {} }).then(
            () => 'READ',
            ({ code }) => code,
          );
        expect(await codeOf(bytes.subarray(0, place))).toMatch(/^(INVALID_STRUCTURE|UNKNOWN_STRUCTURE_FORMAT)$/);
        expect(await codeOf(bytes.with(place, value))).toMatch(/^READ$|STRUCTURE/);
      }),
      { numRuns: 200 },
    );
  });

  it('refuses an index outside the palette', async () => {
    await expect(readStructure(file(write([1, 1, 1], ['stone'], [3])))).rejects.toThrow('uses entry 3 of a palette');
  });
});

describe('.nbt', () => {
  it('has block entities and entities, and is void where it lists nothing', async () => {
    const structure = await readStructure(
      file({
        DataVersion: int(5006),
        size: ints(3, 1, 1),
        palette: list(['chest[facing=east]', 'air'].map((text) => entry(text, ['id', 'properties']))),
        blocks: list([
          compound({ nbt: compound(CHEST), pos: ints(0, 0, 0), state: int(0) }),
          compound({ pos: ints(1, 0, 0), state: int(1) }),
        ]),
        entities: list([compound({ pos: doubles(1.5, 0, 0.5), nbt: compound({ id: string('minecraft:pig') }) })]),
      }),
    );
    expect(structure).toMatchObject({ format: 'nbt', dataVersion: 5006, entities: [{ pos: at(1.5, 0, 0.5) }] });
    expect(stateAt(structure, 0, 0, 0)).toBe('chest[facing=east]');
    expect(structure.blockEntities).toEqual([{ pos: at(0, 0, 0), nbt: compound(CHEST) }]);
    expect([0, 1, 2].map((x) => structure.isVoid(at(x, 0, 0)))).toEqual([false, false, true]);
  });

  it('uses the chosen one of several palettes', async () => {
    const palettes = list(['oak_log', 'birch_log'].map((text) => list([entry(text)])));
    const wreck = file({ ...single('air'), palette: undefined, palettes });
    expect(stateAt(await readStructure(wreck, { palette: 1 }), 0, 0, 0)).toBe('birch_log');
    await expect(readStructure(wreck, { palette: 2 })).rejects.toThrow('There is no palette 2');
  });

  it('reports a bad name and a stray block once, and reads the rest', async () => {
    const root = WRITERS.nbt([4, 1, 1], ['stone', 'dirt'], [0, 1, 1, 1]);
    const palette = list([compound({ Name: string('Not A Block') }), entry('dirt')]);
    const { structure, problems } = await problemsOf({ ...root, size: ints(2, 1, 1), palette });
    expect(problems).toEqual(['INVALID_BLOCK_STATE', 'MISPLACED_DATA']);
    expect([0, 1].map((x) => stateAt(structure, x, 0, 0))).toEqual(['air', 'dirt']);
  });
});

describe('.schem', () => {
  const place = { Id: string('minecraft:chest'), Pos: Nbt.intArray([1, 1, 0]) };
  const saved = compound({ id: string('minecraft:chest'), ...CHEST });
  const BIOMES = numbered(['minecraft:swamp', 'minecraft:desert']);

  it("has version 1's tile entities, and takes its names for those of 1.13", async () => {
    const structure = await readStructure(
      file({
        ...WRITERS['schem 1']([2, 2, 1], ['sign', 'chest'], [0, 0, 0, 1]),
        TileEntities: list([compound({ ...place, ContentVersion: int(1), ...CHEST })]),
      }),
    );
    expect([structure.dataVersion, stateAt(structure, 0, 0, 0)]).toEqual([1631, 'oak_sign']);
    expect(structure.getBlockEntityNbt(at(1, 1, 0))).toEqual(saved);
  });

  it("has version 2's block entities, biomes by column, and WorldEdit's entities", async () => {
    const structure = await readStructure(
      file({
        ...WRITERS['schem 2']([2, 2, 1], ['chest'], [0, 0, 0, 0]),
        BlockEntities: list([compound({ ...place, ...CHEST })]),
        BiomePalette: BIOMES,
        BiomeData: varints([0, 1]),
        Metadata: compound({ WEOffsetX: int(0) }),
        Offset: Nbt.intArray([100, 64, 0]),
        Entities: list([compound({ Id: string('minecraft:pig'), Pos: doubles(100.5, 65, 0.5) })]),
      }),
    );
    expect(structure.getBlockEntityNbt(at(1, 1, 0))).toEqual(saved);
    expect([0, 1].map((x) => structure.getBiome(at(x, 1, 0)))).toEqual(['minecraft:swamp', 'minecraft:desert']);
    expect(structure.entities[0].pos).toEqual(at(0.5, 1, 0.5));
  });

  it("has version 3's block entities and biomes by block", async () => {
    const { value } = WRITERS['schem 3']([2, 2, 1], ['chest'], [0, 0, 0, 0]).Schematic;
    const BlockEntities = list([compound({ ...place, Data: compound(CHEST) })]);
    const Blocks = compound({ ...value.Blocks.value, BlockEntities });
    const Biomes = compound({ Palette: BIOMES, Data: varints([0, 0, 0, 1]) });
    const structure = await readStructure(file({ Schematic: compound({ ...value, Blocks, Biomes }) }));
    expect(structure.getBlockEntityNbt(at(1, 1, 0))).toEqual(saved);
    expect([0, 1].map((y) => structure.getBiome(at(1, y, 0)))).toEqual(['minecraft:swamp', 'minecraft:desert']);
  });

  it('reads a width above 32,767', async () => {
    const root = WRITERS['schem 2']([1, 1, 1], ['stone'], new Array(40_000).fill(0));
    expect((await readStructure(file({ ...root, Width: short(40_000 - 65_536) }))).size.x).toBe(40_000);
  });
});

describe('.litematic', () => {
  it('reads entries that cross longs', async () => {
    const BlockStates = Nbt.longArray([0x18d18d18d18d18d1n, 0x8dn]);
    const main = region([0, 0, 0], [24, 1, 1], ['air', 'stone', 'dirt', 'sand', 'clay'], [], { BlockStates });
    const structure = await readStructure(file({ Regions: compound({ main }) }));
    expect([20, 21, 22, 23].map((x) => stateAt(structure, x, 0, 0))).toEqual(['stone', 'dirt', 'sand', 'clay']);
  });

  it('joins regions, and counts one of negative size from its lowest corner', async () => {
    const first = region([0, 0, 0], [-2, 1, 1], ['air', 'chest', 'stone'], [1, 2], {
      TileEntities: list([compound({ ...vector(0, 0, 0), ...CHEST })]),
      Entities: list([compound({ Pos: doubles(-0.5, 0, 0.5) })]),
    });
    const second = region([0, 0, 0], [1, 2, 1], ['air', 'dirt'], [0, 1]);
    const structure = await readStructure(file({ Regions: compound({ first, second }) }));
    expect(structure).toMatchObject({ size: at(2, 2, 1), entities: [{ pos: at(0.5, 0, 0.5) }] });
    const states = [stateAt(structure, 0, 0, 0), stateAt(structure, 1, 0, 0), stateAt(structure, 1, 1, 0)];
    expect(states).toEqual(['chest', 'stone', 'dirt']);
    expect(structure.getBlockEntityNbt(at(0, 0, 0))).toEqual(compound(CHEST));
    expect(structure.isVoid(at(0, 1, 0))).toBe(true);
  });
});

describe('.schematic', () => {
  const root = {
    ...dimensions(4, 1, 1),
    Blocks: Nbt.byteArray(Uint8Array.of(35, 208, 44, 1)),
    Data: Nbt.byteArray([14, 0, 0, 0]),
    AddBlocks: Nbt.byteArray([0, 0x10]),
  };

  it('is read with a table of names, which are then brought up to date', async () => {
    const { structure, problems } = await problemsOf(root, { legacyBlocks: minecraftData.legacy.pc.blocks });
    const names = [0, 1, 2, 3].map((x) => stateAt(structure, x, 0, 0).replace(/\[.*/, ''));
    expect([names, problems]).toEqual([['red_wool', 'dirt_path', 'smooth_stone_slab', 'air'], ['INVALID_BLOCK_STATE']]);
  });

  it.each([
    ['stairs at a corner', [1, 1, 2], [53, 53], [1, 3], 1, { facing: 'north', shape: 'outer_left' }],
    ['stairs in a row', [2, 1, 1], [53, 53], [3, 3], 1, { shape: 'straight' }],
    ['a fence', [3, 1, 1], [1, 85, 50], [0, 0, 0], 1, { west: 'true', east: 'false' }],
    ['a wall', [2, 1, 1], [139, 139], [0, 0], 1, { west: 'low', east: 'none', up: 'true' }],
    ["a door's upper half", [1, 2, 1], [64, 64], [5, 9], 1, { facing: 'south', open: 'true', hinge: 'right' }],
  ])('shapes %s by its neighbours', async (_, size, ids, data, index, properties) => {
    const blocks = { ...dimensions(...size), Blocks: Nbt.byteArray(Uint8Array.from(ids)), Data: Nbt.byteArray(data) };
    const structure = await readStructure(file(blocks), { legacyBlocks: minecraftData.legacy.pc.blocks });
    expect(structure.getBlockState(at(...positionOf(size, index))).properties).toMatchObject(properties);
  });

  it('says what it needs', async () => {
    await expect(readStructure(file(root))).rejects.toThrow('legacyBlocks');
  });
});

describe('older versions', () => {
  it.each([
    [1631, 'wall_sign[facing=west]', 'oak_wall_sign[facing=west]'],
    [1631, 'stone_slab[type=top]', 'smooth_stone_slab[type=top]'],
    [1802, 'stone_slab[type=top]', 'stone_slab[type=top]'],
    [1343, 'stone_slab[type=top]', 'stone_slab[type=top]'],
    [2230, 'demo:slate_wall[east=true,up=true,west=false]', 'demo:slate_wall[east=low,up=true,west=none]'],
    [2230, 'cauldron[level=2]', 'water_cauldron[level=2]'],
    [2230, 'cauldron[level=0]', 'cauldron'],
    [3465, 'grass', 'short_grass'],
    [4189, 'creaking_heart[active=true]', 'creaking_heart[creaking_heart_state=awake]'],
    [4189, 'chain[axis=y]', 'iron_chain[axis=y]'],
  ])('%i: %s is %s', async (version, saved, read) => {
    expect(stateAt(await readStructure(file(single(saved, version))), 0, 0, 0)).toBe(read);
  });

  it.each([
    [{ dataVersion: 3955 }, 'chain'],
    [{ packFormat: 64 }, 'chain'],
    [{ packFormat: 69 }, 'iron_chain'],
  ])('stops at %o', async (options, name) => {
    expect(stateAt(await readStructure(file(single('chain', 2586)), options), 0, 0, 0)).toBe(name);
  });

  it('reports names from before 1.13', async () => {
    expect((await problemsOf(single('planks[variant=oak]', 1343))).problems).toEqual(['OLD_STRUCTURE']);
  });
});

describe('any file', () => {
  const good = file(single('stone'));

  it('may be a Blob or an ArrayBuffer, not compressed, or compressed twice', async () => {
    for (const form of [
      new Blob([good]),
      new Uint8Array(good).buffer,
      encodeNbt(compound(single('stone'))),
      gzipSync(good),
    ])
      expect(stateAt(await readStructure(form), 0, 0, 0)).toBe('stone');
  });

  it.each([
    [new Uint8Array(), 'UNKNOWN_STRUCTURE_FORMAT', 'it is empty'],
    [Buffer.from('PK\x03\x04'), 'UNKNOWN_STRUCTURE_FORMAT', 'zip archive'],
    [Buffer.from('\n<!doctype html>'), 'UNKNOWN_STRUCTURE_FORMAT', 'web page'],
    [Buffer.from('\x0a\0\0\x03\x0e\0format_version'), 'UNKNOWN_STRUCTURE_FORMAT', 'Bedrock'],
    [file({ Data: compound() }), 'UNKNOWN_STRUCTURE_FORMAT', 'other tags (Data)'],
    [file({ Version: int(4), ...dimensions(1, 1, 1) }), 'UNKNOWN_STRUCTURE_FORMAT', 'version 4'],
    [good.subarray(0, -12), 'INVALID_STRUCTURE', 'gzip data is cut short'],
    [good.with(-6, good.at(-6) ^ 1), 'INVALID_STRUCTURE', 'gzip data'],
    [file({ ...single('stone'), size: ints(1, -1, 1) }), 'INVALID_STRUCTURE', 'its size is 1 by -1 by 1'],
    [file(WRITERS['schem 2']([500, 200, 500], ['stone'], [0])), 'INVALID_STRUCTURE', 'fewer than 50000000'],
    [file({ ...single('stone'), size: ints(1e9, 1, 1e9) }), 'STRUCTURE_TOO_LARGE', 'the limit is 65536'],
    [file({ ...single('stone'), size: ints(1, 5000, 1) }), 'STRUCTURE_TOO_LARGE', '5000 blocks high'],
    [Buffer.concat(new Array(200).fill(gzipSync(Buffer.alloc(2 ** 20)))), 'STRUCTURE_TOO_LARGE', '128 MiB'],
  ])('is refused by name: %#', async (bytes, code, reason) => {
    const error = await readStructure(bytes, { name: 'house.nbt' }).catch((thrown) => thrown);
    expect(error.code).toBe(code);
    expect(error.message).toMatch(/^house\.nbt: /);
    expect(error.message).toContain(reason);
  });
});

describe('a Structure', () => {
  it('keeps no array for a section of one block, and lists the sections to mesh', async () => {
    const cells = Array.from({ length: 16 * 48 * 16 }, (_, n) => Number(n <= 4096));
    const structure = await readStructure(file(WRITERS['schem 2']([16, 48, 16], ['air', 'stone'], cells)));
    expect(structure.getSections()).toEqual([at(0, 0, 0), at(0, 1, 0)]);
    expect(structure.getBlockSection(at(0, 0, 0))).toEqual({ palette: [BlockState.parse('stone')] });
    expect(structure.getBlockSection(at(0, 2, 0))).toBeUndefined();
  });

  it("keeps a block entity's data until the block is another", () => {
    const structure = new Structure(at(1, 1, 1));
    structure.setBlockState(at(0, 0, 0), BlockState.parse('chest'));
    structure.setBlockEntityNbt(at(0, 0, 0), compound(CHEST));
    structure.setBlockState(at(0, 0, 0), BlockState.parse('chest[facing=east]'));
    expect(structure.blockEntities).toHaveLength(1);
    structure.setBlockState(at(0, 0, 0), BlockState.AIR);
    expect(structure.blockEntities).toEqual([]);
    expect(() => structure.setBlockState(at(1, 0, 0), BlockState.AIR)).toThrow('1, 0, 0 is not a block');
  });
});
