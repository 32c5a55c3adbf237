import { TwillError } from '@twillmc/core';
import type { Triple } from '../parts/cuboid.js';
import { ModelPart, type ModelPartData } from '../parts/model-part.js';
import { EntityModel } from './entity-model.js';
import type { EntityRenderState } from './entity-render-state.js';

/** The two shapes of a skin: with arms four pixels wide, or three. */
export type SkinModel = 'wide' | 'slim';

type Uv = readonly [number, number];

function partWithOverlay(
  pivot: Triple,
  min: Triple,
  size: Triple,
  uv: Uv,
  overlay: string,
  overlayUv: Uv,
): ModelPartData {
  const outer = { min, size, uv: overlayUv, dilation: overlay === 'hat' ? 0.5 : 0.25 };
  return { pivot, cuboids: [{ min, size, uv }], children: { [overlay]: { cuboids: [outer] } } };
}

function createParts(armWidth: number): ModelPart {
  const arm: Triple = [armWidth, 12, 4];
  return ModelPart.of({
    children: {
      head: partWithOverlay([0, 0, 0], [-4, -8, -4], [8, 8, 8], [0, 0], 'hat', [32, 0]),
      body: partWithOverlay([0, 0, 0], [-4, 0, -2], [8, 12, 4], [16, 16], 'jacket', [16, 32]),
      right_arm: partWithOverlay([-5, 2, 0], [1 - armWidth, -2, -2], arm, [40, 16], 'right_sleeve', [40, 32]),
      left_arm: partWithOverlay([5, 2, 0], [-1, -2, -2], arm, [32, 48], 'left_sleeve', [48, 48]),
      right_leg: partWithOverlay([-1.9, 12, 0], [-2, 0, -2], [4, 12, 4], [0, 16], 'right_pants', [0, 32]),
      left_leg: partWithOverlay([1.9, 12, 0], [-2, 0, -2], [4, 12, 4], [16, 48], 'left_pants', [0, 48]),
    },
  });
}

function createWalk(root: ModelPart): (state: EntityRenderState) => void {
  const head = root.getChild('head');
  const rightArm = root.getChild('right_arm');
  const leftArm = root.getChild('left_arm');
  const rightLeg = root.getChild('right_leg');
  const leftLeg = root.getChild('left_leg');
  return (state) => {
    const stride = Math.cos(state.limbSwingAnimationProgress * 0.6662) * state.limbSwingAmplitude;
    const breath = (1 + Math.cos(state.age * 0.09)) * 0.05;
    head.yaw = (state.relativeHeadYaw * Math.PI) / 180;
    head.pitch = (state.pitch * Math.PI) / 180;
    rightLeg.pitch = stride * 1.4;
    leftLeg.pitch = -stride * 1.4;
    rightArm.pitch = -stride;
    leftArm.pitch = stride;
    rightArm.roll = breath;
    leftArm.roll = -breath;
  };
}

/**
 * The player's body for a 64 by 64 skin. It looks about and walks. Its parts, each with its overlay as a child, are
 * `head/hat`, `body/jacket`, `right_arm/right_sleeve`, `left_arm/left_sleeve`, `right_leg/right_pants` and
 * `left_leg/left_pants`.
 *
 * @example
 * const context = new RenderContext();
 * context.texture = 'demo:textures/entity/skin.png';
 * new PlayerEntityModel('slim').render(player, new EntityRenderState(), context);
 */
export class PlayerEntityModel extends EntityModel {
  /**
   * @param model - `wide`, the default, has arms four pixels wide, and `slim` three.
   * @throws `INVALID_ARGUMENT` for any other.
   */
  constructor(model: SkinModel = 'wide') {
    if (model !== 'wide' && model !== 'slim') {
      throw new TwillError('INVALID_ARGUMENT', `A player model is "wide" or "slim", not "${model}"`);
    }
    const root = createParts(model === 'slim' ? 3 : 4);
    super({ root, scale: 0.9375, setAngles: createWalk(root) });
  }
}
