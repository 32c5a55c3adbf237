import { Direction, Identifier, TwillError } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { MutableMesh, MutableQuadView, type Sprite } from '@twillmc/mesh';
import type { SpriteAtlas } from '../atlas/sprite-atlas.js';
import { FluidRenderHandlerRegistry } from '../blocks/fluid-handlers.js';
import { bakeElements } from '../json/bake-elements.js';
import type { BlockStateFile, Choice, ModelVariant } from '../json/blockstate-file.js';
import type { Triple } from '../json/model-file.js';
import { type ItemDisplay, type ModelLibrary, type ProblemSink, usedTextures } from '../json/model-library.js';
import { type BlockStateModel, SimpleBlockStateModel } from '../model/block-state-model.js';
import { MultipartBlockStateModel } from '../model/multipart-model.js';
import { WeightedBlockStateModel } from '../model/weighted-model.js';
import type { PluginRequests } from './model-loading-plugin.js';

/** How a model is turned, as in a blockstate file: in degrees, which are multiples of 90. */
export interface ModelBakeSettings {
  readonly x?: number;
  readonly y?: number;
  readonly z?: number;
  /** Whether the textures stay aligned to the world. */
  readonly uvlock?: boolean;
}

/** What loading hands over. */
export interface LoadedFiles {
  readonly atlas: SpriteAtlas;
  readonly library: ModelLibrary;
  /** Each block's files, highest pack first. */
  readonly blockStates: ReadonlyMap<Identifier, readonly BlockStateFile[]>;
  /** The models whose textures were put into the atlas. */
  readonly loadedModels: Iterable<Identifier>;
  readonly plugins: PluginRequests;
  readonly report: ProblemSink;
}

function cube(sprite: Sprite, sides: readonly Direction[]): SimpleBlockStateModel {
  const mesh = new MutableMesh();
  for (const side of sides)
    mesh.emitter().square(side, 0, 0, 1, 1, 0).spriteBake(sprite, MutableQuadView.BAKE_LOCK_UV).emit();
  return new SimpleBlockStateModel({ mesh: mesh.immutableCopy(), useAmbientOcclusion: true, particleSprite: sprite });
}

/** The models of all blocks, from one set of resources. `loadBlockModels` makes it. A state is baked when first needed. */
export class BlockModels {
  /** The textures that the models' coordinates refer to. */
  readonly atlas: SpriteAtlas;
  /** The black and magenta cube that stands in for a model that is absent or broken. */
  readonly missingModel: SimpleBlockStateModel;
  readonly #files: LoadedFiles;
  readonly #byState = new Map<BlockState, BlockStateModel>();
  readonly #baked = new Map<string, SimpleBlockStateModel>();
  readonly #checkedModels: Set<Identifier>;
  readonly #reportedBlocks = new Set<Identifier>();

  /** @internal */
  constructor(files: LoadedFiles) {
    this.atlas = files.atlas;
    this.missingModel = cube(files.atlas.missingSprite, Direction.VALUES);
    this.#files = files;
    this.#checkedModels = new Set(files.loadedModels);
  }

  /** The model of a state, with what mods made of it. */
  getModel(state: BlockState): BlockStateModel {
    const known = this.#byState.get(state);
    if (known) return known;
    const { resolvers, modifiers } = this.#files.plugins;
    // A plugin that asks for the state it is working on gets the model so far.
    this.#byState.set(state, this.missingModel);
    const resolver = resolvers.get(state.block);
    let model = (resolver ? resolver(state, this) : this.#fromFiles(state)) ?? this.missingModel;
    for (const modifier of modifiers) {
      this.#byState.set(state, model);
      model = modifier(model, state, this) ?? model;
    }
    this.#byState.set(state, model);
    return model;
  }

  /** Bakes a model file, such as `minecraft:block/oak_stairs`. One that is absent or broken gives the missing model. */
  bake(id: Identifier, { x = 0, y = 0, z = 0, uvlock = false }: ModelBakeSettings = {}): SimpleBlockStateModel {
    const turns = [x, y, z].map((degrees) => (((degrees / 90) % 4) + 4) % 4);
    if (!turns.every(Number.isInteger))
      throw new TwillError('INVALID_ARGUMENT', `A model turns by multiples of 90, not by ${[x, y, z]}`);
    this.#checkTextures(Identifier.parse(id));
    return this.#bake({ model: Identifier.parse(id), turns: turns as unknown as Triple, uvlock });
  }

  /** The `gui_light` and `display` of a model file, with what it inherits. */
  getItemDisplay(id: Identifier): ItemDisplay | undefined {
    const model = this.#files.library.resolve(Identifier.parse(id));
    return model && { guiLight: model.guiLight, transforms: model.transforms };
  }

  #bake(
    { model: id, turns, uvlock }: Pick<ModelVariant, 'model' | 'turns' | 'uvlock'>,
    occlusion?: boolean,
  ): SimpleBlockStateModel {
    const model = this.#files.library.resolve(id);
    if (!model) return this.missingModel;
    const useAmbientOcclusion = occlusion ?? model.ambientOcclusion;
    const key = [id, turns, uvlock, useAmbientOcclusion].join();
    let baked = this.#baked.get(key);
    if (!baked) {
      const particleSprite = this.atlas.getSprite(
        model.textures.get('particle')?.sprite ?? this.atlas.missingSprite.id,
      );
      baked = new SimpleBlockStateModel({
        mesh: bakeElements(model, this.atlas, turns, uvlock),
        useAmbientOcclusion,
        particleSprite,
      });
      this.#baked.set(key, baked);
    }
    return baked;
  }

  #checkTextures(id: Identifier): void {
    const { library, report } = this.#files;
    const model = this.#checkedModels.has(id) ? undefined : library.resolve(id);
    this.#checkedModels.add(id);
    for (const { sprite, node } of model ? usedTextures(model, report) : []) {
      if (this.atlas.getSprite(sprite).id === sprite) continue;
      const fault = `is ${sprite}, which is not in the atlas. If a pack has it, pass ${id} to addModel in a plugin`;
      report({ ...node.error(fault, 'MISSING_TEXTURE').problem, id: sprite });
    }
  }

  #choose(choice: Choice, occlusion?: boolean): BlockStateModel {
    if (choice.length === 1) return this.#bake(choice[0] as ModelVariant, occlusion);
    return new WeightedBlockStateModel(
      choice.map((variant) => ({ model: this.#bake(variant, occlusion), weight: variant.weight })),
    );
  }

  #fromFiles(state: BlockState): BlockStateModel | undefined {
    const files = this.#files.blockStates.get(state.block);
    for (const file of files ?? []) {
      const selected = file.select(state.properties);
      if (!selected) continue;
      const [first] = selected.choices;
      if (!first) return cube(this.#bake(file.variants[0] as ModelVariant).particleSprite(), []);
      if (!selected.isMultipart) return this.#choose(first);
      const occlusion = this.#bake(first[0] as ModelVariant).part.useAmbientOcclusion;
      return new MultipartBlockStateModel(selected.choices.map((choice) => this.#choose(choice, occlusion)));
    }
    const fluid = FluidRenderHandlerRegistry.get(state.block);
    if (state.isAir || fluid) return cube(fluid ? this.atlas.getSprite(fluid.still) : this.atlas.missingSprite, []);
    this.#reportUncovered(state, files);
    return undefined;
  }

  #reportUncovered(state: BlockState, files: readonly BlockStateFile[] | undefined): void {
    // A file that is broken has been reported as that.
    const isExplained = files && (files.length === 0 || files.some(({ isWhole }) => !isWhole));
    if (isExplained || this.#reportedBlocks.has(state.block)) return;
    this.#reportedBlocks.add(state.block);
    const variants = files?.[0]?.root.get('variants');
    const message = variants ? `No variant covers ${state}` : `No pack has a blockstate file for ${state.block}`;
    this.#files.report({
      code: 'MISSING_BLOCKSTATE',
      message,
      id: state.block,
      file: variants?.file,
      line: variants?.line,
    });
  }
}
