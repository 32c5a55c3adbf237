import { Scope } from '@twillmc/core';
import {
  type ItemStorageLookup,
  itemStorageLookup,
  type SidedStorageLookup,
  sidedStorageLookup,
} from '../storage/storage-lookups.js';
import { InventoryStorage } from './inventory-storage.js';
import type { ItemVariant } from './item-variant.js';

let sided: SidedStorageLookup<ItemVariant> | undefined;
let inItems: ItemStorageLookup<ItemVariant> | undefined;

function createSided(): SidedStorageLookup<ItemVariant> {
  const lookup = sidedStorageLookup<ItemVariant>('fabric:sided_item_storage', 'ItemVariant');
  lookup.registerFallback(
    (_world, _pos, _state, blockEntity) => blockEntity?.inventory && InventoryStorage.of(blockEntity.inventory),
  );
  return lookup;
}

/**
 * Finds storages of items.
 *
 * @example
 * const chest = ItemStorage.SIDED.find(world, pos, 'up');
 */
export const ItemStorage = {
  /** The item storages of blocks. Every block entity with an inventory has one, unless its provider finds another. */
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
