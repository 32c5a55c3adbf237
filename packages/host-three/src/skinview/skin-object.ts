import type { ModelPart } from '@twillmc/model-events';

interface Xyz {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** One mesh of skinview3d's player. */
export interface SkinLayer {
  readonly visible: boolean;
  readonly layers: { mask: number };
}

/** A limb of skinview3d's player, as far as Twill reads it. */
export interface SkinLimb {
  readonly position: Xyz;
  readonly quaternion: Xyz & { readonly w: number };
  readonly scale: Xyz;
  readonly visible: boolean;
  readonly innerLayer: SkinLayer;
  readonly outerLayer: SkinLayer;
}

/** skinview3d's names for the limbs, and the game's. */
export const LIMBS = [
  ['head', 'head'],
  ['body', 'body'],
  ['rightArm', 'right_arm'],
  ['leftArm', 'left_arm'],
  ['rightLeg', 'right_leg'],
  ['leftLeg', 'left_leg'],
] as const;

/** skinview3d's `SkinObject`. It is described here because its three.js need not be the application's. */
export interface SkinObject extends Readonly<Record<(typeof LIMBS)[number][0], SkinLimb>> {
  readonly modelType: string;
  readonly map: object | null;
}

/** Gives a part and its overlay the pose of a limb. skinview3d has y up and z forward, the reverse of model space. */
export function copyPose(limb: SkinLimb, part: ModelPart, overlay: ModelPart): void {
  const { position, quaternion, scale } = limb;
  const { x, w } = quaternion;
  const y = -quaternion.y;
  const z = -quaternion.z;
  const sinYaw = 2 * (w * y - x * z);
  // Turned straight to the side, pitch and roll are about one axis, and the usual formulas give 0 over 0.
  const locked = Math.abs(sinYaw) > 0.9999999;
  part.pitch = locked ? 2 * Math.atan2(x, w) : Math.atan2(2 * (y * z + w * x), 1 - 2 * (x * x + y * y));
  part.yaw = Math.asin(Math.max(-1, Math.min(1, sinYaw)));
  part.roll = locked ? 0 : Math.atan2(2 * (x * y + w * z), 1 - 2 * (y * y + z * z));
  part.xScale = scale.x;
  part.yScale = scale.y;
  part.zScale = scale.z;

  // skinview3d turns the body about its middle, and the game about its top.
  const up = part.path.last === 'body' ? 6 * scale.y : 0;
  part.pivotX = position.x - up * 2 * (x * y - w * z);
  part.pivotY = -position.y - up * (1 - 2 * (x * x + z * z));
  part.pivotZ = -position.z - up * 2 * (y * z + w * x);
  part.visible = limb.visible;
  part.hidden = !limb.innerLayer.visible;
  overlay.visible = limb.outerLayer.visible;
}
