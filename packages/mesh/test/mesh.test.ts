import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Direction } from '@twillmc/core';
import { Mesh, ModelHelper, MutableMesh, MutableQuadView, QuadView, SpriteFinder } from '@twillmc/mesh';
import { twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const VERTICES = [0, 1, 2, 3];
const FRESH = {
  cullFace: undefined,
  nominalFace: undefined,
  renderLayer: undefined,
  emissive: false,
  diffuseShade: true,
  ambientOcclusion: 'default',
  glint: undefined,
  shadeMode: 'enhanced',
  tintIndex: -1,
  tag: 0,
};
const propertiesOf = (quad) => Object.fromEntries(Object.keys(FRESH).map((name) => [name, quad[name]()]));

function map(mesh, read) {
  const values = [];
  mesh.forEach((quad) => {
    values.push(read(quad));
  });
  return values;
}

describe('a quad', () => {
  test('is fresh at first, after an emit and after the mesh is cleared', () => {
    const mesh = new MutableMesh();
    const quad = mesh.emitter();
    const dirty = () =>
      quad.square('up', 0, 0, 1, 1, 0).color(1, 2, 3, 4).normal(2, 1, 0, 0).tintIndex(2).emissive(true);
    for (const reset of [
      () => {},
      () => dirty().emit(),
      () => dirty().emit() && mesh.clear(),
      () => dirty() && mesh.emitter(),
    ]) {
      reset();
      expect(propertiesOf(quad)).toEqual(FRESH);
      expect(VERTICES.map((i) => [quad.color(i), quad.hasNormal(i), quad.y(i)])).toEqual(
        Array(4).fill([0xffffffff, false, 0]),
      );
    }
  });

  test('keeps every property, whatever the others are, through growth and copying', () => {
    const face = fc.constantFrom(undefined, ...Direction.VALUES);
    const properties = fc.record({
      cullFace: face,
      nominalFace: face,
      renderLayer: fc.constantFrom(undefined, 'solid', 'cutout', 'translucent'),
      emissive: fc.boolean(),
      diffuseShade: fc.boolean(),
      ambientOcclusion: fc.constantFrom('default', 'true', 'false'),
      glint: fc.constantFrom(undefined, 'none', 'standard', 'special'),
      shadeMode: fc.constantFrom('enhanced', 'vanilla'),
      tintIndex: fc.integer(),
      tag: fc.integer(),
    });
    fc.assert(
      fc.property(fc.array(properties, { maxLength: 40, size: 'max' }), (quads) => {
        const mesh = new MutableMesh();
        for (const values of quads) {
          const quad = mesh.emitter();
          for (const name of Object.keys(FRESH)) quad[name](values[name]);
          quad.emit();
        }
        const copy = new MutableMesh();
        mesh.immutableCopy().outputTo(copy.emitter());
        expect(map(copy, propertiesOf)).toEqual(quads);
      }),
    );
  });

  test('copies vectors into a target or a new one', () => {
    const quad = new MutableMesh().emitter().pos(1, [1, 2, 3]).uv(1, [0.25, 0.5]).normal(1, [0, -1, 0.5]);
    const target = [0, 0, 0];
    expect(quad.copyPos(1, target)).toBe(target);
    expect([target, [...quad.copyUv(1, null)], quad.posByIndex(1, 2)]).toEqual([[1, 2, 3], [0.25, 0.5], 3]);
    expect([...quad.copyNormal(1)!]).toEqual([0, -1, Math.fround(63 / 127)]);
    expect([quad.copyNormal(0), quad.normalX(0), quad.normalY(0), quad.normalZ(0)]).toEqual([undefined, NaN, NaN, NaN]);
  });

  test('goes to the form of the game and back', () => {
    const sprite = { minU: 0, minV: 0, maxU: 0.5, maxV: 0.5 };
    const quad = new MutableMesh()
      .emitter()
      .square('east', 0, 0, 1, 1, 0)
      .spriteBake(sprite, MutableQuadView.BAKE_LOCK_UV);
    quad.color(0, 0x80112233).tintIndex(1).diffuseShade(false).lightmap(0x700050, 0x700050, 0x300090, 0xf000f0);
    const baked = quad.toBakedQuad(sprite);
    expect(baked).toMatchObject({ face: 'east', sprite, tintIndex: 1, shade: false, lightEmission: 3 });
    expect(baked.vertexData[3]).toBe(0x80332211 | 0);
    expect(new MutableMesh().emitter().fromBakedQuad(baked).toBakedQuad(sprite)).toEqual(baked);
    expect(quad.emissive(true).toBakedQuad(sprite).lightEmission).toBe(15);
    const words = new Int32Array(2 * QuadView.VANILLA_QUAD_STRIDE);
    quad.toVanilla(words, 32);
    expect(words).toEqual(Int32Array.of(...Array(32).fill(0), ...baked.vertexData));
  });

  test.each([
    ['vertex index', (quad) => quad.pos(4, 0, 0, 0)],
    ['vertex index', (quad) => quad.x(-1)],
    ['vertex index', (quad) => quad.uv(0.5, 0, 0)],
    ['coordinate index', (quad) => quad.posByIndex(0, 3)],
    ['direction', (quad) => quad.cullFace('top')],
    ['direction', (quad) => quad.square(undefined, 0, 0, 1, 1, 0)],
    ['solid, cutout, translucent', (quad) => quad.renderLayer('glass')],
    ['do not fit', (quad) => quad.toVanilla(new Int32Array(32), 1)],
    ['32 words', (quad) => quad.fromVanilla([1, 2])],
    ['toBuffer', () => Mesh.fromBuffer(new ArrayBuffer(10))],
  ])('refuses a mistake, naming the %s', (text, misuse) => {
    expect(() => misuse(new MutableMesh().emitter())).toThrow(twillError('INVALID_ARGUMENT', text));
  });
});

describe('transforms', () => {
  test('run newest first, and a dropped quad leaves nothing behind', () => {
    const mesh = new MutableMesh();
    const quad = mesh.emitter();
    quad.pushTransform((one) => one.tag(one.tag() * 10) && one.tag() !== 20);
    quad.pushTransform((one) => Boolean(one.tag(one.tag() + 1)));
    quad.tag(1).emissive(true).emit();
    quad.tag(2).emit().popTransform().tag(4).emit().popTransform().tag(5).emit();
    expect(map(mesh, (one) => [one.tag(), one.emissive()])).toEqual([
      [30, false],
      [40, false],
      [5, false],
    ]);
    expect(() => quad.popTransform()).toThrow(twillError('INVALID_STATE'));
  });

  test.each([
    ['square', (quad) => quad.square('up', 0, 0, 1, 1, 0)],
    ['pos', (quad) => quad.cullFace('up').pos(0, 0, 1, 0).pos(1, 0, 1, 1).pos(2, 1, 1, 1).pos(3, 1, 1, 0)],
  ])('an upward quad from %s that is turned over faces down', (_, build) => {
    const facing = (quad) => [quad.lightFace(), ...quad.faceNormal()];
    const mesh = new MutableMesh();
    const seen = [];
    mesh.emitter().pushTransform((quad) => {
      seen.push(facing(quad));
      for (const i of VERTICES) quad.pos(i, quad.x(i), 1 - quad.y(i), 1 - quad.z(i));
      return seen.push(facing(quad)) > 0;
    });
    build(mesh.emitter()).emit();
    expect([...seen, ...map(mesh.immutableCopy(), facing)]).toEqual([
      ['up', 0, 1, 0],
      ['down', 0, -1, 0],
      ['down', 0, -1, 0],
    ]);
  });

  test('one that emits is refused, and the emitter works afterwards', () => {
    const mesh = new MutableMesh();
    const quad = mesh.emitter().pushTransform(() => Boolean(quad.emit()));
    expect(() => quad.tag(1).emit()).toThrow(twillError('INVALID_STATE'));
    quad.popTransform().emit();
    expect(map(mesh, (one) => one.tag())).toEqual([0]);
  });
});

describe('a mesh', () => {
  function tagged(count) {
    const mesh = new MutableMesh();
    for (let tag = 0; tag < count; tag++) mesh.emitter().tag(tag).emit();
    return mesh;
  }

  test('changes in place without touching its copies', () => {
    const mesh = tagged(2);
    const copy = mesh.immutableCopy();
    mesh.forEachMutable((quad) => quad.tag(quad.tag() + 5));
    expect([map(mesh, (quad) => quad.tag()), map(copy, (quad) => quad.tag())]).toEqual([
      [5, 6],
      [0, 1],
    ]);
  });

  test('can be visited inside a visit, and output to itself', () => {
    const mesh = tagged(7);
    expect(map(mesh, (quad) => map(mesh, () => 0).length + quad.tag())).toEqual([7, 8, 9, 10, 11, 12, 13]);
    mesh.outputTo(mesh.emitter());
    expect(map(mesh, (quad) => quad.tag()).join('')).toBe('01234560123456');
  });

  test('is transferred to a worker and back', async () => {
    const source =
      "const port = require('worker_threads').parentPort; port.once('message', (b) => port.postMessage(b, [b]))";
    const worker = new Worker(source, { eval: true, execArgv: [] });
    const mesh = tagged(3).immutableCopy();
    const buffer = mesh.toBuffer();
    worker.postMessage(buffer, [buffer]);
    const [returned] = await once(worker, 'message');
    expect([buffer.byteLength, mesh.size, map(Mesh.fromBuffer(returned), (quad) => quad.tag())]).toEqual([
      0,
      3,
      [0, 1, 2],
    ]);
  });
});

test('SpriteFinder and ModelHelper sort quads by cull face, each with its sprite', () => {
  const sprites = Array.from({ length: 60 }, (_, i) => {
    const [minU, minV] = [(i % 8) / 8, (i >> 3) / 8];
    return { minU, minV, maxU: minU + 1 / 8, maxV: minV + 1 / 8 };
  });
  const missing = { minU: 0, minV: 0, maxU: 0, maxV: 0 };
  const finder = new SpriteFinder(sprites, missing);
  expect(sprites.map(({ minU, minV }) => finder.find(minU, minV))).toEqual(sprites);
  expect([finder.find(0.9, 0.9), finder.find(-1, 2), finder.find(NaN, 0)]).toEqual([missing, missing, missing]);

  const mesh = new MutableMesh();
  mesh.emitter().square('west', 0, 0, 1, 1, 0).spriteBake(sprites[13], MutableQuadView.BAKE_LOCK_UV).emit();
  mesh.emitter().square('west', 0, 0, 1, 1, 0.5).spriteBake(sprites[59], MutableQuadView.BAKE_LOCK_UV).emit();
  const lists = ModelHelper.toQuadLists(mesh, finder).map((list) => list.map(({ sprite }) => sprites.indexOf(sprite)));
  expect(lists).toEqual([[], [], [], [], [13], [], [59]]);
  const faces = [...Direction.VALUES, undefined];
  expect(faces.map(ModelHelper.toFaceIndex)).toEqual([0, 1, 2, 3, 4, 5, ModelHelper.NULL_FACE_ID]);
  expect(faces.map((_, index) => ModelHelper.faceFromIndex(index))).toEqual(faces);
});
