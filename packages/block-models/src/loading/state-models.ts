import type { Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { MISSING_SPRITE } from '../atlas/sprite-contents.js';
import type { Bakery } from '../baking/bakery.js';
import { modelOf } from '../baking/cube.js';
import type { Placement } from '../baking/placement.js';
import type { SpriteLookup } from '../baking/sprite-lookup.js';
import { withRenderer } from '../block-entities/block-entity-model.js';
import { FluidRenderHandlerRegistry } from '../blocks/fluid-handlers.js';
import type { BlockStateFile } from '../json/blockstate-file.js';
import { type Choice, leavesOf, type ModelVariant } from '../json/model-variant.js';
import { isEmpty, type ResolvedModel } from '../json/resolved-model.js';
import type { BlockModelSource } from '../model/block-model-source.js';
import { type BlockStateModel, SimpleBlockStateModel } from '../model/block-state-model.js';
import { MultipartBlockStateModel } from '../model/multipart-model.js';
import { WeightedBlockStateModel } from '../model/weighted-model.js';
import type { LoadedFiles } from './loaded-files.js';

const INVISIBLE_MODELS = /^minecraft:block\/(air|barrier|structure_void)$/;

/** Makes the models of block states from their files and renderers, before plugins see them. */
export class StateModels {
  readonly #files: LoadedFiles;
  readonly #models: BlockModelSource;
  readonly #bakery: Bakery;
  readonly #sprites: SpriteLookup;
  readonly #baked = new Map<string, SimpleBlockStateModel>();
  readonly #open = new Set<BlockState>();
  readonly #reportedBlocks = new Set<Identifier>();

  constructor(files: LoadedFiles, models: BlockModelSource, bakery: Bakery, sprites: SpriteLookup) {
    this.#files = files;
    this.#models = models;
    this.#bakery = bakery;
    this.#sprites = sprites;
  }

  /** The model of a state, or `undefined` after a report. */
  get(state: BlockState): BlockStateModel | undefined {
    // A loader can ask for the block that it is a part of.
    if (this.#open.has(state)) return this.#models.missingModel;
    this.#open.add(state);
    try {
      const { renderer } = this.#files.catalog.get(state.block);
      const model = this.#fromFiles(state);
      return model && renderer ? withRenderer(model, state, renderer, this.#bakery.bakerFor()) : model;
    } finally {
      this.#open.delete(state);
    }
  }

  /** Bakes a model file. `occlusion` replaces its `ambientocclusion`. */
  bake(id: Identifier, placement: Placement, occlusion?: boolean): SimpleBlockStateModel {
    const model = this.#files.library.resolve(id);
    if (!model) return this.#models.missingModel;
    const useAmbientOcclusion = occlusion ?? model.ambientOcclusion;
    const key = [id, placement.turns, placement.uvlock, useAmbientOcclusion].join();
    let baked = this.#baked.get(key);
    if (!baked) {
      const mesh = this.#bakery.bake(model, placement);
      const particle = model.textures.get('particle');
      let particleSprite = this.#sprites.get(particle?.sprite ?? MISSING_SPRITE, particle?.node);
      if (!particle && model.loader) {
        mesh.forEach((quad) => {
          if (particleSprite.id === MISSING_SPRITE) particleSprite = this.#sprites.find(quad);
        });
      }
      baked = new SimpleBlockStateModel({ mesh, useAmbientOcclusion, particleSprite });
      this.#baked.set(key, baked);
    }
    return baked;
  }

  #modelOf(variant: ModelVariant | undefined): ResolvedModel | undefined {
    return variant && 'model' in variant ? this.#files.library.resolve(variant.model) : undefined;
  }

  #variant(variant: ModelVariant, state: BlockState, occlusion?: boolean): BlockStateModel {
    if ('together' in variant) return this.#together(variant.together, state);
    if ('make' in variant) return variant.make(state, this.#models) ?? this.#models.missingModel;
    const baked = this.bake(variant.model, variant, occlusion);
    const model = this.#modelOf(variant);
    return model?.loader?.createBlockModel?.(baked, this.#bakery.bakerFor(model)) ?? baked;
  }

  #choose(choice: Choice, state: BlockState, occlusion?: boolean): BlockStateModel {
    if (choice.length === 1) return this.#variant(choice[0] as ModelVariant, state, occlusion);
    return new WeightedBlockStateModel(
      choice.map((variant) => ({ model: this.#variant(variant, state, occlusion), weight: variant.weight })),
    );
  }

  #together(choices: readonly Choice[], state: BlockState): BlockStateModel {
    const occlusion = this.#modelOf(choices[0]?.[0])?.ambientOcclusion ?? true;
    return new MultipartBlockStateModel(choices.map((choice) => this.#choose(choice, state, occlusion)));
  }

  #fromFiles(state: BlockState): BlockStateModel | undefined {
    const { files, renderer, fluid: found } = this.#files.catalog.get(state.block);
    const fluid = FluidRenderHandlerRegistry.get(state.block) ?? found;
    for (const file of files ?? []) {
      const selected = file.select(state.properties);
      if (!selected) continue;
      const [first] = selected.choices;
      if (!first) return modelOf(this.#variant(file.variants[0] as ModelVariant, state).particleSprite());
      if (!renderer && !fluid) this.#reportIfDrawnInCode(state, selected.choices, file);
      return selected.isMultipart ? this.#together(selected.choices, state) : this.#choose(first, state);
    }
    if (state.isAir || fluid || (renderer && !files)) return modelOf(this.#sprites.get(fluid?.still ?? MISSING_SPRITE));
    this.#reportUncovered(state, files);
    return undefined;
  }

  /**
   * A mod gives a model nothing but a particle if it draws the block in code. A block that is meant to be invisible has
   * the model of air, or empty `elements` in every state.
   */
  #reportIfDrawnInCode(state: BlockState, choices: readonly Choice[], file: BlockStateFile): void {
    if (state.block.startsWith('minecraft:') || this.#reportedBlocks.has(state.block)) return;
    const models = choices.flatMap(leavesOf).map((variant) => this.#modelOf(variant));
    const isAir = (model: ResolvedModel): boolean => model.chain.some((id) => INVISIBLE_MODELS.test(id));
    if (!models.every((model) => model && isEmpty(model) && !isAir(model))) return;
    const showsInOtherStates = file.variants
      .map((variant) => this.#modelOf(variant))
      .some((model) => model && !isEmpty(model));
    if (!models.some((model) => model?.isBlank || (showsInOtherStates && model?.textures.has('particle')))) return;
    this.#reportedBlocks.add(state.block);
    const message = `${state} is invisible: its model has no geometry. If its mod draws it in code, add that with BlockEntityRendererRegistry.register`;
    this.#files.report({ code: 'EMPTY_MODEL', message, id: state.block, file: file.root.file });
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
