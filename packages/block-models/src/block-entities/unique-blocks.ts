import { Direction } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { MutableQuadView, type QuadEmitter } from '@twillmc/mesh';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import { paint } from '../baking/move-quads.js';
import type { Pose } from '../baking/pose.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { emitCuboids, MIDDLE, SIXTEENTHS, yawOf } from './cuboids.js';
import { entityTexture } from './entity-texture.js';

type Draw = (emitter: QuadEmitter, sprite: AtlasSprite, state: BlockState) => void;

const BOOK = ['enchantment/enchanting_table_book', 'enchanting_table_book'] as const;
const PORTAL = ['end_portal/end_portal', 'end_portal'] as const;
// The game draws a portal with a shader, of which this is about the colour.
const PORTAL_COLOR = 0xff3c8c96;

function withTexture([name, ...olderNames]: readonly [string, ...string[]], draw: Draw): BlockEntityRendererFactory {
  return ({ resourceManager, addSprite }) => {
    const texture = entityTexture(resourceManager, name, ...olderNames);
    addSprite(texture);
    return { render: (emitter, baker, state) => draw(emitter, baker.getSprite(texture), state) };
  };
}

/** `opening` is the angle of each cover, in radians. */
function emitBook(emitter: QuadEmitter, pose: Pose, sprite: AtlasSprite, opening: number): void {
  const skin = { sprite, size: [64, 32] } as const;
  const part = (x: number, z: number, yaw: number): Pose => pose.translate(x, 0, z).rotatePart(0, yaw, 0);
  emitCuboids(emitter, part(0, -1, Math.PI + opening), skin, [0, 0, -6, -5, 0, 6, 10, 0]);
  emitCuboids(emitter, part(0, 1, -opening), skin, [16, 0, 0, -5, 0, 6, 10, 0]);
  emitCuboids(emitter, part(0, 0, Math.PI / 2), skin, [12, 0, -1, -5, 0, 2, 10, 0]);
  emitCuboids(emitter, part(Math.sin(opening), 0, opening), skin, [0, 10, 0, -4, -0.99, 5, 8, 1]);
  emitCuboids(emitter, part(Math.sin(opening), 0, -opening), skin, [12, 10, 0, -4, -0.01, 5, 8, 1]);
}

function emitPortalFace(emitter: QuadEmitter, sprite: AtlasSprite, side: Direction, depth: number): void {
  paint(emitter, PORTAL_COLOR);
  emitter.square(side, 0, 0, 1, 1, depth).spriteBake(sprite, MutableQuadView.BAKE_LOCK_UV);
  emitter.renderLayer('solid').emissive(true).diffuseShade(false).ambientOcclusion('false').emit();
}

/** Emits the shell of an idle conduit, about the origin. */
export function emitConduit(emitter: QuadEmitter, pose: Pose, sprite: AtlasSprite): void {
  emitCuboids(emitter, pose, { sprite, size: [32, 16] }, [0, 0, -3, -3, -3, 6, 6, 6]);
}

/** The renderer of one of the game's blocks of which there is only one kind, by name. */
export function uniqueBlockRenderer(name: string, isBlank: boolean): BlockEntityRendererFactory | undefined {
  switch (name) {
    case 'bell':
      return withTexture(['bell/bell_body'], (emitter, sprite) =>
        emitCuboids(
          emitter,
          SIXTEENTHS,
          { sprite, size: [32, 32] },
          [0, 0, 5, 6, 5, 6, 7, 6],
          [0, 13, 4, 4, 4, 8, 2, 8],
        ),
      );
    case 'lectern':
      return withTexture(BOOK, (emitter, sprite, state) => {
        const desk = SIXTEENTHS.translate(8, 17, 8).rotateY(-yawOf(state) - 90);
        if (state.get('has_book') === 'true') emitBook(emitter, desk.rotateZ(67.5).translate(0, -2, 0), sprite, 1.5);
      });
    case 'enchanting_table':
      return withTexture(BOOK, (emitter, sprite) =>
        emitBook(emitter, SIXTEENTHS.translate(8, 13.6, 8).rotateZ(80), sprite, 0),
      );
  }
  if (!isBlank) return undefined;
  switch (name) {
    case 'conduit':
      return withTexture(['conduit/base'], (emitter, sprite) =>
        emitConduit(emitter, SIXTEENTHS.translate(...MIDDLE), sprite),
      );
    case 'end_portal':
      return withTexture(PORTAL, (emitter, sprite) => {
        emitPortalFace(emitter, sprite, 'up', 4 / 16);
        emitPortalFace(emitter, sprite, 'down', 6 / 16);
      });
    case 'end_gateway':
      return withTexture(PORTAL, (emitter, sprite) => {
        for (const side of Direction.VALUES) emitPortalFace(emitter, sprite, side, 0);
      });
    default:
      return undefined;
  }
}
