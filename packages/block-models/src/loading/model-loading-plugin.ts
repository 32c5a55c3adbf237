import { guard, Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import type { BlockState, ItemStack } from '@twillmc/game';
import { JsonNode, type ResourceManager } from '@twillmc/resources';
import type { ItemDisplayContext } from '../items/display.js';
import type { BakedItemModel } from '../items/item-baker.js';
import { jsonOf } from '../json/json-values.js';
import { type BlockStateModel, guardModelMaker } from '../model/block-state-model.js';
import type { BlockModels } from './block-models.js';

/** When a modifier runs. Within a phase they run in the order of their plugins. */
export type ModelModifierPhase = 'override' | 'default' | 'wrap' | 'wrap_last';

/** Gives the model to use for a state in place of `model`, or `model` itself. */
export type BlockModelModifier = (model: BlockStateModel, state: BlockState, models: BlockModels) => BlockStateModel;

/** Gives the JSON to read in place of a model's file, or `undefined` to leave it. `json` is absent if no pack has one. */
export type ModelFileModifier = (json: JsonNode | undefined, id: Identifier) => JsonNode | object | undefined;

/** Gives the model to use for a stack in place of `model`, or `model` itself. */
export type ItemModelModifier = (
  model: BakedItemModel,
  stack: ItemStack,
  context: ItemDisplayContext,
) => BakedItemModel;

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
  /**
   * Makes the models of a block in code, in place of its blockstate file.
   *
   * @throws `DUPLICATE_ID` if another plugin has a resolver for the block.
   * @example
   * declare const context: ModelLoadingContext;
   * context.addModel('demo:block/lamp');
   * context.registerBlockStateResolver('demo:lamp', (state, models) =>
   *   models.bake('demo:block/lamp', { x: state.get('hanging') === 'true' ? 180 : 0 }),
   * );
   */
  registerBlockStateResolver(block: Identifier, resolver: BlockStateResolver): void;
  /**
   * Replaces or wraps models. It is called once for each state, when that state is first needed.
   *
   * @param phase - Default: `default`.
   * @throws `INVALID_ARGUMENT` for an unknown phase.
   * @example
   * declare const context: ModelLoadingContext;
   * // Draws infested stone as cobblestone.
   * context.modifyBlockModelAfterBake((model, state, models) =>
   *   state.isOf('minecraft:infested_stone') ? models.getModel(BlockState.of('minecraft:cobblestone')) : model,
   * );
   */
  modifyBlockModelAfterBake(modifier: BlockModelModifier, phase?: ModelModifierPhase): void;
  /**
   * Changes or supplies model files. It is called once for each model, when that model is first named.
   *
   * @param phase - Default: `default`.
   * @throws `INVALID_ARGUMENT` for an unknown phase.
   * @example
   * declare const context: ModelLoadingContext;
   * context.modifyModelOnLoad((_json, id) => {
   *   if (id !== 'demo:block/ruby') return undefined;
   *   return { parent: 'minecraft:block/cube_all', textures: { all: 'demo:block/ruby' } };
   * });
   */
  modifyModelOnLoad(modifier: ModelFileModifier, phase?: ModelModifierPhase): void;
  /**
   * Replaces the models of items, each time that one is baked.
   *
   * @param phase - Default: `default`.
   * @throws `INVALID_ARGUMENT` for an unknown phase.
   * @example
   * declare const context: ModelLoadingContext;
   * context.modifyItemModelAfterBake((model, stack) =>
   *   stack.item === 'demo:lamp' ? { ...model, guiLight: 'front' } : model,
   * );
   */
  modifyItemModelAfterBake(modifier: ItemModelModifier, phase?: ModelModifierPhase): void;
}

/** Takes part in loading models. */
export type ModelLoadingPlugin = (context: ModelLoadingContext) => void;

/** What the plugins asked for in one load. A callback that fails gives `undefined`. */
export interface PluginRequests {
  readonly models: Set<Identifier>;
  readonly sprites: Set<Identifier>;
  readonly resolvers: Map<Identifier, (...args: Parameters<BlockStateResolver>) => BlockStateModel | undefined>;
  readonly modifiers: ((...args: Parameters<BlockModelModifier>) => BlockStateModel | undefined)[];
  readonly itemModifiers: ((...args: Parameters<ItemModelModifier>) => BakedItemModel | undefined)[];
  readonly modifyFile: (json: JsonNode | undefined, id: Identifier) => JsonNode | undefined;
}

const PHASES: readonly ModelModifierPhase[] = ['override', 'default', 'wrap', 'wrap_last'];
const plugins = /* @__PURE__ */ new Set<ModelLoadingPlugin>();
const preparers = /* @__PURE__ */ new Set<(manager: ResourceManager) => Promise<ModelLoadingPlugin> | undefined>();

/** Where mods hook into model loading. */
export const ModelLoadingPlugin = {
  /**
   * Registers a plugin, which is called at each load from now on.
   *
   * @throws `INVALID_ARGUMENT` if `plugin` is not a function. What the plugin itself throws is reported as
   * `MODEL_FAILED`.
   * @example
   * declare class Glowing extends WrapperBlockStateModel {}
   * ModelLoadingPlugin.register((context) => {
   *   context.modifyBlockModelAfterBake(
   *     (model, state) => (state.isOf('minecraft:gold_ore') ? new Glowing(model) : model),
   *     'wrap',
   *   );
   * });
   */
  register(plugin: ModelLoadingPlugin): Registration {
    const guarded = guard(plugin, { role: 'A model loading plugin', code: 'MODEL_FAILED' });
    plugins.add(guarded);
    return Scope.track('model loading plugin', plugin.name || 'block models', () => plugins.delete(guarded));
  },
};

/** Plugins that first read something, which may take time. */
export const PreparableModelLoadingPlugin = {
  /**
   * Has `prepare` awaited at each load from now on, and then `plugin` called with its result. If `prepare` fails, that
   * is reported and the load goes on without the plugin.
   *
   * @throws `INVALID_ARGUMENT` if `plugin` is not a function.
   * @example
   * PreparableModelLoadingPlugin.register(
   *   async () => (await fetch('/extra-models.json')).json(),
   *   (ids: Identifier[], context) => {
   *     for (const id of ids) context.addModel(id);
   *   },
   * );
   */
  register<Data>(
    prepare: (resourceManager: ResourceManager) => Data | PromiseLike<Data>,
    plugin: (data: Data, context: ModelLoadingContext) => void,
  ): Registration {
    const options = { role: 'A model loading plugin', code: 'MODEL_FAILED' };
    const apply = guard(plugin, options);
    const preparer = guard(async (manager: ResourceManager): Promise<ModelLoadingPlugin> => {
      const data = await prepare(manager);
      return (context) => apply(data, context);
    }, options);
    preparers.add(preparer);
    return Scope.track('model loading plugin', plugin.name || 'block models', () => preparers.delete(preparer));
  },
};

function inPhase<Modifier>(phases: Map<string, Modifier[]>, phase: ModelModifierPhase): Modifier[] {
  const modifiers = phases.get(phase);
  if (modifiers) return modifiers;
  throw new TwillError('INVALID_ARGUMENT', `${phase} is not a phase: use ${PHASES.join(', ')}`);
}

const emptyPhases = <Modifier>(): Map<string, Modifier[]> => new Map(PHASES.map((phase) => [phase, []]));

/** Calls every plugin: first the plain ones, then those that prepare. */
export async function runPlugins(resourceManager: ResourceManager): Promise<PluginRequests> {
  const models = new Set<Identifier>();
  const sprites = new Set<Identifier>();
  const resolvers: PluginRequests['resolvers'] = new Map();
  const blockPhases = emptyPhases<PluginRequests['modifiers'][number]>();
  const filePhases = emptyPhases<ModelFileModifier>();
  const itemPhases = emptyPhases<PluginRequests['itemModifiers'][number]>();
  const options = { role: 'A model modifier', code: 'MODEL_FAILED' };
  const context: ModelLoadingContext = {
    resourceManager,
    addModel: (id) => void models.add(Identifier.parse(id)),
    addSprite: (id) => void sprites.add(Identifier.parse(id)),
    registerBlockStateResolver(given, resolver) {
      const block = Identifier.parse(given);
      if (resolvers.has(block)) throw new TwillError('DUPLICATE_ID', `${block} already has a block state resolver`);
      resolvers.set(block, guardModelMaker(resolver, `The block state resolver of ${block}`));
    },
    modifyBlockModelAfterBake: (modifier, phase = 'default') =>
      void inPhase(blockPhases, phase).push(guardModelMaker(modifier, options.role)),
    modifyModelOnLoad: (modifier, phase = 'default') => void inPhase(filePhases, phase).push(guard(modifier, options)),
    modifyItemModelAfterBake: (modifier, phase = 'default') =>
      void inPhase(itemPhases, phase).push(guard(modifier, options)),
  };
  for (const plugin of [...plugins]) plugin(context);
  const prepared = await Promise.allSettled([...preparers].map((prepare) => prepare(resourceManager)));
  for (const outcome of prepared) if (outcome.status === 'fulfilled') outcome.value?.(context);

  const fileModifiers = [...filePhases.values()].flat();
  const modifyFile: PluginRequests['modifyFile'] = (original, id) =>
    fileModifiers.reduce((json, modify) => {
      const changed = modify(json, id) ?? json;
      return !changed || changed instanceof JsonNode ? changed : jsonOf(changed, json?.file ?? id);
    }, original);
  const modifiers = [...blockPhases.values()].flat();
  const itemModifiers = [...itemPhases.values()].flat();
  return { models, sprites, resolvers, modifiers, itemModifiers, modifyFile };
}
