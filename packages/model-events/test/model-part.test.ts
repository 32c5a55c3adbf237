import { MatrixStack, ModelPart, RenderContext } from '@twillmc/model-events';
import { twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { mat4, vec3 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { BOX, draw, poses, quadsOf, rounded } from './drawing.js';

const brick = (more = {}) =>
  ModelPart.of({ textureSize: [64, 32], cuboids: [{ min: [0, 0, 0], size: [3, 5, 7], uv: [10, 2], ...more }] });
const inPixels = ({ uvs }) => uvs.map(([u, v]) => `${u * 64},${v * 32}`).join(' ');
const asBits = ({ corners }) => corners.map((corner) => corner.map((n) => (n > 0 ? 1 : 0)).join('')).join(' ');

describe('a cuboid', () => {
  test('has the corners, UVs and normals of the game, in its order', () => {
    expect(draw(brick()).map((quad) => [asBits(quad), inPixels(quad), rounded(quad.normal)])).toEqual([
      ['101 001 000 100', '20,2 17,2 17,9 20,9', [0, -1, 0]],
      ['110 010 011 111', '23,9 20,9 20,2 23,2', [0, 1, 0]],
      ['000 001 011 010', '17,9 10,9 10,14 17,14', [-1, 0, 0]],
      ['100 000 010 110', '20,9 17,9 17,14 20,14', [0, 0, -1]],
      ['101 100 110 111', '27,9 20,9 20,14 27,14', [1, 0, 0]],
      ['001 101 111 011', '30,9 27,9 27,14 30,14', [0, 0, 1]],
    ]);
  });

  test('mirrored, is the reflection of itself with the vertices reversed', () => {
    const reflected = draw(brick({ dilation: 1 })).map(({ corners, uvs, normal: [x, y, z] }) => ({
      corners: corners.map(([x, y, z]) => [3 - x, y, z]).reverse(),
      uvs: uvs.reverse(),
      normal: [-x, y, z],
    }));
    expect(rounded(draw(brick({ dilation: 1, mirror: true })))).toEqual(rounded(reflected));
  });

  test('dilated, grows and keeps its UVs and its stored corners', () => {
    const part = brick({ dilation: [0.5, 1, 2] });
    expect(draw(part)[0].corners[0]).toEqual([3.5, -1, 9]);
    expect(draw(part).map(inPixels)).toEqual(draw(brick()).map(inPixels));
    expect(part.cuboids[0]).toMatchObject({ min: [0, 0, 0], max: [3, 5, 7] });
  });

  test('can leave out faces, and can be flat', () => {
    expect(draw(brick({ faces: ['south', 'up'] })).map(asBits)).toEqual(['110 010 011 111', '001 101 111 011']);
    const normals = rounded(draw(brick({ size: [0, 5, 7] })).map(({ normal }) => normal.map(Math.abs)));
    expect(normals.map(String)).toEqual(['0,0,0', '0,0,0', '1,0,0', '0,0,0', '1,0,0', '0,0,0']);
  });
});

test('a part is moved, rolled, yawed, pitched and scaled, in that order, inside its parent', () => {
  fc.assert(
    fc.property(poses, poses, (outer, inner) => {
      const expected = mat4.create();
      for (const { pivot, rotation, scale } of [outer, inner]) {
        mat4.translate(expected, expected, pivot);
        mat4.rotateZ(expected, expected, rotation[2]);
        mat4.rotateY(expected, expected, rotation[1]);
        mat4.rotateX(expected, expected, rotation[0]);
        mat4.scale(expected, expected, scale);
      }
      const quads = draw(ModelPart.of({ ...outer, children: { limb: { ...inner, cuboids: [BOX] } } }));
      const corner = vec3.transformMat4([], [2, 0, 2], expected);
      expect(Math.min(...quads[0].corners.map((other) => vec3.distance(corner, other)))).toBeLessThan(1e-3);

      const center = vec3.transformMat4([], [1, 1, 1], expected);
      for (const { corners, normal } of quads) {
        const [a, b] = [vec3.sub([], corners[1], corners[0]), vec3.sub([], corners[2], corners[1])];
        expect(vec3.dot(vec3.normalize([], vec3.cross([], a, b)), normal)).toBeCloseTo(1, 3);
        expect(vec3.dot(normal, vec3.sub([], corners[0], center))).toBeGreaterThan(0);
      }
    }),
  );
});

test('invisible skips the children too, hidden does not, and resetPose undoes both', () => {
  const root = ModelPart.of({ cuboids: [BOX], children: { limb: { cuboids: [BOX], pivot: [1, 2, 3] } } });
  const before = draw(root);
  root.hidden = true;
  expect(draw(root)).toEqual(before.slice(6));
  root.visible = false;
  expect(draw(root)).toEqual([]);
  root.getChild('limb').pivotX = 9;
  root.resetPose();
  expect(draw(root)).toEqual(before);
});

const nested = (depth) => (depth === 0 ? {} : { children: { a: nested(depth - 1) } });

test.each([
  [{ children: { Head: {} } }, 'The root part: the name "Head"'],
  [{ children: { 'a/b': {} } }, 'the name "a/b"'],
  [{ children: { head: { cubes: [] } } }, 'The part head: "cubes" is not one of'],
  [{ children: { head: null } }, 'The part head: expected an object'],
  [{ children: { a: { cuboids: [BOX, { ...BOX, size: [1, -1, 1] }] } } }, 'The part a, cuboid 1: size must be 3'],
  [{ cuboids: [{ size: [1, 1, 1] }] }, 'min must be 3 numbers'],
  [{ cuboids: [{ ...BOX, faces: ['top'] }] }, 'faces must be a list of down'],
  [{ cuboids: BOX }, 'cuboids must be a list'],
  [{ pivot: [0, Number.NaN, 0] }, 'pivot must be 3 numbers, not 0,NaN,0'],
  [{ textureSize: [0, 64] }, 'textureSize must be 2 numbers of at least 1'],
  [nested(65), 'at most 64 deep'],
])('mistake %# in a description is named', (data, message) => {
  expect(() => ModelPart.of(data)).toThrow(twillError('INVALID_MODEL', message));
});

test('an unknown child is named, with those that exist', () => {
  const root = ModelPart.of({ children: { head: { children: { hat: {} } } } });
  expect(String(root.getChild('head/hat').path)).toBe('head/hat');
  expect(() => root.getChild('head/cap')).toThrow(twillError('UNKNOWN_PART', '"/head" has no child "cap"; it has hat'));
});

describe('vertex consumers', () => {
  test('keep colour, light and overlay as they grow, apart for each texture', () => {
    const context = new RenderContext();
    Object.assign(context, { color: 0x80ff2010, light: 5, overlay: 6 });
    for (let i = 0; i < 20; i++) brick().render(context, 'demo:a.png');
    brick().render(context, 'b.png');
    const [a, b] = context.vertexConsumers.buffers;
    expect([a.texture, a.quadCount, b.texture, b.quadCount]).toEqual(['demo:a.png', 120, 'minecraft:b.png', 6]);
    expect([...a.colors.subarray(0, 4), a.lights[0], a.overlays[0]]).toEqual([0xff, 0x20, 0x10, 0x80, 5, 6]);
    expect(quadsOf(a).slice(0, 6)).toEqual(quadsOf(b));
  });

  test('are dropped once they have long been unused', () => {
    const context = new RenderContext();
    brick().render(context, 'demo:gone.png');
    for (let frame = 0; frame <= 600; frame++) {
      brick().render(context, 'demo:used.png');
      context.vertexConsumers.clear();
    }
    expect(context.vertexConsumers.buffers.map(({ texture }) => texture)).toEqual(['demo:used.png']);
  });

  test('refuse half a quad', () => {
    const context = new RenderContext();
    expect(() => context.vertexConsumer.quads(new Float32Array(10), context)).toThrow(twillError('INVALID_ARGUMENT'));
  });
});

test('a matrix stack composes in call order, and refuses unmatched pushes and pops', () => {
  const matrices = new MatrixStack();
  matrices.push();
  matrices.translate(1, 0, 0);
  matrices.rotateZ(Math.PI / 2);
  matrices.rotateY(Math.PI / 2);
  matrices.rotateX(Math.PI / 2);
  matrices.multiply([0, 0, 1, 0]);
  matrices.scale(2, 3, 4);
  expect(rounded(vec3.transformMat4([], [1, 1, 1], matrices.peek()))).toEqual([5, -3, 2]);
  matrices.pop();
  expect(matrices.peek()).toEqual(mat4.create());
  expect(() => matrices.pop()).toThrow(twillError('MATRIX_STACK_UNDERFLOW'));
  for (let i = 0; i < 1024; i++) matrices.push();
  expect(() => matrices.push()).toThrow(twillError('MATRIX_STACK_OVERFLOW'));
});
