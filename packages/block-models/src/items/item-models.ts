import { Identifier, TwillError } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import { PackFileError } from '@twillmc/resources';
import { MISSING_SPRITE } from '../atlas/sprite-contents.js';
import { jsonFileOf } from '../json/file-names.js';
import type { LoadedFiles } from '../loading/loaded-files.js';
import type { BlockModelSource } from '../model/block-model-source.js';
import { DISPLAY_CONTEXTS, type ItemDisplayContext } from './display.js';
import { type BakedItemModel, ItemBaker } from './item-baker.js';
import { ItemDefinition } from './item-definition.js';
import { ItemProperties, type ItemPropertyValue } from './item-properties.js';

/** Options of `BlockModels.getItemModel`. */
export interface GetItemModelOptions {
  /** Where the item is shown. With `none` it has no display transform. Default: `gui`. */
  readonly displayContext?: ItemDisplayContext;
  /** What its definition or its overrides ask and a stack does not tell, such as `{ using_item: true }`. */
  readonly properties?: Readonly<Record<string, ItemPropertyValue>>;
}

type Modifier = (model: BakedItemModel, stack: ItemStack, context: ItemDisplayContext) => BakedItemModel | undefined;

const CACHED_MODELS = 1024;

/** Bakes items when they are asked for, and keeps the latest. */
export class ItemModels {
  readonly #files: LoadedFiles;
  readonly #models: BlockModelSource;
  readonly #modifiers: readonly Modifier[];
  readonly #definitions = new Map<Identifier, ItemDefinition | undefined>();
  readonly #baked = new Map<string, BakedItemModel>();

  constructor(files: LoadedFiles, models: BlockModelSource, modifiers: readonly Modifier[]) {
    this.#modifiers = modifiers;
    this.#files = files;
    this.#models = models;
  }

  /** The model of a stack. */
  get(item: Identifier | ItemStack, { displayContext = 'gui', properties = {} }: GetItemModelOptions): BakedItemModel {
    if (!DISPLAY_CONTEXTS.includes(displayContext))
      throw new TwillError(
        'INVALID_ARGUMENT',
        `${displayContext} is no display context: use ${DISPLAY_CONTEXTS.join(', ')}`,
      );
    const stack = item instanceof ItemStack ? item : ItemStack.of(item);
    const key = `${stack} ${displayContext} ${JSON.stringify(properties)}`;
    const model = this.#baked.get(key) ?? this.#bake(new ItemProperties(stack, displayContext, properties));
    // A map keeps the order of insertion, so its first key is the one that was asked for longest ago.
    this.#baked.delete(key);
    if (this.#baked.size >= CACHED_MODELS) this.#baked.delete(this.#baked.keys().next().value as string);
    this.#baked.set(key, model);
    return model;
  }

  #bake(properties: ItemProperties): BakedItemModel {
    const baker = new ItemBaker(this.#files, this.#models, properties);
    if (!properties.stack.isEmpty) this.#addItem(baker, properties);
    return this.#modifiers.reduce(
      (model, modify) => modify(model, properties.stack, properties.context) ?? model,
      baker.finish(),
    );
  }

  #addItem(baker: ItemBaker, properties: ItemProperties): void {
    const id = Identifier.tryParse(properties.component('item_model') as string) ?? properties.stack.item;
    const file = jsonFileOf('items', id);
    if (this.#files.manager.containsResource(file)) {
      for (const part of this.#definition(file)?.select(properties) ?? [{ kind: 'missing', pose: undefined } as const])
        baker.addPart(part);
      return;
    }
    const isFound = baker.addByName(id);
    if (isFound) return;
    this.#files.report({ code: 'MISSING_MODEL', message: `No pack has a model for the item ${id} (${file})`, id });
    baker.addCube(MISSING_SPRITE);
  }

  #definition(file: Identifier): ItemDefinition | undefined {
    if (this.#definitions.has(file)) return this.#definitions.get(file);
    const { manager, library, report } = this.#files;
    const resource = manager.getResource(file);
    try {
      this.#definitions.set(file, new ItemDefinition(resource.json(), manager, library.unknownLoaders));
    } catch (error) {
      this.#definitions.set(file, undefined);
      report(PackFileError.toProblem(error, resource.file));
    }
    return this.#definitions.get(file);
  }
}
