import { ItemStack, PlayerInventory } from '@twillmc/game';
import { OWN_SCREEN_SIZE, windowSlotOf } from '@twillmc/game/internal';
import type { OpenScreen } from '../client/open-screen.js';
import type { Clientbound, Handlers } from '../protocol.js';

const INVENTORY_SLOTS = new Map(
  Array.from({ length: PlayerInventory.OFF_HAND_SLOT + 1 }, (_, slot) => [windowSlotOf(slot), slot]),
);

/** The screens of the sandbox client's player, as the server has described them. */
export class ClientScreens {
  readonly #inventory: PlayerInventory;
  readonly #own = Array.from({ length: OWN_SCREEN_SIZE }, () => ItemStack.EMPTY);
  #opened: { readonly menuId: number; readonly title: string; readonly stacks: ItemStack[] } | undefined;

  /** Keeps them up to date. */
  readonly handlers: Handlers<Clientbound> = {
    openScreen: ({ menuId, title }) => {
      this.#opened = { menuId, title, stacks: [] };
    },
    closeScreen: () => void this.close(),
    slots: ({ menuId, stacks, cursor }) => {
      for (const [slot, stack] of stacks.entries()) this.#setSlot(menuId, slot, stack ?? ItemStack.EMPTY);
      this.#inventory.cursor.setStack(0, cursor);
    },
    slot: ({ menuId, slot, stack }) => this.#setSlot(menuId, slot, stack),
    selectedSlot: ({ slot }) => {
      this.#inventory.selectedSlot = slot;
    },
  };

  constructor(inventory: PlayerInventory) {
    this.#inventory = inventory;
  }

  /** The id of the screen that is showing. */
  get menuId(): number {
    return this.#opened?.menuId ?? 0;
  }

  /** The slots of the player's own screen. */
  get ownSlots(): readonly ItemStack[] {
    return [...this.#own];
  }

  /** The container that is open, once its slots have come. */
  get open(): OpenScreen | undefined {
    if (!this.#opened?.stacks.length) return undefined;
    const { title, stacks } = this.#opened;
    return { title, containerSize: stacks.length - PlayerInventory.MAIN_SIZE, slots: [...stacks] };
  }

  /** Closes what is showing, and gives its id. */
  close(): number {
    const { menuId } = this;
    this.#opened = undefined;
    return menuId;
  }

  #setSlot(menuId: number, slot: number, stack: ItemStack): void {
    if (menuId === this.#opened?.menuId) this.#opened.stacks[slot] = stack;
    if (menuId !== 0) return;
    this.#own[slot] = stack;
    const inventorySlot = INVENTORY_SLOTS.get(slot);
    if (inventorySlot !== undefined) this.#inventory.setStack(inventorySlot, stack);
  }
}
