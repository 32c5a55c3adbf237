import { PlayerInventory } from '@twillmc/game';
import { windowSlotOf } from '@twillmc/game/internal';
import type { ManagedPlayer } from '../players/managed-player.js';
import { mayClick } from './click.js';

/** A player exchanges the stacks of two of their slots. Throws `INVALID_SLOT` for one that they do not have. */
export function swapSlots(player: ManagedPlayer, first: number, second: number): void {
  const { inventory } = player;
  // Reading a slot that does not exist throws.
  for (const slot of [first, second]) inventory.getStack(slot);
  if (!player.canAct || !mayClick(player, windowSlotOf(first), second, 'swap')) return;
  const firstStack = inventory.getStack(first);
  const secondStack = inventory.getStack(second);
  player.noteAction();
  inventory.setStack(first, secondStack);
  inventory.setStack(second, firstStack);
}

/** A player exchanges what their hands hold. */
export function swapHands(player: ManagedPlayer): void {
  swapSlots(player, player.inventory.selectedSlot, PlayerInventory.OFF_HAND_SLOT);
}
