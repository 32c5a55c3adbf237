import type { BlockPos, Vec3 } from '@twillmc/core';

/** A box along the axes. It holds its `min`, and ends just before its `max`. */
export interface Box {
  readonly min: Vec3;
  readonly max: Vec3;
}

/**
 * Makes and compares boxes.
 *
 * @example
 * const arena = Box.enclosing({ x: -8, y: 64, z: -8 }, { x: 8, y: 70, z: 8 });
 * Box.contains(arena, player.pos);
 */
export const Box = {
  /** The box between two opposite corners. */
  of(first: Vec3, second: Vec3): Box {
    return {
      min: { x: Math.min(first.x, second.x), y: Math.min(first.y, second.y), z: Math.min(first.z, second.z) },
      max: { x: Math.max(first.x, second.x), y: Math.max(first.y, second.y), z: Math.max(first.z, second.z) },
    };
  },
  /** The box of two blocks and of all between them. */
  enclosing(first: BlockPos, second: BlockPos): Box {
    const { min, max } = Box.of(first, second);
    return { min, max: { x: max.x + 1, y: max.y + 1, z: max.z + 1 } };
  },
  /**
   * A box that is larger by `distance` on every side.
   *
   * @param distance - In blocks.
   * @example
   * const around = Box.expand(player.boundingBox, 2);
   */
  expand({ min, max }: Box, distance: number): Box {
    return {
      min: { x: min.x - distance, y: min.y - distance, z: min.z - distance },
      max: { x: max.x + distance, y: max.y + distance, z: max.z + distance },
    };
  },
  /** Whether a point is in a box. */
  contains({ min, max }: Box, { x, y, z }: Vec3): boolean {
    return x >= min.x && x < max.x && y >= min.y && y < max.y && z >= min.z && z < max.z;
  },
  /** Whether two boxes overlap. Touching is not enough. */
  intersects(a: Box, b: Box): boolean {
    const alongX = a.min.x < b.max.x && a.max.x > b.min.x;
    return alongX && a.min.y < b.max.y && a.max.y > b.min.y && a.min.z < b.max.z && a.max.z > b.min.z;
  },
} as const;
