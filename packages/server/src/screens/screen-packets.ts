import type { ItemStack, ScreenHandlerType } from '@twillmc/game';
import type { Text } from '@twillmc/text';

/** Which screen a packet is for. The player's own has the id 0. */
export interface ScreenAddress {
  readonly id: number;
  readonly stateId: number;
}

/** How a host tells one player's client of their screens. */
export interface ScreenPackets {
  /** Has it show a screen, or the same one afresh. Its slots follow. */
  open(screen: ScreenAddress, type: ScreenHandlerType, title: string | Text): void;
  /** Has it close a screen. */
  close(screen: ScreenAddress): void;
  /** Sends every slot of a screen, and the cursor. */
  slots(screen: ScreenAddress, stacks: readonly ItemStack[], cursor: ItemStack): void;
  /** Sends one slot of a screen. */
  slot(screen: ScreenAddress, slot: number, stack: ItemStack): void;
  /** Sends a number that a screen draws, such as a furnace's progress. */
  property(screen: ScreenAddress, index: number, value: number): void;
  /** Tells it which hotbar slot is in the hand. */
  selectedSlot(slot: number): void;
}
