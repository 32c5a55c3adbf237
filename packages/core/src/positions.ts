import { Direction } from './direction.js';

/** A point or a vector. Any object of this shape will do, such as a Prismarine `Vec3`. */
export interface Vec3 {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** The position of a block: a {@link Vec3} of integers. */
export type BlockPos = Vec3;

/** The position of a column of 16 by 16 blocks, counted in columns. */
export interface ChunkPos {
  readonly x: number;
  readonly z: number;
}

/**
 * Helpers for block positions.
 *
 * @example
 * const feet = BlockPos.ofFloored(player.pos);
 * const ground = BlockPos.offset(feet, 'down');
 * const visited = new Set([BlockPos.key(ground)]);
 */
export const BlockPos = {
  /** The block that holds the point `x`, `y`, `z`. */
  of(x: number, y: number, z: number): BlockPos {
    // Adding 0 turns -0 into 0.
    return { x: Math.floor(x) + 0, y: Math.floor(y) + 0, z: Math.floor(z) + 0 };
  },
  /** The block that holds `point`. */
  ofFloored(point: Vec3): BlockPos {
    return BlockPos.of(point.x, point.y, point.z);
  },
  /** The position `distance` blocks towards `direction`. */
  offset(pos: BlockPos, direction: Direction, distance = 1): BlockPos {
    const { x, y, z } = Direction.vector(direction);
    return { x: pos.x + x * distance, y: pos.y + y * distance, z: pos.z + z * distance };
  },
  /** Whether both name the same block. */
  equals(a: BlockPos, b: BlockPos): boolean {
    return a.x === b.x && a.y === b.y && a.z === b.z;
  },
  /** `x,y,z`: a key for a `Map`. */
  key(pos: BlockPos): string {
    return `${pos.x},${pos.y},${pos.z}`;
  },
};

/**
 * Helpers for chunk positions.
 *
 * @example
 * ChunkPos.containing({ x: 20, y: 64, z: -1 }); // { x: 1, z: -1 }
 */
export const ChunkPos = {
  /** The chunk that holds a block or a point. */
  containing(pos: Vec3): ChunkPos {
    return { x: Math.floor(pos.x) >> 4, z: Math.floor(pos.z) >> 4 };
  },
  /** A key for a `Map`, unique within the world border. */
  key(pos: ChunkPos): number {
    return pos.x * 2 ** 23 + pos.z;
  },
};
