import type { Identifier } from '@twillmc/core';
import type { ModelReference } from '../baking/model-baker.js';
import type { BlockStateFile } from '../json/blockstate-file.js';
import type { ModelLibrary } from '../json/model-library.js';
import type { ResolvedModel } from '../json/resolved-model.js';
import type { RecordedDependencies } from '../loaders/dependencies.js';

/** Finds the models that some others include, each once. */
export class ModelWalk {
  /** All that were reached. */
  readonly models = new Set<ResolvedModel>();
  /** What code asked for: renderers, types of block state models, and loaders. */
  readonly dependencies = new Set<RecordedDependencies>();
  /** The blocks that were asked for. The walk does not go into them by itself. */
  readonly blocks = new Set<Identifier>();
  readonly #library: ModelLibrary;

  constructor(library: ModelLibrary) {
    this.#library = library;
  }

  /** Adds a model and all that it includes. */
  addModel(reference: ModelReference): void {
    this.#walk([reference]);
  }

  /** Adds what some code asked for. */
  addDependencies(dependencies: RecordedDependencies): void {
    this.#walk(this.#take(dependencies));
  }

  /** Adds the models of a blockstate file. */
  addFile(file: BlockStateFile): void {
    for (const variant of file.variants) {
      if ('dependencies' in variant) this.addDependencies(variant.dependencies);
      else if (!this.#isKnown(this.#library.resolve(variant.model, variant.node))) this.addModel(variant.model);
    }
  }

  #isKnown(model: ResolvedModel | undefined): boolean {
    return !model || this.models.has(model);
  }

  #take(dependencies: RecordedDependencies): ModelReference[] {
    if (this.dependencies.has(dependencies)) return [];
    this.dependencies.add(dependencies);
    for (const block of dependencies.blocks) this.blocks.add(block);
    return [...dependencies.models];
  }

  #walk(pending: ModelReference[]): void {
    for (const reference of pending) {
      const model = this.#library.resolveReference(reference);
      if (!model || this.models.has(model)) continue;
      this.models.add(model);
      if (!model.loader) continue;
      for (const inner of this.#take(model.loader.dependencies)) pending.push(inner);
    }
  }
}
