import { messageOf, TwillError } from '@twillmc/core';
import type { Inventory } from '@twillmc/game';
import { InventoryLink, InventorySlot } from './inventory-slot.js';

/** The slots of one inventory. There is one set for each, because two would undo each other's snapshots. */
export class InventorySlots {
  static readonly #all = new WeakMap<Inventory, InventorySlots>();

  readonly link: InventoryLink;
  #slots: readonly InventorySlot[] = [];

  private constructor(inventory: Inventory) {
    this.link = new InventoryLink(inventory);
  }

  static of(inventory: Inventory): InventorySlots {
    let slots = InventorySlots.#all.get(inventory);
    if (slots) return slots;
    if (typeof inventory?.setStackNoMarkDirty !== 'function') {
      throw new TwillError('INVALID_ARGUMENT', `Expected an Inventory, not ${messageOf(inventory)}`);
    }
    slots = new InventorySlots(inventory);
    InventorySlots.#all.set(inventory, slots);
    return slots;
  }

  /** As many as the inventory has now. */
  get current(): readonly InventorySlot[] {
    const { size } = this.link.inventory;
    if (this.#slots.length !== size) {
      this.#slots = Array.from({ length: size }, (_, slot) => this.#slots[slot] ?? new InventorySlot(this.link, slot));
    }
    return this.#slots;
  }
}
