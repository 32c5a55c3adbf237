import { type BlockPos, type Direction, guard, Scope, TwillError } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { Mesh, QuadEmitter, Sprite } from '@twillmc/mesh';
import type { BlockRenderView } from '../blocks/render-view.js';
import type { GeometryKey } from './geometry-key.js';
import type { Random } from './random.js';

/** Says whether quads with this cull face are certain to be hidden, so that a model can skip making them. */
export type CullTest = (face: Direction | undefined) => boolean;

/** Geometry that is ready: one model file, turned as a blockstate file asks. */
export interface BlockModelPart {
  readonly mesh: Mesh;
  /** Whether it wants smooth lighting. The first part of a model decides for all. */
  readonly useAmbientOcclusion: boolean;
  readonly particleSprite: Sprite;
}

/** The mod in whose scope each model was made, for reports. */
export const modelOwners: WeakMap<BlockStateModel, string> = /* @__PURE__ */ new WeakMap();

/**
 * The look of a block state. Override `addParts` for fixed geometry, or `emitQuads` for geometry that depends on the
 * world. Do not keep the `blockView`, `pos` or `random` that a method is given.
 *
 * @example
 * class Carpet extends BlockStateModel {
 *   override emitQuads(emitter: QuadEmitter): void {
 *     emitter.square('up', 0, 0, 1, 1, 15 / 16).spriteBake(this.particleSprite(), MutableQuadView.BAKE_LOCK_UV).emit();
 *   }
 *   override createGeometryKey(): GeometryKey {
 *     return this;
 *   }
 * }
 */
export abstract class BlockStateModel {
  readonly #particleSprite: Sprite;

  /** @param particleSprite - The texture of the block's particles, such as one from `models.atlas.getSprite`. */
  constructor(particleSprite: Sprite) {
    this.#particleSprite = particleSprite;
    const owner = Scope.current?.owner;
    if (owner !== undefined) modelOwners.set(this, owner);
  }

  /** Adds the parts that it has without a world. They also decide which faces of its neighbours it hides. */
  addParts(_random: Random, _parts: BlockModelPart[]): void {}

  /** The parts that `addParts` gives. To draw a model, call `emitQuads`. */
  getParts(random: Random): BlockModelPart[] {
    const parts: BlockModelPart[] = [];
    this.addParts(random, parts);
    return parts;
  }

  /**
   * Emits its geometry: by default, its parts. `state` need not be the state that this model was made for.
   *
   * @param _pos - The block's position. Emit the quads from 0 to 1, wherever the block is.
   * @param random - Seeded by the position, so the block looks the same each time.
   * @param cullTest - Returns `true` for a cull face that is hidden, whose quads need not be made.
   */
  emitQuads(
    emitter: QuadEmitter,
    _blockView: BlockRenderView,
    _pos: BlockPos,
    _state: BlockState,
    random: Random,
    cullTest: CullTest,
  ): void {
    const parts = this.getParts(random);
    const isFlat = parts[0]?.useAmbientOcclusion === false;
    for (const { mesh } of parts) {
      mesh.forEach((quad) => {
        if (cullTest(quad.cullFace())) return;
        emitter.copyFrom(quad);
        if (isFlat && quad.ambientOcclusion() === 'default') emitter.ambientOcclusion('false');
        emitter.emit();
      });
    }
  }

  /** A key for exactly what `emitQuads` would give without culling. By default there is none, and nothing is cached. */
  createGeometryKey(
    _blockView: BlockRenderView,
    _pos: BlockPos,
    _state: BlockState,
    _random: Random,
  ): GeometryKey | undefined {
    return undefined;
  }

  /** The sprite of its particles. The arguments are absent where there is no world. */
  particleSprite(_blockView?: BlockRenderView, _pos?: BlockPos, _state?: BlockState): Sprite {
    return this.#particleSprite;
  }
}

/**
 * A model of one part.
 *
 * @example
 * declare const sprite: Sprite;
 * const builder = new MutableMesh();
 * builder.emitter().square('up', 0, 0, 1, 1, 0).spriteBake(sprite, MutableQuadView.BAKE_LOCK_UV).emit();
 * const mesh = builder.immutableCopy();
 * const lid = new SimpleBlockStateModel({ mesh, useAmbientOcclusion: true, particleSprite: sprite });
 */
export class SimpleBlockStateModel extends BlockStateModel {
  readonly part: BlockModelPart;

  constructor(part: BlockModelPart) {
    super(part.particleSprite);
    this.part = part;
  }

  override addParts(_random: Random, parts: BlockModelPart[]): void {
    parts.push(this.part);
  }

  override createGeometryKey(
    _blockView: BlockRenderView,
    _pos: BlockPos,
    _state: BlockState,
    _random: Random,
  ): GeometryKey | undefined {
    return keepsGeometryOf(this, SimpleBlockStateModel) ? this : undefined;
  }
}

/** Guards a mod's callback that makes a model. If it fails, that is reported and it gives `undefined`. */
export function guardModelMaker<Args extends unknown[]>(
  make: (...args: Args) => BlockStateModel,
  role: string,
): (...args: Args) => BlockStateModel | undefined {
  const checked = (...args: Args): BlockStateModel => {
    const model = make(...args);
    if (model instanceof BlockStateModel) return model;
    throw new TwillError('INVALID_ARGUMENT', 'it must return a BlockStateModel');
  };
  return guard(checked, { role, code: 'MODEL_FAILED' });
}

/** Whether `model` draws what its base class draws. If not, the base class's key would bring back stale geometry. */
export function keepsGeometryOf(model: BlockStateModel, base: { prototype: BlockStateModel }): boolean {
  const { emitQuads, addParts, getParts } = base.prototype;
  return model.emitQuads === emitQuads && model.addParts === addParts && model.getParts === getParts;
}
