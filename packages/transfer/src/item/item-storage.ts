import { Scope } from '@twillmc/core';
import { CombinedSlottedStorage } from '../storage/combined-storage.js';
import {
  type ItemStorageLookup,
  itemStorageLookup,
  type SidedStorageLookup,
  sidedStorageLookup,
} from '../storage/storage-lookups.js';
import { otherHalfOf } from './double-chest.js';
import { InventoryStorage } from './inventory-storage.js';
import type { ItemVariant } from './item-variant.js';

let sided: SidedStorageLookup<ItemVariant> | undefined;
let inItems: ItemStorageLookup<ItemVariant> | undefined;

function createSided(): SidedStorageLookup<ItemVariant> {
  const lookup = sidedStorageLookup<ItemVariant>('fabric:sided_item_storage', 'ItemVariant');
  lookup.registerFallback((world, pos, state, blockEntity, side) => {
    if (!blockEntity?.inventory) return undefined;
    const own = InventoryStorage.of(blockEntity.inventory, side);
    const other = otherHalfOf(world, pos);
    if (!other) return own;
    // As in the game, the right half has the first slots.
    const otherHalf = InventoryStorage.of(other);
    return new CombinedSlottedStorage(state.get('type') === 'right' ? [own, otherHalf] : [otherHalf, own]);
  });
  return lookup;
}

/**
 * Finds storages of items.
 *
 * @example
 * const chest = ItemStorage.SIDED.find(world, pos, 'up');
 */
export const ItemStorage = {
  /**
   * The item storages of blocks. Every block entity with an inventory has one, unless its provider finds another.
   * Either half of a double chest finds both, and a furnace has other slots on each side.
   */
  get SIDED(): SidedStorageLookup<ItemVariant> {
    sided ??= Scope.detached(createSided);
    return sided;
  },

  /** The item storages of items, such as backpacks. Query it with `ContainerItemContext.find`. */
  get ITEM(): ItemStorageLookup<ItemVariant> {
    inItems ??= itemStorageLookup('fabric:item_storage', 'ItemVariant');
    return inItems;
  },
};
