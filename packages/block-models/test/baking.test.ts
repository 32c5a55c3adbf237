import { checkBlockModels, loadBlockModels, Random, renderingSeed, SectionMesher } from '@twillmc/block-models';
import { BlockState } from '@twillmc/game';
import { checkPack, ResourceManager, ResourcePack } from '@twillmc/resources';
import { collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { block, box, cube, emit, load, mapQuads, packOf, png } from './worlds.js';

const rounded = (value) => Math.round(value * 100) / 100 + 0;
const only = (side, face = {}, more = {}) => ({
  from: [0, 0, 0],
  to: [16, 16, 16],
  faces: { [side]: { texture: 'all', ...face } },
  ...more,
});
const spritesOf = (models, model, random = new Random()) => [
  ...new Set(mapQuads(emit(model, random), (quad) => models.atlas.spriteFinder.find(quad).id)),
];

/** The first quad of one element, in sixteenths. */
async function bakeOne(element, settings) {
  const models = await load({ 'models/block/m.json': cube('white', { elements: [element] }) });
  const { minU, minV, maxU, maxV } = models.atlas.getSprite('minecraft:block/white');
  return mapQuads(models.bake('minecraft:block/m', settings).part.mesh, (quad) => ({
    pos: [0, 1, 2, 3].map((i) => [...quad.copyPos(i)].map((value) => rounded(16 * value))),
    uv: [0, 1, 2, 3].map((i) =>
      [(quad.u(i) - minU) / (maxU - minU), (quad.v(i) - minV) / (maxV - minV)].map((value) => rounded(16 * value)),
    ),
    faces: [quad.cullFace(), quad.nominalFace()],
    rest: [quad.tintIndex(), quad.diffuseShade(), quad.lightmap(0)],
  }))[0];
}

describe('an element', () => {
  test('has default UVs that follow its box, also on an up face that is off centre', async () => {
    const quad = await bakeOne(
      only('up', { tintindex: 2 }, { from: [1, 0, 2], to: [5, 8, 7], shade: false, light_emission: 9 }),
    );
    expect(quad.pos).toEqual([
      [1, 8, 2],
      [1, 8, 7],
      [5, 8, 7],
      [5, 8, 2],
    ]);
    expect(quad.uv).toEqual([
      [1, 2],
      [1, 7],
      [5, 7],
      [5, 2],
    ]);
    expect(quad.rest).toEqual([2, false, 0x900090]);
    expect((await bakeOne(only('down', {}, { from: [1, 0, 2], to: [5, 8, 7] }))).uv).toEqual([
      [1, 9],
      [1, 14],
      [5, 14],
      [5, 9],
    ]);
  });

  test.each([
    [{ y: 90 }, 'north', 'east'],
    [{ x: 90 }, 'up', 'north'],
    [{ z: 90 }, 'up', 'east'],
    [{ x: 90, y: -270, z: 90 }, 'up', 'down'],
  ])('turned by %j takes %s to %s, with its corners in order', async (settings, from, to) => {
    const [turned, plain] = [await bakeOne(only(from, { cullface: from }), settings), await bakeOne(only(to))];
    expect([turned.faces, turned.pos]).toEqual([[to, to], plain.pos]);
  });

  test('with uvlock has the UVs of a box that was written in its turned place', async () => {
    const models = await load({ 'models/block/m.json': cube('white', { elements: [box([1, 2, 3], [7, 9, 12])] }) });
    const { minU, minV, maxU, maxV } = models.atlas.getSprite('minecraft:block/white');
    const angle = fc.constantFrom(0, 90, 180, 270);
    fc.assert(
      fc.property(angle, angle, angle, (x, y, z) => {
        models.bake('minecraft:block/m', { x, y, z, uvlock: true }).part.mesh.forEach((quad) => {
          const [px, py, pz] = quad.copyPos(1);
          const expected = {
            down: [px, 1 - pz],
            up: [px, pz],
            north: [1 - px, 1 - py],
            south: [px, 1 - py],
            west: [pz, 1 - py],
            east: [1 - pz, 1 - py],
          }[quad.lightFace()];
          expect([(quad.u(1) - minU) / (maxU - minU), (quad.v(1) - minV) / (maxV - minV)].map(rounded)).toEqual(
            expected.map(rounded),
          );
        });
      }),
    );
  });

  test.each([
    [{ axis: 'y', angle: 22.5, rescale: true }, [12.69, 16, -3.31]],
    [{ axis: 'y', angle: 90, x: 45 }, [0, 16, 0]],
    [{ x: 90, y: 90 }, [16, 16, 0]],
    [{ y: 90, z: 90 }, [0, 0, 0]],
    [{ axis: 'z', angle: 60, rescale: true }, [4.62, 20.62, 0]],
  ])('rotated by %j moves its corner at 16, 16, 0 to %j', async (rotation, expected) => {
    expect((await bakeOne(only('north', {}, { rotation: { origin: [8, 8, 8], ...rotation } }))).pos[0]).toEqual(
      expected,
    );
  });

  test('faces inward when inverted, north on a tie, and is not culled by an unknown side', async () => {
    expect((await bakeOne(only('up', { cullface: 'bottom' }, { from: [16, 0, 0], to: [0, 16, 16] }))).faces).toEqual([
      undefined,
      'down',
    ]);
    expect((await bakeOne(only('west', {}, { rotation: { origin: [8, 8, 8], axis: 'y', angle: -45 } }))).faces[1]).toBe(
      'north',
    );
  });

  test.each(['Up', ' up ', 'ｕｐ'])('is culled by %j', async (cullface) => {
    expect((await bakeOne(only('up', { cullface }))).faces[0]).toBe('up');
  });

  test('gets the layer of the pixels under each face', async () => {
    const faces = {
      down: { texture: 'a', uv: [0, 0, 8, 16] },
      up: { texture: 'a' },
      north: { texture: 'b' },
      south: { texture: 'c' },
    };
    const textures = {
      a: 'block/frame',
      b: 'block/water_still',
      c: '#d',
      d: { sprite: 'block/white', force_translucent: true },
    };
    const models = await load(block('m', { textures, elements: [{ ...only('up'), faces }] }));
    const quads = mapQuads(models.bake('minecraft:block/m').part.mesh, (quad) => [
      quad.renderLayer(),
      models.atlas.spriteFinder.find(quad).id,
    ]);
    expect(quads.map(([layer]) => layer)).toEqual(['solid', 'cutout', 'translucent', 'translucent']);
    expect(quads[3][1]).toBe('minecraft:block/white');
  });
});

describe('a model', () => {
  test('with too many parents is refused, and they stay usable', async () => {
    const problems = collectProblems();
    const chain = Array.from({ length: 70 }, (_, n) => [
      `models/block/m${n}.json`,
      { parent: n === 0 ? 'block/stone' : `block/m${n - 1}` },
    ]);
    const models = await load(Object.fromEntries(chain));
    expect([69, 10].map((n) => models.bake(`minecraft:block/m${n}`) === models.missingModel)).toEqual([true, false]);
    expect(problems).toMatchObject([{ message: expect.stringContaining('more than 64 parents') }]);
  });

  test('inherits from the nearest parent, slot by slot', async () => {
    const models = await load({
      'models/block/a.json': {
        parent: 'builtin/generated',
        ambientocclusion: false,
        display: { gui: { scale: [2, 2, 2] }, head: { scale: [3, 3, 3] } },
      },
      'models/block/b.json': { parent: 'block/a', display: { gui: { rotation: [0, 45, 0] } }, groups: 'ignored' },
    });
    const { guiLight, transforms } = models.getItemDisplay('minecraft:block/b');
    expect([guiLight, transforms.get('gui').scale, transforms.get('head').scale]).toEqual([
      'front',
      [1, 1, 1],
      [3, 3, 3],
    ]);
    expect(models.bake('minecraft:block/b').part).toMatchObject({ useAmbientOcclusion: false, mesh: { size: 0 } });
  });

  test.each([[{ all: '#all' }], [{ all: '#b', b: '#all' }]])(
    'with the textures %j shows the missing one, until a child sets it',
    async (textures) => {
      const problems = collectProblems();
      const models = await load({
        ...block('loop', { parent: 'block/cube', textures }),
        ...block('child', cube('white', { parent: 'block/loop' })),
      });
      expect(spritesOf(models, models.getModel(BlockState.parse('loop')))).toEqual(['minecraft:missingno']);
      expect(spritesOf(models, models.getModel(BlockState.parse('child')))).toEqual(['minecraft:block/white']);
      expect(problems.map(({ code }) => code)).toEqual(['UNRESOLVED_TEXTURE']);
    },
  );

  test.each([
    ['{\n"parent": oops}', 'INVALID_JSON', 2, 'Not valid JSON'],
    [{ parent: 'block/absent' }, 'MISSING_MODEL', 2, 'minecraft:block/absent'],
    [{ parent: 'block/bad' }, 'INVALID_MODEL', 2, 'circle'],
    [{ parent: 'Block/Cube' }, 'INVALID_RESOURCE', 2, 'not an identifier'],
    [{ elements: [only('top')] }, 'INVALID_RESOURCE', 15, 'elements[0].faces.top is not a side'],
    [{ elements: [only('up', {}, { to: [0, 33, 0] })] }, 'INVALID_RESOURCE', 9, 'within -16 to 32'],
    [{ elements: [only('up', { rotation: 45 })] }, 'INVALID_RESOURCE', 17, 'a multiple of 90'],
  ])('%j becomes the missing model, and is reported once', async (model, code, line, text) => {
    const problems = collectProblems();
    const files = { ...block('bad', model), ...block('child', { parent: 'block/bad' }) };
    const models = await load(files);
    for (const state of ['bad', 'bad[a=b]', 'child'])
      expect(models.getModel(BlockState.parse(state))).toBe(models.missingModel);
    expect(problems).toMatchObject([
      { code, line, file: 'p/assets/minecraft/models/block/bad.json', message: expect.stringContaining(text) },
    ]);
  });
});

describe('a blockstate file', () => {
  const [STONE, GLASS] = [{ model: 'block/stone' }, { model: 'block/glass' }];
  const look = (models, state) =>
    spritesOf(models, models.getModel(BlockState.parse(state)))
      .map((id) => id.replace(/.*[/:]/, ''))
      .join();

  test('covers only its own states, over those of lower packs, and multipart serves the rest', async () => {
    const problems = collectProblems();
    const models = await load({
      'blockstates/stone.json': { variants: { 'b=2,a=1': GLASS } },
      'blockstates/both.json': { variants: { 'a=1': GLASS }, multipart: [{ apply: STONE }] },
      'blockstates/partial.json': { variants: { 'lit=true': GLASS, 'lit=false': STONE } },
    });
    const states = [
      'stone[a=1,b=2,c=3]',
      'stone[a=1,b=1]',
      'both[a=1]',
      'both[a=2]',
      'partial',
      'partial[lit=x]',
      'partial[lit=y]',
      'absent',
      'air',
    ];
    expect(states.map((state) => look(models, state))).toEqual([
      'frame',
      'white',
      'frame',
      'white',
      'white',
      'missingno',
      'missingno',
      'missingno',
      '',
    ]);
    expect(problems.map(({ message }) => message)).toEqual([
      'No variant covers minecraft:partial[lit=x]',
      'No pack has a blockstate file for minecraft:absent',
    ]);
  });

  test.each([
    [{ n: 'a|b' }, 84, 'ab'],
    [{ n: '!a' }, 84, 'bc'],
    [{ n: '!a|b' }, 46, 'c'],
    [{ n: '!a|b' }, 84, 'bc'],
    [{ OR: [{ n: 'a' }, { AND: [{ n: 'c' }, { on: true, age: 3 }] }] }, 84, 'ac'],
    [{ n: 'a', on: false }, 84, ''],
  ])('when %j at format %i holds for "%s"', async (when, format, expected) => {
    const models = await load({ 'blockstates/m.json': { multipart: [{ when, apply: STONE }] } }, { format });
    expect([...'abc'].filter((n) => look(models, `m[n=${n},on=true,age=3]`)).join('')).toBe(expected);
  });

  test('loses only its wrong entries', async () => {
    const problems = collectProblems();
    const variants = { 'a=1': STONE, 'a=2': { ...STONE, y: 45 }, 'a=9': STONE, 'z=1': STONE, '': GLASS };
    const models = await load({ 'blockstates/m.json': { variants } }, { getProperties: () => ({ a: ['1', '2'] }) });
    expect([look(models, 'm[a=1]'), look(models, 'm[a=2]')]).toEqual(['white', 'frame']);
    expect(problems.map(({ message }) => message)).toEqual([
      'variants["a=2"].y must be a multiple of 90, not 45',
      'variants["a=9"] tests a=9, but its values are 1, 2',
      'variants["z=1"] tests z, which the block does not have',
      'variants[""] covers states that "a=1" covers too, and the earlier one is used',
    ]);
  });

  test.each([
    [[0, 0, 0], 0, 2, 0, 1],
    [[1, 2, 3], -33674130277896, 3, 1, 2],
    [[1000, 70, -1000], 50935627118181, 2, 0, 2],
  ])("at %j makes the game's weighted choice", async (pos, seed, ofFour, ofFive, inMultipart) => {
    const turned = [0, 90, 180, 270].map((y) => ({ ...STONE, y }));
    const models = await load({
      'blockstates/four.json': { variants: { '': turned } },
      'blockstates/five.json': { variants: { '': [turned[0], { ...turned[1], weight: 4 }] } },
      'blockstates/parts.json': { multipart: [{ apply: turned }, { apply: turned }] },
    });
    const picks = (name) =>
      models
        .getModel(BlockState.parse(name))
        .getParts(new Random(renderingSeed(...pos)))
        .map((part) => turned.findIndex((one) => models.bake(one.model, one).part === part));
    expect(renderingSeed(...pos)).toBe(seed);
    expect([picks('four'), picks('five'), picks('parts')]).toEqual([[ofFour], [ofFive], [inMultipart, inMultipart]]);
  });
});

test('seeds and random numbers agree with the same rules in bigint', () => {
  const coordinate = fc.integer({ min: -30_000_000, max: 30_000_000 });
  fc.assert(
    fc.property(coordinate, coordinate, coordinate, fc.integer({ min: 1 }), (x, y, z, bound) => {
      const a = BigInt.asIntN(32, BigInt(x) * 3129871n) ^ (BigInt(z) * 116129781n) ^ BigInt(y);
      const seed = BigInt.asIntN(64, a * a * 42317861n + a * 11n) >> 16n;
      let state = BigInt.asUintN(48, seed ^ 0x5deece66dn);
      const next = (bits) => {
        state = BigInt.asUintN(48, state * 0x5deece66dn + 11n);
        return BigInt.asIntN(32, state >> BigInt(48 - bits));
      };
      const random = new Random(renderingSeed(x, y, z));
      expect(renderingSeed(x, y, z)).toBe(Number(seed));
      expect(random.nextLong()).toBe(BigInt.asIntN(64, (next(32) << 32n) + next(32)));
      let sample = Number(next(31));
      const isPowerOfTwo = (bound & (bound - 1)) === 0;
      while (!isPowerOfTwo && sample - (sample % bound) + bound > 2 ** 31) sample = Number(next(31));
      expect(random.nextInt(bound)).toBe(isPowerOfTwo ? Math.floor((bound * sample) / 2 ** 31) : sample % bound);
    }),
    { numRuns: 500 },
  );
});

describe('the atlas', () => {
  const strip = png((_, y) => [10 * (1 + (y >> 1)), 0, 0, 255], 2, 6);
  const redOf = (atlas, id) => atlas.data[4 * (atlas.getSprite(id).y * atlas.width + atlas.getSprite(id).x)];

  test.each([
    [{ animation: {} }, 2, [10, 20, 30, 10]],
    [{ animation: { frametime: 2, frames: [2, 7, { index: 0, time: 1 }] } }, 2, [30, 30, 10, 30]],
    [{ animation: { frametime: 2, interpolate: true } }, 2, [10, 15, 20, 25]],
    [{ animation: { height: 3 } }, 3, [10, 20, 10, 20]],
    [{ texture: { blur: true } }, 6, [10, 10, 10, 10]],
  ])('plays %j', async (mcmeta, height, reds) => {
    const { atlas } = await load({ 'textures/block/a.png': strip, 'textures/block/a.png.mcmeta': mcmeta });
    expect(atlas.getSprite('minecraft:block/a').contents.height).toBe(height);
    expect([0, 1, 2, 3].map((tick) => atlas.setTime(tick) && redOf(atlas, 'minecraft:block/a'))).toEqual(reds);
    expect(atlas.setTime(3)).toEqual([]);
  });

  test('keeps sprites of any sizes apart, and reports progress up to 1', async () => {
    const sizes = fc.sample(fc.tuple(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 70 })), {
      numRuns: 40,
    });
    const progress = [];
    const files = Object.fromEntries(
      sizes.map((size, i) => [`textures/block/s${i}.png`, png(() => [i, 0, 0, 255], ...size)]),
    );
    const { atlas } = await load(files, { onProgress: (fraction) => progress.push(fraction) });
    for (const [i, [width, height]] of sizes.entries()) {
      const { x, y } = atlas.getSprite(`minecraft:block/s${i}`);
      const corners = [
        [x - 4, y - 4],
        [x + width + 3, y - 4],
        [x - 4, y + height + 3],
        [x + width + 3, y + height + 3],
      ];
      expect(corners.map(([u, v]) => atlas.data[4 * (v * atlas.width + u)])).toEqual([i, i, i, i]);
    }
    expect([progress.toSorted(), progress.at(-1)]).toEqual([progress, 1]);
    await expect(load(files, { maxAtlasSize: 128 })).rejects.toThrow(twillError('ATLAS_TOO_LARGE', '128 by 128'));
  });
});

test('checkBlockModels gives file and line, and trusts names of the game when it is absent', () => {
  const pack = packOf('p', {
    ...block('a', { parent: 'block/cube_all', textures: { all: 'demo:block/absent' } }),
    ...block('b', { textures: { other: 'demo:block/absent' }, elements: [only('up')] }),
    'textures/block/t.png': png(() => [0, 0, 0, 0], 16, 40),
    'textures/block/t.png.mcmeta': { animation: {} },
  });
  expect(
    checkPack(pack, { checks: [checkBlockModels] }).map(
      ({ code, file, line }) => `${file.split('/').at(-1)}:${line} ${code}`,
    ),
  ).toEqual(['a.json:4 MISSING_TEXTURE', 'b.json:19 UNRESOLVED_TEXTURE', 't.png.mcmeta:2 INVALID_RESOURCE']);
});

test('checking names what the game would pass over, and leaves the keys of editors alone', () => {
  const face = { texture: '#all', cullFace: 'up', UV: [0, 0, 16, 16] };
  const textures = { all: 'block/jade', side: 'minecraft:block/jade', top: 'block/stone' };
  const files = {
    'models/block/a.json': { element: [], credit: 'x', texture_size: [16, 16], groups: [] },
    'models/block/b.json': {
      parent: 'block/b',
      textures,
      elements: [{ ...only('up'), name: 'x', color: 1, faces: { up: face } }],
    },
    'blockstates/c.json': { variants: { '': { model: 'block/a', uvLock: true } } },
    'blockstate/d.json': {},
    'geo/e.json': {},
    'textures/block/jade.png': png(() => [0, 0, 0, 0], 16, 16),
  };
  const pack = ResourcePack.fromFiles(
    'p',
    Object.fromEntries(Object.entries(files).map(([path, file]) => [`assets/demo/${path}`, file])),
  );
  expect(
    checkPack(pack, { checks: [checkBlockModels] })
      .map(({ message }) => message)
      .sort(),
  ).toEqual([
    'Nothing reads the folder "blockstate". Did you mean "blockstates"?',
    'element is not read. Did you mean "elements"?',
    'elements[0].faces.up.UV is not read. Did you mean "uv"?',
    'elements[0].faces.up.cullFace is not read. Did you mean "cullface"?',
    'textures.all has no namespace, so it means minecraft:block/jade. Write that, or demo:block/jade',
    'variants[""].model has no namespace, so it means minecraft:block/a. Write that, or demo:block/a',
    'variants[""].uvLock is not read. Did you mean "uvlock"?',
  ]);
});

test('slips in plain JavaScript are named', async () => {
  const pack = packOf('p', block('a', {}));
  const loading = loadBlockModels(new ResourceManager([pack]));
  const mesher = new SectionMesher(await loading);
  const origin = { x: 0, y: 0, z: 0 };
  const slips = {
    'a list of packs': () => new ResourceManager(pack),
    'an await missing': () => new SectionMesher(loading),
    'with getBlockState': () => mesher.mesh({}, origin),
    'not [0,0,0]': () => mesher.mesh({ getBlockState: () => BlockState.AIR }, [0, 0, 0]),
    'not minecraft:stone': () => mesher.mesh({ getBlockState: () => 'minecraft:stone' }, origin),
    'not undefined': () => mesher.mesh({ getBlockState() {} }, origin),
  };
  for (const [text, slip] of Object.entries(slips)) expect(slip).toThrow(twillError('INVALID_ARGUMENT', text));
  await expect(loadBlockModels(pack)).rejects.toThrow(twillError('INVALID_ARGUMENT', 'new ResourceManager([pack])'));
});
