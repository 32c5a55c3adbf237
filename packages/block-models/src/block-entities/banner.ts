import { Nbt } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import type { QuadEmitter } from '@twillmc/mesh';
import type { ResourceManager } from '@twillmc/resources';
import { textureFileOf } from '../atlas/sprite-contents.js';
import type { ModelBaker } from '../baking/model-baker.js';
import type { Pose } from '../baking/pose.js';
import { TextureIndex } from '../blocks/texture-index.js';
import { withPrefix } from '../json/file-names.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { type Cuboid, emitCuboids, SIXTEENTHS, yawOf } from './cuboids.js';
import { clothColor } from './dyes.js';
import { entityTexture } from './entity-texture.js';
import { itemsOf, memberOf, plainOf } from './plain-nbt.js';
import { unturnedYaw } from './sign.js';

/** A pattern in a colour. */
export interface PatternLayer {
  readonly pattern: Identifier;
  readonly color: number;
}

const MAX_PATTERNS = 16;
/** How far each layer lies above the last, in sixteenths. */
const LAYER_GAP = 0.02;

/** The patterns by their codes, which were saved before 1.20.5. */
// biome-ignore format: a table
const OLD_CODES: Readonly<Record<string, string>> = {
  b: 'base', bl: 'square_bottom_left', br: 'square_bottom_right', tl: 'square_top_left', tr: 'square_top_right',
  bs: 'stripe_bottom', ts: 'stripe_top', ls: 'stripe_left', rs: 'stripe_right', cs: 'stripe_center',
  ms: 'stripe_middle', drs: 'stripe_downright', dls: 'stripe_downleft', ss: 'small_stripes', cr: 'cross',
  sc: 'straight_cross', bt: 'triangle_bottom', tt: 'triangle_top', bts: 'triangles_bottom', tts: 'triangles_top',
  ld: 'diagonal_left', rd: 'diagonal_up_right', lud: 'diagonal_up_left', rud: 'diagonal_right', mc: 'circle',
  mr: 'rhombus', vh: 'half_vertical', hh: 'half_horizontal', vhr: 'half_vertical_right',
  hhb: 'half_horizontal_bottom', bo: 'border', cbo: 'curly_border', gra: 'gradient', gru: 'gradient_up',
  bri: 'bricks', glb: 'globe', cre: 'creeper', sku: 'skull', flo: 'flower', moj: 'mojang', pig: 'piglin',
};

/** Reads the patterns of a banner or a shield, in the form of any version. Wrong ones are left out. */
export function readPatterns(list: unknown): PatternLayer[] {
  return itemsOf(list)
    .slice(0, MAX_PATTERNS)
    .flatMap((layer) => {
      const given = memberOf(layer, 'pattern');
      const name = memberOf(given, 'asset_id') ?? given ?? memberOf(OLD_CODES, String(memberOf(layer, 'Pattern')));
      const pattern = Identifier.tryParse(name as string);
      const color = clothColor(memberOf(layer, 'color') ?? memberOf(layer, 'Color'));
      return pattern && color !== undefined ? [{ pattern, color }] : [];
    });
}

/** The look of a banner or a shield. */
export interface BannerLook {
  readonly manager: ResourceManager;
  readonly baker: ModelBaker;
  readonly color: number;
  readonly patterns: readonly PatternLayer[];
}

/** Emits the base colour and then each pattern, over a cuboid. A pattern that no pack has is left out. */
export function emitPatterns(
  emitter: QuadEmitter,
  pose: Pose,
  cuboid: Cuboid,
  folder: 'banner' | 'shield',
  { manager, baker, color: baseColor, patterns }: BannerLook,
): void {
  const layers = [{ pattern: 'minecraft:base', color: baseColor } as const, ...patterns];
  for (const [index, { pattern, color }] of layers.entries()) {
    const texture = withPrefix(`entity/${folder}/`, pattern);
    const sprite = baker.getSprite(texture);
    if (index === 0 || manager.containsResource(textureFileOf(texture)))
      emitCuboids(emitter, pose, { sprite, color, dilation: LAYER_GAP * (index + 1) }, cuboid);
  }
}

const woodOf = (manager: ResourceManager): Identifier => entityTexture(manager, 'banner/banner_base', 'banner_base');

/** Emits a banner in the space of an entity model. */
export function emitBanner(emitter: QuadEmitter, ground: Pose, look: BannerLook, isOnWall: boolean): void {
  const skin = { sprite: look.baker.getSprite(woodOf(look.manager)) };
  const pose = isOnWall ? ground.translate(0, 23.5, 10.5) : ground;
  const flag: Cuboid = [0, 0, -10, -44, -2, 20, 40, 1];
  if (!isOnWall) emitCuboids(emitter, pose, skin, [44, 0, -1, -42, -1, 2, 42, 2]);
  emitCuboids(emitter, pose, skin, [0, 42, -10, -44, -1, 20, 2, 2], flag);
  emitPatterns(emitter, pose, flag, 'banner', look);
}

/** Stands a banner in its block. */
export function standBanner(pose: Pose, yaw: number): Pose {
  return pose
    .translate(8, 0, 8)
    .rotateY(-yaw)
    .scale(2 / 3, -2 / 3, -2 / 3);
}

/** The renderer of a banner of one colour. */
export function bannerRenderer(color: number, isOnWall: boolean): BlockEntityRendererFactory<PatternLayer[]> {
  return ({ resourceManager: manager, addSprite }) => {
    for (const texture of [woodOf(manager), ...TextureIndex.of(manager).inFolder('entity/banner')]) addSprite(texture);
    return {
      readData: (nbt) => readPatterns(plainOf(Nbt.get(nbt, 'patterns') ?? Nbt.get(nbt, 'Patterns'))),
      render(emitter, baker, state, patterns = []) {
        const pose = standBanner(SIXTEENTHS, yawOf(state, unturnedYaw(manager, isOnWall)));
        emitBanner(emitter, pose, { manager, baker, color, patterns }, isOnWall);
      },
    };
  };
}
