import type { Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { QuadEmitter } from '@twillmc/mesh';
import type { JsonNode } from '@twillmc/resources';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { ItemDisplayContext } from '../items/display.js';
import type { ModelBakeSettings } from './placement.js';

/** A sprite by its id, a texture variable of the model that is being baked, or a place in a file that holds either. */
export type TextureReference = Identifier | `#${string}` | JsonNode;

/** A model file by its id, or a place in a file that holds such an id or a whole model. */
export type ModelReference = Identifier | JsonNode;

/**
 * What a loader or a block entity renderer makes its quads with. Ask `ModelDependencies` first for what you use here.
 *
 * @example
 * declare const baker: ModelBaker;
 * declare const emitter: QuadEmitter;
 * baker.emitModel(emitter, 'demo:block/casing', { y: 90 });
 * emitter.square('north', 0, 0, 1, 1, 0).spriteBake(baker.getSprite('#front'), MutableQuadView.BAKE_LOCK_UV).emit();
 */
export interface ModelBaker {
  /** Where the item is shown, or `undefined` for a block. */
  readonly displayContext: ItemDisplayContext | undefined;
  /** A sprite. One that is absent is reported, and gives the missing sprite. */
  getSprite(texture: TextureReference): AtlasSprite;
  /** Whether the model's `visibility` leaves a named part shown. */
  isVisible(part: string): boolean;
  /**
   * Emits the quads of another model, with that model's own textures, turned as by a blockstate file.
   *
   * @throws `INVALID_ARGUMENT` if an angle is not a multiple of 90.
   */
  emitModel(emitter: QuadEmitter, model: ModelReference, settings?: ModelBakeSettings): void;
  /** Emits the quads that a block state has without a world. */
  emitBlock(emitter: QuadEmitter, state: BlockState): void;
}
