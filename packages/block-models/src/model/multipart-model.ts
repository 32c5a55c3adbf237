import { type BlockPos, TwillError } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { QuadEmitter, Sprite } from '@twillmc/mesh';
import type { BlockRenderView } from '../blocks/render-view.js';
import {
  type BlockModelPart,
  BlockStateModel,
  type CullTest,
  keepsGeometryOf,
  SimpleBlockStateModel,
} from './block-state-model.js';
import { GeometryKey } from './geometry-key.js';
import type { Random } from './random.js';

/**
 * Draws several models, each with the same random numbers.
 *
 * @example
 * declare const models: BlockModels;
 * const lampPost = new MultipartBlockStateModel([models.bake('demo:block/post'), models.bake('demo:block/lamp')]);
 */
export class MultipartBlockStateModel extends BlockStateModel {
  readonly models: readonly BlockStateModel[];
  readonly #isFixed: boolean;

  /** @throws `INVALID_ARGUMENT` if `models` is empty. */
  constructor(models: readonly BlockStateModel[]) {
    if (!models[0]) throw new TwillError('INVALID_ARGUMENT', 'A multipart model needs at least one model');
    super(models[0].particleSprite());
    this.models = [...models];
    this.#isFixed = models.every((model) => model.constructor === SimpleBlockStateModel);
  }

  override addParts(random: Random, parts: BlockModelPart[]): void {
    const seed = random.nextSeed();
    for (const model of this.models) model.addParts(random.setSeed(seed), parts);
  }

  override emitQuads(
    emitter: QuadEmitter,
    blockView: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
    cullTest: CullTest,
  ): void {
    const seed = random.nextSeed();
    for (const model of this.models) model.emitQuads(emitter, blockView, pos, state, random.setSeed(seed), cullTest);
  }

  override createGeometryKey(
    blockView: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
  ): GeometryKey | undefined {
    if (!keepsGeometryOf(this, MultipartBlockStateModel)) return undefined;
    const seed = random.nextSeed();
    if (this.#isFixed) return this;
    const keys = this.models.map((model) => model.createGeometryKey(blockView, pos, state, random.setSeed(seed)));
    return keys.some((key) => !key) ? undefined : GeometryKey.of(this, ...keys);
  }

  override particleSprite(blockView?: BlockRenderView, pos?: BlockPos, state?: BlockState): Sprite {
    return (this.models[0] as BlockStateModel).particleSprite(blockView, pos, state);
  }
}
