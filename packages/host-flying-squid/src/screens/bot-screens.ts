import { type ItemStack, SlotActionType } from '@twillmc/game';
import { plainText } from '@twillmc/host-protocol/host';
import type { OpenScreen } from '@twillmc/sandbox';
import type { Bot } from 'mineflayer';
import { library } from '../squid/library.js';
import type { SquidItem } from '../squid/types.js';
import { fromSlot } from './item-slots.js';

function stacksOf({ slots }: Bot['inventory']): ItemStack[] {
  return slots.map((item) => fromSlot(library().Item.toNotch(item as SquidItem | null)));
}

/** The screens of a test's bot. Each action is one packet, as a game client would send it. */
export class BotScreens {
  readonly #bot: Bot;

  constructor(bot: Bot) {
    this.#bot = bot;
  }

  /** The container that is open. */
  get open(): OpenScreen | undefined {
    const window = this.#bot.currentWindow;
    if (!window) return undefined;
    return { title: plainText(window.title), containerSize: window.inventoryStart, slots: stacksOf(window) };
  }

  /** The slots of the player's own screen. */
  get ownSlots(): readonly ItemStack[] {
    return stacksOf(this.#bot.inventory);
  }

  click(slot: number, mouseButton: number, action: SlotActionType): void {
    // With no guess and no valid state id, the server answers with every slot.
    const guess = { stateId: -1, changedSlots: [], cursorItem: { itemCount: 0 } };
    const [windowId, mode] = [this.#bot.currentWindow?.id ?? 0, SlotActionType.VALUES.indexOf(action)];
    this.#bot._client.write('window_click', { windowId, slot, mouseButton, mode, ...guess });
  }

  enterText(name: string): void {
    this.#bot._client.write('name_item', { name });
  }

  close(): void {
    this.#bot.closeWindow(this.#bot.currentWindow ?? this.#bot.inventory);
  }
}
