import { type ItemStack, PlayerInventory, PlayerScreenEvents, type SlotActionType } from '@twillmc/game';
import { windowSlotOf } from '@twillmc/game/internal';
import type { ManagedPlayer } from '../players/managed-player.js';
import { clickAndFireChanges } from '../screens/container-changes.js';
import { MenuScreenHandler } from '../screens/menu-screen.js';
import type { ScreenHandler } from '../screens/screen-handler.js';
import type { ClientGuess } from '../screens/screen-sync.js';
import { SLOT_ACTIONS, thrownBy } from '../screens/slot-actions.js';
import { SlotChanges } from '../screens/slot-changes.js';
import { drop, mayDrop } from './drop.js';

/** A click in a screen. */
export interface SlotClick {
  readonly menuId: number;
  readonly slot: number;
  readonly button: number;
  /** Absent if the client named a kind that there is not. */
  readonly action: SlotActionType | undefined;
}

/** Whether the mods let a player click. If not, or if one has closed their screen, their client is put right. */
export function mayClick(player: ManagedPlayer, slot: number, button: number, action: SlotActionType): boolean {
  const { screens } = player;
  const screen = screens.current();
  const allowed = PlayerScreenEvents.ALLOW_CLICK.invoker()(player, slot, button, action);
  if (allowed && !player.removed && screens.current() === screen) return true;
  screens.resendAll();
  return false;
}

function moveItems(screen: ScreenHandler, slot: number, button: number, action: SlotActionType): void {
  const { player } = screen;
  const thrown = thrownBy(screen, slot, button, action);
  if (thrown) {
    // A listener may have closed the screen, or changed what would be thrown.
    const allowed = mayDrop(player, thrown) && player.screens.current() === screen;
    if (!allowed || !thrownBy(screen, slot, button, action)?.equals(thrown)) return;
  }
  clickAndFireChanges(screen, () =>
    SlotChanges.apply((changes) => SLOT_ACTIONS[action](screen, changes, slot, button)),
  );
}

function clickMenu(screen: MenuScreenHandler, slot: number, button: number, action: SlotActionType): void {
  const { player, view } = screen;
  const onButton = slot >= 0 && slot < screen.containerSize && !screen.slotAt(slot);
  // A double click comes after two plain ones, and a drag only passes over a button.
  if (onButton && action !== 'pickup_all' && action !== 'quick_craft') view.press(slot, action, button);
  else if (player.canAct) moveItems(screen, slot, button, action);
  // The client takes every slot for a chest's, so its guess may be wrong about more than it has told.
  if (onButton || action !== 'pickup') player.screens.resendAll();
}

/**
 * A player clicks in a screen. The server works the click out itself, and corrects the client where its guess differs.
 */
export function clickSlot(
  player: ManagedPlayer,
  { menuId, slot, button, action }: SlotClick,
  guess?: ClientGuess,
): void {
  player.noteAction();
  const { screens } = player;
  const screen = screens.current();
  const isShowing = menuId === screen.id;
  if (guess) screens.noteGuess(screen, guess, isShowing && player.canAct);
  if (isShowing && action && mayClick(player, slot, button, action)) {
    if (screen instanceof MenuScreenHandler) clickMenu(screen, slot, button, action);
    else if (player.canAct) moveItems(screen, slot, button, action);
  }
  if (isShowing) screen.clicked(slot);
  // The off hand is not among an open screen's slots, so no guess names it.
  if (action === 'swap' && button === PlayerInventory.OFF_HAND_SLOT && menuId !== 0)
    screens.resendSlot(windowSlotOf(button));
  screens.sync();
}

/**
 * A player takes an item from the creative menu into a slot of their own screen, or with a negative slot throws it.
 * `readStack` is called only for a player who may. One who has a mod's menu open may not: it could be a button's item.
 */
export function setCreativeSlot(player: ManagedPlayer, slot: number, readStack: () => ItemStack): void {
  player.noteAction();
  const { screens } = player;
  const target = screens.own.slotAt(slot);
  // mineflayer waits to be told what the slot holds.
  if (target) screens.resendSlot(slot);
  if (!player.creative || !player.alive || screens.current() instanceof MenuScreenHandler) {
    screens.resendAll();
    return;
  }
  if (!mayClick(player, slot, 0, 'clone')) return;
  const given = readStack();
  const stack = given.withCount(Math.min(given.count, given.maxCount));
  if (slot < 0 && !stack.isEmpty && mayDrop(player, stack)) drop(player, stack);
  if (target && !target.isCrafted) target.inventory.setStack(target.index, stack);
  screens.sync();
}
