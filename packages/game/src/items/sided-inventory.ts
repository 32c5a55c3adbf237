import type { Direction } from '@twillmc/core';
import type { Inventory } from './inventory.js';
import type { ItemStack } from './item-stack.js';

/**
 * An inventory of which automation reaches other slots from each side, such as a furnace's.
 * `InventoryStorage.of(inventory, side)` obeys it.
 */
export interface SidedInventory extends Inventory {
  /** The slots that a side reaches, in the order in which they are filled. They must not change. */
  getAvailableSlots(side: Direction): readonly number[];
  /** Whether a stack may go into one of them from that side. `isValid` must allow it too. */
  canInsert(slot: number, stack: ItemStack, side: Direction): boolean;
  /** Whether a stack may come out of one of them on that side. */
  canExtract(slot: number, stack: ItemStack, side: Direction): boolean;
}
