import type { Identifier } from '@twillmc/core';
import { PackFileError, type Resource, type ResourceManager } from '@twillmc/resources';
import { type BlockEntityRenderer, modRenderers } from '../block-entities/block-entity-renderer.js';
import { builtInRenderer } from '../block-entities/built-in-renderers.js';
import type { FluidRenderHandler } from '../blocks/fluid-handlers.js';
import { findFluid } from '../blocks/mod-fluids.js';
import { TextureIndex } from '../blocks/texture-index.js';
import { BlockStateFile, type BlockStateFileOptions, type PropertyValues } from '../json/blockstate-file.js';
import { jsonFileOf, nameOf } from '../json/file-names.js';
import type { ModelLibrary } from '../json/model-library.js';
import { isEmpty } from '../json/resolved-model.js';
import { RecordedDependencies } from '../loaders/dependencies.js';
import type { ProblemSink } from '../problem-sink.js';

/** What the packs say about one block. */
export interface BlockEntry {
  /** Its readable blockstate files, highest pack first, or `undefined` if no pack has one. */
  readonly files: readonly BlockStateFile[] | undefined;
  /** Its look as a fluid, if it is a mod's and that was found by its name. */
  readonly fluid: FluidRenderHandler | undefined;
  readonly renderer: BlockEntityRenderer | undefined;
  /** What its fluid or its renderer shows. */
  readonly dependencies: RecordedDependencies;
}

/** Reads a blockstate file, or reports why it cannot. */
export function readBlockStateFile(resource: Resource, options: BlockStateFileOptions): BlockStateFile | undefined {
  try {
    return new BlockStateFile(resource.json(), options);
  } catch (error) {
    options.report(PackFileError.toProblem(error, resource.file));
    return undefined;
  }
}

/** Reads each block's files once, and works out how it is drawn. */
export class BlockCatalog {
  readonly #manager: ResourceManager;
  readonly #library: ModelLibrary;
  readonly #report: ProblemSink;
  readonly #getProperties: ((block: Identifier) => PropertyValues | undefined) | undefined;
  readonly #entries = new Map<Identifier, BlockEntry>();

  constructor(
    manager: ResourceManager,
    library: ModelLibrary,
    report: ProblemSink,
    getProperties?: (block: Identifier) => PropertyValues | undefined,
  ) {
    this.#manager = manager;
    this.#library = library;
    this.#report = report;
    this.#getProperties = getProperties;
  }

  /** The blocks that have a blockstate file or a mod's renderer. */
  ids(): Identifier[] {
    const files = this.#manager.findResources('blockstates', (path) => path.endsWith('.json'));
    return [...new Set([...files.map(nameOf), ...modRenderers.ids()])];
  }

  /** Whether a block is among `ids`. */
  has(block: Identifier): boolean {
    return this.#manager.containsResource(jsonFileOf('blockstates', block)) || modRenderers.get(block) !== undefined;
  }

  /** How a block is drawn. */
  get(block: Identifier): BlockEntry {
    if (!this.#entries.has(block)) this.#entries.set(block, this.#read(block));
    return this.#entries.get(block) as BlockEntry;
  }

  #readFiles(block: Identifier): BlockStateFile[] | undefined {
    const manager = this.#manager;
    const file = jsonFileOf('blockstates', block);
    if (!manager.containsResource(file)) return undefined;
    const { unknownLoaders } = this.#library;
    const options = { block, manager, unknownLoaders, known: this.#getProperties?.(block), report: this.#report };
    return manager
      .getAllResources(file)
      .reverse()
      .flatMap((resource) => readBlockStateFile(resource, options) ?? []);
  }

  #read(block: Identifier): BlockEntry {
    const manager = this.#manager;
    const files = this.#readFiles(block);
    const models = (files?.[0]?.variants ?? []).map((variant) =>
      'model' in variant ? this.#library.resolve(variant.model, variant.node) : undefined,
    );
    const isBlank = models.length > 0 && models.every((model) => model && isEmpty(model));
    const dependencies = new RecordedDependencies(manager);
    const factory = modRenderers.get(block) ?? (files && builtInRenderer(block, isBlank, manager));
    const renderer = factory?.(dependencies, block);
    const mayBeFluid = isBlank && !factory && !block.startsWith('minecraft:');
    const particle = models[0]?.textures.get('particle')?.sprite;
    const fluid = mayBeFluid ? findFluid(block, TextureIndex.of(manager), particle) : undefined;
    if (fluid) {
      dependencies.addSprite(fluid.still);
      dependencies.addSprite(fluid.flowing);
    }
    return { files, fluid, renderer, dependencies };
  }
}
