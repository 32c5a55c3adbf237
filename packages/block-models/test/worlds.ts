import { loadBlockModels, Random, SectionMesher } from '@twillmc/block-models';
import { Nbt } from '@twillmc/codec';
import { BlockState } from '@twillmc/game';
import { MutableMesh } from '@twillmc/mesh';
import { ResourceManager, ResourcePack } from '@twillmc/resources';
import { PNG } from 'pngjs';

export const ORIGIN = { x: 0, y: 0, z: 0 };
export const SIDES = ['down', 'up', 'north', 'south', 'west', 'east'];

/** A PNG whose pixel at x, y has the bytes that `paint` gives. */
export function png(paint, width = 16, height = 16) {
  const image = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) image.data.set(paint(at % width, Math.floor(at / width)), 4 * at);
  return PNG.sync.write(image);
}

export const box = (from, to, face = (side) => ({ cullface: side }), more = {}) => ({
  from,
  to,
  faces: Object.fromEntries(SIDES.map((side) => [side, { texture: '#all', ...face(side) }])),
  ...more,
});

/** The files of a block that has one model. */
export const block = (name, model) => ({
  [`blockstates/${name}.json`]: { variants: { '': { model: `block/${name}` } } },
  [`models/block/${name}.json`]: model,
});

export const cube = (texture, more = {}) => ({ parent: 'block/cube', textures: { all: `block/${texture}` }, ...more });

const BASE = {
  'textures/block/white.png': png(() => [255, 255, 255, 255]),
  'textures/block/frame.png': png((x) => [9, 9, 9, x < 8 ? 255 : 0]),
  'textures/block/water_still.png': png(() => [255, 255, 255, 180]),
  'textures/block/water_flow.png': png(() => [255, 255, 255, 180], 32, 32),
  'models/block/cube.json': { textures: { particle: '#all' }, elements: [box([0, 0, 0], [16, 16, 16])] },
  ...block('stone', cube('white')),
  ...block('glass', cube('frame')),
};

/** `a.json` is the game's, `demo:a.json` a mod's, and `/a.json` at the pack's root. */
const pathOf = (name) =>
  name.startsWith('/') ? name.slice(1) : `assets/${name.includes(':') ? name.replace(':', '/') : `minecraft/${name}`}`;

export const packOf = (name, files) =>
  ResourcePack.fromFiles(
    name,
    Object.fromEntries(Object.entries(files).map(([path, content]) => [pathOf(path), content])),
  );

/** Loads a pack of `files` over one with stone, glass and water. */
export const load = (files = {}, { format, ...options } = {}) =>
  loadBlockModels(
    new ResourceManager([packOf('base', BASE), packOf('p', { 'empty.txt': '', ...files })], { format }),
    options,
  );

export function mapQuads(mesh, read) {
  const values = [];
  mesh.forEach((quad) => {
    values.push(read(quad));
  });
  return values;
}

export function emit(model, random, cullTest = () => false) {
  const mesh = new MutableMesh();
  model.emitQuads(mesh.emitter(), viewOf({}), ORIGIN, BlockState.AIR, random, cullTest);
  return mesh;
}

/** A view of blocks given as `{ '1,2,3': 'stone' }`. */
export const viewOf = (blocks, more = {}) => ({
  getBlockState: ({ x, y, z }) => BlockState.parse(blocks[`${x},${y},${z}`] ?? 'air'),
  ...more,
});

export const meshOf = (models, blocks, more, options) =>
  new SectionMesher(models, options).mesh(viewOf(blocks, more), ORIGIN);

export const quadCount = ({ layers }) => Object.values(layers).reduce((sum, layer) => sum + layer.quadCount, 0);

/** The quads of a layer, each as four vertices. */
export const quadsOf = ({ quadCount, positions, uvs, colors, lights }) =>
  Array.from({ length: quadCount }, (_, quad) =>
    [0, 1, 2, 3].map((corner) => {
      const slice = (values, size) => [...values.subarray((4 * quad + corner) * size, (4 * quad + corner + 1) * size)];
      return { pos: slice(positions, 3), uv: slice(uvs, 2), color: slice(colors, 4), light: slice(lights, 2) };
    }),
  );

const rounded = (value) => Math.round(value * 100) / 100 + 0;

/** The quads of a mesh as plain values, in sixteenths of a block and of a sprite. */
export const describeQuads = (mesh, atlas) =>
  mapQuads(mesh, (quad) => {
    const { id, minU, minV, maxU, maxV } = atlas.spriteFinder.find(quad);
    const each = (read) => [0, 1, 2, 3].map((vertex) => read(vertex).map((value) => rounded(16 * value)));
    return {
      sprite: id.replace('minecraft:', ''),
      pos: each((i) => [...quad.copyPos(i)]),
      uv: each((i) => [(quad.u(i) - minU) / (maxU - minU), (quad.v(i) - minV) / (maxV - minV)]),
      facing: quad.lightFace(),
      cullFace: quad.cullFace(),
      layer: quad.renderLayer(),
      color: quad.color(0) | 0,
      lightmap: quad.lightmap(0),
      tintIndex: quad.tintIndex(),
      shade: quad.diffuseShade(),
      occlusion: quad.ambientOcclusion(),
      emissive: quad.emissive(),
      normal: quad.copyNormal(0) && [...quad.copyNormal(0)],
    };
  });

/** The quads of a state, with the block entity `nbt`. */
export function lookOf(models, text, nbt) {
  const [mesh, state] = [new MutableMesh(), BlockState.parse(String(text))];
  const view = viewOf({}, { getBlockEntityNbt: () => nbt });
  models.getModel(state).emitQuads(mesh.emitter(), view, ORIGIN, state, new Random(), () => false);
  return describeQuads(mesh, models.atlas);
}

export const spritesIn = (quads) => [...new Set(quads.map(({ sprite }) => sprite))];

/** The least x, y and z, and the greatest. */
export const boundsOf = (quads) =>
  [Math.min, Math.max].flatMap((pick) =>
    [0, 1, 2].map((axis) => pick(...quads.flatMap(({ pos }) => pos.map((at) => at[axis])))),
  );

/** Plain values as NBT. */
export function nbtOf(value) {
  if (Array.isArray(value)) return Nbt.list(value.map(nbtOf));
  if (typeof value === 'object')
    return Nbt.compound(Object.fromEntries(Object.entries(value).map(([key, member]) => [key, nbtOf(member)])));
  if (typeof value === 'number') return Number.isInteger(value) ? Nbt.int(value) : Nbt.float(value);
  return typeof value === 'string' ? Nbt.string(value) : Nbt.byte(value);
}
