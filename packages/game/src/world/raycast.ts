import { type Axis, BlockPos, type Direction, TwillError, type Vec3 } from '@twillmc/core';
import type { Box } from './box.js';
import type { BlockHitResult } from './hit-results.js';

const MAX_LENGTH = 1024;
const AXES: readonly Axis[] = ['x', 'y', 'z'];
/**
 * The side by which a ray enters a block, when it goes up each axis and when it goes down. It is no object with `x`,
 * `y` and `z`: one that held anything but numbers would make the engine box the coordinates of every point in the
 * process.
 */
const ENTERED_BY: readonly Direction[] = ['west', 'east', 'down', 'up', 'north', 'south'];

/** A straight line. A point on it is named by its fraction of the way, from 0 to 1. */
export class Ray {
  readonly #from: Vec3;
  readonly #delta: Vec3;

  constructor(from: Vec3, to: Vec3) {
    this.#from = from;
    this.#delta = { x: to.x - from.x, y: to.y - from.y, z: to.z - from.z };
    const length = Math.hypot(this.#delta.x, this.#delta.y, this.#delta.z);
    if (!(length <= MAX_LENGTH))
      throw new TwillError('INVALID_ARGUMENT', `A ray is at most ${MAX_LENGTH} blocks long, not ${length}`);
  }

  pointAt(fraction: number): Vec3 {
    const from = this.#from;
    const delta = this.#delta;
    return { x: from.x + delta.x * fraction, y: from.y + delta.y * fraction, z: from.z + delta.z * fraction };
  }

  /** The first block on it that `stops` it. Every block is a whole cube. */
  firstBlock(stops: (pos: BlockPos) => boolean): Required<BlockHitResult> | undefined {
    const delta = this.#delta;
    let blockPos = BlockPos.ofFloored(this.#from);
    let axis = AXES.reduce((best, other) => (Math.abs(delta[other]) > Math.abs(delta[best]) ? other : best));
    let fraction = 0;
    while (fraction <= 1) {
      if (stops(blockPos))
        return {
          blockPos,
          side: ENTERED_BY[AXES.indexOf(axis) * 2 + (delta[axis] > 0 ? 0 : 1)] as Direction,
          pos: this.pointAt(fraction),
        };
      const exits = AXES.map((along) => this.#exit(blockPos, along));
      fraction = Math.min(...exits);
      axis = AXES[exits.indexOf(fraction)] as Axis;
      blockPos = { ...blockPos, [axis]: blockPos[axis] + Math.sign(delta[axis]) };
    }
    return undefined;
  }

  /** Where it enters a box, if it does. */
  entryInto({ min, max }: Box): number | undefined {
    let enters = 0;
    let leaves = 1;
    for (const axis of AXES) {
      const start = this.#from[axis];
      const delta = this.#delta[axis];
      if (delta === 0 && (start < min[axis] || start >= max[axis])) return undefined;
      if (delta === 0) continue;
      const atMin = (min[axis] - start) / delta;
      const atMax = (max[axis] - start) / delta;
      enters = Math.max(enters, Math.min(atMin, atMax));
      leaves = Math.min(leaves, Math.max(atMin, atMax));
    }
    return enters <= leaves ? enters : undefined;
  }

  #exit(block: BlockPos, axis: Axis): number {
    const delta = this.#delta[axis];
    if (delta === 0) return Number.POSITIVE_INFINITY;
    return (block[axis] + (delta > 0 ? 1 : 0) - this.#from[axis]) / delta;
  }
}
