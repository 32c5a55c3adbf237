import type { BlockPos } from '@twillmc/core';
import type { ItemStack, ScreenHandlerType } from '@twillmc/game';
import { inReach } from '../../actions/reach.js';
import type { ManagedPlayer } from '../../players/managed-player.js';
import { range } from '../range.js';
import { OpenedScreenHandler } from '../screen-handler.js';
import type { ScreenSlot } from '../screen-slot.js';
import { CraftingGrid } from './crafting-grid.js';

export const CRAFTING_TABLE = 'minecraft:crafting_table';

/** The screen of a crafting table. Each player has a grid of their own in it. */
export class CraftingScreenHandler extends OpenedScreenHandler {
  readonly type: ScreenHandlerType = 'crafting';
  readonly title: string = 'Crafting';
  readonly #pos: BlockPos;
  readonly #grid: CraftingGrid;

  constructor(player: ManagedPlayer, pos: BlockPos) {
    super(player, 10);
    this.#pos = pos;
    this.#grid = new CraftingGrid(player, player.screens.inputs, 3);
  }

  protected containerSlotAt(slot: number): ScreenSlot | undefined {
    return this.#grid.slots[slot];
  }

  canUse(): boolean {
    return inReach(this.player, this.#pos) && this.player.world.getBlockState(this.#pos).isOf(CRAFTING_TABLE);
  }

  override quickMoveTargets(slot: number): number[] {
    if (slot === 0) return this.playerSlotNumbers().reverse();
    if (slot < this.containerSize) return this.playerSlotNumbers();
    const stack = this.stackAt(slot);
    const grid = range(1, this.containerSize);
    const hasRoom = (held: ItemStack): boolean =>
      held.isEmpty || (held.canStackWith(stack) && held.count < held.maxCount);
    return grid.some((target) => hasRoom(this.stackAt(target))) ? grid : this.otherPartOf(slot);
  }

  override clicked(slot: number): void {
    this.#grid.clicked(this, slot);
  }
}
