import { Pose } from '../baking/pose.js';
import type { Triple } from '../json/json-values.js';

/** Where an item can be shown. All but `none` are keys of a model's `display`. */
export const DISPLAY_CONTEXTS = [
  'none',
  'gui',
  'ground',
  'fixed',
  'head',
  'on_shelf',
  'firstperson_righthand',
  'firstperson_lefthand',
  'thirdperson_righthand',
  'thirdperson_lefthand',
] as const;

/** Where an item is shown. */
export type ItemDisplayContext = (typeof DISPLAY_CONTEXTS)[number];

/** How a model is placed as an item, in the file's own units. */
export interface DisplayTransform {
  readonly rotation: Triple;
  readonly translation: Triple;
  readonly scale: Triple;
}

/** What a model says about its look as an item. */
export interface ItemDisplay {
  readonly guiLight: 'front' | 'side';
  /** By display context, such as `gui` or `head`. */
  readonly transforms: ReadonlyMap<string, DisplayTransform>;
}

/** How a block is shown if no pack has the game's own `block/block`. */
export const BLOCK_DISPLAY: ItemDisplay = {
  guiLight: 'side',
  transforms: /* @__PURE__ */ new Map([
    ['gui', { rotation: [30, 225, 0], translation: [0, 0, 0], scale: [0.625, 0.625, 0.625] }],
  ]),
};

const within = (values: Triple, limit: number): Triple =>
  values.map((value) => Math.min(limit, Math.max(-limit, value))) as unknown as Triple;

/** From a model's own space to that of the place where it is shown, whose origin is its centre. */
export function displayPose({ transforms }: ItemDisplay, context: ItemDisplayContext): Pose {
  const transform = transforms.get(context) ?? transforms.get(context.replace('lefthand', 'righthand'));
  if (!transform) return Pose.IDENTITY.translate(-0.5, -0.5, -0.5);
  const side = context.endsWith('lefthand') ? -1 : 1;
  const [x, y, z] = within(transform.translation, 80);
  return Pose.IDENTITY.translate((side * x) / 16, y / 16, z / 16)
    .rotateX(transform.rotation[0])
    .rotateY(side * transform.rotation[1])
    .rotateZ(side * transform.rotation[2])
    .scale(...within(transform.scale, 4))
    .translate(-0.5, -0.5, -0.5);
}
