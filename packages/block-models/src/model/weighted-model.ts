import { type BlockPos, TwillError } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { QuadEmitter, Sprite } from '@twillmc/mesh';
import type { BlockRenderView } from '../blocks/render-view.js';
import { type BlockModelPart, BlockStateModel, type CullTest, keepsGeometryOf } from './block-state-model.js';
import type { GeometryKey } from './geometry-key.js';
import type { Random } from './random.js';

/** One choice of a {@link WeightedBlockStateModel}. */
export interface WeightedModel {
  readonly model: BlockStateModel;
  /** A whole number, at least 1. */
  readonly weight: number;
}

/**
 * Draws one of several models, chosen as the game chooses.
 *
 * @example
 * declare const models: BlockModels;
 * const wall = new WeightedBlockStateModel([
 *   { model: models.bake('demo:block/wall'), weight: 9 },
 *   { model: models.bake('demo:block/cracked_wall'), weight: 1 },
 * ]);
 */
export class WeightedBlockStateModel extends BlockStateModel {
  readonly choices: readonly WeightedModel[];
  readonly #total: number;

  /**
   * @throws `INVALID_ARGUMENT` if there are no choices, a weight is not a whole number from 1, or they add up to 2^31
   * or more.
   */
  constructor(choices: readonly WeightedModel[]) {
    const total = choices.reduce((sum, { weight }) => sum + weight, 0);
    if (!choices[0] || total >= 2 ** 31 || choices.some(({ weight }) => !Number.isInteger(weight) || weight < 1)) {
      throw new TwillError(
        'INVALID_ARGUMENT',
        'A weighted model needs choices with whole weights from 1, below 2^31 in all',
      );
    }
    super(choices[0].model.particleSprite());
    this.choices = [...choices];
    this.#total = total;
  }

  override addParts(random: Random, parts: BlockModelPart[]): void {
    this.#pick(random).addParts(random, parts);
  }

  override emitQuads(
    emitter: QuadEmitter,
    blockView: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
    cullTest: CullTest,
  ): void {
    this.#pick(random).emitQuads(emitter, blockView, pos, state, random, cullTest);
  }

  override createGeometryKey(
    blockView: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
  ): GeometryKey | undefined {
    if (!keepsGeometryOf(this, WeightedBlockStateModel)) return undefined;
    return this.#pick(random).createGeometryKey(blockView, pos, state, random);
  }

  override particleSprite(blockView?: BlockRenderView, pos?: BlockPos, state?: BlockState): Sprite {
    return (this.choices[0] as WeightedModel).model.particleSprite(blockView, pos, state);
  }

  #pick(random: Random): BlockStateModel {
    let rest = random.nextInt(this.#total);
    for (let index = 0; ; index++) {
      const { model, weight } = this.choices[index] as WeightedModel;
      rest -= weight;
      if (rest < 0) return model;
    }
  }
}
