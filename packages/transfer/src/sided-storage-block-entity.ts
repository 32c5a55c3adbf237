import { Direction, type Registration, Scope, TwillError } from '@twillmc/core';
import { type BlockEntity, type BlockEntityType, ServerWorld } from '@twillmc/game';
import { EnergyStorage } from './energy/energy-storage.js';
import { FluidStorage } from './fluid/fluid-storage.js';
import type { FluidVariant } from './fluid/fluid-variant.js';
import { ItemStorage } from './item/item-storage.js';
import type { ItemVariant } from './item/item-variant.js';
import type { Storage } from './storage/storage.js';
import { Transaction } from './transaction/transaction.js';

/** The storages of a kind of block entity. No side means the whole block. */
export interface SidedStorageBlockEntity {
  /** Where it returns none, the block entity's inventory is found, if it has one. `Storage.empty()` closes a side. */
  getItemStorage?(blockEntity: BlockEntity, side: Direction | undefined): Storage<ItemVariant> | null | undefined;
  getFluidStorage?(blockEntity: BlockEntity, side: Direction | undefined): Storage<FluidVariant> | null | undefined;
}

/** What each block entity supported when its neighbours were last told. */
const announced = new WeakMap<BlockEntity, string>();

function describeSupport(storage: Storage<unknown> | EnergyStorage | undefined): string {
  return storage ? `${storage.supportsInsertion}/${storage.supportsExtraction}` : 'none';
}

/** For each side and kind of storage: whether it is there, takes, and gives. */
function supportOf({ world, pos }: BlockEntity): string {
  return [ItemStorage.SIDED, FluidStorage.SIDED, EnergyStorage.SIDED]
    .flatMap((lookup) => Direction.VALUES.map((side) => lookup.find(world, pos, side)))
    .map(describeSupport)
    .join();
}

/**
 * Gives block entities their storages in one place, and tells their neighbours when those change. Block entities have
 * no subclasses here, so Fabric's interface is registered for a type, and its methods take the block entity.
 *
 * @example
 * declare const BOILER: BlockEntityType;
 * declare function tanksOf(boiler: BlockEntity): { steam: Storage<FluidVariant>; water: Storage<FluidVariant> };
 * SidedStorageBlockEntity.register(BOILER, {
 *   getFluidStorage: (boiler, side) => (side === 'up' ? tanksOf(boiler).steam : tanksOf(boiler).water),
 * });
 */
export const SidedStorageBlockEntity = {
  /**
   * Has `ItemStorage.SIDED` and `FluidStorage.SIDED` ask `storages` for the block entities of a type.
   *
   * @throws `INVALID_ARGUMENT` if `storages` has neither method, or `type` is not a `BlockEntityType`.
   */
  register(type: BlockEntityType, storages: SidedStorageBlockEntity): Registration {
    const items = storages?.getItemStorage?.bind(storages);
    const fluids = storages?.getFluidStorage?.bind(storages);
    if (!items && !fluids)
      throw new TwillError('INVALID_ARGUMENT', `The storages of ${type?.id} need getItemStorage or getFluidStorage`);
    const providers: Registration[] = [];
    if (items) providers.push(ItemStorage.SIDED.registerForBlockEntity(items, type));
    if (fluids) providers.push(FluidStorage.SIDED.registerForBlockEntity(fluids, type));
    return Scope.track('storages of', type.id, () => {
      for (const provider of providers) provider.dispose();
    });
  },

  /**
   * Gives a block entity's neighbours a block update, if a side has gained or lost a storage of items, fluids or
   * energy, or its `supportsInsertion` or `supportsExtraction` differs from the last call. The first call always does.
   * Inside a transaction it waits until that has closed, so that the neighbours can open their own.
   *
   * @example
   * declare const valve: BlockEntity;
   * declare const OPEN: AttachmentType<boolean>;
   * AttachmentTarget.of(valve).setAttached(OPEN, true);
   * SidedStorageBlockEntity.updateNeighbors(valve);
   */
  updateNeighbors(blockEntity: BlockEntity): void {
    Transaction.whenClosed(() => {
      const { world, pos, removed } = blockEntity;
      if (removed || !(world instanceof ServerWorld)) return;
      const support = supportOf(blockEntity);
      if (support === announced.get(blockEntity)) return;
      announced.set(blockEntity, support);
      world.updateNeighbors(pos);
    });
  },
} as const;
