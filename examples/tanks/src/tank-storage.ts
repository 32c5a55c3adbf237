import { AttachmentTarget } from '@twillmc/attachments';
import type { BlockEntity } from '@twillmc/game';
import { FluidVariant, SingleVariantStorage } from '@twillmc/transfer';
import { CAPACITY, CONTENTS } from './common.js';

/** One storage for each tank, so that all who use it in a transaction see the same changes. */
const storages = new WeakMap<object, SingleVariantStorage<FluidVariant>>();

/** Makes a tank's storage hold what its attachment says. */
export function loadContents(tank: object): void {
  const storage = storages.get(tank);
  if (!storage) return;
  const contents = AttachmentTarget.of(tank).getAttached(CONTENTS);
  storage.variant = contents?.variant ?? FluidVariant.blank();
  storage.amount = contents?.amount ?? 0;
}

/** The fluid storage of a tank. The attachment, and so the disk and the clients, get committed changes only. */
export function storageOf(tank: BlockEntity): SingleVariantStorage<FluidVariant> {
  const known = storages.get(tank);
  if (known) return known;
  const storage = new SingleVariantStorage({
    blank: FluidVariant.blank(),
    capacity: CAPACITY,
    // A tank whose chunk unloaded is saved as it was, so a storage that someone kept must not change.
    canInsert: () => !tank.removed,
    canExtract: () => !tank.removed,
    onFinalCommit({ variant, amount }) {
      AttachmentTarget.of(tank).setAttached(CONTENTS, amount > 0 ? { variant, amount } : undefined);
    },
  });
  storages.set(tank, storage);
  loadContents(tank);
  return storage;
}
