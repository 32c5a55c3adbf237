import type { BlockPos } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { QuadEmitter, Sprite } from '@twillmc/mesh';
import type { BlockRenderView } from '../blocks/render-view.js';
import { type BlockModelPart, BlockStateModel, type CullTest, keepsGeometryOf } from './block-state-model.js';
import type { GeometryKey } from './geometry-key.js';
import type { Random } from './random.js';

/**
 * Passes every call on to another model. A subclass that changes the geometry has no key until it makes its own.
 *
 * @example
 * class Glowing extends WrapperBlockStateModel {
 *   override emitQuads(...args: Parameters<BlockStateModel['emitQuads']>): void {
 *     const [emitter] = args;
 *     emitter.pushTransform((quad) => {
 *       quad.emissive(true);
 *       return true;
 *     });
 *     super.emitQuads(...args);
 *     emitter.popTransform();
 *   }
 * }
 */
export class WrapperBlockStateModel extends BlockStateModel {
  readonly wrapped: BlockStateModel;

  constructor(wrapped: BlockStateModel) {
    super(wrapped.particleSprite());
    this.wrapped = wrapped;
  }

  override addParts(random: Random, parts: BlockModelPart[]): void {
    this.wrapped.addParts(random, parts);
  }

  override emitQuads(
    emitter: QuadEmitter,
    blockView: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
    cullTest: CullTest,
  ): void {
    this.wrapped.emitQuads(emitter, blockView, pos, state, random, cullTest);
  }

  override createGeometryKey(
    blockView: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
  ): GeometryKey | undefined {
    if (!keepsGeometryOf(this, WrapperBlockStateModel)) return undefined;
    return this.wrapped.createGeometryKey(blockView, pos, state, random);
  }

  override particleSprite(blockView?: BlockRenderView, pos?: BlockPos, state?: BlockState): Sprite {
    return this.wrapped.particleSprite(blockView, pos, state);
  }
}
