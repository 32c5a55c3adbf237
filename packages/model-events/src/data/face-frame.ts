import { type Direction, TwillError } from '@twillmc/core';
import { mat4 } from 'gl-matrix';
import type { Cuboid, Triple } from '../parts/cuboid.js';
import type { MatrixStack } from '../render/matrix-stack.js';

/** A face as the creature would call it. */
export type FaceName = 'top' | 'bottom' | 'front' | 'back' | 'right' | 'left';

/** The extent of a face in pixels, along the x and z that `moveToFace` leaves. */
export interface FaceSize {
  readonly width: number;
  readonly height: number;
}

const DIRECTIONS = /* @__PURE__ */ new Map<FaceName, Direction>([
  ['top', 'down'],
  ['bottom', 'up'],
  ['front', 'north'],
  ['back', 'south'],
  ['right', 'west'],
  ['left', 'east'],
]);

// The x, y and z of each face's frame, in the part's space. y points inward.
// biome-ignore format: a table
const AXES: Record<Direction, readonly [Triple, Triple, Triple]> = {
  down:  [[ 1, 0,  0], [ 0,  1,  0], [0, 0, 1]],
  up:    [[-1, 0,  0], [ 0, -1,  0], [0, 0, 1]],
  north: [[-1, 0,  0], [ 0,  0,  1], [0, 1, 0]],
  south: [[ 1, 0,  0], [ 0,  0, -1], [0, 1, 0]],
  west:  [[ 0, 0,  1], [ 1,  0,  0], [0, 1, 0]],
  east:  [[ 0, 0, -1], [-1,  0,  0], [0, 1, 0]],
};

/** The model-space direction of a face. Throws `INVALID_ARGUMENT` if there is no such name. */
export function directionOf(face: FaceName): Direction {
  const direction = DIRECTIONS.get(face);
  if (direction) return direction;
  throw new TwillError('INVALID_ARGUMENT', `A face is one of ${[...DIRECTIONS.keys()].join(', ')}, not "${face}"`);
}

/** The place of one side of a cuboid, for things to stand on. */
export class FaceFrame {
  readonly #local: mat4;
  readonly #unscaled: FaceSize;
  readonly #size = { width: 0.5, height: 0.5 };

  constructor({ min, size, dilation }: Cuboid, direction: Direction) {
    const [x, y, z] = AXES[direction];
    const axes = [0, 1, 2] as const;
    const extent = (axis: 0 | 1 | 2): number => size[axis] + 2 * dilation[axis];
    const along = (vector: Triple): number => axes.reduce<number>((sum, i) => sum + Math.abs(vector[i]) * extent(i), 0);
    const center = axes.map((axis) => (min[axis] + size[axis] / 2 - (y[axis] * extent(axis)) / 2) / 16);
    this.#local = Float32Array.of(...x, 0, ...y, 0, ...z, 0, ...center, 1);
    this.#unscaled = { width: along(x), height: along(z) };
  }

  /** Moves `matrices` from the part's space onto the face. Gives nothing if the part is scaled down to a line. */
  enter(matrices: MatrixStack): FaceSize | undefined {
    const m = matrices.peek();
    mat4.multiply(m, m, this.#local);

    // The stack may stretch, shear and mirror. Keep the face's plane and its z, and rebuild x and y square to them.
    const zx = m[8] as number;
    const zy = m[9] as number;
    const zz = m[10] as number;
    let yx = zy * (m[2] as number) - zz * (m[1] as number);
    let yy = zz * (m[0] as number) - zx * (m[2] as number);
    let yz = zx * (m[1] as number) - zy * (m[0] as number);
    const area = Math.sqrt(yx * yx + yy * yy + yz * yz);
    if (!(area > 0)) return undefined;
    const inward = (yx * (m[4] as number) + yy * (m[5] as number) + yz * (m[6] as number) < 0 ? -1 : 1) / area;
    yx *= inward;
    yy *= inward;
    yz *= inward;
    const scale = Math.sqrt(area);
    const stretch = Math.sqrt(zx * zx + zy * zy + zz * zz) / scale;
    m[0] = (yy * zz - yz * zy) / stretch;
    m[1] = (yz * zx - yx * zz) / stretch;
    m[2] = (yx * zy - yy * zx) / stretch;
    m[4] = yx * scale;
    m[5] = yy * scale;
    m[6] = yz * scale;
    m[8] = zx / stretch;
    m[9] = zy / stretch;
    m[10] = zz / stretch;
    this.#size.width = this.#unscaled.width / stretch;
    this.#size.height = this.#unscaled.height * stretch;
    return this.#size;
  }
}
