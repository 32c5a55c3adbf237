import { type ItemStack, PlayerItemEvents } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';
import { resendHeld } from './resend.js';

/** Whether the mods let a player throw a stack. Ask before it is taken from them. */
export function mayDrop(player: ManagedPlayer, stack: ItemStack): boolean {
  return stack.isEmpty || PlayerItemEvents.ALLOW_DROP.invoker()(player, stack);
}

/** A player throws a stack that has been taken from them, by a key or from a screen. */
export function drop(player: ManagedPlayer, stack: ItemStack): void {
  if (stack.isEmpty) return;
  const item = player.dropItem(stack, { retainOwnership: true });
  PlayerItemEvents.AFTER_DROP.invoker()(player, stack, item);
}

/** A player throws the stack in their main hand, or one item of it. */
export function dropHeld(player: ManagedPlayer, wholeStack: boolean): void {
  const held = player.getStackInHand('main_hand');
  if (!player.canAct || held.isEmpty) return;
  player.noteAction();
  const thrown = wholeStack ? held : held.withCount(1);
  // A listener may have taken the stack, or sent them away.
  if (!mayDrop(player, thrown) || player.removed || player.getStackInHand('main_hand') !== held) {
    resendHeld(player, 'main_hand');
    return;
  }
  player.setStackInHand('main_hand', held.withCount(held.count - thrown.count));
  drop(player, thrown);
}
