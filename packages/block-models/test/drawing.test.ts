import {
  encodePng,
  itemToGlb,
  LitStructure,
  renderItemIcon,
  renderStructure,
  SectionMesher,
  structureToGlb,
} from '@twillmc/block-models';
import { Nbt } from '@twillmc/codec';
import { BlockState } from '@twillmc/game';
import { Structure } from '@twillmc/structures';
import { twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { validateBytes } from 'gltf-validator';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { block, box, cube, load, ORIGIN, png, quadCount } from './worlds.js';

const at = (x, y, z) => ({ x, y, z });
const plain = (...rgba) => png(() => rgba);
const flat = (...layers) => ({
  parent: 'builtin/generated',
  gui_light: 'front',
  textures: Object.fromEntries(layers.map((name, n) => [`layer${n}`, `item/${name}`])),
});
const TEXTURES = { up: 'white', north: 'red', east: 'green', south: 'blue', west: 'quarters' };

const models = await load({
  'textures/block/red.png': plain(200, 0, 0, 255),
  'textures/block/green.png': plain(0, 200, 0, 255),
  'textures/block/blue.png': plain(0, 0, 200, 255),
  'textures/block/haze.png': plain(0, 0, 200, 128),
  'textures/block/quarters.png': png((x, y) => [x < 8 ? 250 : 0, y < 8 ? 250 : 0, 0, 255]),
  'textures/block/lava_still.png': plain(255, 90, 0, 255),
  'textures/block/lava_flow.png': plain(255, 90, 0, 255),
  'textures/entity/banner/banner_base.png': png(() => [255, 255, 255, 255], 64, 64),
  'textures/entity/banner/base.png': png(() => [255, 255, 255, 255], 64, 64),
  'textures/entity/banner/cross.png': png(() => [255, 255, 255, 255], 64, 64),
  'textures/item/art.png': png((x, y) => (x + y < 20 ? [16 * x, 16 * y, 99, 255] : [0, 0, 0, 0])),
  'textures/item/mist.png': plain(0, 0, 200, 128),
  'models/item/art.json': flat('art'),
  'models/item/layered.json': flat('mist', 'art'),
  'models/block/block.json': { display: { gui: { rotation: [30, 225, 0], scale: [0.625, 0.625, 0.625] } } },
  ...block('dice', {
    textures: {
      particle: 'block/white',
      ...Object.fromEntries(Object.entries(TEXTURES).map(([side, name]) => [side, `block/${name}`])),
    },
    elements: [
      box([0, 0, 0], [16, 16, 16], (side) => ({ cullface: side, texture: side === 'down' ? '#up' : `#${side}` })),
    ],
  }),
  ...block('blue_stained_glass', cube('haze')),
  ...block('glowstone', cube('white')),
  ...block('oak_leaves', { ...cube('frame'), elements: [box([0, 0, 0], [16, 16, 16], () => ({ tintindex: 0 }))] }),
  ...block('white_banner', { textures: { particle: 'block/white' } }),
});

function structureOf(size, blocks) {
  const structure = new Structure(at(...size));
  for (const [key, text] of Object.entries(blocks))
    structure.setBlockState(at(...key.split(',').map(Number)), BlockState.parse(text));
  return structure;
}

function filled(size, blockAt) {
  const structure = new Structure(at(...size));
  for (let n = 0; n < size[0] * size[1] * size[2]; n++) {
    const pos = at(n % size[0], Math.floor(n / (size[0] * size[2])), Math.floor(n / size[0]) % size[2]);
    structure.setBlockState(pos, BlockState.parse(blockAt(pos)));
  }
  return structure;
}

const single = (text) => structureOf([1, 1, 1], { '0,0,0': text });
const pixel = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
const colorsIn = (image) =>
  new Set(Array.from({ length: image.width * image.height }, (_, n) => `${pixel(image, n, 0)}`));
const near = (...values) => values.map((value) => expect.closeTo(value, -0.6));

describe('an icon', () => {
  it('of a flat item is its texture', () => {
    const icon = renderItemIcon(models, 'minecraft:art', { size: 16 });
    expect(icon.data).toEqual(models.getItemModel('minecraft:art').atlas.getSprite('item/art').contents.image.data);
  });

  it('of a block shows its top, then east on the left and north on the right, as the inventory lights them', () => {
    const icon = renderItemIcon(models, 'minecraft:dice');
    expect([pixel(icon, 32, 16), pixel(icon, 16, 40), pixel(icon, 48, 40), pixel(icon, 1, 1)]).toEqual([
      [255, 255, 255, 255],
      near(0, 0.65 * 200, 0, 255),
      near(0.4 * 200, 0, 0, 255),
      [0, 0, 0, 0],
    ]);
  });

  it('has each layer over the last, even over a translucent one', () => {
    const icon = renderItemIcon(models, 'minecraft:layered', { size: 16 });
    expect([pixel(icon, 1, 2), pixel(icon, 15, 15)]).toEqual([[16, 32, 99, 255], near(0, 0, 200, 128)]);
  });

  it.each([0, 1.5, 5000, Number.NaN])('cannot have the size %d', (size) => {
    expect(() => renderItemIcon(models, 'minecraft:art', { size })).toThrow(twillError('INVALID_ARGUMENT'));
  });
});

describe('a picture of a structure', () => {
  it.each([
    [0, 0, [160, 0, 0, 255]],
    [90, 0, [0, 120, 0, 255]],
    [180, 0, [0, 0, 160, 255]],
    [0, 90, [255, 255, 255, 255]],
  ])('from yaw %d and pitch %d shows that side, shaded', (yaw, pitch, color) => {
    expect(pixel(renderStructure(models, single('dice'), { width: 8, yaw, pitch }), 4, 4)).toEqual(color);
  });

  it('is neither mirrored nor upside down, and fits a wide picture', () => {
    const image = renderStructure(models, single('dice'), { width: 40, height: 20, yaw: -90, pitch: 0 });
    expect([pixel(image, 15, 5), pixel(image, 25, 5), pixel(image, 15, 15), pixel(image, 5, 10)]).toEqual([
      [150, 150, 0, 255],
      [0, 150, 0, 255],
      [150, 0, 0, 255],
      [0, 0, 0, 0],
    ]);
  });

  it('has no pixel missed or blended twice between quads, from any side', () => {
    const pane = filled([20, 1, 20], () => 'blue_stained_glass');
    fc.assert(
      fc.property(fc.integer({ min: -24, max: 24 }), fc.integer({ min: 4, max: 6 }), (yaw, pitch) => {
        const image = renderStructure(models, pane, { width: 48, yaw: 15 * yaw, pitch: 15 * pitch, antialias: false });
        const middle = Array.from({ length: 256 }, (_, n) => pixel(image, 16 + (n & 15), 16 + (n >> 4))[3]);
        expect(new Set(middle)).toEqual(new Set([128]));
      }),
      { numRuns: 12 },
    );
  });

  it('blends glass over what is behind it, and not over what is before it', () => {
    const row = structureOf([1, 1, 3], { '0,0,0': 'blue_stained_glass', '0,0,2': 'dice' });
    const middle = (yaw) => pixel(renderStructure(models, row, { width: 8, yaw, pitch: 0 }), 4, 4);
    expect([middle(0), middle(180)]).toEqual([near(80, 0, 80, 255), [0, 0, 160, 255]]);
  });

  it('is dark at night, but for the light of its blocks', () => {
    const floor = (lamp) => filled([3, 2, 3], ({ x, y, z }) => (y === 0 ? 'stone' : x + z === 0 ? lamp : 'air'));
    const middle = (lamp) =>
      pixel(renderStructure(models, floor(lamp), { width: 9, pitch: 90, yaw: 0, daylight: 0 }), 4, 4);
    const [red, green, blue] = middle('glowstone');
    expect(middle('air')).toEqual(near(26, 26, 26, 255));
    expect([red > 180, red > green, green > blue]).toEqual([true, true, true]);
  });

  it("shows a block entity's data", () => {
    const banner = single('white_banner[rotation=8]');
    const colors = () => colorsIn(renderStructure(models, banner, { width: 16, yaw: 0, pitch: 0, antialias: false }));
    const before = colors();
    const pattern = Nbt.compound({ pattern: Nbt.string('minecraft:cross'), color: Nbt.string('red') });
    banner.setBlockEntityNbt(ORIGIN, Nbt.compound({ patterns: Nbt.list([pattern]) }));
    expect([...colors()].filter((color) => !before.has(color))).toEqual([
      expect.stringMatching(/^1[3-7]\d,[34]\d,3\d,255$/),
    ]);
  });

  it('is refused past a number of quads', () => {
    const draw = (maxQuads) => renderStructure(models, single('dice'), { width: 1, maxQuads });
    expect(draw(6).width).toBe(1);
    expect(() => draw(5)).toThrow(twillError('STRUCTURE_TOO_LARGE'));
  });

  it('of nothing is clear', () => {
    expect(colorsIn(renderStructure(models, single('air'), { width: 4 }))).toEqual(new Set(['0,0,0,0']));
  });

  it.each([{ pitch: 91 }, { yaw: Number.NaN }, { height: 0 }, { daylight: 2 }, { light: 'dim' }])(
    'refuses %o',
    (options) => {
      expect(() => renderStructure(models, single('dice'), options)).toThrow(twillError('INVALID_ARGUMENT'));
    },
  );
});

describe('a lit structure', () => {
  const isShell = ({ x, y, z }) => [x, y, z].some((along) => along === 0 || along === 4);

  it.each([
    ['stone', 0],
    ['glass', 15],
    ['oak_leaves', 13],
    ['water', 13],
  ])('under a skylight of %s has the sky light %i', (skylight, level) => {
    const hut = filled([5, 5, 5], (pos) => (isShell(pos) ? 'stone' : 'air'));
    hut.setBlockState(at(2, 4, 2), BlockState.parse(skylight));
    expect(new LitStructure(hut, models).getSkyLight(at(2, 3, 2))).toBe(level);
    expect(new LitStructure(hut, models, { light: 'full' }).getSkyLight(at(2, 3, 2))).toBe(15);
  });

  it('gets sky light from beyond its edge', () => {
    const lit = new LitStructure(
      filled([16, 3, 16], ({ y }) => (y === 1 ? 'air' : 'stone')),
      models,
    );
    expect([0, 3].map((x) => lit.getSkyLight(at(x, 1, 8)))).toEqual([14, 11]);
  });

  it('names every section that a change shows in, and no distant one', () => {
    const mesher = new SectionMesher(models);
    const roofed = () => filled([64, 4, 3], ({ y, z }) => (y % 3 === 0 || z !== 1 ? 'stone' : 'air'));
    const edit = fc.tuple(fc.nat(20), fc.nat(3), fc.constantFrom('air', 'glowstone', 'stone', 'lava'));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
        const structure = roofed();
        const lit = new LitStructure(structure, models);
        const mesh = (view, section) =>
          Object.values(mesher.mesh(view, section).layers).map(({ positions }) =>
            Buffer.from(positions.buffer).toString('base64'),
          );
        const meshes = lit.getSections().map((section) => mesh(lit, section));
        for (const [x, y, text] of edits) {
          structure.setBlockState(at(x, y, 1), BlockState.parse(text));
          lit.checkBlock(at(x, y, 1));
          for (const section of lit.takeStaleSections()) {
            expect(section.x).toBeLessThan(3);
            meshes[section.x] = mesh(lit, section);
          }
        }
        const fresh = new LitStructure(structure, models);
        expect(meshes).toEqual(fresh.getSections().map((section) => mesh(fresh, section)));
      }),
      { numRuns: 15 },
    );
  });

  it('is meshed alike from whole sections and block by block', () => {
    const structure = filled([16, 5, 16], ({ x, y, z }) => ['air', 'dice', 'glass', 'water'][(x * y + z) % 4]);
    const mesher = new SectionMesher(models);
    const bySection = mesher.mesh(structure, ORIGIN);
    expect(quadCount(bySection)).toBeGreaterThan(1000);
    const byBlock = mesher.mesh({ getBlockState: (pos) => structure.getBlockState(pos) }, ORIGIN);
    for (const [name, { positions }] of Object.entries(byBlock.layers))
      expect(Buffer.from(positions.buffer).equals(Buffer.from(bySection.layers[name].positions.buffer))).toBe(true);
  });
});

describe('files', () => {
  it('a PNG is read back by pngjs', () => {
    const side = fc.integer({ min: 1, max: 9 });
    fc.assert(
      fc.property(side, side, fc.uint8Array({ minLength: 324, maxLength: 324 }), (width, height, bytes) => {
        const data = bytes.slice(0, 4 * width * height);
        const read = PNG.sync.read(Buffer.from(encodePng({ width, height, data })));
        expect([read.width, new Uint8Array(read.data)]).toEqual([width, data]);
      }),
      { numRuns: 20 },
    );
  });

  const three = structureOf([21, 1, 1], { '0,0,0': 'dice', '2,0,0': 'glass', '20,0,0': 'blue_stained_glass' });

  it.each([
    ['a structure', () => structureToGlb(models, three), 36],
    ['an item', () => itemToGlb(models, 'minecraft:dice'), 12],
    ['nothing', () => structureToGlb(models, single('air')), 0],
  ])("the glTF of %s passes Khronos's validator", async (_, write, triangles) => {
    const { issues, info } = await validateBytes(write());
    expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
    expect(info.totalTriangleCount).toBe(triangles);
  });

  it('glTF has each layer in its place', () => {
    const glb = Buffer.from(structureToGlb(models, three));
    const { meshes, materials, accessors } = JSON.parse(glb.toString('utf8', 20, 20 + glb.readUInt32LE(12)));
    const places = meshes[0].primitives.map(({ material, attributes }) => [
      materials[material].alphaMode,
      accessors[attributes.POSITION].max,
    ]);
    expect(Object.fromEntries(places)).toEqual({ OPAQUE: [1, 1, 1], MASK: [3, 1, 1], BLEND: [21, 1, 1] });
  });
});
