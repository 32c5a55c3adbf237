import { Identifier } from '@twillmc/core';
import type { ResourceManager } from '@twillmc/resources';
import { TextureIndex, type TextureKind } from '../blocks/texture-index.js';
import { withPrefix } from '../json/file-names.js';
import { bannerRenderer } from './banner.js';
import { bedRenderer } from './bed.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { chestRenderer } from './chest.js';
import { copperGolemRenderer } from './copper-golem.js';
import { potRenderer } from './decorated-pot.js';
import { clothColor } from './dyes.js';
import { entityTexture } from './entity-texture.js';
import { headRenderer, headTexture } from './head.js';
import { shulkerBoxRenderer } from './shulker-box.js';
import { signRenderer } from './sign.js';
import { uniqueBlockRenderer } from './unique-blocks.js';

type Found = BlockEntityRendererFactory | undefined;

const FIRST_FORMAT_WITH_SIGN_MODELS = 88;
const SIGN_NAME = /(^|_)sign$/;

/** A texture that is no item's and no screen's, with one of `words` in its path. */
function kindOf(words: string, more = ''): TextureKind {
  return {
    path: new RegExp(`^(?!items?/|gui/)(.*[/_])?(${words})(e?s)?([/_]|$)`),
    noise: new RegExp(`^((${words})(e?s)?|entity|entities|blocks?|tiles?|models?|blockentity|variants?${more})$`),
  };
}

const SIGN = /* @__PURE__ */ kindOf('sign', '|wall|standing|ceiling');
const CHEST = /* @__PURE__ */ kindOf('chest', '|normal|single');
const BED = /* @__PURE__ */ kindOf('bed');
const SHULKER_BOX = /* @__PURE__ */ kindOf('shulker|box');

/** The name of the texture of one of the game's chests, under `entity/chest/`. */
export function chestTextureName(block: string): string | undefined {
  const [, kind, age] = /^(?:waxed_)?(?:(ender|trapped)_|(?:(\w+)_)?copper_)?chest$/.exec(block) ?? [];
  if (block.endsWith('copper_chest')) return age ? `copper_${age}` : 'copper';
  return block === 'chest' ? 'normal' : kind;
}

function vanillaRenderer(name: string, manager: ResourceManager): Found {
  const entity = (path: string): Identifier => `minecraft:entity/${path}`;
  const [, stem = '', wall, kind] =
    /^(.*?)_?(wall_)?(hanging_sign|sign|banner|head|skull|bed|shulker_box)$/.exec(name) ?? [];
  const chest = chestTextureName(name);
  if (chest === 'ender') return chestRenderer(entity('chest/ender'));
  if (chest)
    return chestRenderer(entity(`chest/${chest}`), entity(`chest/${chest}_left`), entity(`chest/${chest}_right`));
  if (kind === 'sign') return signRenderer(entity(`signs/${stem}`), false);
  if (kind === 'hanging_sign') return signRenderer(entity(`signs/hanging/${stem}`), true);
  if (kind === 'bed') return bedRenderer(entity(`bed/${stem}`));
  if (kind === 'shulker_box') return shulkerBoxRenderer(entity(`shulker/shulker${stem && `_${stem}`}`));
  const color = clothColor(stem);
  const head = headTexture(manager, stem);
  if (kind === 'banner' && color !== undefined) return bannerRenderer(color, wall !== undefined);
  if (head) return headRenderer(head, stem, wall !== undefined);
  const [statue, age] = /^(?:waxed_)?(?:(\w+)_)?copper_golem_statue$/.exec(name) ?? [];
  if (statue) {
    const names = age ? [`copper_golem_${age}`, `${age}_copper_golem`] : ['copper_golem'];
    return copperGolemRenderer(entityTexture(manager, `copper_golem/${names[0]}`, `copper_golem/${names.at(-1)}`));
  }
  return name === 'decorated_pot' ? potRenderer : undefined;
}

function modRenderer(block: Identifier, manager: ResourceManager): Found {
  const name = Identifier.path(block);
  const find = (kind: TextureKind, suffix?: string): Identifier | undefined =>
    TextureIndex.of(manager).find(kind, block, suffix);
  // A sign or a chest whose texture is not found keeps its shape. The texture is reported, and the particle stands in.
  if (SIGN_NAME.test(name))
    return signRenderer(find(SIGN) ?? withPrefix('entity/signs/', block), name.includes('hanging'));
  if (/(^|_)chest$/.test(name))
    return chestRenderer(
      find(CHEST) ?? withPrefix('entity/chest/', block),
      find(CHEST, '_left'),
      find(CHEST, '_right'),
    );
  const bed = name.endsWith('_bed') ? find(BED) : undefined;
  if (bed) return bedRenderer(bed);
  const box = name.includes('shulker_box') ? find(SHULKER_BOX) : undefined;
  return box && shulkerBoxRenderer(box);
}

/**
 * The renderer that a block has by its name. `isBlank` says that its model files have no geometry: where they have
 * some, only what the game adds to a model is drawn, such as a bell or a sign's text.
 */
export function builtInRenderer(block: Identifier, isBlank: boolean, manager: ResourceManager): Found {
  const name = Identifier.path(block);
  const isVanilla = Identifier.namespace(block) === 'minecraft';
  if (!isBlank && SIGN_NAME.test(name) && (isVanilla || manager.format[0] >= FIRST_FORMAT_WITH_SIGN_MODELS))
    return signRenderer(undefined, name.includes('hanging'));
  if (isVanilla) return uniqueBlockRenderer(name, isBlank) ?? (isBlank ? vanillaRenderer(name, manager) : undefined);
  return isBlank ? modRenderer(block, manager) : undefined;
}
