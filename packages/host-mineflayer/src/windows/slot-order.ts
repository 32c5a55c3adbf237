import type { Bot } from 'mineflayer';
import { PLAYER_SLOTS, type WindowItems } from './window.js';
import { getUnknownSlots } from './window-facts.js';

const HOTBAR_SLOTS = 9;

/**
 * For each slot of the bot's window, the server's number for it. Mineflayer takes the last 36 slots to be the player's,
 * but a mod can put them anywhere, and the server does not say where. They are where the bot's own items show.
 */
export function findSlotOrder(bot: Bot, { items, unknownSlots = [] }: WindowItems): number[] {
  const { slots, inventoryStart } = bot.inventory;
  const unknownOwn = getUnknownSlots(bot.inventory);
  const matchesInventory = (slot: number, index: number): boolean => {
    if (unknownSlots.includes(slot) || unknownOwn.includes(inventoryStart + index)) return true;
    const own = slots[inventoryStart + index];
    const { itemId, itemCount = 0 } = items[slot] ?? {};
    return own ? own.type === itemId && own.count === itemCount : itemCount === 0;
  };
  const all = [...items.keys()];
  for (let start = items.length - PLAYER_SLOTS; start >= 0; start--) {
    const run = all.slice(start, start + PLAYER_SLOTS);
    const hotbarFirst = [...run.slice(HOTBAR_SLOTS), ...run.slice(0, HOTBAR_SLOTS)];
    const playerSlots = [run, hotbarFirst].find((order) => order.every(matchesInventory));
    if (playerSlots) return [...all.slice(0, start), ...all.slice(start + PLAYER_SLOTS), ...playerSlots];
  }
  return all;
}
