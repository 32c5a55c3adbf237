import type { Fields } from '@twillmc/host-protocol/internal';
import type { Bot } from 'mineflayer';

/** A window of mineflayer's: `bot.inventory`, or one that the server has opened. */
export type BotWindow = NonNullable<Bot['currentWindow']>;

/** How many of a window's slots are the player's: three rows, and then the hotbar. */
export const PLAYER_SLOTS = 36;

/** The fields of a `window_items`. */
export interface WindowItems extends Fields {
  readonly windowId: number;
  items: Fields[];
  /** The slots that could not be read, and are given as empty. */
  unknownSlots?: number[];
}

/** The window that a packet is about, if it is open. */
export function windowWithId(bot: Bot, id: unknown): BotWindow | undefined {
  if (id === 0) return bot.inventory as BotWindow;
  return bot.currentWindow && bot.currentWindow.id === id ? bot.currentWindow : undefined;
}
