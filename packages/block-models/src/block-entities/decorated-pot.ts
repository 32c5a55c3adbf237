import { Nbt } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import type { QuadEmitter } from '@twillmc/mesh';
import type { ResourceManager } from '@twillmc/resources';
import type { ModelBaker } from '../baking/model-baker.js';
import type { Pose } from '../baking/pose.js';
import { TextureIndex } from '../blocks/texture-index.js';
import { withPrefix } from '../json/file-names.js';
import { firstTexture } from '../loaders/substitute.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { emitCuboids, MIDDLE, SIXTEENTHS, yawOf } from './cuboids.js';
import { itemsOf, plainOf } from './plain-nbt.js';

const FOLDER = 'entity/decorated_pot';
const PLAIN_SIDE: Identifier = `minecraft:${FOLDER}/decorated_pot_side`;
const BASE: Identifier = `minecraft:${FOLDER}/decorated_pot_base`;
/** How far the back, left, right and front are turned from the back. */
const SIDE_YAWS = [0, 90, 270, 180];

/** The textures of the back, left, right and front, from a list of sherds. Anything else, such as a brick, is plain. */
export function readSherds(manager: ResourceManager, list: unknown): Identifier[] {
  return SIDE_YAWS.map((_, side) => {
    const pattern = Identifier.tryParse(String(itemsOf(list)[side]).replace(/_sh[ae]rd$/, '_pattern'));
    return (pattern && firstTexture(manager, [withPrefix(`${FOLDER}/`, pattern)])) ?? PLAIN_SIDE;
  });
}

/** Emits a pot whose front is to the south. */
export function emitPot(emitter: QuadEmitter, pose: Pose, baker: ModelBaker, sides: readonly Identifier[] = []): void {
  const base = { sprite: baker.getSprite(BASE), size: [32, 32] } as const;
  const neck = pose.translate(0, 37, 16).rotateX(180);
  emitCuboids(emitter, neck, { ...base, dilation: -0.1 }, [0, 0, 4, 17, 4, 8, 3, 8]);
  emitCuboids(emitter, neck, { ...base, dilation: 0.2 }, [0, 5, 5, 20, 5, 6, 1, 6]);
  emitCuboids(emitter, pose, base, [-14, 13, 1, 0, 1, 14, 0, 14], [-14, 13, 1, 16, 1, 14, 0, 14]);
  for (const [side, yaw] of SIDE_YAWS.entries()) {
    const wall = pose
      .about(MIDDLE, (centre) => centre.rotateY(yaw))
      .translate(15, 16, 1)
      .rotateZ(180);
    const skin = { sprite: baker.getSprite(sides[side] ?? PLAIN_SIDE), size: [16, 16], only: 'north' } as const;
    emitCuboids(emitter, wall, skin, [1, 0, 0, 0, 0, 14, 16, 0]);
  }
}

/** The renderer of a decorated pot. */
export const potRenderer: BlockEntityRendererFactory<Identifier[]> = ({ resourceManager: manager, addSprite }) => {
  for (const texture of TextureIndex.of(manager).inFolder(FOLDER)) addSprite(texture);
  return {
    readData: (nbt) => readSherds(manager, plainOf(Nbt.get(nbt, 'sherds'))),
    render: (emitter, baker, state, sides) =>
      emitPot(
        emitter,
        SIXTEENTHS.about(MIDDLE, (centre) => centre.rotateY(180 - yawOf(state))),
        baker,
        sides,
      ),
  };
};
