import type { Identifier } from '@twillmc/core';
import type { QuadEmitter } from '@twillmc/mesh';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { Pose } from '../baking/pose.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { emitCuboids, MIDDLE, SIXTEENTHS, yawOf } from './cuboids.js';

/** Emits a chest, or a half of one, that faces south. `openness` is from 0 to 1. */
export function emitChest(emitter: QuadEmitter, pose: Pose, sprite: AtlasSprite, type = 'single', openness = 0): void {
  const isSingle = type === 'single';
  const x = type === 'left' ? 0 : 1;
  const width = isSingle ? 14 : 15;
  const lockWidth = isSingle ? 2 : 1;
  let lockX = 7;
  if (!isSingle) lockX = type === 'left' ? 0 : 15;
  const lid = pose.about([0, 9, 1], (hinge) => hinge.rotateX(-90 * openness));
  emitCuboids(emitter, pose, { sprite }, [0, 19, x, 0, 1, width, 10, 14]);
  emitCuboids(emitter, lid, { sprite }, [0, 0, x, 9, 1, width, 5, 14], [0, 0, lockX, 7, 15, lockWidth, 4, 1]);
}

/** The renderer of a chest. Without the textures of its halves, it is always a single one. */
export function chestRenderer(single: Identifier, left?: Identifier, right?: Identifier): BlockEntityRendererFactory {
  return ({ addSprite }) => {
    for (const texture of [single, left, right]) if (texture) addSprite(texture);
    return {
      render(emitter, baker, state) {
        const type = state.get('type');
        let half: Identifier | undefined;
        if (type === 'left') half = left;
        if (type === 'right') half = right;
        const pose = SIXTEENTHS.about(MIDDLE, (centre) => centre.rotateY(-yawOf(state)));
        emitChest(emitter, pose, baker.getSprite(half ?? single), half ? type : 'single');
      },
    };
  };
}
