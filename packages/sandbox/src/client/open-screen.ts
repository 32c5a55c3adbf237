import type { ItemStack } from '@twillmc/game';

/** A container as the client that has it open sees it. */
export interface OpenScreen {
  /** Such as `Chest`. */
  readonly title: string;
  /** How many of the slots are the container's. */
  readonly containerSize: number;
  /** The container's slots, then the player's 27 main slots, then their hotbar. */
  readonly slots: readonly ItemStack[];
}
