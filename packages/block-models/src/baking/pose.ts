import { mat4, quat, type ReadonlyVec3, vec3 } from 'gl-matrix';
import type { Triple } from '../json/json-values.js';

/** A rotation as x, y, z and w. */
export type Quaternion = readonly [number, number, number, number];

const RADIANS = Math.PI / 180;

// Plain arrays, because gl-matrix's own are of 32-bit floats.
const newMatrix = (): mat4 => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** A placement in space, which never changes. As on a matrix stack, the step that is written last applies first. */
export class Pose {
  static readonly IDENTITY: Pose = /* @__PURE__ */ new Pose(/* @__PURE__ */ newMatrix());
  readonly #matrix: mat4;

  private constructor(matrix: mat4) {
    this.#matrix = matrix;
  }

  /** From the first three rows of a matrix, one after the other. */
  static fromRows(rows: readonly number[]): Pose {
    return new Pose(mat4.transpose(newMatrix(), [...rows.slice(0, 12), 0, 0, 0, 1] as mat4));
  }

  /** Whether it turns space inside out. */
  get isMirrored(): boolean {
    return mat4.determinant(this.#matrix) < 0;
  }

  translate(x: number, y: number, z: number): Pose {
    return new Pose(mat4.translate(newMatrix(), this.#matrix, [x, y, z]));
  }

  scale(x: number, y: number = x, z: number = x): Pose {
    return new Pose(mat4.scale(newMatrix(), this.#matrix, [x, y, z]));
  }

  rotateX(degrees: number): Pose {
    return new Pose(mat4.rotateX(newMatrix(), this.#matrix, degrees * RADIANS));
  }

  rotateY(degrees: number): Pose {
    return new Pose(mat4.rotateY(newMatrix(), this.#matrix, degrees * RADIANS));
  }

  rotateZ(degrees: number): Pose {
    return new Pose(mat4.rotateZ(newMatrix(), this.#matrix, degrees * RADIANS));
  }

  /** Turns by the pitch, then the yaw, then the roll of a part of an entity model, in radians. */
  rotatePart(pitch: number, yaw: number, roll: number): Pose {
    return this.rotateZ(roll / RADIANS)
      .rotateY(yaw / RADIANS)
      .rotateX(pitch / RADIANS);
  }

  rotateAbout(axis: Triple, radians: number): Pose {
    return new Pose(mat4.rotate(newMatrix(), this.#matrix, radians, axis) ?? this.#matrix);
  }

  rotate(rotation: Quaternion): Pose {
    return this.multiply(new Pose(mat4.fromQuat(newMatrix(), quat.normalize([0, 0, 0, 1], rotation))));
  }

  /** Takes some steps with `origin` as their fixed point. */
  about([x, y, z]: Triple, steps: (pose: Pose) => Pose): Pose {
    return steps(this.translate(x, y, z)).translate(-x, -y, -z);
  }

  /** This pose after `inner`. */
  multiply(inner: Pose): Pose {
    return new Pose(mat4.multiply(newMatrix(), this.#matrix, inner.#matrix));
  }

  /** Where a point goes. The rounding makes quarter turns exact. */
  apply(point: ReadonlyVec3): vec3 {
    const moved = vec3.transformMat4([0, 0, 0], point, this.#matrix);
    return Array.from(moved, (value) => Math.round(value * 2 ** 30) / 2 ** 30 + 0) as vec3;
  }

  /** Where a direction points afterwards. */
  applyToDirection(direction: ReadonlyVec3): vec3 {
    const moved = vec3.subtract([0, 0, 0], this.apply(direction), this.apply([0, 0, 0]));
    return vec3.normalize(moved, moved);
  }
}
