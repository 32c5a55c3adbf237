import { Identifier } from '@twillmc/core';
import type { ResourceManager } from '@twillmc/resources';
import type { ModelReference, TextureReference } from '../baking/model-baker.js';
import { readTextureReference, type TextureValue } from '../json/texture-values.js';

/** Where a loader or a renderer says what it will bake with, so that those textures are put into the atlas. */
export interface ModelDependencies {
  /** The resources that are being loaded. */
  readonly resourceManager: ResourceManager;
  /** Asks for a model, for `baker.emitModel`. */
  addModel(model: ModelReference): void;
  /** Asks for a sprite, for `baker.getSprite`. The model's own `textures` need no asking. */
  addSprite(texture: TextureReference): void;
  /** Asks for the models of a block, for `baker.emitBlock`. */
  addBlock(block: Identifier): void;
}

/** What one loader or renderer asked for. */
export class RecordedDependencies implements ModelDependencies {
  readonly resourceManager: ResourceManager;
  readonly models: ModelReference[] = [];
  readonly textures: TextureValue[] = [];
  readonly blocks: Identifier[] = [];

  constructor(resourceManager: ResourceManager) {
    this.resourceManager = resourceManager;
  }

  // Arrow functions, so that a caller can destructure them.
  readonly addModel = (model: ModelReference): void => {
    if (typeof model !== 'string' && !model.isObject) model.identifier();
    this.models.push(typeof model === 'string' ? Identifier.parse(model) : model);
  };

  readonly addSprite = (texture: TextureReference): void => void this.textures.push(readTextureReference(texture));

  readonly addBlock = (block: Identifier): void => void this.blocks.push(Identifier.parse(block));
}
