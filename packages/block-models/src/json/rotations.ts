// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { mat3, quat, type ReadonlyMat3, vec3 } from 'gl-matrix';
import type { Triple } from './json-values.js';
import type { ModelElement } from './model-file.js';

// Plain arrays, because gl-matrix's own are of 32-bit floats.
const newMatrix = (): mat3 => [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** The right-handed turn about x, then y, then z. */
function fromDegrees([x, y, z]: Triple): mat3 {
  const turn: quat = [0, 0, 0, 1];
  const radians = Math.PI / 180;
  quat.rotateX(turn, quat.rotateY(turn, quat.rotateZ(turn, turn, z * radians), y * radians), x * radians);
  return mat3.fromQuat(newMatrix(), turn);
}

/** The exact matrix of a blockstate's quarter turns, which go the other way round. */
export function blockRotation([x, y, z]: Triple): mat3 {
  return Array.from(fromDegrees([-90 * x, -90 * y, -90 * z]), Math.round) as mat3;
}

/** The matrix of an element's rotation. A rescale stretches each axis before the turn. */
export function elementRotation({ degrees, rescale }: NonNullable<ModelElement['rotation']>): mat3 {
  const matrix = fromDegrees(degrees);
  for (let column = 0; rescale && column < 9; column += 3) {
    const largest = Math.max(...[0, 1, 2].map((row) => Math.abs(matrix[column + row]!)));
    for (let row = 0; row < 3; row++) matrix[column + row]! /= largest;
  }
  return matrix;
}

/** Applies `matrix` to `point` in place, about `origin`. */
export function turnAbout(point: vec3, matrix: ReadonlyMat3, origin: Triple): vec3 {
  return vec3.add(point, vec3.transformMat3(point, vec3.subtract(point, point, origin), matrix), origin);
}
