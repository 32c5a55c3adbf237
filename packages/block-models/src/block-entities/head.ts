import type { Identifier } from '@twillmc/core';
import type { QuadEmitter } from '@twillmc/mesh';
import type { ResourceManager } from '@twillmc/resources';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { Pose } from '../baking/pose.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { emitCuboids, SIXTEENTHS, yawOf } from './cuboids.js';
import { entityTexture } from './entity-texture.js';

/** The textures of each kind of head. */
const TEXTURES: ReadonlyMap<string, [string, ...string[]]> = /* @__PURE__ */ new Map([
  ['skeleton', ['skeleton/skeleton']],
  ['wither_skeleton', ['skeleton/wither_skeleton']],
  ['creeper', ['creeper/creeper']],
  ['zombie', ['zombie/zombie']],
  ['player', ['player/wide/steve', 'steve']],
  ['piglin', ['piglin/piglin']],
  ['dragon', ['enderdragon/dragon']],
]);

/** The texture of a kind of head, such as `creeper`, if the game has that kind. */
export function headTexture(manager: ResourceManager, kind: string): Identifier | undefined {
  const names = TEXTURES.get(kind);
  return names && entityTexture(manager, ...names);
}

function emitPiglinHead(emitter: QuadEmitter, pose: Pose, sprite: AtlasSprite): void {
  const skin = { sprite };
  emitCuboids(emitter, pose, skin, [0, 0, -5, -8, -4, 10, 8, 8], [31, 1, -2, -4, -5, 4, 4, 1]);
  emitCuboids(emitter, pose, skin, [2, 4, 2, -2, -5, 1, 2, 1], [2, 0, -3, -2, -5, 1, 2, 1]);
  emitCuboids(emitter, pose.translate(4.5, -6, 0).rotatePart(0, 0, -0.7), skin, [51, 6, 0, 0, -2, 1, 5, 4]);
  emitCuboids(emitter, pose.translate(-4.5, -6, 0).rotatePart(0, 0, 0.7), skin, [39, 6, -1, 0, -2, 1, 5, 4]);
}

function emitDragonHead(emitter: QuadEmitter, neck: Pose, sprite: AtlasSprite): void {
  const skin = { sprite, size: [256, 256] } as const;
  const pose = neck.translate(0, -7.99, 0).scale(0.75);
  emitCuboids(emitter, pose, skin, [112, 30, -8, -8, -10, 16, 16, 16], [176, 44, -6, -1, -24, 12, 5, 16]);
  emitCuboids(emitter, pose.translate(0, 4, -8).rotatePart(0.2, 0, 0), skin, [176, 65, -6, 0, -16, 12, 4, 16]);
  for (const x of [-5, 3])
    emitCuboids(
      emitter,
      pose,
      { ...skin, isMirrored: x < 0 },
      [0, 0, x, -12, -4, 2, 4, 6],
      [112, 0, x, -3, -22, 2, 2, 4],
    );
}

/** Emits a head in the space of an entity model, with its neck at the origin. */
export function emitHead(emitter: QuadEmitter, pose: Pose, sprite: AtlasSprite, kind: string): void {
  const isHumanoid = kind === 'zombie' || kind === 'player';
  const skin = { sprite, size: [64, isHumanoid ? 64 : 32] } as const;
  if (kind === 'piglin') emitPiglinHead(emitter, pose, sprite);
  else if (kind === 'dragon') emitDragonHead(emitter, pose, sprite);
  else emitCuboids(emitter, pose, skin, [0, 0, -4, -8, -4, 8, 8, 8]);
  if (isHumanoid) emitCuboids(emitter, pose, { ...skin, dilation: 0.25 }, [32, 0, -4, -8, -4, 8, 8, 8]);
}

/** The renderer of a head, on the floor or on a wall. */
export function headRenderer(texture: Identifier, kind: string, isOnWall: boolean): BlockEntityRendererFactory {
  return ({ addSprite }) => {
    addSprite(texture);
    return {
      render(emitter, baker, state) {
        const pose = isOnWall
          ? SIXTEENTHS.translate(8, 4, 8)
              .rotateY(180 - yawOf(state))
              .translate(0, 0, 4)
          : SIXTEENTHS.translate(8, 0, 8).rotateY(-yawOf(state, 0));
        emitHead(emitter, pose.scale(-1, -1, 1), baker.getSprite(texture), kind);
      },
    };
  };
}
