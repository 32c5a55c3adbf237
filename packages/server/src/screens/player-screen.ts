import { OWN_SCREEN_SIZE, windowSlotOf } from '@twillmc/game/internal';
import type { ManagedPlayer } from '../players/managed-player.js';
import { CraftingGrid } from './crafting/crafting-grid.js';
import { range } from './range.js';
import { ScreenHandler } from './screen-handler.js';
import { ScreenSlot } from './screen-slot.js';

// By inventory slot, from 36 on.
const ARMOR = [/_boots$/, /_leggings$/, /_chestplate$|:elytra$/, /_helmet$|_head$|_skull$|:carved_pumpkin$/];

/** The screen of a player's own inventory, which is there when no other is open. */
export class PlayerScreenHandler extends ScreenHandler {
  readonly size: number = OWN_SCREEN_SIZE;
  readonly #slots: ScreenSlot[];
  readonly #grid: CraftingGrid;

  constructor(player: ManagedPlayer) {
    super(player);
    const { inventory } = player;
    this.#grid = new CraftingGrid(player, inventory.screenItems, 2);
    this.#slots = [...this.#grid.slots];
    for (const index of range(0, inventory.size)) {
      const armor = ARMOR[index - 36];
      const rules = armor && { capacity: ({ item }: { item: string }) => Number(armor.test(item)) };
      this.#slots[windowSlotOf(index)] = new ScreenSlot(inventory, index, rules);
    }
  }

  slotAt(slot: number): ScreenSlot | undefined {
    return this.#slots[slot];
  }

  override clicked(slot: number): void {
    this.#grid.clicked(this, slot);
  }

  quickMoveTargets(slot: number): number[] {
    if (slot === 0) return range(9, 45).reverse();
    if (slot < 9 || slot === 45) return range(9, 45);
    return [...range(5, 9), ...(slot < 36 ? range(36, 45) : range(9, 36))];
  }
}
