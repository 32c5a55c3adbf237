import type { Axis, Vec3 } from '@twillmc/core';
import { type BlockView, Box } from '@twillmc/game';
import type { BlockShapes } from './block-shapes.js';

const HALF_WIDTH = 0.3;
const HEIGHT = 1.8;
/** Sums of floats miss a face by less than this. */
const SLACK = 1e-7;
const AXES = ['y', 'x', 'z'] as const;

const shifted = (point: Vec3, by: Vec3): Vec3 => ({ x: point.x + by.x, y: point.y + by.y, z: point.z + by.z });

/** The box of a player whose feet are at `pos`. */
export function playerBox({ x, y, z }: Vec3): Box {
  return {
    min: { x: x - HALF_WIDTH, y, z: z - HALF_WIDTH },
    max: { x: x + HALF_WIDTH, y: y + HEIGHT, z: z + HALF_WIDTH },
  };
}

/** The boxes of the blocks that a player at `pos` can meet within one step of `motion`. */
export function obstaclesNear(world: BlockView, shapes: BlockShapes, pos: Vec3, motion: Vec3): Box[] {
  const [from, to] = [playerBox(pos), playerBox(shifted(pos, motion))];
  // One more on each side, for fences below and steps above.
  const range = (axis: Axis): [number, number] => [
    Math.floor(Math.min(from.min[axis], to.min[axis])) - 1,
    Math.floor(Math.max(from.max[axis], to.max[axis])) + 1,
  ];
  const [[minX, maxX], [minY, maxY], [minZ, maxZ]] = [range('x'), range('y'), range('z')];
  const boxes: Box[] = [];
  for (let x = minX; x <= maxX; x++) {
    for (let y = minY; y <= maxY; y++) {
      for (let z = minZ; z <= maxZ; z++) {
        const corner = { x, y, z };
        for (const { min, max } of shapes(world.getBlockState(corner))) {
          boxes.push({ min: shifted(min, corner), max: shifted(max, corner) });
        }
      }
    }
  }
  return boxes;
}

/** How much of `distance` a box can move along an axis. What it is already inside does not hold it. */
function freeDistance(box: Box, axis: Axis, distance: number, obstacles: readonly Box[]): number {
  let free = distance;
  for (const { min, max } of obstacles) {
    const overlaps = (other: Axis): boolean =>
      other === axis || (box.max[other] > min[other] + SLACK && box.min[other] < max[other] - SLACK);
    if (!AXES.every(overlaps)) continue;
    if (free > 0 && box.max[axis] <= min[axis] + SLACK) free = Math.min(free, Math.max(0, min[axis] - box.max[axis]));
    if (free < 0 && box.min[axis] >= max[axis] - SLACK) free = Math.max(free, Math.min(0, max[axis] - box.min[axis]));
  }
  return free;
}

/** Where a player ends up who moves one axis at a time, and so slides along walls. */
export function slide(pos: Vec3, motion: Vec3, obstacles: readonly Box[]): Vec3 {
  let at = pos;
  for (const axis of AXES)
    at = { ...at, [axis]: at[axis] + freeDistance(playerBox(at), axis, motion[axis], obstacles) };
  return at;
}

/** Whether there is ground within `depth` below a player. */
export function hasGround(pos: Vec3, depth: number, obstacles: readonly Box[]): boolean {
  const { min, max } = Box.expand(playerBox(pos), -SLACK);
  const below = { min: { ...min, y: pos.y - depth }, max: { ...max, y: pos.y } };
  return obstacles.some((obstacle) => Box.intersects(below, obstacle));
}
