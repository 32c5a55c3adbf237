import { AttachmentTarget } from '@twillmc/attachments';
import {
  BlockEntityRenderData,
  type BlockRenderView,
  type BlockStateModel,
  type CullTest,
  FluidRenderHandlerRegistry,
  GeometryKey,
  ModelLoadingPlugin,
  type Random,
  type SpriteAtlas,
  scheduleBlockRerender,
  WrapperBlockStateModel,
} from '@twillmc/block-models';
import { type BlockPos, Direction } from '@twillmc/core';
import { BlockEntity, type BlockState } from '@twillmc/game';
import { MutableQuadView, type QuadEmitter, type Sprite } from '@twillmc/mesh';
import { CAPACITY, CONTENTS, colorOf, TANK, TANK_BLOCK, type TankContents } from './common.js';

const WALL = 1 / 32;
// Few distinct heights keep few meshes in the cache.
const STEPS = 64;

interface Level {
  readonly sprite: Sprite;
  readonly color: number;
  readonly top: number;
  readonly glows: boolean;
}

/** The model of the tank's glass, with a box of fluid inside it. */
class TankModel extends WrapperBlockStateModel {
  readonly #atlas: SpriteAtlas;
  readonly #contents: BlockEntityRenderData<TankContents | undefined>;

  constructor(glass: BlockStateModel, atlas: SpriteAtlas, contents: BlockEntityRenderData<TankContents | undefined>) {
    super(glass);
    this.#atlas = atlas;
    this.#contents = contents;
  }

  override emitQuads(
    emitter: QuadEmitter,
    view: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
    cullTest: CullTest,
  ): void {
    this.wrapped.emitQuads(emitter, view, pos, state, random, cullTest);
    const level = this.#levelAt(view, pos);
    if (!level) return;
    const { sprite, color, top, glows } = level;
    for (const side of Direction.VALUES) {
      const upperEdge = Direction.axis(side) === 'y' ? 1 - WALL : top;
      emitter.square(side, WALL, WALL, 1 - WALL, upperEdge, side === 'up' ? 1 - top : WALL);
      emitter.spriteBake(sprite, MutableQuadView.BAKE_LOCK_UV).color(color, color, color, color);
      emitter.ambientOcclusion(false).emissive(glows).emit();
    }
  }

  override createGeometryKey(
    view: BlockRenderView,
    pos: BlockPos,
    state: BlockState,
    random: Random,
  ): GeometryKey | undefined {
    const glass = this.wrapped.createGeometryKey(view, pos, state, random);
    const level = this.#levelAt(view, pos);
    return glass && level ? GeometryKey.of(this, glass, level.sprite, level.color, level.top, level.glows) : glass;
  }

  #levelAt(view: BlockRenderView, pos: BlockPos): Level | undefined {
    const contents = this.#contents.get(view, pos);
    if (!contents) return undefined;
    const { variant, amount } = contents;
    // A fluid that has no look of its own is shown as coloured water.
    const handler = FluidRenderHandlerRegistry.get(variant.fluid);
    const share = Math.ceil(STEPS * Math.min(1, amount / CAPACITY)) / STEPS;
    return {
      sprite: this.#atlas.getSprite(handler?.still ?? 'minecraft:block/water_still'),
      color: 0xff000000 | (handler?.getFluidColor(view, pos) ?? colorOf(variant)),
      top: WALL + share * (1 - 2 * WALL),
      glows: variant.fluid === 'minecraft:lava',
    };
  }
}

/** Draws each tank's fluid at its level. */
export function drawFluidLevels(): void {
  const contents = BlockEntityRenderData.register(TANK, (tank) => AttachmentTarget.of(tank).getAttached(CONTENTS));
  ModelLoadingPlugin.register(function fillTanks(context) {
    context.modifyBlockModelAfterBake(
      (model, state, { atlas }) => (state.isOf(TANK_BLOCK) ? new TankModel(model, atlas, contents) : model),
      'wrap',
    );
  });
  CONTENTS.changed.register((holder) => {
    if (holder instanceof BlockEntity && holder.world.isClient) scheduleBlockRerender(holder.world, holder.pos);
  });
}
