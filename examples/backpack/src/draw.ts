import { AttachmentTarget } from '@twillmc/attachments';
import type { Entity } from '@twillmc/game';
import { ModelPart, type PartView, type RenderContext } from '@twillmc/model-events';
import { WEARING } from './common.js';

// Described upright, with the side that is worn at z = 0, and then tipped over to lie on the face it is put on.
const MODEL = ModelPart.of({
  textureSize: [32, 32],
  rotation: [Math.PI / 2, 0, 0],
  cuboids: [
    { min: [-3.5, -4, 0], size: [7, 8, 4] },
    { min: [-2.5, 0.5, 4], size: [5, 3, 1], uv: [0, 12] },
    { min: [-4, 4, 1], size: [8, 2, 2], uv: [0, 16] },
  ],
});

/** Draws the backpack on the back of a `body`, wherever that is and whichever way it faces. */
export function drawBackpack(player: Entity, body: PartView, context: RenderContext): void {
  if (!AttachmentTarget.of(player).getAttached(WEARING)) return;
  const hasBack = body.moveToFace(context.matrices, 'back');
  if (hasBack) MODEL.render(context, 'backpack:textures/entity/backpack.png');
}
