import { type BlockPos, type Event, EventFactory, guard } from '@twillmc/core';
import type { BlockEntity, BlockEntityType, BlockView } from '@twillmc/game';
import { RenderRegistry } from './render-registry.js';
import type { BlockRenderView } from './render-view.js';

/** What models and appearances may know of one type of block entity. */
export interface BlockEntityRenderData<Data> {
  /** The data at `pos`, if such a block entity is there. It works in a mesher, on a client and on a server. */
  get(view: BlockRenderView, pos: BlockPos): Data | undefined;
}

const readers = /* @__PURE__ */ new RenderRegistry<(blockEntity: BlockEntity) => unknown>('render data');

function read(view: BlockRenderView, pos: BlockPos): unknown {
  if (view.getBlockEntityRenderData) return view.getBlockEntityRenderData(pos);
  const blockEntity = view.getBlockEntity?.(pos);
  return blockEntity && readers.get(blockEntity.type.id)?.(blockEntity);
}

/**
 * Lets models read a part of a block entity. A mesher never gives a model the block entity itself. It reads the render
 * data once for a section, so that all the blocks of that section see the same value.
 *
 * @example
 * const COVER = BlockEntityType.register('demo:cover', { blocks: ['minecraft:target'] });
 * const LOOK = AttachmentRegistry.builder<BlockState>().buildAndRegister('demo:look');
 * const COVER_DATA = BlockEntityRenderData.register(COVER, (cover) => AttachmentTarget.of(cover).getAttached(LOOK));
 * const look = COVER_DATA.get(world, pos);
 */
export const BlockEntityRenderData = {
  /**
   * Sets the render data of a type of block entity, and returns the object to read it with.
   *
   * @param reader - Returns the data: a value that will not change, and not the block entity.
   * @throws `DUPLICATE_ID` if the type already has render data, or `INVALID_ARGUMENT` if `reader` is not a function.
   */
  register<Data>(type: BlockEntityType, reader: (blockEntity: BlockEntity) => Data): BlockEntityRenderData<Data> {
    readers.register(type.id, guard(reader, { role: `The render data of ${type.id}`, id: type.id }));
    return {
      get: (view, pos) =>
        type.blocks.includes(view.getBlockState(pos).block) ? (read(view, pos) as Data | undefined) : undefined,
    };
  },
  /** The render data at `pos`, of whatever type: for a host that copies a region for a worker. */
  read,
};

/**
 * Events for renderers. `RERENDER` fires when a mod calls `scheduleBlockRerender`.
 *
 * @example
 * declare const sections: SectionRenderer;
 * BlockRenderEvents.RERENDER.register((changed, pos) => {
 *   if (changed === sections.view) sections.invalidateBlock(pos);
 * });
 */
export const BlockRenderEvents: { readonly RERENDER: Event<(world: BlockView, pos: BlockPos) => void> } = {
  /** The look of a block changed, though its state did not. */
  RERENDER: /* @__PURE__ */ EventFactory.create<[world: BlockView, pos: BlockPos]>({
    name: 'BlockRenderEvents.RERENDER',
  }),
};

/**
 * Has a block and its neighbours meshed again. Call it when its render data or its appearance changes.
 *
 * @example
 * declare const LOOK: AttachmentType<string>;
 * LOOK.changed.register((holder) => {
 *   if (holder instanceof BlockEntity && holder.world.isClient) scheduleBlockRerender(holder.world, holder.pos);
 * });
 */
export function scheduleBlockRerender(world: BlockView, pos: BlockPos): void {
  BlockRenderEvents.RERENDER.invoker()(world, pos);
}
