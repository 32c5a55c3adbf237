import type { Identifier } from '@twillmc/core';
import type { QuadEmitter } from '@twillmc/mesh';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { Pose } from '../baking/pose.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { type Cuboid, emitCuboids, MIDDLE, SIXTEENTHS, yawOf } from './cuboids.js';

/** Each leg with its roll. */
const HEAD_LEGS: readonly [number, Cuboid][] = [
  [90, [50, 6, 0, 6, 0, 3, 3, 3]],
  [180, [50, 18, -16, 6, 0, 3, 3, 3]],
];
const FOOT_LEGS: readonly [number, Cuboid][] = [
  [0, [50, 0, 0, 6, -16, 3, 3, 3]],
  [270, [50, 12, -16, 6, -16, 3, 3, 3]],
];

/** Emits a half of a bed as its texture has it: on end. */
export function emitBedHalf(emitter: QuadEmitter, pose: Pose, sprite: AtlasSprite, isHead: boolean): void {
  emitCuboids(emitter, pose, { sprite }, [0, isHead ? 0 : 22, 0, 0, 0, 16, 16, 6]);
  for (const [roll, leg] of isHead ? HEAD_LEGS : FOOT_LEGS)
    emitCuboids(emitter, pose.rotateZ(roll).rotateX(90), { sprite }, leg);
}

/** Lays a half of a bed down in its block. */
export function layBed(pose: Pose, yaw: number): Pose {
  return pose
    .translate(0, 9, 0)
    .rotateX(90)
    .about(MIDDLE, (centre) => centre.rotateZ(180 + yaw));
}

/** The renderer of a bed. */
export function bedRenderer(texture: Identifier): BlockEntityRendererFactory {
  return ({ addSprite }) => {
    addSprite(texture);
    return {
      render: (emitter, baker, state) =>
        emitBedHalf(emitter, layBed(SIXTEENTHS, yawOf(state)), baker.getSprite(texture), state.get('part') === 'head'),
    };
  };
}
