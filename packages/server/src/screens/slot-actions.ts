import { ItemStack, PlayerInventory, type SlotActionType } from '@twillmc/game';
import { drop } from '../actions/drop.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { Menu } from './menu.js';

const OUTSIDE = -999;

/** What one kind of click does. Apart from copying in creative mode, each moves items and never makes or loses any. */
type Click = (menu: Menu, player: ManagedPlayer, slot: number, button: number) => void;

const carried = ({ inventory }: ManagedPlayer): ItemStack => inventory.cursor.getStack(0);
const carry = ({ inventory }: ManagedPlayer, stack: ItemStack): void => inventory.cursor.setStack(0, stack);

const pickUp: Click = (menu, player, slot, button) => {
  const [cursor, held] = [carried(player), menu.get(slot)];
  const amount = button === 0 ? cursor.count : Math.min(1, cursor.count);
  if (slot === OUTSIDE) {
    carry(player, cursor.withCount(cursor.count - amount));
    drop(player, cursor.withCount(amount));
  } else if (cursor.isEmpty) carry(player, menu.take(slot, button === 0 ? held.count : Math.ceil(held.count / 2)));
  else if (held.isEmpty || held.canStackWith(cursor)) carry(player, menu.insert(slot, cursor, amount));
  else if (cursor.count <= menu.capacity(slot, cursor)) {
    menu.set(slot, cursor);
    carry(player, held);
  }
};

const quickMove: Click = (menu, _player, slot) => {
  let stack = menu.get(slot);
  if (stack.isEmpty) return;
  const targets = menu.quickMoveTargets(slot);
  const filled = targets.filter((target) => !menu.get(target).isEmpty);
  for (const target of [...filled, ...targets]) stack = menu.insert(target, stack);
  menu.set(slot, stack);
};

const swap: Click = (menu, { inventory }, slot, button) => {
  if (button !== PlayerInventory.OFF_HAND_SLOT && (button < 0 || button >= PlayerInventory.HOTBAR_SIZE)) return;
  const [other, held] = [inventory.getStack(button), menu.get(slot)];
  if (other.count > menu.capacity(slot, other)) return;
  menu.set(slot, other);
  inventory.setStack(button, held);
};

const clone: Click = (menu, player, slot) => {
  const held = menu.get(slot);
  if (player.creative && carried(player).isEmpty) carry(player, held.withCount(held.maxCount));
};

const throwOut: Click = (menu, player, slot, button) => {
  if (carried(player).isEmpty) drop(player, menu.take(slot, button === 0 ? 1 : menu.get(slot).count));
};

// The low two bits of the button are the stage, and the next two say how: evenly, one each, or by copying.
const spread: Click = (menu, player, slot, button) => {
  const [stage, kind] = [button & 3, button >> 2];
  let cursor = carried(player);
  const fits = menu.capacity(slot, cursor) > 0 && (menu.get(slot).isEmpty || menu.get(slot).canStackWith(cursor));
  if (stage === 0) menu.drag = new Set();
  if (stage === 1 && fits && (kind === 2 || (menu.drag?.size ?? 0) < cursor.count)) menu.drag?.add(slot);
  if (stage !== 2) return;
  const slots = [...(menu.drag ?? [])];
  menu.drag = undefined;
  const share = kind === 0 ? Math.floor(cursor.count / slots.length) : 1;
  for (const target of slots) {
    if (kind !== 2) cursor = menu.insert(target, cursor, share);
    else if (player.creative) menu.insert(target, cursor.withCount(cursor.maxCount));
  }
  carry(player, cursor);
};

const pickUpAll: Click = (menu, player) => {
  let cursor = carried(player);
  if (cursor.isEmpty) return;
  for (const evenFull of [false, true]) {
    for (let slot = 0; slot < menu.size && cursor.count < cursor.maxCount; slot++) {
      const held = menu.get(slot);
      if (!held.canStackWith(cursor) || (held.count >= held.maxCount && !evenFull)) continue;
      cursor = cursor.withCount(cursor.count + menu.take(slot, cursor.maxCount - cursor.count).count);
    }
  }
  carry(player, cursor);
};

/** What each kind of click does. */
export const SLOT_ACTIONS: Readonly<Record<SlotActionType, Click>> = {
  pickup: pickUp,
  quick_move: quickMove,
  swap,
  clone,
  throw: throwOut,
  quick_craft: spread,
  pickup_all: pickUpAll,
};

/** Gives a player back what their cursor carries. */
export function releaseCursor(player: ManagedPlayer): void {
  const stack = carried(player);
  if (stack.isEmpty) return;
  carry(player, ItemStack.EMPTY);
  player.giveItemStack(stack);
}
