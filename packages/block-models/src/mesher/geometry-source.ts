import { type BlockPos, Direction } from '@twillmc/core';
import { MutableMesh } from '@twillmc/mesh';
import type { BlockModels } from '../loading/block-models.js';
import type { BlockStateModel, CullTest } from '../model/block-state-model.js';
import { Random, renderingSeed } from '../model/random.js';
import type { Block } from './block-table.js';
import { compileGeometry, type Geometry } from './geometry.js';
import { GeometryCache } from './geometry-cache.js';
import type { Region } from './region.js';

function cullTestOf(hidden: number): CullTest {
  return (face) => Boolean(face && hidden & (1 << Direction.id(face)));
}

/** Gets the geometry of a block from the cache, or else from its model. */
export class GeometrySource {
  readonly #models: BlockModels;
  readonly #region: Region;
  readonly #shades: readonly number[];
  readonly #cache: GeometryCache;
  readonly #random = new Random();
  readonly #mesh = new MutableMesh();
  #missing: Geometry | undefined;

  constructor(models: BlockModels, region: Region, shades: readonly number[], cachedQuads: number) {
    this.#models = models;
    this.#region = region;
    this.#shades = shades;
    this.#cache = new GeometryCache(cachedQuads);
  }

  /** The geometry at `pos`, which may lack the cull faces among the bits of `hidden`. A model that throws is reported. */
  get(block: Block, pos: BlockPos, hidden: number): Geometry {
    const { model, state } = block;
    try {
      const key = block.keys
        ? this.#pickKey(block.keys, block, pos)
        : model.createGeometryKey(this.#region.view, pos, state, this.#seed(block, pos));
      if (!key) return this.#emit(block, pos, cullTestOf(hidden));
      let geometry = this.#cache.get(key);
      if (!geometry) {
        geometry = this.#emit(block, pos, cullTestOf(0));
        this.#cache.add(key, geometry);
      }
      return geometry;
    } catch (error) {
      this.#region.table.reportFailure(state, model, error);
      this.#missing ??= compileGeometry(this.#models.missingModel.part.mesh, this.#models.atlas, this.#shades);
      return this.#missing;
    }
  }

  #pickKey(keys: readonly BlockStateModel[], block: Block, pos: BlockPos): BlockStateModel | undefined {
    return keys[keys.length === 1 ? 0 : this.#seed(block, pos).nextInt(keys.length)];
  }

  #seed({ seedOffset }: Block, pos: BlockPos): Random {
    return this.#random.setSeed(renderingSeed(pos.x + seedOffset.x, pos.y + seedOffset.y, pos.z + seedOffset.z));
  }

  #emit(block: Block, pos: BlockPos, cullTest: CullTest): Geometry {
    // Clearing also drops a transform that the last model forgot to pop.
    this.#mesh.clear();
    block.model.emitQuads(this.#mesh.emitter(), this.#region.view, pos, block.state, this.#seed(block, pos), cullTest);
    return compileGeometry(this.#mesh, this.#models.atlas, this.#shades);
  }
}
