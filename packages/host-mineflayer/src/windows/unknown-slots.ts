import { windowSlotOf } from '@twillmc/host-protocol/host';
import type { Fields } from '@twillmc/host-protocol/internal';
import type { Bot } from 'mineflayer';
import { type BotWindow, type WindowItems, windowWithId } from './window.js';
import { getUnknownSlots, unknownByWindow } from './window-facts.js';

/** A window that has just opened shows the player's slots as they were, so what could not be read of those is known. */
function fillFromInventory(bot: Bot, window: BotWindow, items: Fields[], unknown: Set<number>): void {
  const unknownInInventory = getUnknownSlots(bot.inventory);
  for (let slot = window.inventoryStart; slot < window.inventoryEnd; slot++) {
    const own = slot - window.inventoryStart + bot.inventory.inventoryStart;
    if (unknownInInventory.includes(own) || !unknown.has(slot)) continue;
    unknown.delete(slot);
    const item = bot.inventory.slots[own];
    if (item) items[slot] = (item.constructor as unknown as { toNotch(item: unknown): Fields }).toNotch(item);
  }
}

/** Records what a `window_items` leaves unknown. Call it before mineflayer gets the packet. */
export function receiveWindowItems(bot: Bot, { windowId, items, unknownSlots }: WindowItems): void {
  const window = windowWithId(bot, windowId);
  if (!window) return;
  const unknown = new Set(unknownSlots);
  const isOpening = windowId !== 0 && !unknownByWindow.has(window);
  if (isOpening && unknown.size > 0) fillFromInventory(bot, window, items, unknown);
  unknownByWindow.set(window, unknown);
}

/** Records that a `set_slot` or `set_player_inventory` has made a slot known. */
export function receiveSlot(bot: Bot, { windowId = 0, slot, slotId }: Fields): void {
  const window = windowWithId(bot, windowId);
  if (!window) return;
  const windowSlot = (slot as number | undefined) ?? windowSlotOf(slotId as number);
  unknownByWindow.get(window)?.delete(windowSlot);
}

/** Mineflayer copies the player's slots of a window that closes into the inventory, the unknown ones too. */
export function carryUnknownSlots(bot: Bot, window: BotWindow): void {
  const unknown = unknownByWindow.get(bot.inventory) ?? new Set();
  unknownByWindow.set(bot.inventory, unknown);
  for (const slot of getUnknownSlots(window)) {
    if (slot >= window.inventoryStart) unknown.add(slot - window.inventoryStart + bot.inventory.inventoryStart);
  }
}
