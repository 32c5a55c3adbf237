import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { BlockPos, Direction } from '@twillmc/core';
import type { BlockEntity } from '@twillmc/game';
import { BlockApiCache } from '@twillmc/lookup';
import {
  EnergyStorage,
  EnergyStorageUtil,
  SimpleEnergyStorage,
  type SimpleEnergyStorageOptions,
} from '@twillmc/transfer';
import { z } from 'zod';

/** The energy in a generator, cable or crusher, as it is saved. */
export const ENERGY = AttachmentRegistry.createPersistent('machines:energy', z.int32().min(0));

/** The most that passes one side in a tick. */
const RATE = 32;

/** Sets the energy of a block entity, outside transactions. */
export function setEnergy(machine: BlockEntity, storage: SimpleEnergyStorage, amount: number): void {
  storage.amount = amount;
  AttachmentTarget.of(machine).setAttached(ENERGY, amount);
}

/** Makes the function that gives each block entity of a kind its one storage, which saves what is committed. */
export function energyStorages(size: SimpleEnergyStorageOptions): (machine: BlockEntity) => SimpleEnergyStorage {
  const storages = new WeakMap<BlockEntity, SimpleEnergyStorage>();
  return (machine) => {
    const known = storages.get(machine);
    if (known) return known;
    const storage = new SimpleEnergyStorage({ ...size, onFinalCommit: (own) => setEnergy(machine, own, own.amount) });
    storage.amount = AttachmentTarget.of(machine).getAttached(ENERGY) ?? 0;
    storages.set(machine, storage);
    return storage;
  };
}

/** Makes the function that pushes energy to all six sides. Between two machines of one type, it evens the energy out. */
export function createPush({ world, pos, type }: BlockEntity, from: EnergyStorage): () => void {
  const neighbors = Direction.VALUES.map((side) => ({
    cache: BlockApiCache.create(EnergyStorage.SIDED, world, BlockPos.offset(pos, side)),
    side: Direction.opposite(side),
  }));
  return () => {
    for (const { cache, side } of neighbors) {
      const to = from.amount > 0 ? cache.find(side) : undefined;
      const surplus = to && cache.blockEntity?.type === type ? Math.floor((from.amount - to.amount) / 2) : RATE;
      if (surplus > 0) EnergyStorageUtil.move(from, to, Math.min(surplus, RATE));
    }
  };
}
