import { EntityModel, ModelPart, type ModelPartData } from '@twillmc/model-events';

const RADIANS = Math.PI / 180;

const leg = (x: number, z: number): ModelPartData => ({
  pivot: [x, 14, z],
  cuboids: [{ min: [-1.5, 0, -1.5], size: [3, 10, 3], uv: [32, 15], mirror: x > 0 }],
});

const ear = (side: 1 | -1): ModelPartData => ({
  pivot: [side * 3.5, -4.5, 0.5],
  rotation: [0, 0, side * 0.3],
  cuboids: [{ min: [side > 0 ? 0 : -5, -1, 0], size: [5, 3, 1], uv: [44, 0], mirror: side > 0 }],
});

const root = ModelPart.of({
  textureSize: [64, 48],
  children: {
    head: {
      pivot: [0, 3, -8],
      cuboids: [
        { min: [-4, -7, -5], size: [8, 7, 7] },
        { min: [-2, -3, -8], size: [4, 3, 3], uv: [30, 0] },
      ],
      children: { right_ear: ear(-1), left_ear: ear(1) },
    },
    neck: {
      pivot: [0, 10, -6],
      rotation: [0.35, 0, 0],
      cuboids: [{ min: [-2, -9, -2], size: [4, 9, 4], uv: [44, 15] }],
    },
    // Built upright like a player's, then laid forward. So its `back` is still the creature's back, and its `top` is
    // the end with the head. That is all that another mod's backpack needs.
    body: {
      pivot: [0, 11, 0],
      rotation: [90 * RADIANS, 0, 0],
      cuboids: [{ min: [-4, -8, -4], size: [8, 16, 8], uv: [0, 15] }],
      children: {
        tail: { pivot: [0, 7, 3], cuboids: [{ min: [-1.5, 0, -1], size: [3, 5, 2], uv: [32, 29] }] },
      },
    },
    right_front_leg: leg(-2.4, -6),
    left_front_leg: leg(2.4, -6),
    right_hind_leg: leg(-2.4, 6),
    left_hind_leg: leg(2.4, 6),
  },
});

const head = root.getChild('head');
const tail = root.getChild('body/tail');
const rightFront = root.getChild('right_front_leg');
const leftFront = root.getChild('left_front_leg');
const rightHind = root.getChild('right_hind_leg');
const leftHind = root.getChild('left_hind_leg');

/** A fawn that trots, looks about and wags its tail. */
export const FAWN = new EntityModel({
  root,
  texture: 'quadruped:textures/entity/fawn.png',
  setAngles(state) {
    const stride = Math.cos(state.limbSwingAnimationProgress * 0.8) * state.limbSwingAmplitude;
    head.yaw = state.relativeHeadYaw * RADIANS;
    head.pitch = state.pitch * RADIANS;
    rightFront.pitch = leftHind.pitch = stride;
    leftFront.pitch = rightHind.pitch = -stride;
    tail.pitch = 0.7;
    tail.roll = Math.sin(state.age * 0.3) * 0.3;
  },
});
