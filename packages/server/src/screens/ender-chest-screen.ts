import type { BlockPos } from '@twillmc/core';
import type { ScreenHandlerType } from '@twillmc/game';
import { inReach } from '../actions/reach.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import { range } from './range.js';
import { OpenedScreenHandler } from './screen-handler.js';
import { ScreenSlot } from './screen-slot.js';

/** The block that opens a player's own ender chest. */
export const ENDER_CHEST = 'minecraft:ender_chest';

/** The screen of an ender chest. */
export class EnderChestScreenHandler extends OpenedScreenHandler {
  readonly type: ScreenHandlerType = 'generic_9x3';
  readonly title: string = 'Ender Chest';
  readonly #pos: BlockPos;
  readonly #slots: readonly ScreenSlot[];

  constructor(player: ManagedPlayer, pos: BlockPos) {
    const inventory = player.enderChestInventory;
    super(player, inventory.size);
    this.#pos = pos;
    this.#slots = range(0, inventory.size).map((index) => new ScreenSlot(inventory, index));
  }

  protected containerSlotAt(slot: number): ScreenSlot | undefined {
    return this.#slots[slot];
  }

  canUse(): boolean {
    return this.player.world.getBlockState(this.#pos).isOf(ENDER_CHEST) && inReach(this.player, this.#pos);
  }
}
