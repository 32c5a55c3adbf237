import { type Inventory, ItemStack, type PlayerInventory } from '@twillmc/game';
import { OWN_SCREEN_SIZE, windowSlotOf } from '@twillmc/game/internal';

// By inventory slot, from 36 on.
const ARMOR = [/_boots$/, /_leggings$/, /_chestplate$|:elytra$/, /_helmet$|_head$|_skull$|:carved_pumpkin$/];
const OWN_MENU_ID = 0;

/** The game's name for the look of a container's screen. */
export type MenuLayout = `generic_9x${number}` | 'generic_3x3' | 'hopper';

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}

interface MenuSlot {
  readonly inventory: Inventory;
  readonly index: number;
  /** The items that it takes, one at a time. Default: any, by the stack. */
  readonly only?: RegExp;
}

/** The slots of one screen, as views of inventories. A slot without an inventory is empty and takes nothing. */
export class Menu {
  readonly id: number;
  /** What the client has in each slot, as far as that is known. */
  remote: (ItemStack | undefined)[] = [];
  /** The state id that the client was last sent for it. */
  stateId = -1;
  /** The slots that the mouse has been dragged over, while it is down. */
  drag: Set<number> | undefined;
  readonly #slots: readonly (MenuSlot | undefined)[];

  private constructor(id: number, slots: (MenuSlot | undefined)[]) {
    this.id = id;
    this.#slots = slots;
  }

  /** The player's own screen. There is no crafting, so its grid takes nothing. */
  static ofPlayer(inventory: PlayerInventory): Menu {
    const slots = Array.from<MenuSlot | undefined>({ length: OWN_SCREEN_SIZE });
    for (const index of range(0, inventory.size))
      slots[windowSlotOf(index)] = { inventory, index, only: ARMOR[index - 36] };
    return new Menu(OWN_MENU_ID, slots);
  }

  /** Containers, one after the other, above the player's items. 54 slots show at most, in whole rows unless they are five. */
  static ofContainers(id: number, containers: readonly Inventory[], inventory: PlayerInventory): Menu {
    const slots = containers.flatMap((container) =>
      range(0, container.size).map((index) => ({ inventory: container, index })),
    );
    const shown = slots.length === 5 ? 5 : Math.min(6, Math.ceil(slots.length / 9)) * 9;
    const upper = range(0, shown).map((index) => slots[index]);
    const lower = [...range(9, 36), ...range(0, 9)].map((index) => ({ inventory, index }));
    return new Menu(id, [...upper, ...lower]);
  }

  get size(): number {
    return this.#slots.length;
  }

  /** How it looks as the screen of this block. */
  layoutFor(block: string): MenuLayout {
    const shown = this.size - 36;
    if (shown === 5) return 'hopper';
    return /^minecraft:(dispenser|dropper)$/.test(block) ? 'generic_3x3' : `generic_9x${shown / 9}`;
  }

  get(slot: number): ItemStack {
    const view = this.#slots[slot];
    return view ? view.inventory.getStack(view.index) : ItemStack.EMPTY;
  }

  set(slot: number, stack: ItemStack): void {
    const view = this.#slots[slot];
    view?.inventory.setStack(view.index, stack);
  }

  /** How many of a stack's item a slot holds when it is full. */
  capacity(slot: number, stack: ItemStack): number {
    const view = this.#slots[slot];
    if (!view) return 0;
    return view.only ? Number(view.only.test(stack.item)) : Math.min(stack.maxCount, view.inventory.maxCountPerStack);
  }

  /** Puts up to `most` of a stack into a slot. Gives what is left of it. */
  insert(slot: number, stack: ItemStack, most: number = stack.count): ItemStack {
    const held = this.get(slot);
    if (!held.isEmpty && !held.canStackWith(stack)) return stack;
    const moved = Math.min(most, stack.count, this.capacity(slot, stack) - held.count);
    if (moved <= 0) return stack;
    this.set(slot, stack.withCount(held.count + moved));
    return stack.withCount(stack.count - moved);
  }

  /** Takes up to `most` out of a slot. */
  take(slot: number, most: number): ItemStack {
    const held = this.get(slot);
    const taken = Math.min(most, held.count);
    if (taken > 0) this.set(slot, held.withCount(held.count - taken));
    return held.withCount(taken);
  }

  /** Where a shift-click sends a slot's stack, in order. */
  quickMoveTargets(slot: number): number[] {
    const own = this.size - 36;
    if (this.id !== OWN_MENU_ID) return slot < own ? range(own, this.size).reverse() : range(0, own);
    if (slot < 9 || slot === 45) return range(9, 45);
    return [...range(5, 9), ...(slot < 36 ? range(36, 45) : range(9, 36))];
  }
}
