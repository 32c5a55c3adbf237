import { guard, type Identifier, type Registration, TwillError } from '@twillmc/core';
import type { QuadEmitter } from '@twillmc/mesh';
import type { JsonNode } from '@twillmc/resources';
import type { ModelBaker } from '../baking/model-baker.js';
import { RenderRegistry } from '../blocks/render-registry.js';
import type { Geometry } from '../json/resolved-model.js';
import { type BlockStateModel, guardModelMaker, type SimpleBlockStateModel } from '../model/block-state-model.js';
import type { ModelDependencies } from './dependencies.js';
import { guardReader } from './guard-reader.js';

/** The geometry of a model file that has a loader. Children of that file inherit it, with their own textures. */
export interface UnbakedGeometry {
  /** Emits its quads as the file has them. The model's `transform` and the blockstate's turn are applied afterwards. */
  bake(emitter: QuadEmitter, baker: ModelBaker): void;
  /** Makes the model of a block whose look depends on the world. `baked` has the quads of `bake`, which items show. */
  createBlockModel?(baked: SimpleBlockStateModel, baker: ModelBaker): BlockStateModel;
}

/** Reads a model file that names this loader. To refuse the file, throw what its nodes throw. */
export type UnbakedModelDeserializer = (json: JsonNode, dependencies: ModelDependencies) => UnbakedGeometry;

/** Reads geometry. Throws a `PackFileError`, and gives `undefined` after a mod's failure. */
export type GeometryReader = (json: JsonNode, dependencies: ModelDependencies) => Geometry | undefined;

/** The loaders of mods. */
export const modLoaders: RenderRegistry<GeometryReader> = /* @__PURE__ */ new RenderRegistry('model loader');

function guardGeometry(geometry: UnbakedGeometry, role: string): Geometry {
  if (typeof geometry?.bake !== 'function')
    throw new TwillError('INVALID_ARGUMENT', 'it must return an object with a bake method');
  const bake = (emitter: QuadEmitter, baker: ModelBaker): boolean => {
    geometry.bake(emitter, baker);
    return true;
  };
  return {
    bake: guard(bake, { role, code: 'MODEL_FAILED', fallback: false }),
    createBlockModel: geometry.createBlockModel && guardModelMaker(geometry.createBlockModel.bind(geometry), role),
  };
}

/** The loaders that model files name in `fabric:type`, `loader` or `porting_lib:loader`. */
export const UnbakedModelDeserializer = {
  /**
   * Adds a loader, or replaces a built-in one, for each load from now on.
   *
   * @param id - What model files name as their loader.
   * @throws `DUPLICATE_ID` if a registered loader has this id, `INVALID_IDENTIFIER` for a wrong id, or
   * `INVALID_ARGUMENT` if `deserializer` is not a function.
   * @example
   * UnbakedModelDeserializer.register('demo:alias', (json, dependencies) => {
   *   dependencies.addModel(json.get('of'));
   *   return { bake: (emitter, baker) => baker.emitModel(emitter, json.get('of')) };
   * });
   */
  register(id: Identifier, deserializer: UnbakedModelDeserializer): Registration {
    const role = `The model loader ${id}`;
    if (typeof deserializer !== 'function') throw new TwillError('INVALID_ARGUMENT', `${role} must be a function`);
    const read: GeometryReader = (json, dependencies) => guardGeometry(deserializer(json, dependencies), role);
    return modLoaders.register(id, guardReader(read, role));
  },
};
