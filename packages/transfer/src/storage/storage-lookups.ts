import type { Direction, Identifier } from '@twillmc/core';
import { ApiType, BlockApiLookup, ItemApiLookup } from '@twillmc/lookup';
import { ContainerItemContext } from '../item/container-item-context.js';
import type { Storage } from './storage.js';

/** Finds the storages of blocks, by side. No side means the whole storage. */
export type SidedStorageLookup<T> = BlockApiLookup<Storage<T>, Direction | undefined>;

/** Finds the storages of items. */
export type ItemStorageLookup<T> = ItemApiLookup<Storage<T>, ContainerItemContext>;

/** The block lookup with this id, for storages of the class that `resource` names. */
export function sidedStorageLookup<T>(id: Identifier, resource: string): SidedStorageLookup<T> {
  const side = ApiType.of<Direction | undefined>('Direction');
  return BlockApiLookup.get(id, ApiType.of<Storage<T>>(`Storage<${resource}>`), side);
}

/** The item lookup with this id, for storages of the class that `resource` names. */
export function itemStorageLookup<T>(id: Identifier, resource: string): ItemStorageLookup<T> {
  return ItemApiLookup.get(id, ApiType.of<Storage<T>>(`Storage<${resource}>`), ContainerItemContext);
}
