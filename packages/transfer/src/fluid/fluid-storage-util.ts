import type { Hand, ServerPlayerEntity } from '@twillmc/game';
import { ContainerItemContext } from '../item/container-item-context.js';
import { moveFromView } from '../storage/move.js';
import type { Storage } from '../storage/storage.js';
import { openRoot } from '../transaction/leaks.js';
import { FluidStorage } from './fluid-storage.js';
import type { FluidVariant } from './fluid-variant.js';

/** Stops at the first view that moves anything, so that one click fills one of a stack of buckets. */
function moveOnce(from: Storage<FluidVariant>, to: Storage<FluidVariant>): boolean {
  const working = openRoot();
  try {
    for (const view of from) {
      const moved = moveFromView(view, to, undefined, Number.MAX_SAFE_INTEGER, working);
      if (moved === 0) continue;
      working.commit();
      return true;
    }
    return false;
  } finally {
    working.unwind();
  }
}

/** Helpers for fluid storages. */
export const FluidStorageUtil = {
  /**
   * Does what a right-click on a tank should: fills the item in the hand from `storage`, or else empties it into
   * `storage`. Returns whether anything moved.
   *
   * @throws `TRANSACTION_STATE` if a transaction is open, because it opens its own.
   * @example
   * UseBlockCallback.EVENT.register((player, world, hand, { blockPos, side }) => {
   *   const tank = FluidStorage.SIDED.find(world, blockPos, side);
   *   if (!tank) return 'pass';
   *   return FluidStorageUtil.interactWithFluidStorage(tank, player, hand) ? 'success' : 'pass';
   * });
   */
  interactWithFluidStorage(storage: Storage<FluidVariant>, player: ServerPlayerEntity, hand: Hand): boolean {
    const held = ContainerItemContext.forPlayerInteraction(player, hand).find(FluidStorage.ITEM);
    if (held === undefined) return false;
    const wasFilled = moveOnce(storage, held);
    if (wasFilled) return true;
    return moveOnce(held, storage);
  },
};
