import type { ItemStack, SlotActionType } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { ClientGuess } from '../screens/screens.js';
import { SLOT_ACTIONS } from '../screens/slot-actions.js';
import { drop } from './drop.js';

/** A click in a screen. */
export interface SlotClick {
  readonly menuId: number;
  readonly slot: number;
  readonly button: number;
  /** Absent if the client named a kind that there is not. */
  readonly action: SlotActionType | undefined;
}

/** A player clicks in a screen. The server works the click out itself, and corrects the client where its guess differs. */
export function clickSlot(
  player: ManagedPlayer,
  { menuId, slot, button, action }: SlotClick,
  guess?: ClientGuess,
): void {
  const { screens } = player;
  const menu = screens.currentMenu();
  const counts = menuId === menu.id && player.canAct;
  if (counts && action) SLOT_ACTIONS[action](menu, player, slot, button);
  if (guess) screens.noteGuess(menu, guess, counts);
  screens.sync();
}

/**
 * A player takes an item from the creative menu into a slot of their own screen, or with a negative slot throws it.
 * `readStack` is called only for a player who may.
 */
export function setCreativeSlot(player: ManagedPlayer, slot: number, readStack: () => ItemStack): void {
  const { screens } = player;
  if (!player.creative || !player.alive) {
    screens.doubtAll();
    return;
  }
  const given = readStack();
  const stack = given.withCount(Math.min(given.count, given.maxCount));
  if (slot < 0) drop(player, stack);
  if (slot < 0 || slot >= screens.own.size) return;
  screens.own.set(slot, stack);
  // mineflayer waits to be told what the slot holds.
  screens.doubt(slot);
  screens.sync();
}
