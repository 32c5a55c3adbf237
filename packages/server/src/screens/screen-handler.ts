import { ItemStack, PlayerInventory, type ScreenHandlerType } from '@twillmc/game';
import type { Text } from '@twillmc/text';
import type { ManagedPlayer } from '../players/managed-player.js';
import { range } from './range.js';
import { ScreenSlot } from './screen-slot.js';

const { HOTBAR_SIZE, MAIN_SIZE } = PlayerInventory;
const NO_PROPERTIES: readonly number[] = [];

/** The slots of one screen, and what one player's client knows of them. */
export abstract class ScreenHandler {
  /** The player's own screen keeps 0. */
  id = 0;
  /** The state id that the client was last sent for it. */
  stateId = -1;
  /** What the client has in each slot, as far as that is known. */
  remote: (ItemStack | undefined)[] = [];
  /** The slots that the mouse has been dragged over, while it is down. */
  drag: Set<number> | undefined;
  readonly player: ManagedPlayer;
  /** The slot that follows the mouse. */
  readonly cursor: ScreenSlot;
  abstract readonly size: number;

  constructor(player: ManagedPlayer) {
    this.player = player;
    this.cursor = new ScreenSlot(player.inventory.cursor, 0);
  }

  /** A slot that holds real items. Any other number returns `undefined`. */
  abstract slotAt(slot: number): ScreenSlot | undefined;

  /** Where a shift-click sends a slot's stack, in order. */
  abstract quickMoveTargets(slot: number): number[];

  /** The client has clicked a slot, whether or not that counted. */
  clicked(_slot: number): void {}

  /** What a slot shows. */
  stackAt(slot: number): ItemStack {
    return this.slotAt(slot)?.stack ?? ItemStack.EMPTY;
  }

  /** A slot of the player's inventory, such as the one that a number key names. */
  inventorySlot(index: number): ScreenSlot {
    return new ScreenSlot(this.player.inventory, index);
  }
}

/** A screen that the server opens: slots of its own, above the player's main slots and hotbar. */
export abstract class OpenedScreenHandler extends ScreenHandler {
  abstract readonly type: ScreenHandlerType;
  abstract readonly title: string | Text;
  readonly size: number;
  /** How many slots are its own. */
  readonly containerSize: number;
  /** The properties that the client has. */
  remoteProperties: (number | undefined)[] = [];
  /** The title that the client has. */
  remoteTitle: string | Text | undefined;
  /** Whether the client has been told more than once to open it. */
  reopened = false;
  #playerSlots: readonly ScreenSlot[] | undefined;

  constructor(player: ManagedPlayer, containerSize: number) {
    super(player);
    this.containerSize = containerSize;
    this.size = containerSize + MAIN_SIZE;
  }

  /** The numbers that it draws. */
  get properties(): readonly number[] {
    return NO_PROPERTIES;
  }

  /** One of its own slots. */
  protected abstract containerSlotAt(slot: number): ScreenSlot | undefined;

  /** Whether it may stay open. */
  abstract canUse(): boolean;

  slotAt(slot: number): ScreenSlot | undefined {
    if (slot < this.containerSize) return this.containerSlotAt(slot);
    this.#playerSlots ??= [...range(HOTBAR_SIZE, MAIN_SIZE), ...range(0, HOTBAR_SIZE)].map((index) =>
      this.inventorySlot(index),
    );
    return this.#playerSlots[slot - this.containerSize];
  }

  quickMoveTargets(slot: number): number[] {
    return slot < this.containerSize ? this.playerSlotNumbers().reverse() : range(0, this.containerSize);
  }

  /** The numbers of the player's main slots and hotbar. */
  protected playerSlotNumbers(): number[] {
    return range(this.containerSize, this.size);
  }

  /** The hotbar for one of the main slots, and those for one of the hotbar. */
  protected otherPartOf(slot: number): number[] {
    const hotbar = this.size - HOTBAR_SIZE;
    return slot < hotbar ? range(hotbar, this.size) : range(this.containerSize, hotbar);
  }
}
