import { Identifier } from '@twillmc/core';
import { bedRenderer } from './bed.js';
import type { BlockEntityRendererFactory } from './block-entity-renderer.js';
import { chestRenderer } from './chest.js';
import { shulkerBoxRenderer } from './shulker-box.js';
import { signRenderer } from './sign.js';

/**
 * The game's shapes, for a mod's blocks whose textures are not found by their names. Each takes a sprite such as
 * `demo:entity/signs/maple`, and throws `INVALID_IDENTIFIER` for a wrong id.
 *
 * @example
 * BlockEntityRendererRegistry.register('demo:locker', BlockEntityRenderers.chest('demo:entity/locker'));
 */
export const BlockEntityRenderers = {
  /** A chest. With the textures of its halves, it follows the property `type`. */
  chest(single: Identifier, left?: Identifier, right?: Identifier): BlockEntityRendererFactory {
    return chestRenderer(Identifier.parse(single), left && Identifier.parse(left), right && Identifier.parse(right));
  },
  /** A bed, by the properties `facing` and `part`. */
  bed(texture: Identifier): BlockEntityRendererFactory {
    return bedRenderer(Identifier.parse(texture));
  },
  /** A shulker box, by the property `facing`. */
  shulkerBox(texture: Identifier): BlockEntityRendererFactory {
    return shulkerBoxRenderer(Identifier.parse(texture));
  },
  /** A sign with its text. A state with `facing` is on a wall. */
  sign(texture: Identifier): BlockEntityRendererFactory {
    return signRenderer(Identifier.parse(texture), false);
  },
  /** A hanging sign with its text. A state with `facing` is on a wall. */
  hangingSign(texture: Identifier): BlockEntityRendererFactory {
    return signRenderer(Identifier.parse(texture), true);
  },
};
