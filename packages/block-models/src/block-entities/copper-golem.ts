import type { Identifier } from '@twillmc/core';
import type { QuadEmitter } from '@twillmc/mesh';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { Pose } from '../baking/pose.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { type Cuboid, emitCuboids, SIXTEENTHS, yawOf } from './cuboids.js';

/** A part's pivot, then its pitch, yaw and roll in radians. */
type Joint = readonly [x: number, y: number, z: number, pitch?: number, yaw?: number, roll?: number];

/** The torso, the head, the right and left arms and legs, and a neck and a lap for sitting. */
// biome-ignore format: a table
const PARTS: readonly (readonly Cuboid[])[] = [
  [[0, 15, -4, -6, -3, 8, 6, 6]],
  [[0, 0, -4, -5, -5, 8, 5, 10], [56, 0, -1, -2, -6, 2, 3, 2], [37, 8, -1, -9, -1, 2, 4, 2], [37, 0, -2, -13, -2, 4, 4, 4]],
  [[36, 16, -1.5, -1, -2, 3, 10, 4]],
  [[50, 16, -1.5, -1, -2, 3, 10, 4]],
  [[0, 27, -2, 0, -2, 4, 5, 4]],
  [[16, 27, -2, 0, -2, 4, 5, 4]],
  [[3, 19, -3, 0, -3, 6, 1, 6]],
  [[3, 18, -4, -3, -2.2, 8, 6, 3]],
];

// biome-ignore format: a table
const STANDING: readonly Joint[] = [[0, -5, 0], [0, -11, 0], [-5.5, -11, 0], [5.5, -11, 0], [-2, -5, 0], [2, -5, 0]];
// biome-ignore format: a table
const POSES: ReadonlyMap<string, readonly Joint[]> = /* @__PURE__ */ new Map([
  ['running', [
    [0, -5, 0.2, 0.12, 0, -0.08], [-0.4, -10.7, -1.8], [-5.9, -11.3, -1.6, 1], [5.2, -11, 0, -0.87, -0.05, -0.04],
    [-1.9, -4.3, -0.3, -0.87], [1.85, -5, 0, 0.79],
  ]],
  ['sitting', [
    [0, 0, 1.8], [0, -7, -0.2], [-5.55, -8.55, 0.65, -0.61], [5.55, -8.55, 0.65, -0.61],
    [-2.05, -2, -2, -Math.PI / 2], [2.05, -2, -2, -Math.PI / 2], [0, -7, 0.8], [0, -4, -2, 0, 0, Math.PI],
  ]],
  ['star', [
    [0, -5, 0], [0, -11, 0], [0.76, -8.63, 0, 0, 0, 1.92], [-0.76, -8.63, 0, 0, 0, -1.92],
    [-2, -5.4, 0.01, 0, 0, 0.26], [2, -5.4, 0, 0, 0, -0.26],
  ]],
]);

/** Emits a copper golem upright, with its feet at the origin and its face to the north. */
export function emitCopperGolem(emitter: QuadEmitter, ground: Pose, sprite: AtlasSprite, poseName = 'standing'): void {
  for (const [part, [x, y, z, pitch = 0, yaw = 0, roll = 0]] of (POSES.get(poseName) ?? STANDING).entries()) {
    const pose = ground.rotateZ(180).translate(x, y, z).rotatePart(pitch, yaw, roll);
    emitCuboids(emitter, pose, { sprite }, ...(PARTS[part] ?? []));
  }
}

/** The renderer of a copper golem statue. */
export function copperGolemRenderer(texture: Identifier): BlockEntityRendererFactory {
  return ({ addSprite }) => {
    addSprite(texture);
    return {
      render(emitter, baker, state) {
        const pose = SIXTEENTHS.translate(8, 0, 8).rotateY(180 - yawOf(state));
        emitCopperGolem(emitter, pose, baker.getSprite(texture), state.get('copper_golem_pose'));
      },
    };
  };
}
