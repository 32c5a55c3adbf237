import { Identifier } from '@twillmc/core';
import type { QuadEmitter } from '@twillmc/mesh';
import type { ResourceManager } from '@twillmc/resources';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { Pose } from '../baking/pose.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { emitCuboids, SIXTEENTHS, yawOf } from './cuboids.js';
import { Font } from './font.js';
import { emitSignText, readSignText, type SignText } from './sign-text.js';

/** How a sign is held up. */
export interface SignMount {
  readonly isHanging: boolean;
  readonly isOnWall: boolean;
  /** Whether the chains of a hanging sign meet in the middle. */
  readonly isAttached?: boolean;
}

/** Where a sign's text is, from its pivot, and how large a pixel of the font is; in sixteenths. */
const STANDING_TEXT = { y: 16 / 3, z: 0.75, scale: 1 / 6, width: 90, lineHeight: 10 };
const HANGING_TEXT = { y: -5.12, z: 1.17, scale: 0.225, width: 60, lineHeight: 9 };
const FIRST_FORMAT_TO_FACE_NORTH = 84;

/** The yaw of a sign or a banner whose state does not say. */
export function unturnedYaw(manager: ResourceManager, isOnWall: boolean): number {
  return isOnWall || manager.format[0] >= FIRST_FORMAT_TO_FACE_NORTH ? 180 : 0;
}

/** Emits a sign without its text, in the space of an entity model. */
export function emitSign(emitter: QuadEmitter, pose: Pose, sprite: AtlasSprite, mount: SignMount): void {
  const skin = { sprite, size: [64, 32] } as const;
  if (!mount.isHanging) {
    emitCuboids(emitter, pose, skin, [0, 0, -12, -14, -1, 24, 12, 2]);
    if (!mount.isOnWall) emitCuboids(emitter, pose, skin, [0, 14, -1, -2, -1, 2, 14, 2]);
    return;
  }
  emitCuboids(emitter, pose, skin, [0, 12, -7, 0, -1, 14, 10, 2]);
  if (mount.isOnWall) emitCuboids(emitter, pose, skin, [0, 0, -8, -6, -2, 16, 2, 4]);
  // The texture has only the front of each chain.
  const chain = { ...skin, only: 'north', isTwoSided: true } as const;
  if (mount.isAttached) {
    emitCuboids(emitter, pose, chain, [14, 6, -6, -6, 0, 12, 6, 0]);
    return;
  }
  for (const x of [-5, 5]) {
    emitCuboids(emitter, pose.translate(x, -6, 0).rotateY(-45), chain, [0, 6, -1.5, 0, 0, 3, 6, 0]);
    emitCuboids(emitter, pose.translate(x, -6, 0).rotateY(45), chain, [6, 6, -1.5, 0, 0, 3, 6, 0]);
  }
}

function pivotOf(pose: Pose, yaw: number, { isHanging, isOnWall }: SignMount): Pose {
  const pivot = pose.translate(8, isHanging ? 10 : 8, 8).rotateY(-yaw);
  return isOnWall && !isHanging ? pivot.translate(0, -5, -7) : pivot;
}

/** Stands a sign in its block. */
export function standSign(pose: Pose, yaw: number, mount: SignMount): Pose {
  return pivotOf(pose, yaw, mount)
    .scale(mount.isHanging ? 1 : 2 / 3)
    .scale(1, -1, -1);
}

/** The renderer of a sign. Without a texture it draws only the text, for a sign whose board is a model file. */
export function signRenderer(
  texture: Identifier | undefined,
  isHanging: boolean,
): BlockEntityRendererFactory<SignText[]> {
  return ({ resourceManager: manager, addSprite }, block) => {
    const font = Font.of(manager);
    for (const sprite of texture ? [texture, ...font.textures] : font.textures) addSprite(sprite);
    const { y, z, scale, ...area } = isHanging ? HANGING_TEXT : STANDING_TEXT;
    return {
      readData: readSignText,
      render(emitter, baker, state, sides = []) {
        const isOnWall = state.get('facing') !== undefined || /(^|_)wall(_|$)/.test(Identifier.path(block));
        const mount = { isHanging, isOnWall, isAttached: state.get('attached') === 'true' };
        const yaw = yawOf(state, unturnedYaw(manager, isOnWall));
        if (texture) emitSign(emitter, standSign(SIXTEENTHS, yaw, mount), baker.getSprite(texture), mount);
        for (const [side, text] of sides.entries()) {
          const centre = pivotOf(SIXTEENTHS, yaw, mount)
            .rotateY(180 * side)
            .translate(0, y, z);
          emitSignText(emitter, centre.scale(scale, -scale, scale), text, { font, ...area }, baker);
        }
      },
    };
  };
}
