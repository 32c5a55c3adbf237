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
 * A mesher shows no block entity to a model. It takes each one's render data once for a section, so that all the
 * blocks of that section see the same value.
 *
 * @example
 * const COVER = BlockEntityRenderData.register(FACADE, (facade) => AttachmentTarget.of(facade).getAttached(COPIED));
 * const copied = COVER.get(blockView, pos);
 */
export const BlockEntityRenderData = {
  /** Says what a type's render data is. Return a value that will not change, not the block entity. */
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

/** What renderers listen to. */
export const BlockRenderEvents: { readonly RERENDER: Event<(world: BlockView, pos: BlockPos) => void> } = {
  /** The look of a block changed, though its state did not. */
  RERENDER: /* @__PURE__ */ EventFactory.create<[world: BlockView, pos: BlockPos]>({
    name: 'BlockRenderEvents.RERENDER',
  }),
};

/** Has a block and its neighbours meshed again. Call it when its render data or its appearance changes. */
export function scheduleBlockRerender(world: BlockView, pos: BlockPos): void {
  BlockRenderEvents.RERENDER.invoker()(world, pos);
}
