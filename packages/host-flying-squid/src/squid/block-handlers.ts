import { type Identifier, Scope } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
import type { FlyingSquid } from './types.js';

/**
 * Knows which blocks and items flying-squid's plugins have a handler for. It answers through a promise, so asking it
 * about all would let a player's later packets overtake every click.
 */
export class BlockHandlers {
  readonly #squid: FlyingSquid;
  readonly #placeItem: FlyingSquid['placeItem'];
  readonly #interactWithBlock: FlyingSquid['interactWithBlock'];
  readonly #items = new Set<string>();
  readonly #blocks = new Set<string>();

  /** Make it right after flying-squid's `placeBlock` plugin has run. */
  constructor(squid: FlyingSquid) {
    this.#squid = squid;
    this.#placeItem = squid.placeItem;
    this.#interactWithBlock = squid.interactWithBlock;
    const registrar = squid as unknown as Record<'onItemPlace' | 'onBlockInteraction', (name: string) => void>;
    Scope.detached(() => {
      Mixin.of(registrar).atHead('onItemPlace', (_, name) => void this.#items.add(`minecraft:${name}`));
      Mixin.of(registrar).atHead('onBlockInteraction', (_, name) => void this.#blocks.add(`minecraft:${name}`));
    });
  }

  /** Whether a plugin has a say in placing this item. */
  handlesItem(item: Identifier): boolean {
    return this.#items.has(item) || this.#squid.placeItem !== this.#placeItem;
  }

  /** Whether a plugin has a say in using this block. */
  handlesBlock(block: Identifier): boolean {
    return this.#blocks.has(block) || this.#squid.interactWithBlock !== this.#interactWithBlock;
  }
}
