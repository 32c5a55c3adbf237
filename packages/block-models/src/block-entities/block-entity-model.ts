import { Nbt } from '@twillmc/codec';
import type { BlockPos } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { MutableMesh, type QuadEmitter } from '@twillmc/mesh';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import { MISSING_SPRITE } from '../atlas/sprite-contents.js';
import type { ModelBaker } from '../baking/model-baker.js';
import { BlockEntityRenderData } from '../blocks/render-data.js';
import type { BlockRenderView } from '../blocks/render-view.js';
import {
  type BlockModelPart,
  type BlockStateModel,
  type CullTest,
  SimpleBlockStateModel,
} from '../model/block-state-model.js';
import { GeometryKey } from '../model/geometry-key.js';
import { MultipartBlockStateModel } from '../model/multipart-model.js';
import type { Random } from '../model/random.js';
import { WrapperBlockStateModel } from '../model/wrapper-model.js';
import type { BlockEntityRenderer } from './block-entity-renderer.js';

type Render = (data: unknown) => BlockModelPart;

const withBigints = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? `${value}n` : value);

/** A block's own model, and what its renderer makes of the block entity there. */
class BlockEntityModel extends WrapperBlockStateModel {
  readonly #renderer: BlockEntityRenderer;
  readonly #render: Render;
  readonly #withoutData: BlockModelPart;

  constructor(base: BlockStateModel, renderer: BlockEntityRenderer, render: Render) {
    super(base);
    this.#renderer = renderer;
    this.#render = render;
    this.#withoutData = render(undefined);
  }

  override addParts(random: Random, parts: BlockModelPart[]): void {
    super.addParts(random, parts);
    parts.push(this.#withoutData);
  }

  override emitQuads(
    emitter: QuadEmitter,
    view: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
    cullTest: CullTest,
  ): void {
    super.emitQuads(emitter, view, pos, state, random, cullTest);
    const data = this.#dataAt(view, pos);
    const part = data === undefined ? this.#withoutData : this.#render(data);
    part.mesh.outputTo(emitter);
  }

  override createGeometryKey(
    view: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
  ): GeometryKey | undefined {
    const base = this.wrapped.createGeometryKey(view, pos, state, random);
    return base && GeometryKey.of(this, base, JSON.stringify(this.#dataAt(view, pos), withBigints));
  }

  #dataAt(view: BlockRenderView, pos: BlockPos): unknown {
    // A world's block entities have no saved form to show, but their render data can be one.
    const nbt = view.getBlockEntityNbt?.(pos) ?? BlockEntityRenderData.read(view, pos);
    return Nbt.isCompound(nbt) ? this.#renderer.readData?.(nbt) : undefined;
  }
}

/** The model of a state with what a renderer adds to it. Where a texture is absent, the particle stands in. */
export function withRenderer(
  base: BlockStateModel,
  state: BlockState,
  renderer: BlockEntityRenderer,
  plainBaker: ModelBaker,
): BlockStateModel {
  const particleSprite = base.particleSprite();
  const getSprite: ModelBaker['getSprite'] = (texture): AtlasSprite => {
    const sprite = plainBaker.getSprite(texture);
    return sprite.id === MISSING_SPRITE ? plainBaker.getSprite(particleSprite.id) : sprite;
  };
  const render: Render = (data) => {
    const mesh = new MutableMesh();
    renderer.render(mesh.emitter(), { ...plainBaker, getSprite }, state, data);
    return { mesh: mesh.immutableCopy(), useAmbientOcclusion: true, particleSprite };
  };
  if (renderer.readData) return new BlockEntityModel(base, renderer, render);
  const added = new SimpleBlockStateModel(render(undefined));
  const isBaseEmpty =
    base.constructor === SimpleBlockStateModel && (base as SimpleBlockStateModel).part.mesh.size === 0;
  return isBaseEmpty ? added : new MultipartBlockStateModel([base, added]);
}
