import { guard, Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { ResourceManager } from '@twillmc/resources';
import { BlockStateModel } from '../model/block-state-model.js';
import type { BlockModels } from './block-models.js';

/** When a modifier runs. Within a phase they run in the order of their plugins. */
export type ModelModifierPhase = 'override' | 'default' | 'wrap' | 'wrap_last';

/** Gives the model to use for a state in place of `model`, or `model` itself. */
export type BlockModelModifier = (model: BlockStateModel, state: BlockState, models: BlockModels) => BlockStateModel;

/** Makes the model of a state, in place of a blockstate file. */
export type BlockStateResolver = (state: BlockState, models: BlockModels) => BlockStateModel;

/** What a plugin can do at the start of each load. */
export interface ModelLoadingContext {
  /** The resources that are being loaded. */
  readonly resourceManager: ResourceManager;
  /** Loads a model file that no blockstate file names, with its textures. */
  addModel(id: Identifier): void;
  /** Puts a texture into the atlas. Those under `block/`, and those that a loaded model shows, are there already. */
  addSprite(id: Identifier): void;
  /** Makes the models of a block in code. Throws `DUPLICATE_ID` if another plugin does. */
  registerBlockStateResolver(block: Identifier, resolver: BlockStateResolver): void;
  /** Replaces or wraps models. It is called once for each state, when that state is first needed. */
  modifyBlockModelAfterBake(modifier: BlockModelModifier, phase?: ModelModifierPhase): void;
}

/** Takes part in loading models. */
export type ModelLoadingPlugin = (context: ModelLoadingContext) => void;

/** What the plugins asked for in one load. A callback that fails gives `undefined`. */
export interface PluginRequests {
  readonly models: Set<Identifier>;
  readonly sprites: Set<Identifier>;
  readonly resolvers: Map<Identifier, (...args: Parameters<BlockStateResolver>) => BlockStateModel | undefined>;
  readonly modifiers: ((...args: Parameters<BlockModelModifier>) => BlockStateModel | undefined)[];
}

const PHASES: readonly ModelModifierPhase[] = ['override', 'default', 'wrap', 'wrap_last'];
const plugins = /* @__PURE__ */ new Set<ModelLoadingPlugin>();

/** Where mods hook into model loading. */
export const ModelLoadingPlugin = {
  /**
   * Has `plugin` called at each load from now on.
   *
   * @example
   * ModelLoadingPlugin.register((context) => {
   *   context.modifyBlockModelAfterBake((model, state) => (state.isOf('minecraft:glass') ? new Glowing(model) : model), 'wrap');
   * });
   */
  register(plugin: ModelLoadingPlugin): Registration {
    const guarded = guard(plugin, { role: 'A model loading plugin', code: 'MODEL_FAILED' });
    plugins.add(guarded);
    return Scope.track('model loading plugin', plugin.name || 'block models', () => plugins.delete(guarded));
  },
};

function guardMaker<Args extends unknown[]>(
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

/** Calls every plugin. */
export function runPlugins(resourceManager: ResourceManager): PluginRequests {
  const requests: Omit<PluginRequests, 'modifiers'> = { models: new Set(), sprites: new Set(), resolvers: new Map() };
  const phases = new Map(PHASES.map((phase): [string, PluginRequests['modifiers']] => [phase, []]));
  const context: ModelLoadingContext = {
    resourceManager,
    addModel: (id) => void requests.models.add(Identifier.parse(id)),
    addSprite: (id) => void requests.sprites.add(Identifier.parse(id)),
    registerBlockStateResolver(given, resolver) {
      const block = Identifier.parse(given);
      if (requests.resolvers.has(block))
        throw new TwillError('DUPLICATE_ID', `${block} already has a block state resolver`);
      requests.resolvers.set(block, guardMaker(resolver, `The block state resolver of ${block}`));
    },
    modifyBlockModelAfterBake(modifier, phase = 'default') {
      const modifiers = phases.get(phase);
      if (!modifiers) throw new TwillError('INVALID_ARGUMENT', `${phase} is not a phase: use ${PHASES.join(', ')}`);
      modifiers.push(guardMaker(modifier, 'A model modifier'));
    },
  };
  for (const plugin of [...plugins]) plugin(context);
  return { ...requests, modifiers: [...phases.values()].flat() };
}
