import { TwillError } from '@twillmc/core';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { SimpleInventory } from './inventory.js';
import type { ItemStack } from './item-stack.js';

// The four slots of the player's own crafting grid, and the 54 of the largest screen.
const SCREEN_ITEMS_SIZE = 58;

/** One of a player's hands. */
export type Hand = 'main_hand' | 'off_hand';

/**
 * A player's 41 slots: the hotbar (0 to 8), the rest of the main inventory (to 35), armour from the feet up, and the
 * off hand.
 *
 * @example
 * const diamonds = [...player.inventory].filter((stack) => stack.isOf('minecraft:diamond'));
 */
export class PlayerInventory extends SimpleInventory {
  /** The number of hotbar slots. */
  static readonly HOTBAR_SIZE = 9;
  /** The number of main slots, the hotbar included. */
  static readonly MAIN_SIZE = 36;
  /** The slot of the off hand. */
  static readonly OFF_HAND_SLOT = 40;

  /** Whose it is. A client's copy has no player. */
  readonly player: ServerPlayerEntity | undefined;
  /** The one slot that follows the mouse while a screen is open. */
  readonly cursor: SimpleInventory;
  /** @internal What they have laid in a screen for now: their own crafting grid, then the open screen's input slots. */
  readonly screenItems: SimpleInventory;
  #selectedSlot = 0;

  /** Hosts make these. */
  constructor(player?: ServerPlayerEntity) {
    super(PlayerInventory.OFF_HAND_SLOT + 1, () => player?.markDirty(), player);
    this.cursor = new SimpleInventory(1, () => this.markDirty(), player);
    this.screenItems = new SimpleInventory(SCREEN_ITEMS_SIZE, () => this.markDirty(), player);
    this.player = player;
  }

  /**
   * The hotbar slot that is in the main hand.
   *
   * @throws `INVALID_SLOT` if it is set to anything but 0 to 8.
   */
  get selectedSlot(): number {
    return this.#selectedSlot;
  }

  set selectedSlot(slot: number) {
    if (!Number.isInteger(slot) || slot < 0 || slot >= PlayerInventory.HOTBAR_SIZE) {
      throw new TwillError('INVALID_SLOT', `The hotbar has slots 0 to 8, not ${slot}`);
    }
    this.#selectedSlot = slot;
    this.markDirty();
  }

  /** The slot that is in a hand. */
  getHandSlot(hand: Hand): number {
    return hand === 'off_hand' ? PlayerInventory.OFF_HAND_SLOT : this.selectedSlot;
  }

  /**
   * Adds a stack as picking it up does: onto matching stacks, hands first, and then into empty main slots.
   *
   * @returns What did not fit.
   * @example
   * const rest = player.inventory.insertStack(ItemStack.of('minecraft:arrow', 16));
   * if (!rest.isEmpty) player.sendMessage('Your inventory is full');
   */
  insertStack(stack: ItemStack): ItemStack {
    const main = Array.from({ length: PlayerInventory.MAIN_SIZE }, (_, slot) => slot);
    const matching = [this.selectedSlot, PlayerInventory.OFF_HAND_SLOT, ...main].filter((slot) =>
      this.getStack(slot).canStackWith(stack),
    );
    const empty = main.filter((slot) => this.getStack(slot).isEmpty);
    let left = stack.count;
    for (const slot of [...matching, ...empty]) {
      const held = this.getStack(slot).count;
      const added = Math.min(left, stack.maxCount - held);
      if (added <= 0) continue;
      this.setStack(slot, stack.withCount(held + added));
      left -= added;
    }
    return stack.withCount(left);
  }
}
