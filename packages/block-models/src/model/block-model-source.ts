import type { Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { SpriteAtlas } from '../atlas/sprite-atlas.js';
import type { ModelBakeSettings } from '../baking/placement.js';
import type { BlockStateModel, SimpleBlockStateModel } from './block-state-model.js';

/** The part of `BlockModels` that a model is made from. */
export interface BlockModelSource {
  /** The textures that the models' coordinates refer to. */
  readonly atlas: SpriteAtlas;
  /** The black and magenta cube that stands in for a model that is absent or broken. */
  readonly missingModel: SimpleBlockStateModel;
  /** The model of another state. */
  getModel(state: BlockState): BlockStateModel;
  /** Bakes a model file. */
  bake(id: Identifier, settings?: ModelBakeSettings): SimpleBlockStateModel;
}
