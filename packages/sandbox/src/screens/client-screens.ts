import { ItemStack, PlayerInventory } from '@twillmc/game';
import { OWN_SCREEN_SIZE, SCREEN_SHAPES, windowSlotOf } from '@twillmc/game/internal';
import { Text, TextCodecs } from '@twillmc/text';
import type { OpenScreen } from '../client/open-screen.js';
import type { Clientbound, Handlers } from '../protocol.js';

const INVENTORY_SLOTS = new Map(
  Array.from({ length: PlayerInventory.OFF_HAND_SLOT + 1 }, (_, slot) => [windowSlotOf(slot), slot]),
);

interface Opened extends Pick<Required<OpenScreen>, 'type' | 'title' | 'styledTitle'> {
  readonly menuId: number;
  readonly stacks: ItemStack[];
  readonly properties: number[];
}

/** The screens of the sandbox client's player, as the server has described them. */
export class ClientScreens {
  readonly #inventory: PlayerInventory;
  readonly #own = Array.from({ length: OWN_SCREEN_SIZE }, () => ItemStack.EMPTY);
  #opened: Opened | undefined;

  /** Keeps them up to date. */
  readonly handlers: Handlers<Clientbound> = {
    openScreen: ({ menuId, type, title, styled }) => {
      const styledTitle = styled ? TextCodecs.fromJsonString(styled) : Text.literal(title);
      const properties = Array.from({ length: SCREEN_SHAPES[type].properties }, () => 0);
      this.#opened = { menuId, type, title, styledTitle, stacks: [], properties };
    },
    screenProperty: ({ menuId, index, value }) => {
      const properties = menuId === this.#opened?.menuId ? this.#opened.properties : [];
      if (index >= 0 && index < properties.length) properties[index] = value;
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
    const { type, title, styledTitle, stacks, properties } = this.#opened;
    const containerSize = stacks.length - PlayerInventory.MAIN_SIZE;
    return { type, title, styledTitle, containerSize, slots: [...stacks], properties: [...properties] };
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
