import { PlayerInventory } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';

/** A player exchanges the stacks of two of their slots. Throws `INVALID_SLOT` for one that they do not have. */
export function swapSlots(player: ManagedPlayer, first: number, second: number): void {
  const { inventory } = player;
  const [firstStack, secondStack] = [inventory.getStack(first), inventory.getStack(second)];
  if (!player.canAct) return;
  player.noteAction();
  inventory.setStack(first, secondStack);
  inventory.setStack(second, firstStack);
}

/** A player exchanges what their hands hold. */
export function swapHands(player: ManagedPlayer): void {
  swapSlots(player, player.inventory.selectedSlot, PlayerInventory.OFF_HAND_SLOT);
}
