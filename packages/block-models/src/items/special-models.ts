import { Identifier } from '@twillmc/core';
import type { QuadEmitter } from '@twillmc/mesh';
import type { JsonNode, ResourceManager } from '@twillmc/resources';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { ModelBaker } from '../baking/model-baker.js';
import type { Pose } from '../baking/pose.js';
import { type BannerLook, emitBanner, emitPatterns, readPatterns, standBanner } from '../block-entities/banner.js';
import { emitBedHalf, layBed } from '../block-entities/bed.js';
import { chestTextureName } from '../block-entities/built-in-renderers.js';
import { emitChest } from '../block-entities/chest.js';
import { emitCopperGolem } from '../block-entities/copper-golem.js';
import { type Cuboid, emitCuboids, MIDDLE, SIXTEENTHS } from '../block-entities/cuboids.js';
import { emitPot, readSherds } from '../block-entities/decorated-pot.js';
import { clothColor, DYES } from '../block-entities/dyes.js';
import { entityTexture } from '../block-entities/entity-texture.js';
import { emitHead, headTexture } from '../block-entities/head.js';
import { emitShulkerBox, standShulkerBox } from '../block-entities/shulker-box.js';
import { emitSign, standSign } from '../block-entities/sign.js';
import { emitConduit } from '../block-entities/unique-blocks.js';
import { WHITE } from '../blocks/block-colors.js';
import { withPrefix } from '../json/file-names.js';
import { jsonOf, oneOf, optional } from '../json/json-values.js';
import type { ItemProperties } from './item-properties.js';

/** What a special model is drawn with. */
interface DrawContext {
  readonly emitter: QuadEmitter;
  readonly baker: ModelBaker;
  readonly properties: ItemProperties;
  readonly pose: Pose;
  readonly sprite: AtlasSprite;
}

/** An item that is drawn in code. */
export interface SpecialModel {
  readonly texture: Identifier;
  /** Where the game put it before 26.1, since when its definition says that. */
  readonly oldPose: Pose;
  draw(context: DrawContext): void;
}

function bannerLookOf(manager: ResourceManager, { baker, properties }: DrawContext, color: number): BannerLook {
  return { manager, baker, color, patterns: readPatterns(properties.component('banner_patterns')) };
}

function shield(manager: ResourceManager): SpecialModel {
  return {
    texture: entityTexture(manager, 'shield/shield_base_nopattern', 'shield_base_nopattern'),
    oldPose: SIXTEENTHS.scale(1, -1, -1),
    draw(context) {
      const { emitter, baker, properties, pose } = context;
      const color = clothColor(properties.component('base_color'));
      const look = bannerLookOf(manager, context, color ?? clothColor('white') ?? WHITE);
      const isPainted = color !== undefined || look.patterns.length > 0;
      const sprite = isPainted
        ? baker.getSprite(entityTexture(manager, 'shield/shield_base', 'shield_base'))
        : context.sprite;
      const plate: Cuboid = [0, 0, -6, -11, -2, 12, 22, 1];
      emitCuboids(emitter, pose, { sprite }, plate, [26, 0, -1, -3, -1, 2, 6, 6]);
      if (isPainted) emitPatterns(emitter, pose, plate, 'shield', look);
    },
  };
}

function drawTrident({ emitter, pose, sprite }: DrawContext): void {
  const skin = { sprite, size: [32, 32] } as const;
  emitCuboids(emitter, pose, skin, [0, 6, -0.5, 2, -0.5, 1, 25, 1], [4, 0, -1.5, 0, -0.5, 3, 2, 1]);
  emitCuboids(emitter, pose, skin, [4, 3, -2.5, -3, -0.5, 1, 4, 1], [0, 0, -0.5, -4, -0.5, 1, 4, 1]);
  emitCuboids(emitter, pose, { ...skin, isMirrored: true }, [4, 3, 1.5, -3, -0.5, 1, 4, 1]);
}

function bed(texture: Identifier, part: string | undefined): SpecialModel {
  return {
    texture,
    oldPose: layBed(SIXTEENTHS, 0),
    draw({ emitter, pose, sprite }) {
      emitBedHalf(emitter, pose, sprite, part !== 'foot');
      if (!part) emitBedHalf(emitter, pose.translate(0, 16, 0), sprite, false);
    },
  };
}

function head(node: JsonNode, kind: string, manager: ResourceManager): SpecialModel {
  const own = optional(node.get('texture'), (name) => withPrefix('entity/', name.identifier()));
  const texture = own ?? headTexture(manager, kind);
  if (!texture) throw node.get('kind').expected('a kind of head, such as skeleton');
  const oldPose = SIXTEENTHS.translate(8, 0, 8).rotateX(180);
  return { texture, oldPose, draw: ({ emitter, pose, sprite }) => emitHead(emitter, pose, sprite, kind) };
}

function sign(node: JsonNode, isHanging: boolean): SpecialModel {
  const name = node.get(node.get('texture').exists ? 'texture' : 'wood_type').identifier();
  const attachment = node.get('attachment').value;
  const mount = {
    isHanging,
    isOnWall: attachment === 'wall',
    isAttached: isHanging && attachment !== 'wall' && attachment !== 'ceiling',
  };
  return {
    texture: withPrefix(isHanging ? 'entity/signs/hanging/' : 'entity/signs/', name),
    oldPose: standSign(SIXTEENTHS, 0, mount),
    draw: ({ emitter, pose, sprite }) => emitSign(emitter, pose, sprite, mount),
  };
}

/** Reads the `model` of a `special` node. A type that Twill does not know gives `undefined`. */
export function readSpecialModel(node: JsonNode, manager: ResourceManager): SpecialModel | undefined {
  const textureIn = (folder: string): Identifier => withPrefix(`entity/${folder}/`, node.get('texture').identifier());
  const openness = (): number => node.get('openness').number(0);
  switch (node.get('type').identifier()) {
    case 'minecraft:chest': {
      const type = node.get('chest_type').string('single');
      const open = openness();
      const draw = ({ emitter, pose, sprite }: DrawContext): void => emitChest(emitter, pose, sprite, type, open);
      return { texture: textureIn('chest'), oldPose: SIXTEENTHS, draw };
    }
    case 'minecraft:shulker_box': {
      const open = openness();
      const draw = ({ emitter, pose, sprite }: DrawContext): void => emitShulkerBox(emitter, pose, sprite, open);
      return { texture: textureIn('shulker'), oldPose: standShulkerBox(SIXTEENTHS), draw };
    }
    case 'minecraft:bed':
      return bed(
        textureIn('bed'),
        optional(node.get('part'), (part) => oneOf(part, ['head', 'foot'])),
      );
    case 'minecraft:banner': {
      const color = clothColor(oneOf(node.get('color'), [...DYES.keys()])) ?? WHITE;
      const isOnWall = node.get('attachment').value === 'wall';
      const draw = (context: DrawContext): void =>
        emitBanner(context.emitter, context.pose, bannerLookOf(manager, context, color), isOnWall);
      return { texture: 'minecraft:entity/banner/base', oldPose: standBanner(SIXTEENTHS, 0), draw };
    }
    case 'minecraft:head':
      return head(node, node.get('kind').string(), manager);
    case 'minecraft:player_head':
      return head(node, 'player', manager);
    case 'minecraft:standing_sign':
      return sign(node, false);
    case 'minecraft:hanging_sign':
      return sign(node, true);
    case 'minecraft:conduit': {
      const draw = ({ emitter, pose, sprite }: DrawContext): void => emitConduit(emitter, pose, sprite);
      return { texture: 'minecraft:entity/conduit/base', oldPose: SIXTEENTHS.translate(...MIDDLE), draw };
    }
    case 'minecraft:decorated_pot': {
      const draw = ({ emitter, pose, baker, properties }: DrawContext): void =>
        emitPot(emitter, pose, baker, readSherds(manager, properties.component('pot_decorations')));
      return { texture: 'minecraft:entity/decorated_pot/decorated_pot_base', oldPose: SIXTEENTHS, draw };
    }
    case 'minecraft:copper_golem_statue': {
      const texture = node
        .get('texture')
        .identifier()
        .replace(/:textures\/(.*)\.png$/, ':$1') as Identifier;
      const name = node.get('pose').string('standing');
      const draw = ({ emitter, pose, sprite }: DrawContext): void => emitCopperGolem(emitter, pose, sprite, name);
      return { texture, oldPose: SIXTEENTHS.translate(8, 24, 8).rotateX(180), draw };
    }
    case 'minecraft:shield':
      return shield(manager);
    case 'minecraft:trident':
      return {
        texture: entityTexture(manager, 'trident/trident', 'trident'),
        oldPose: SIXTEENTHS.scale(1, -1, -1),
        draw: drawTrident,
      };
    default:
      return undefined;
  }
}

/** What a `special` node would say of one of the game's items whose model is `builtin/entity`. */
function describeOldSpecial(item: Identifier, manager: ResourceManager): object | undefined {
  if (Identifier.namespace(item) !== 'minecraft') return undefined;
  const name = Identifier.path(item);
  const chest = chestTextureName(name);
  const [, stem = '', kind] = /^(.*?)_?(bed|banner|shulker_box|head|skull)$/.exec(name) ?? [];
  if (chest) return { type: 'chest', texture: chest };
  if (kind === 'bed') return { type: kind, texture: stem };
  if (kind === 'banner') return DYES.has(stem) ? { type: kind, color: stem } : undefined;
  if (kind === 'shulker_box') return { type: kind, texture: `shulker${stem && `_${stem}`}` };
  if (kind && headTexture(manager, stem)) return { type: 'head', kind: stem };
  return /^(conduit|decorated_pot|shield|trident)$/.test(name) ? { type: name } : undefined;
}

/** The look of one of the game's items that had no definition yet, and was drawn in code. */
export function oldSpecialModel(item: Identifier, manager: ResourceManager): SpecialModel | undefined {
  const description = describeOldSpecial(item, manager);
  return description && readSpecialModel(jsonOf(description, item), manager);
}
