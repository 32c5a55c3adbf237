import type { ItemStack } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';

/** A player throws a stack that has been taken from them, by a key or from a screen. */
export function drop(player: ManagedPlayer, stack: ItemStack): void {
  if (!stack.isEmpty) player.dropItem(stack, { retainOwnership: true });
}

/** A player throws the stack in their main hand, or one item of it. */
export function dropHeld(player: ManagedPlayer, wholeStack: boolean): void {
  const held = player.getStackInHand('main_hand');
  if (!player.canAct || held.isEmpty) return;
  const count = wholeStack ? held.count : 1;
  player.setStackInHand('main_hand', held.withCount(held.count - count));
  drop(player, held.withCount(count));
}
