import { type Identifier, type Registration, TwillError } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import { RenderRegistry } from '../blocks/render-registry.js';
import type { BlockModelSource } from '../model/block-model-source.js';
import { type BlockStateModel, guardModelMaker } from '../model/block-state-model.js';
import type { ModelDependencies } from './dependencies.js';
import { guardReader } from './guard-reader.js';

/** What a blockstate file has in place of a `model`, or in place of all its variants. */
export interface CustomUnbakedBlockStateModel {
  /** Makes the model of a state. It is called once for each. */
  bake(state: BlockState, models: BlockModelSource): BlockStateModel;
}

/** Makes a model, or gives `undefined` after a report. */
export type BlockStateModelMaker = (state: BlockState, models: BlockModelSource) => BlockStateModel | undefined;

/** Throws a `PackFileError`, and gives `undefined` after a mod's failure. */
type BlockStateModelReader = (json: JsonNode, dependencies: ModelDependencies) => BlockStateModelMaker | undefined;

/** The types of mods. */
export const blockStateModelTypes: RenderRegistry<BlockStateModelReader> = /* @__PURE__ */ new RenderRegistry(
  'block state model type',
);

/** The types that blockstate files name in `fabric:type`, in NeoForge's `type`, or in `neoforge:definition_type`. */
export const CustomUnbakedBlockStateModel = {
  /**
   * Adds a type for each load from now on.
   *
   * @param read - Gets the object that names the type. To refuse it, throw an error of its `JsonNode`.
   * @throws `DUPLICATE_ID` if a type has this id, `INVALID_IDENTIFIER` for a wrong id, or `INVALID_ARGUMENT` if `read`
   * is not a function.
   * @example
   * CustomUnbakedBlockStateModel.register('demo:upside_down', (json, dependencies) => {
   *   const model = json.get('of').identifier();
   *   dependencies.addModel(model);
   *   return { bake: (_state, models) => models.bake(model, { x: 180 }) };
   * });
   */
  register(
    id: Identifier,
    read: (json: JsonNode, dependencies: ModelDependencies) => CustomUnbakedBlockStateModel,
  ): Registration {
    const role = `The block state model type ${id}`;
    if (typeof read !== 'function') throw new TwillError('INVALID_ARGUMENT', `${role} must be a function`);
    const reader: BlockStateModelReader = (json, dependencies) => {
      const unbaked = read(json, dependencies);
      return guardModelMaker((state: BlockState, models: BlockModelSource) => unbaked.bake(state, models), role);
    };
    return blockStateModelTypes.register(id, guardReader(reader, role));
  },
};
