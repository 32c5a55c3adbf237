import { type Inventory, ItemStack } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';

/** How many of a player's screen items are their own crafting grid. */
const OWN_GRID_SIZE = 4;

/** The part of a player's screen items that is for the screen that they have open. */
export function inputSlotsOf({ inventory: { screenItems } }: ManagedPlayer): Inventory {
  return {
    size: screenItems.size - OWN_GRID_SIZE,
    maxCountPerStack: screenItems.maxCountPerStack,
    getStack: (slot) => screenItems.getStack(OWN_GRID_SIZE + slot),
    setStack: (slot, stack) => screenItems.setStack(OWN_GRID_SIZE + slot, stack),
    setStackNoMarkDirty: (slot, stack) => screenItems.setStackNoMarkDirty(OWN_GRID_SIZE + slot, stack),
    isValid: () => true,
    markDirty: () => screenItems.markDirty(),
  };
}

/** Gives a player back all that is in an inventory, and drops what does not fit. */
export function giveBack(player: ManagedPlayer, from: Inventory): void {
  for (let slot = 0; slot < from.size; slot++) {
    const stack = from.getStack(slot);
    if (stack.isEmpty) continue;
    from.setStack(slot, ItemStack.EMPTY);
    player.giveItemStack(stack);
  }
}

/**
 * Gives a player back what fits. The rest stays, and is saved with them: dropped, it would be gone when they return.
 */
export function returnWhatFits({ inventory }: ManagedPlayer): void {
  const { screenItems } = inventory;
  for (let slot = 0; slot < screenItems.size; slot++) {
    const stack = screenItems.getStack(slot);
    if (!stack.isEmpty) screenItems.setStack(slot, inventory.insertStack(stack));
  }
}
