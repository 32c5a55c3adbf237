export { DelegatingEnergyStorage } from './energy/delegating-energy-storage.js';
export { EnergyStorage } from './energy/energy-storage.js';
export { EnergyStorageUtil } from './energy/energy-storage-util.js';
export { InfiniteEnergyStorage } from './energy/infinite-energy-storage.js';
export { LimitingEnergyStorage, type LimitingEnergyStorageOptions } from './energy/limiting-energy-storage.js';
export { SimpleEnergyItem, type SimpleEnergyItemOptions } from './energy/simple-energy-item.js';
export { SimpleEnergyStorage, type SimpleEnergyStorageOptions } from './energy/simple-energy-storage.js';
export {
  SimpleSidedEnergyContainer,
  type SimpleSidedEnergyContainerOptions,
} from './energy/simple-sided-energy-container.js';
export { FluidConstants } from './fluid/fluid-constants.js';
export { type CombinedItemApiProvider, FluidStorage } from './fluid/fluid-storage.js';
export { FluidStorageUtil } from './fluid/fluid-storage-util.js';
export { FluidVariant } from './fluid/fluid-variant.js';
export { EmptyItemFluidStorage, FullItemFluidStorage, type ItemMapping } from './fluid/item-fluid-storage.js';
export { ContainerItemContext, type ContainerItemContextOptions } from './item/container-item-context.js';
export { InventoryStorage } from './item/inventory-storage.js';
export { type ItemInventoryOptions, ItemInventoryStorage } from './item/item-inventory-storage.js';
export { ItemStorage } from './item/item-storage.js';
export { ItemVariant } from './item/item-variant.js';
export type { InventoryOwner } from './item/player-inventory-storage.js';
export { PlayerInventoryStorage } from './item/player-inventory-storage.js';
export { SidedStorageBlockEntity } from './sided-storage-block-entity.js';
export { CombinedSlottedStorage, CombinedStorage } from './storage/combined-storage.js';
export { FilteringStorage, type FilteringStorageOptions } from './storage/filtering-storage.js';
export {
  type ResourceAmount,
  SingleVariantStorage,
  type SingleVariantStorageOptions,
} from './storage/single-variant-storage.js';
export { type SingleSlotStorage, type SlottedStorage, Storage, type StorageView } from './storage/storage.js';
export type { ItemStorageLookup, SidedStorageLookup } from './storage/storage-lookups.js';
export { StoragePreconditions } from './storage/storage-preconditions.js';
export { StorageUtil } from './storage/storage-util.js';
export { SnapshotParticipant } from './transaction/snapshot-participant.js';
export { Transaction } from './transaction/transaction.js';
export {
  TransactionCallbackError,
  type TransactionContext,
  type TransactionLifecycle,
  type TransactionResult,
} from './transaction/transaction-context.js';
export type { TransferVariant } from './variant/variant.js';
