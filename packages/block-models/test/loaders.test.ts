import {
  CustomUnbakedBlockStateModel,
  ModelLoadingPlugin,
  PreparableModelLoadingPlugin,
  UnbakedModelDeserializer,
  WrapperBlockStateModel,
} from '@twillmc/block-models';
import { BlockState } from '@twillmc/game';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { block, boundsOf, box, cube, load, lookOf, meshOf, png, quadCount, spritesIn } from './worlds.js';

const RED = { 'textures/block/red.png': png(() => [255, 0, 0, 255]) };
const MTL = 'newmtl skin\nmap_Kd -s 1 1 #all\nnewmtl glow\nKd 1 0.5 0\nKa 1 1 1\nmap_Kd minecraft:block/red\n';
const OBJ = `# A floor, and a roof over half of it
mtllib gear.mtl
v 0 0 0\nv 1 0 0\nv 1 0 1\nv 0 0 1\nv 0 0.5 0\nv 0 0.5 1\nv 0.5 0.5 1
vt 0 0\nvt 0.5 0.25
vn 0 2 0
f 1 2 3
o floor\nusemtl skin\nf 1/1 2/2 3/1 4/1 5/1\nl 1 2
o roof\nusemtl glow\nf -3//1 -2//1 -1//1
`;
const obj = (more = {}, text = OBJ) => ({
  ...RED,
  'models/block/gear.obj': text,
  'models/block/gear.mtl': MTL,
  ...block('m', { loader: 'neoforge:obj', model: 'models/block/gear.obj', textures: { all: 'block/white' }, ...more }),
});
const slab = (more) => cube('white', { elements: [box([0, 0, 0], [16, 4, 8])], ...more });
const look = async (files, state = 'm') => lookOf(await load(files), state);
const codesOf = (problems) => problems.map(({ code }) => code);

describe('an OBJ model', () => {
  test('has the faces that have a material, with their colour, light and culling', async () => {
    const [floor, roof, ...others] = await look(obj());
    expect(others).toEqual([]);
    expect(floor).toMatchObject({ sprite: 'block/white', cullFace: 'down', tintIndex: -1, lightmap: 0, shade: true });
    expect(floor.uv[1]).toEqual([8, 4]);
    expect(roof).toMatchObject({ sprite: 'block/red', cullFace: undefined, facing: 'up', color: 0xffff8000 | 0 });
    expect(roof).toMatchObject({ lightmap: 0xf000f0, shade: false, normal: [0, 1, 0] });
    expect(roof.pos.slice(2).map(String)).toEqual(['8,8,16', '8,8,16']);
  });

  test.each([
    [{ loader: 'forge:obj', flip_v: true }, 12, 0],
    [{ loader: 'forge:obj' }, 4, 0],
    [{ 'porting_lib:loader': 'porting_lib:obj' }, 12, 0],
    [{ loader: 'porting_lib:obj', flipV: false }, 4, 0],
    [{ loader: undefined, 'fabric:type': { id: 'neoforge:obj', optional: true } }, 4, -1],
  ])('with %j has v = %i and tint index %i', async (keys, v, tintIndex) => {
    const [floor] = await look(obj(keys));
    expect([floor.uv[1][1], floor.tintIndex]).toEqual([v, tintIndex]);
  });

  test('is inherited with the textures and visibility of the child, and turned by its blockstate', async () => {
    const files = {
      ...obj(),
      'blockstates/child.json': { variants: { '': { model: 'block/child', x: 180, uvlock: true } } },
      'models/block/child.json': { parent: 'block/m', textures: { all: 'block/red' }, visibility: { roof: false } },
    };
    const quads = await look(files, 'child');
    expect(quads).toMatchObject([{ sprite: 'block/red', cullFace: 'up', facing: 'up' }]);
    expect(quads[0].uv[1]).toEqual([8, 4]);
  });

  test.each([
    ['CRLF and a byte order mark', `\ufeff${OBJ.replaceAll('\n', '\r\n')}`],
    ['CR alone', OBJ.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${OBJ}`, 'utf16le')],
    ['tabs and a continued line', OBJ.replaceAll(' ', ' \t').replace('3/1', '\\\n3/1')],
  ])('reads the same with %s', async (_, text) => {
    expect(await look(obj({}, text))).toEqual(await look(obj()));
  });

  test.each([
    ['usemtl skin', 'usemtl skim', 15, '"usemtl" names "skim", which is not among its materials'],
    ['f 1 2 3', 'f 1 2 9', 13, '"f" refers to entry 9, but the file has 7 of that kind so far'],
    ['f 1 2 3', 'f 1 2', 13, '"f" needs at least 3 corners'],
    ['v 1 0 0', 'v 1,0 0 0', 4, '"v" needs 3 numbers, not "1,0 0 0"'],
    [/usemtl/g, '#', 1, 'The file has no face with a material, so it would show nothing'],
    ['gear.mtl', 'gone.mtl', 2, '"mtllib" names minecraft:models/block/gone.mtl, which no pack has'],
  ])('with "%s" as "%s" is the missing model, and is reported by line', async (right, wrong, line, message) => {
    const problems = collectProblems();
    expect(spritesIn(await look(obj({}, OBJ.replace(right, wrong))))).toEqual(['missingno']);
    expect(problems).toMatchObject([{ message, line, file: 'p/assets/minecraft/models/block/gear.obj' }]);
  });

  test('that is damaged anywhere is drawn with finite numbers, or reported', async () => {
    const edit = fc.tuple(fc.nat(OBJ.length), fc.nat(6), fc.constantFrom('', '-', '/', '1e999', '\n', '#', '0', 'x'));
    const isSound = async ([at, length, text]) => {
      const problems = [];
      const files = obj({}, OBJ.slice(0, at) + text + OBJ.slice(at + length));
      const quads = lookOf(await load(files, { onProblem: (problem) => problems.push(problem) }), 'm');
      expect(quads.flatMap(({ pos }) => pos.flat()).every(Number.isFinite)).toBe(true);
      expect(problems.filter(({ line }) => line === undefined)).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(edit, isSound), { numRuns: 60 });
  });
});

describe("Forge's keys", () => {
  test.each([
    ['identity', [0, 0, 0, 16, 4, 8]],
    [{ translation: [0, 0.5, 0] }, [0, 8, 0, 16, 12, 8]],
    [{ scale: 0.5 }, [8, 8, 8, 16, 10, 12]],
    [{ scale: [1, 2, 1], origin: 'corner' }, [0, 0, 0, 16, 8, 8]],
    [{ rotation: { y: 90 }, origin: 'center' }, [0, 0, 0, 8, 4, 16]],
    [{ left_rotation: [0, Math.SQRT1_2, 0, Math.SQRT1_2], origin: [0.5, 0.5, 0.5] }, [0, 0, 0, 8, 4, 16]],
    [{ rotation: [90, 90, 0], origin: 'center' }, [0, 0, 0, 8, 16, 4]],
    [{ 'post-rotation': [{ x: 90 }, { y: 90 }], origin: 'center' }, [0, 0, 0, 8, 16, 4]],
    [
      {
        matrix: [
          [1, 0, 0, 1],
          [0, 1, 0, 0],
          [0, 0, 1, 0],
        ],
      },
      [16, 0, 0, 32, 4, 8],
    ],
  ])('the transform %j puts a slab at %j', async (transform, bounds) => {
    expect(boundsOf(await look(block('m', slab({ transform }))))).toEqual(bounds);
  });

  test("a transform comes before the blockstate's turn, keeps faces outward, and frees those that leave their side", async () => {
    const transform = { scale: [-1, 1, 1], translation: [0, 0.25, 0], origin: 'center' };
    const files = {
      ...block('m', slab({ transform })),
      'blockstates/m.json': { variants: { '': { model: 'block/m', y: 90 } } },
    };
    const quads = await look(files);
    expect(boundsOf(quads)).toEqual([8, 4, 0, 16, 8, 16]);
    expect(quads.map(({ facing }) => facing)).toEqual(['down', 'up', 'east', 'west', 'south', 'north']);
    expect(quads.map(({ cullFace }) => cullFace)).toEqual([undefined, 'up', 'east', 'west', 'south', 'north']);
  });

  test("the origin of an OBJ model's transform is measured from the centre", async () => {
    expect(boundsOf(await look(obj({ transform: { scale: 0.5, origin: 'corner' } })))).toEqual([4, 4, 4, 12, 8, 12]);
  });

  test.each([
    ['minecraft:translucent', 'white', 'translucent'],
    ['cutout_mipped', 'white', 'cutout'],
    ['solid', 'frame', 'solid'],
    ['demo:glowing', 'frame', 'cutout'],
  ])('the render type %s puts %s into the %s layer, also for a child', async (render_type, texture, layer) => {
    const files = { 'models/block/a.json': cube(texture, { render_type }), ...block('m', { parent: 'block/a' }) };
    expect((await look(files))[0].layer).toBe(layer);
  });

  test('a cube with no clear pixel hides faces though its render type is cutout', async () => {
    const models = await load(block('m', cube('white', { render_type: 'cutout' })));
    expect(quadCount(meshOf(models, { '1,1,1': 'm', '2,1,1': 'm' }))).toBe(10);
  });

  test("a face's data replaces its element's", async () => {
    const face = (side) => (side === 'up' ? { neoforge_data: { sky_light: 3, color: 255 } } : {});
    const forge_data = { color: '80FF0000', block_light: 15, ambient_occlusion: false, calculate_normals: true };
    const [down, up] = await look(
      block('m', cube('white', { elements: [box([0, 0, 0], [16, 16, 16], face, { forge_data })] })),
    );
    expect(down).toMatchObject({ color: 0x80ff0000 | 0, lightmap: 0xf0, occlusion: 'false' });
    expect(up).toMatchObject({ color: 255, lightmap: 0x300000, occlusion: 'default' });
  });

  test.each([{ transform: 'forge:default-block' }, { visibility: 3 }, { loader: 'My Loader' }])(
    'a wrong %j is reported, and the model is drawn without it',
    async (keys) => {
      const problems = collectProblems();
      expect(boundsOf(await look(block('m', slab(keys))))).toEqual([0, 0, 0, 16, 4, 8]);
      expect(codesOf(problems)).toEqual(['INVALID_RESOURCE']);
    },
  );

  test('shade_direction_override gives every face the shade of one side', async () => {
    const elements = [box([0, 0, 0], [16, 16, 16], undefined, { shade_direction_override: 'west' })];
    const { colors } = meshOf(await load(block('m', cube('white', { elements }))), { '1,1,1': 'm' }).layers.solid;
    expect(new Set(colors.filter((_, at) => at % 4 === 0))).toEqual(new Set([153]));
  });
});

describe('a composite model', () => {
  const children = {
    base: slab({ render_type: 'translucent' }),
    gear: obj()['models/block/m.json'],
    named: 'block/glass',
    hidden: cube('red'),
  };
  const composite = (more) =>
    block('m', { loader: 'forge:composite', children, visibility: { hidden: false }, ...more });

  test('draws each child with its own parent, loader and layer, and discards its elements', async () => {
    const quads = await look({ ...obj(), ...composite({ elements: [box([0, 0, 0], [32, 32, 32])] }) });
    expect(quads.map(({ layer }) => layer[0]).join('')).toMatch(/^t{6}ss[sc]{6}$/);
    expect(spritesIn(quads)).toEqual(['block/white', 'block/red', 'block/frame']);
  });

  test('locks the textures of its children as if they were placed alone', async () => {
    const place = (model) => ({ variants: { '': { model, x: 90, y: 270, uvlock: true } } });
    const models = await load({
      ...block('m', { loader: 'neoforge:composite', children: { a: slab() } }),
      'models/block/a.json': slab(),
      'blockstates/m.json': place('block/m'),
      'blockstates/a.json': place('block/a'),
    });
    const corners = (state) =>
      lookOf(models, state).map(({ pos, uv, cullFace }) => [cullFace, ...pos.map((at, i) => `${at} ${uv[i]}`).sort()]);
    expect(corners('m')).toEqual(corners('a'));
  });

  test("does not show its children the outer model's textures", async () => {
    const problems = collectProblems();
    const files = composite({ textures: { all: 'block/white' }, children: { a: { parent: 'block/cube' } } });
    expect([spritesIn(await look(files)), codesOf(problems)]).toEqual([['missingno'], ['UNRESOLVED_TEXTURE']]);
  });

  test('that includes itself, or a flood of models, is reported and ends', async () => {
    const problems = collectProblems();
    const level = (n) => ({
      loader: 'forge:composite',
      children: Object.fromEntries([...'abcdefgh'].map((name) => [name, `block/l${n + 1}`])),
    });
    const levels = Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8].map((n) => [`models/block/l${n}.json`, level(n)]));
    const models = await load({
      ...composite({ children: { a: { parent: 'block/m' } } }),
      ...levels,
      'models/block/l9.json': { loader: 'forge:empty' },
      ...block('flood', level(0)),
    });
    expect(['m', 'flood'].map((state) => spritesIn(lookOf(models, state)))).toEqual([['missingno'], ['missingno']]);
    expect(codesOf(problems)).toEqual(['INVALID_MODEL', 'LIMIT_EXCEEDED']);
  });
});

describe('an unknown loader', () => {
  test('draws a cube of the particle, and is reported once by name', async () => {
    const problems = collectProblems();
    const models = await load({
      ...RED,
      ...block('a', { loader: 'demo:pipe', textures: { side: 'block/white', particle: 'block/red' } }),
      ...block('b', { 'fabric:type': 'demo:pipe', overlays: { front: 'block/frame' }, textures: { odd: [1] } }),
      ...block('c', slab({ loader: 'demo:pipe' })),
      ...block('d', { parent: 'block/a', textures: { particle: 'block/white' } }),
      ...block('e', { parent: 'block/c0', loader: 'demo:pipe', lit: 'block/low' }),
      'models/block/c0.json': {},
      'models/block/low.json': slab(),
    });
    const looks = [...'abcde'].map((state) => lookOf(models, state));
    expect(looks.map((quads) => `${spritesIn(quads)} ${quads[0].layer} ${boundsOf(quads)[4]}`)).toEqual([
      'block/red solid 16',
      'block/frame solid 16',
      'block/white solid 4',
      'block/white solid 16',
      'block/white solid 4',
    ]);
    expect(problems).toMatchObject([
      { code: 'UNKNOWN_LOADER', id: 'demo:pipe', file: expect.stringContaining('a.json'), line: 2 },
    ]);
  });

  test.each([{ loader: { id: 'demo:pipe', optional: true } }, { loader: 'forge:elements' }])(
    'is no problem in %j',
    async (keys) => {
      const problems = collectProblems();
      expect([boundsOf(await look(block('m', slab(keys))))[4], problems]).toEqual([4, []]);
    },
  );

  test.each([
    [{ variants: { '': { 'fabric:type': 'demo:joined', models: ['block/glass'] } } }, 'block/frame'],
    [{ multipart: [{ apply: [{ type: 'demo:joined', sprite: 'block/red' }] }] }, 'block/red'],
    [{ variants: { '': { type: 'demo:joined', model: 'block/stone' } } }, 'block/white'],
    [{ 'neoforge:definition_type': 'demo:joined' }, 'block/m'],
  ])('in the blockstate file %j shows %s', async (file, sprite) => {
    const problems = collectProblems();
    const quads = await look({ ...RED, 'textures/block/m.png': png(() => [1, 2, 3, 255]), 'blockstates/m.json': file });
    expect([spritesIn(quads), quads.length]).toEqual([[sprite], 6]);
    expect(problems).toMatchObject([{ code: 'UNKNOWN_LOADER', id: 'demo:joined' }]);
  });
});

describe("a mod's loader", () => {
  const register = (deserializer) =>
    asMod('machines', () => UnbakedModelDeserializer.register('demo:machine', deserializer));
  const machine = { ...RED, ...block('m', { loader: 'demo:machine', casing: 'glass', front: 'gui/dial' }) };

  test('gets what it asks for into the atlas, also when only its block is loaded, and can follow the world', async () => {
    class Facing extends WrapperBlockStateModel {}
    register((json, { addBlock, addSprite }) => {
      addBlock(json.get('casing').identifier());
      addSprite(json.get('front'));
      return {
        bake(emitter, baker) {
          baker.emitBlock(emitter, BlockState.of(json.get('casing').identifier()));
          emitter
            .square('north', 0, 0, 1, 1, -0.01)
            .spriteBake(baker.getSprite(json.get('front')), 4)
            .emit();
        },
        createBlockModel: (baked) => new Facing(baked),
      };
    });
    const files = { ...machine, 'textures/gui/dial.png': png(() => [0, 0, 0, 9]) };
    const models = await load(files, { blocks: ['minecraft:m'] });
    expect(spritesIn(lookOf(models, 'm'))).toEqual(['block/frame', 'gui/dial']);
    expect(models.getModel(BlockState.parse('m'))).toBeInstanceOf(Facing);
    expect(models.atlas.getSprite('minecraft:block/red')).toBe(models.atlas.missingSprite);
    expect(() => UnbakedModelDeserializer.register('demo:machine', () => {})).toThrow(
      twillError('DUPLICATE_ID', 'by machines'),
    );
  });

  test.each([
    ['refuses its file', (json) => json.get('size').number(), { code: 'INVALID_RESOURCE', line: 1 }],
    ['throws', () => JSON.parse('{'), { code: 'MODEL_FAILED', mod: 'machines' }],
    ['returns nothing', () => {}, { code: 'MODEL_FAILED', message: expect.stringContaining('a bake method') }],
    [
      'throws as it bakes',
      () => ({ bake: (emitter) => emitter.emit().oops() }),
      { code: 'MODEL_FAILED', mod: 'machines' },
    ],
  ])('that %s leaves the missing cube', async (_, deserializer, problem) => {
    const problems = collectProblems();
    register(deserializer);
    const quads = await look(machine);
    expect([spritesIn(quads), quads.length]).toEqual([['missingno'], 6]);
    expect(problems).toMatchObject([problem]);
  });

  test("makes a blockstate file's variant or all of it, beside NeoForge's composite", async () => {
    asMod('turns', () =>
      CustomUnbakedBlockStateModel.register('demo:flip', (json, { addModel }) => {
        addModel(json.get('of'));
        return { bake: (state, models) => models.bake(json.get('of').identifier(), { x: state.get('up') ? 180 : 0 }) };
      }),
    );
    const flip = { 'fabric:type': 'demo:flip', of: 'block/a' };
    const models = await load({
      'models/block/a.json': slab(),
      'blockstates/m.json': { variants: { '': { type: 'neoforge:composite', models: [flip, { model: 'block/a' }] } } },
      'blockstates/all.json': { 'neoforge:definition_type': 'demo:flip', of: 'block/a' },
    });
    expect(['m', 'm[up=true]', 'all[up=true]'].map((state) => boundsOf(lookOf(models, state)))).toEqual([
      [0, 0, 0, 16, 4, 8],
      [0, 0, 0, 16, 16, 16],
      [0, 12, 8, 16, 16, 16],
    ]);
  });
});

test('plugins can prepare, and can change and supply model files', async () => {
  const problems = collectProblems();
  asMod('late', () => {
    PreparableModelLoadingPlugin.register(() => Promise.reject(new Error('offline')), expect.unreachable);
    PreparableModelLoadingPlugin.register(
      async (manager) => manager.getResource('minecraft:color.txt').text(),
      (color, context) =>
        context.modifyModelOnLoad((json, id) => (id.endsWith('made') ? cube(color) : json), 'override'),
    );
    ModelLoadingPlugin.register((context) =>
      context.modifyModelOnLoad((json, id) =>
        id.endsWith('made') ? { ...json.value, render_type: 'cutout' } : undefined,
      ),
    );
  });
  const files = { ...RED, 'color.txt': 'red', 'blockstates/m.json': { variants: { '': { model: 'block/made' } } } };
  expect((await look(files))[0]).toMatchObject({ sprite: 'block/red', layer: 'cutout' });
  expect(problems).toMatchObject([{ code: 'MODEL_FAILED', mod: 'late', message: expect.stringContaining('offline') }]);
});
