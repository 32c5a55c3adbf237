import type { Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { QuadEmitter } from '@twillmc/mesh';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { Pose } from '../baking/pose.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { emitCuboids, MIDDLE, SIXTEENTHS, yawOf } from './cuboids.js';

/** Emits a shulker box in the space of an entity model. `openness` is from 0 to 1. */
export function emitShulkerBox(emitter: QuadEmitter, pose: Pose, sprite: AtlasSprite, openness = 0): void {
  const lid = pose.translate(0, -8 * openness, 0).rotateY(270 * openness);
  emitCuboids(emitter, pose, { sprite }, [0, 28, -8, 16, -8, 16, 8, 16]);
  emitCuboids(emitter, lid, { sprite }, [0, 0, -8, 8, -8, 16, 12, 16]);
}

/** Stands a shulker box in its block, with its lid towards the `facing` of a state, or else up. */
export function standShulkerBox(pose: Pose, state: BlockState = BlockState.AIR): Pose {
  const facing = state.get('facing') ?? 'up';
  // A little smaller, so that its faces stay clear of its neighbours'.
  let turned = pose.translate(...MIDDLE).scale(0.9995);
  if (facing === 'down') turned = turned.rotateX(180);
  else if (facing !== 'up') turned = turned.rotateX(90).rotateZ(yawOf(state));
  return turned.scale(1, -1, -1).translate(0, -16, 0);
}

/** The renderer of a shulker box. */
export function shulkerBoxRenderer(texture: Identifier): BlockEntityRendererFactory {
  return ({ addSprite }) => {
    addSprite(texture);
    return {
      render: (emitter, baker, state) =>
        emitShulkerBox(emitter, standShulkerBox(SIXTEENTHS, state), baker.getSprite(texture)),
    };
  };
}
