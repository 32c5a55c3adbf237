import type { NbtCompound } from '@twillmc/codec';
import { guard, type Identifier, type Registration, TwillError } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { QuadEmitter } from '@twillmc/mesh';
import type { ModelBaker } from '../baking/model-baker.js';
import { RenderRegistry } from '../blocks/render-registry.js';
import type { ModelDependencies } from '../loaders/dependencies.js';

/** Draws what a block has besides its model files. Its quads are meshed with the section, so they do not move. */
export interface BlockEntityRenderer<Data = unknown> {
  /**
   * Takes what matters to the look from a block entity's saved form. Blocks whose data is equal as JSON share their
   * quads. Without this method, the look depends on the state alone.
   */
  readData?(nbt: NbtCompound): Data | undefined;
  /** Emits the quads, in blocks from the block's corner. `data` is `undefined` where there is no block entity. */
  render(emitter: QuadEmitter, baker: ModelBaker, state: BlockState, data: Data | undefined): void;
}

/** Makes the renderer of one block, at each load. */
export type BlockEntityRendererFactory<Data = unknown> = (
  dependencies: ModelDependencies,
  block: Identifier,
) => BlockEntityRenderer<Data>;

type GuardedFactory = (...args: Parameters<BlockEntityRendererFactory>) => BlockEntityRenderer | undefined;

/** The renderers of mods. A factory that fails gives `undefined`. */
export const modRenderers: RenderRegistry<GuardedFactory> = /* @__PURE__ */ new RenderRegistry('block entity renderer');

/** The blocks that are drawn in code. The game's own are built in, as are mods' signs, chests, beds and shulker boxes. */
export const BlockEntityRendererRegistry = {
  /**
   * Sets the renderer of these blocks, in place of a built-in one, for each load from now on.
   *
   * @param factory - Runs for each block at each load. It asks for the models and sprites that the renderer needs.
   * @throws `DUPLICATE_ID` if one of the blocks already has a registered renderer, `INVALID_IDENTIFIER` for a wrong id,
   * or `INVALID_ARGUMENT` if `factory` is not a function.
   * @example
   * BlockEntityRendererRegistry.register('demo:windmill', (dependencies) => {
   *   dependencies.addModel('demo:block/sails');
   *   return { render: (emitter, baker) => baker.emitModel(emitter, 'demo:block/sails') };
   * });
   */
  register<Data>(blocks: Identifier | readonly Identifier[], factory: BlockEntityRendererFactory<Data>): Registration {
    const options = { role: `The renderer of ${[blocks].flat().join(', ')}`, code: 'MODEL_FAILED' };
    if (typeof factory !== 'function') throw new TwillError('INVALID_ARGUMENT', `${options.role} must be a function`);
    const make: GuardedFactory = (dependencies, block) => {
      const renderer = factory(dependencies, block) as BlockEntityRenderer;
      if (typeof renderer?.render !== 'function')
        throw new TwillError('INVALID_ARGUMENT', 'it must return an object with a render method');
      return {
        readData: renderer.readData && guard(renderer.readData.bind(renderer), options),
        render: guard(renderer.render.bind(renderer), options),
      };
    };
    return modRenderers.register(blocks, guard(make, options));
  },
};
