import { BlockEntity, type Inventory, type ItemStack, type ScreenHandlerType } from '@twillmc/game';
import { SCREEN_SHAPES } from '@twillmc/game/internal';
import type { MenuView } from '@twillmc/menus/internal';
import type { Text } from '@twillmc/text';
import { inReach } from '../actions/reach.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import { OpenedScreenHandler } from './screen-handler.js';
import { ScreenSlot, type SlotRules } from './screen-slot.js';

/** A mod's menu. A button is no `ScreenSlot`, so that no kind of click can take from it or put into it. */
export class MenuScreenHandler extends OpenedScreenHandler {
  readonly type: ScreenHandlerType;
  readonly view: MenuView;
  /** The block entities that it shows and that were in reach when it opened. A mod may show others from afar. */
  readonly #near: readonly BlockEntity[];

  constructor(player: ManagedPlayer, view: MenuView) {
    super(player, SCREEN_SHAPES[view.type].slots);
    this.type = view.type;
    this.view = view;
    this.#near = [...new Set(view.inventories().map(({ holder }) => holder))]
      .filter((holder) => holder instanceof BlockEntity)
      .filter(({ world, pos }) => world === player.world && inReach(player, pos));
  }

  get title(): string | Text {
    return this.view.title;
  }

  override get properties(): readonly number[] {
    return this.view.properties;
  }

  protected containerSlotAt(slot: number): ScreenSlot | undefined {
    const shown = this.view.itemsAt(slot);
    return shown && this.#slotOf(shown.inventory, shown.index, shown);
  }

  override stackAt(slot: number): ItemStack {
    return slot < this.containerSize ? this.view.stackAt(slot) : super.stackAt(slot);
  }

  override inventorySlot(index: number): ScreenSlot {
    return this.#slotOf(this.player.inventory, index, {});
  }

  canUse(): boolean {
    return this.#near.every(({ pos }) => inReach(this.player, pos)) && this.view.canUse();
  }

  /** A slot that is locked while it has a backpack whose contents are showing, and once a rule has closed the menu. */
  #slotOf(inventory: Inventory, index: number, rules: SlotRules): ScreenSlot {
    const isFree = (): boolean =>
      this.player.screens.inputsOwner === this.view && !this.view.showsContentsOf(inventory, index);
    return new ScreenSlot(inventory, index, {
      capacity(stack) {
        const most = rules.capacity?.(stack) ?? stack.maxCount;
        return isFree() ? most : 0;
      },
      canTake: (stack) => (rules.canTake?.(stack) ?? true) && isFree(),
    });
  }
}
