import { Identifier } from '@twillmc/core';
import { PackFileError, type ResourceManager, type ResourcePack } from '@twillmc/resources';
import { ItemDefinition } from '../items/item-definition.js';
import { listItems } from '../items/item-list.js';
import { readOverrides } from '../items/item-overrides.js';
import type { SpecialModel } from '../items/special-models.js';
import { jsonFileOf, nameOf, withPrefix } from '../json/file-names.js';
import { type ModelLibrary, modelFileOf } from '../json/model-library.js';
import { readBlockStateFile } from '../loading/block-catalog.js';
import { ModelWalk } from '../loading/model-walk.js';
import type { ProblemSink } from '../problem-sink.js';

/** The models that the game would bake for the blocks and items of a manager. */
export class UsedModels {
  readonly ofBlocks: ModelWalk;
  readonly ofItems: ModelWalk;
  /** The items that are drawn in code, with the files that ask for them. */
  readonly specials = new Map<SpecialModel, string>();
  readonly #manager: ResourceManager;
  readonly #library: ModelLibrary;
  readonly #report: ProblemSink;

  constructor(pack: ResourcePack, manager: ResourceManager, library: ModelLibrary, report: ProblemSink) {
    this.ofBlocks = new ModelWalk(library);
    this.ofItems = new ModelWalk(library);
    this.#manager = manager;
    this.#library = library;
    this.#report = report;
    // A lower pack's block or item can use a model that this one replaces.
    const own = [...pack.resourcesAt(manager.format).keys()];
    const namespaces = new Set(own.filter((id) => /:(models|blockstates|items)\//.test(id)).map(Identifier.namespace));
    const isConcerned = (id: Identifier): boolean => namespaces.has(Identifier.namespace(id));
    for (const file of manager.findResources('blockstates', (path) => path.endsWith('.json')).filter(isConcerned)) {
      const options = {
        block: nameOf(file),
        manager,
        unknownLoaders: library.unknownLoaders,
        known: undefined,
        report,
      };
      const blockStates = readBlockStateFile(manager.getResource(file), options);
      if (blockStates) this.ofBlocks.addFile(blockStates);
    }
    for (const item of listItems(manager).filter(isConcerned)) this.#addItem(item);
  }

  #addItem(item: Identifier): void {
    const definition = this.#manager.tryGetResource(jsonFileOf('items', item));
    const resource = definition ?? this.#manager.getResource(modelFileOf(withPrefix('item/', item)));
    try {
      if (!definition) {
        const model = this.#library.resolve(withPrefix('item/', item));
        if (!model) return;
        this.ofItems.addModel(model.id);
        for (const override of readOverrides(model)) this.ofItems.addModel(override.model);
        return;
      }
      for (const part of new ItemDefinition(definition.json(), this.#manager, this.#library.unknownLoaders).parts) {
        if (part.kind === 'model') this.ofItems.addModel(part.model);
        if (part.kind === 'special') this.#library.resolveReference(part.model);
        if (part.kind === 'special' && part.special) this.specials.set(part.special, resource.file);
      }
    } catch (error) {
      this.#report(PackFileError.toProblem(error, resource.file));
    }
  }
}
