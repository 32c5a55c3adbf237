import {
  type BlockModels,
  type BlockRenderView,
  type CullTest,
  type GeometryKey,
  type Random,
  WrapperBlockStateModel,
} from '@twillmc/block-models';
import type { BlockPos } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { QuadEmitter, Sprite } from '@twillmc/mesh';
import { COPIED } from './common.js';

/** The model of a facade that copies nothing. */
export const BLANK_MODEL = 'facade:block/blank';

/** Passes each call on to the model of the copied state, as that state, or else to the blank frame. */
export class FacadeModel extends WrapperBlockStateModel {
  readonly #models: BlockModels;

  constructor(models: BlockModels) {
    super(models.bake(BLANK_MODEL));
    this.#models = models;
  }

  override emitQuads(
    emitter: QuadEmitter,
    view: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
    cullTest: CullTest,
  ): void {
    const copied = COPIED.get(view, pos);
    const model = copied ? this.#models.getModel(copied) : this.wrapped;
    model.emitQuads(emitter, view, pos, copied ?? state, random, cullTest);
  }

  override createGeometryKey(
    view: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
  ): GeometryKey | undefined {
    const copied = COPIED.get(view, pos);
    const model = copied ? this.#models.getModel(copied) : this.wrapped;
    return model.createGeometryKey(view, pos, copied ?? state, random);
  }

  override particleSprite(view?: BlockRenderView, pos?: BlockPos): Sprite {
    const copied = view && pos && COPIED.get(view, pos);
    return copied ? this.#models.getModel(copied).particleSprite(view, pos, copied) : this.wrapped.particleSprite();
  }
}
