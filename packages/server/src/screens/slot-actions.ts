import { type ItemStack, PlayerInventory, type SlotActionType } from '@twillmc/game';
import { drop } from '../actions/drop.js';
import type { ScreenHandler } from './screen-handler.js';
import type { ScreenSlot } from './screen-slot.js';
import type { SlotChanges } from './slot-changes.js';

const OUTSIDE = -999;

/** What one kind of click does. Apart from crafting, and copying in creative mode, it only moves items. */
type Click = (screen: ScreenHandler, changes: SlotChanges, slot: number, button: number) => void;

function throwFrom({ player }: ScreenHandler, changes: SlotChanges, from: ScreenSlot, most: number): void {
  const stack = changes.take(from, most);
  changes.afterwards(() => drop(player, stack));
}

/** The stack that a click is about to throw, if it is one that throws. */
export function thrownBy(
  screen: ScreenHandler,
  slot: number,
  button: number,
  action: SlotActionType,
): ItemStack | undefined {
  const carried = screen.cursor.stack;
  if (action === 'pickup' && slot === OUTSIDE && !carried.isEmpty) return button === 0 ? carried : carried.withCount(1);
  const from = action === 'throw' && carried.isEmpty ? screen.slotAt(slot) : undefined;
  if (!from || screen.stackAt(slot).isEmpty) return undefined;
  return button === 0 && !from.isCrafted ? screen.stackAt(slot).withCount(1) : screen.stackAt(slot);
}

const pickUp: Click = (screen, changes, number, button) => {
  const { cursor } = screen;
  const slot = screen.slotAt(number);
  const carried = cursor.stack;
  const amount = button === 0 ? carried.count : 1;
  if (number === OUTSIDE) throwFrom(screen, changes, cursor, amount);
  if (!slot) return;
  const held = slot.stack;
  if (carried.isEmpty) changes.move(slot, cursor, button === 0 ? held.count : Math.ceil(held.count / 2));
  else if (!held.isEmpty && !held.canStackWith(carried)) changes.exchange(slot, cursor);
  // A result takes nothing, and adds to what the cursor has.
  else if (slot.capacity(carried) === 0) changes.move(slot, cursor);
  else changes.move(cursor, slot, amount);
};

/** Moves a stack onto like stacks, and then into empty slots. */
function moveToAny(changes: SlotChanges, from: ScreenSlot, targets: readonly ScreenSlot[]): void {
  const filled = targets.filter(({ stack }) => !stack.isEmpty);
  for (const target of [...filled, ...targets]) changes.move(from, target);
}

/** Crafts for as long as the result stays the same, and there is room for all of it. */
function craftAll(changes: SlotChanges, result: ScreenSlot, cursor: ScreenSlot, targets: readonly ScreenSlot[]): void {
  const first = result.stack;
  const roomIn = (target: ScreenSlot): number =>
    target.stack.isEmpty || target.stack.canStackWith(first)
      ? Math.max(0, target.capacity(first) - target.stack.count)
      : 0;
  // A recipe that leaves its ingredients as they were is ended by the lack of room.
  while (!first.isEmpty && result.stack.equals(first)) {
    if (targets.reduce((room, target) => room + roomIn(target), 0) < first.count) return;
    // By way of the cursor's slot, so that one result can be shared out among several stacks.
    const carried = cursor.stack;
    changes.set(cursor, changes.take(result, first.count));
    moveToAny(changes, cursor, targets);
    changes.set(cursor, carried);
  }
}

const quickMove: Click = (screen, changes, number) => {
  const slot = screen.slotAt(number);
  if (!slot || slot.stack.isEmpty) return;
  const targets = screen.quickMoveTargets(number).flatMap((target) => screen.slotAt(target) ?? []);
  if (slot.isCrafted) craftAll(changes, slot, screen.cursor, targets);
  else moveToAny(changes, slot, targets);
};

const swap: Click = (screen, changes, number, button) => {
  const slot = screen.slotAt(number);
  const inHotbar = button >= 0 && button < PlayerInventory.HOTBAR_SIZE;
  if (slot && (inHotbar || button === PlayerInventory.OFF_HAND_SLOT))
    changes.exchange(slot, screen.inventorySlot(button));
};

const clone: Click = (screen, changes, number) => {
  const { cursor, player } = screen;
  const slot = screen.slotAt(number);
  if (player.creative && slot?.canTake() && cursor.stack.isEmpty)
    changes.set(cursor, slot.stack.withCount(slot.stack.maxCount));
};

const throwOut: Click = (screen, changes, number, button) => {
  const slot = screen.slotAt(number);
  if (slot && screen.cursor.stack.isEmpty) throwFrom(screen, changes, slot, button === 0 ? 1 : slot.stack.count);
};

// In a drag, the low two bits of the button say how far it has come, and the next two how the items are shared out.
const DRAG_START = 0;
const DRAG_ADD_SLOT = 1;
const DRAG_END = 2;
const SHARE_EVENLY = 0;
const SHARE_BY_COPYING = 2;

const drag: Click = (screen, changes, number, button) => {
  const step = button & 3;
  const kind = button >> 2;
  const { cursor, player } = screen;
  const carried = cursor.stack;
  const takes = (slot: ScreenSlot | undefined): slot is ScreenSlot =>
    slot !== undefined &&
    !carried.isEmpty &&
    slot.capacity(carried) > 0 &&
    (slot.stack.isEmpty || slot.stack.canStackWith(carried));
  if (step === DRAG_START) screen.drag = new Set();
  if (
    step === DRAG_ADD_SLOT &&
    takes(screen.slotAt(number)) &&
    (kind === SHARE_BY_COPYING || (screen.drag?.size ?? 0) < carried.count)
  )
    screen.drag?.add(number);
  if (step !== DRAG_END) return;
  const targets = [...(screen.drag ?? [])].map((target) => screen.slotAt(target)).filter(takes);
  screen.drag = undefined;
  const share = kind === SHARE_EVENLY ? Math.floor(carried.count / targets.length) : 1;
  for (const target of targets) {
    if (kind !== SHARE_BY_COPYING) changes.move(cursor, target, share);
    else if (player.creative)
      changes.set(target, carried.withCount(Math.max(target.stack.count, target.capacity(carried))));
  }
};

const pickUpAll: Click = (screen, changes) => {
  if (screen.cursor.stack.isEmpty) return;
  for (const evenFull of [false, true]) {
    for (let number = 0; number < screen.size; number++) {
      const slot = screen.slotAt(number);
      if (slot && !slot.isCrafted && (evenFull || slot.stack.count < slot.stack.maxCount))
        changes.move(slot, screen.cursor);
    }
  }
};

/** What each kind of click does. */
export const SLOT_ACTIONS: Readonly<Record<SlotActionType, Click>> = {
  pickup: pickUp,
  quick_move: quickMove,
  swap,
  clone,
  throw: throwOut,
  quick_craft: drag,
  pickup_all: pickUpAll,
};
