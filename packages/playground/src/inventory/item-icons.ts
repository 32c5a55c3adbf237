import { type BlockModels, encodePng, renderItemIcon } from '@twillmc/block-models';
import { Identifier } from '@twillmc/core';
import { DataComponentTypes, type ItemStack } from '@twillmc/game';
import type { ResourceManager } from '@twillmc/resources';

/** Twice what a slot shows, for dense screens. */
const SIZE = 64;

function toDataUrl(png: Uint8Array): string {
  return `data:image/png;base64,${btoa(String.fromCharCode(...png))}`;
}

function modelIdOf(stack: ItemStack): Identifier {
  try {
    return stack.get(DataComponentTypes.ITEM_MODEL) ?? stack.item;
  } catch {
    return stack.item;
  }
}

/** The icons of one set of packs. */
export class ItemIcons {
  readonly #models: BlockModels;
  readonly #manager: ResourceManager;
  /** By baked model, which stacks that look alike share. */
  readonly #urls = new WeakMap<object, string>();

  constructor(models: BlockModels, manager: ResourceManager) {
    this.#models = models;
    this.#manager = manager;
  }

  /** The address of a stack's icon, if a pack has its item. */
  urlOf(stack: ItemStack): string | undefined {
    if (stack.isEmpty || !this.#has(modelIdOf(stack))) return undefined;
    const model = this.#models.getItemModel(stack);
    if (!this.#urls.has(model))
      this.#urls.set(model, toDataUrl(encodePng(renderItemIcon(this.#models, stack, { size: SIZE }))));
    return this.#urls.get(model);
  }

  #has(item: Identifier): boolean {
    const path = Identifier.path(item);
    const files = [
      `items/${path}.json`,
      `models/item/${path}.json`,
      `textures/item/${path}.png`,
      `blockstates/${path}.json`,
    ];
    return files.some((file) => this.#manager.containsResource(`${Identifier.namespace(item)}:${file}`));
  }
}
