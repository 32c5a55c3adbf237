import { Direction } from '@twillmc/core';
import { checkFields, checkNumbers, invalidModel } from './check-model.js';

/** Values for x, y and z. gl-matrix takes it as a vector. */
export type Triple = readonly [x: number, y: number, z: number];

/** Describes a box of a part. Lengths are in pixels, 16 to a block. */
export interface CuboidData {
  /** Its lowest corner, from the part's pivot. */
  readonly min: Triple;
  readonly size: Triple;
  /** Where its unfolded box begins on the texture. Default: the top left corner. */
  readonly uv?: readonly [u: number, v: number];
  /** How far every side is moved outward, leaving the texture as it is. Default: 0. */
  readonly dilation?: number | Triple;
  /** Flips the texture from left to right. */
  readonly mirror?: boolean;
  /** The faces to draw. Default: all six. */
  readonly faces?: readonly Direction[];
}

/** A box of a part, with the defaults filled in. */
export interface Cuboid extends Required<CuboidData> {
  readonly dilation: Triple;
  /** Its highest corner, without dilation. */
  readonly max: Triple;
}

// In the game's order. The digits of a corner pick the low or high end of x, y and z.
const CORNERS: Record<Direction, readonly number[]> = {
  down: [0b101, 0b001, 0b000, 0b100],
  up: [0b110, 0b010, 0b011, 0b111],
  west: [0b000, 0b001, 0b011, 0b010],
  north: [0b100, 0b000, 0b010, 0b110],
  east: [0b101, 0b100, 0b110, 0b111],
  south: [0b001, 0b101, 0b111, 0b011],
};

/** A frozen vector from a function of the axis. */
export function triple(at: (axis: 0 | 1 | 2) => number): Triple {
  return Object.freeze([at(0), at(1), at(2)] as const);
}

/** Checks a description and fills in its defaults. */
export function createCuboid(place: string, data: CuboidData): Cuboid {
  checkFields(place, data, ['min', 'size', 'uv', 'dilation', 'mirror', 'faces']);
  const { uv = [0, 0], dilation = 0, mirror = false, faces = Direction.VALUES } = data;
  if (!Array.isArray(faces) || !faces.every(Direction.isValid)) {
    throw invalidModel(place, `faces must be a list of ${Direction.VALUES.join(', ')}, not ${String(faces)}`);
  }
  const min = checkNumbers(place, 'min', data.min, 3);
  const size = checkNumbers(place, 'size', data.size, 3, 0);
  return Object.freeze({
    min,
    size,
    max: triple((axis) => min[axis] + size[axis]),
    uv: checkNumbers(place, 'uv', uv, 2),
    dilation: checkNumbers(place, 'dilation', typeof dilation === 'number' ? triple(() => dilation) : dilation, 3),
    mirror,
    faces: Object.freeze((Object.keys(CORNERS) as Direction[]).filter((face) => faces.includes(face))),
  });
}

/** The four corners of a face in pixels, with dilation and mirroring, before mirroring reverses their order. */
export function cornersOf({ min, max, dilation, mirror }: Cuboid, face: Direction): Triple[] {
  return CORNERS[face].map((corner) => {
    const bits = mirror ? corner ^ 0b100 : corner;
    return triple((axis) => (bits & (0b100 >> axis) ? max[axis] + dilation[axis] : min[axis] - dilation[axis]));
  });
}

function textureRectangle({ uv: [u, v], size: [w, h, d] }: Cuboid, face: Direction): [number, number, number, number] {
  if (face === 'down') return [u + d, v, u + d + w, v + d];
  if (face === 'up') return [u + d + w, v + d, u + d + 2 * w, v];
  const left = u + { west: 0, north: d, east: d + w, south: 2 * d + w }[face];
  return [left, v + d, left + (Direction.axis(face) === 'x' ? d : w), v + d + h];
}

/** The cuboid's quads as `VertexConsumer.quads` takes them. */
export function bakeCuboid(cuboid: Cuboid, [width, height]: readonly [number, number]): number[] {
  return cuboid.faces.flatMap((face) => {
    const [ua, va, ub, vb] = textureRectangle(cuboid, face);
    const vertices = cornersOf(cuboid, face).map(([x, y, z], i) => {
      const u = i === 0 || i === 3 ? ub : ua;
      const v = i < 2 ? va : vb;
      return [x / 16, y / 16, z / 16, u / width, v / height];
    });
    return (cuboid.mirror ? vertices.reverse() : vertices).flat();
  });
}
