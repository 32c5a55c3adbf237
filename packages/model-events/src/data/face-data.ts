import { Direction } from '@twillmc/core';
import type { ReadonlyQuat } from 'gl-matrix';
import { type Cuboid, cornersOf, type Triple, triple } from '../parts/cuboid.js';
import type { MatrixStack } from '../render/matrix-stack.js';
import type { ModelVisitor } from './model-visitor.js';

const HALF_ROOT = Math.SQRT1_2;
const ROTATIONS: Record<Direction, readonly [number, number, number, number]> = {
  down: [1, 0, 0, 0],
  up: [0, 0, 0, 1],
  north: [0, -HALF_ROOT, HALF_ROOT, 0],
  south: [HALF_ROOT, 0, 0, HALF_ROOT],
  west: [0.5, -0.5, 0.5, 0.5],
  east: [0.5, 0.5, -0.5, 0.5],
};

/** One face of a cuboid: in pixels, in the part's space, and with dilation. */
export class FaceData {
  /** The name it was built under. Model space has y down, so `down` is the visible top. */
  readonly direction: Direction;
  /** The way it really faces: west and east change places on a mirrored cuboid. */
  readonly lightingDirection: Direction;
  /** The game's quaternion for `direction`, which turns +y that way. */
  readonly rotation: ReadonlyQuat;
  /** Its corners, anticlockwise seen from outside. */
  readonly corners: readonly Triple[];
  readonly min: Triple;
  readonly max: Triple;
  /** Its extent along each axis, of which one is 0. */
  readonly size: Triple;
  readonly center: Triple;

  /** @internal Ask a `CubeData` instead. */
  constructor(cuboid: Cuboid, direction: Direction) {
    const corners = cornersOf(cuboid, direction);
    const swapped = cuboid.mirror && Direction.axis(direction) === 'x';
    this.direction = direction;
    this.lightingDirection = swapped ? Direction.opposite(direction) : direction;
    this.rotation = Object.freeze(ROTATIONS[direction]);
    this.corners = Object.freeze(cuboid.mirror ? corners.reverse() : corners);
    this.min = triple((axis) => Math.min(...corners.map((corner) => corner[axis])));
    this.max = triple((axis) => Math.max(...corners.map((corner) => corner[axis])));
    this.size = triple((axis) => this.max[axis] - this.min[axis]);
    this.center = triple((axis) => (this.min[axis] + this.max[axis]) / 2);
  }

  /** Visits the face, with `matrices` in the part's space. Returns false if the visitor stopped. */
  traverse(matrices: MatrixStack, visitor: ModelVisitor): boolean {
    return visitor.visitFace(matrices, this);
  }
}
