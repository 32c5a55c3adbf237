import type { Vec3 } from './positions.js';

/** A side of a block. North is -z, west is -x and down is -y. */
export type Direction = 'down' | 'up' | 'north' | 'south' | 'west' | 'east';

/** A coordinate axis. */
export type Axis = 'x' | 'y' | 'z';

const VALUES: readonly Direction[] = ['down', 'up', 'north', 'south', 'west', 'east'];
const HORIZONTAL: readonly Direction[] = ['north', 'east', 'south', 'west'];

const SIDES: Record<Direction, { id: number; axis: Axis; vector: Vec3 }> = {
  down: { id: 0, axis: 'y', vector: { x: 0, y: -1, z: 0 } },
  up: { id: 1, axis: 'y', vector: { x: 0, y: 1, z: 0 } },
  north: { id: 2, axis: 'z', vector: { x: 0, y: 0, z: -1 } },
  south: { id: 3, axis: 'z', vector: { x: 0, y: 0, z: 1 } },
  west: { id: 4, axis: 'x', vector: { x: -1, y: 0, z: 0 } },
  east: { id: 5, axis: 'x', vector: { x: 1, y: 0, z: 0 } },
};

/**
 * Helpers for directions.
 *
 * @example
 * Direction.opposite('north'); // 'south'
 * for (const side of Direction.HORIZONTAL) console.log(world.getBlockState(BlockPos.offset(pos, side)));
 */
export const Direction = {
  /** All six, in the order of the game's ids. */
  VALUES,
  /** The four horizontal ones, clockwise seen from above. */
  HORIZONTAL,
  /** Whether `value` names a direction. */
  isValid(value: unknown): value is Direction {
    return VALUES.includes(value as Direction);
  },
  /** The game's number for it: its index in `VALUES`. */
  id(direction: Direction): number {
    return SIDES[direction].id;
  },
  /** The direction that points the other way. */
  opposite(direction: Direction): Direction {
    return VALUES[SIDES[direction].id ^ 1] as Direction;
  },
  /** The axis it lies on. */
  axis(direction: Direction): Axis {
    return SIDES[direction].axis;
  },
  /** Its unit vector. */
  vector(direction: Direction): Vec3 {
    return SIDES[direction].vector;
  },
};
