import { Direction } from '@twillmc/core';
import { DataCollection, MatrixStack, ModelPart, ModelVisitor, PartView } from '@twillmc/model-events';
import { twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { mat4, vec3 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { BOX, draw, poses, rounded } from './drawing.js';

const cubeOf = (cuboid) => PartView.of(ModelPart.of({ cuboids: [cuboid] })).cubes.getFirst();
const NEGATIVE = { min: [-8, -6, -4], size: [2, 4, 3], dilation: 0.5 };

test('a view finds its relatives before anything is drawn', () => {
  const root = ModelPart.of({ children: { head: { children: { hat: {}, nose: {} } } } });
  const hat = PartView.of(root.getChild('head/hat'));
  expect(hat.root.getChild('/head/hat')).toBe(hat);
  expect(hat.root.getChild('head/cap/peak')).toBeUndefined();
  const names = [];
  hat.root.getChild('head').forEachChild(({ path }) => names.push(path.last));
  expect(names).toEqual(['hat', 'nose']);
});

test('a cube is measured without dilation, and a face with it, also below zero', () => {
  const cube = cubeOf(NEGATIVE);
  expect(cube).toMatchObject({ sizeX: 2, sizeY: 4, sizeZ: 3, max: [-6, -2, -1], center: [-7, -4, -2.5] });
  expect(cube.getFaces('top').getFirst()).toMatchObject({
    direction: 'down',
    min: [-8.5, -6.5, -4.5],
    max: [-5.5, -6.5, -0.5],
    size: [3, 0, 4],
    center: [-7, -6.5, -2.5],
  });
  expect(cubeOf({ ...BOX, faces: ['up'] }).getFaces('down')).toBe(DataCollection.of());
});

test.each(Direction.VALUES)('the face %s of a mirrored cube knows its name and where it points', (direction) => {
  const cube = cubeOf({ ...NEGATIVE, mirror: true });
  const face = cube.getFaces(direction).getFirst();
  const vectorOf = (name) => Object.values(Direction.vector(name));
  const outward = vec3.normalize([], vec3.sub([], face.center, cube.center));
  expect(rounded(outward)).toEqual(vectorOf(face.lightingDirection));
  expect(rounded(vec3.transformQuat([], [0, 1, 0], face.rotation))).toEqual(vectorOf(direction));
  const [drawn] = draw(ModelPart.of({ cuboids: [{ ...NEGATIVE, mirror: true, faces: [direction] }] }));
  expect(face.corners).toEqual(drawn.corners);
});

test('a collection works out each value once, when it is asked for', () => {
  const computed = [];
  const collection = DataCollection.of([1, 2, 3], (n) => computed.push(n) && n * 10);
  expect([collection.size, collection.getLast(), collection.getLast(), computed]).toEqual([3, 30, 30, [3]]);
  expect([...collection]).toEqual([10, 20, 30]);
  expect([-1, 3, 0.5].map((i) => collection.getAt(i))).toEqual([undefined, undefined, undefined]);
  expect([DataCollection.of().getFirst(), DataCollection.of().getLast()]).toEqual([undefined, undefined]);
});

describe('a visitor', () => {
  const cuboids = [{ ...BOX, min: [0, 0, 16] }, BOX];
  const step = (children = {}) => ({ pivot: [16, 0, 0], cuboids, children });
  const view = PartView.of(ModelPart.of(step({ a: step({ b: step() }), c: step() })));

  function walk(stopAt = '') {
    const log = [];
    const note = (kind, nameOf) => (matrices, item) => {
      log.push(`${nameOf(item)}@${mat4.getTranslation([], matrices.peek())}`);
      matrices.translate(9, 9, 9);
      matrices.push();
      return stopAt !== kind && stopAt !== nameOf(item);
    };
    const visitor = ModelVisitor.builder()
      .visitParts(note('part', ({ path }) => `/${path}`))
      .visitCubes(note('cube', () => 'cube'))
      .visitFaces(note('face', ({ direction }) => direction))
      .build();
    const matrices = new MatrixStack();
    const finished = view.traverse(matrices, visitor);
    expect([matrices.depth, matrices.peek()]).toEqual([0, mat4.create()]);
    const only = (pattern) => log.filter((entry) => pattern.test(entry));
    return { finished, log, parts: only(/^\//), cubes: only(/^cube/).length, faces: only(/^[dunswe]/).length };
  }

  test('reaches the whole tree, each item in its own space', () => {
    const { log, ...counts } = walk();
    expect(log.slice(0, 9)).toEqual([
      '/@1,0,0',
      'cube@1,0,1',
      ...Direction.VALUES.map((d) => `${d}@1,0,0`),
      'cube@1,0,0',
    ]);
    expect(counts).toEqual({
      finished: true,
      parts: ['/@1,0,0', '/a@2,0,0', '/a/b@3,0,0', '/c@2,0,0'],
      cubes: 8,
      faces: 48,
    });
  });

  test('stops the kind that answers false, after what is inside the item', () => {
    expect(walk('face')).toMatchObject({ finished: true, cubes: 8, faces: 8 });
    expect(walk('cube')).toMatchObject({ finished: true, cubes: 4, faces: 24 });
    expect(walk('/a/b')).toMatchObject({ finished: false, parts: { length: 3 }, cubes: 6, faces: 36 });
  });
});

describe('moveToFace', () => {
  const axisOf = (matrices, i) => [...matrices.peek().slice(i * 4, i * 4 + 3)];

  test('gives an undistorted frame on the drawn face, whatever the pose, scale and mirroring', () => {
    const names = { top: 0, bottom: 1, right: 2, front: 3, left: 4, back: 5 };
    fc.assert(
      fc.property(poses, poses, fc.boolean(), fc.constantFrom(...Object.keys(names)), (outer, inner, mirror, name) => {
        const model = (mirror) =>
          ModelPart.of({ ...outer, children: { a: { ...inner, cuboids: [{ ...NEGATIVE, mirror }] } } });
        const { corners, normal } = draw(model(false))[names[name]];
        const [root, matrices] = [model(mirror), new MatrixStack()];
        root.applyTransform(matrices);
        const { width, height } = PartView.of(root.getChild('a')).moveToFace(matrices, name);

        const [x, y, z, origin] = [0, 1, 2, 3].map((i) => axisOf(matrices, i));
        const scale = vec3.length(x);
        expect(vec3.distance(vec3.scale([], origin, 16), vec3.lerp([], corners[0], corners[2], 0.5))).toBeLessThan(
          1e-3,
        );
        expect(vec3.dot(y, normal) / scale).toBeCloseTo(-1, 3);
        expect([vec3.length(y) / scale, vec3.length(z) / scale]).toEqual([expect.closeTo(1, 3), expect.closeTo(1, 3)]);
        expect(mat4.determinant(matrices.peek()) / scale ** 3).toBeCloseTo(1, 3);
        const [a, b] = [vec3.sub([], corners[1], corners[0]), vec3.sub([], corners[2], corners[1])];
        expect((width * height * scale ** 2) / vec3.length(vec3.cross([], a, b))).toBeCloseTo(1, 3);
        expect((height * scale) / vec3.length(b)).toBeCloseTo(1, 3);
      }),
      { numRuns: 300 },
    );
  });

  test.each([
    ['top', [0, -1, 0], [0, 0, -1], 3, 4],
    ['bottom', [0, 1, 0], [0, 0, -1], 3, 4],
    ['front', [0, 0, -1], [0, -1, 0], 3, 5],
    ['back', [0, 0, 1], [0, -1, 0], 3, 5],
    ['right', [-1, 0, 0], [0, -1, 0], 4, 5],
    ['left', [1, 0, 0], [0, -1, 0], 4, 5],
  ])('on the %s, -y and -z point as stated, and an even scale is kept', (name, outward, forward, width, height) => {
    const matrices = new MatrixStack();
    const view = PartView.of(ModelPart.of({ scale: [2, 2, 2], cuboids: [BOX, NEGATIVE] }));
    expect(view.moveToFace(matrices, name, 1)).toEqual({ width, height });
    expect(rounded([1, 2].map((i) => vec3.scale([], axisOf(matrices, i), -0.5)))).toEqual([outward, forward]);
  });

  test('gives nothing where there is no face, and refuses an unknown name', () => {
    const move = (data, name = 'top') => PartView.of(ModelPart.of(data)).moveToFace(new MatrixStack(), name);
    expect([move({}), move({ cuboids: [BOX], scale: [0, 1, 1] })]).toEqual([undefined, undefined]);
    expect(() => move({}, 'rear')).toThrow(twillError('INVALID_ARGUMENT', 'top, bottom, front, back'));
  });
});
