import { messageOf, report } from '@twillmc/core';
import type { ItemStack } from '@twillmc/game';
import type { ScreenSlot } from './screen-slot.js';

function reportFailure(cause: unknown): void {
  report({ code: 'LISTENER_FAILED', message: `An inventory failed during a click: ${messageOf(cause)}`, cause });
}

/**
 * What one click does to slots. Every click is made of these few moves, none of which can make or lose an item.
 * Inventories are told only when the click is over, so that no listener sees or spoils half of it.
 */
export class SlotChanges {
  readonly #before: [slot: ScreenSlot, stack: ItemStack][] = [];
  readonly #afterwards: (() => void)[] = [];

  /** Runs a click. If a mod's inventory throws, that is reported and the click is undone. */
  static apply(click: (changes: SlotChanges) => void): void {
    const changes = new SlotChanges();
    const attempt = (step: () => void): void => {
      try {
        step();
      } catch (error) {
        reportFailure(error);
      }
    };
    try {
      click(changes);
    } catch (error) {
      reportFailure(error);
      for (const [{ inventory, index }, stack] of changes.#before.reverse())
        attempt(() => inventory.setStackNoMarkDirty(index, stack));
      return;
    }
    for (const step of changes.#afterwards) attempt(step);
    for (const inventory of new Set(changes.#before.map(([slot]) => slot.inventory)))
      attempt(() => inventory.markDirty());
  }

  /** Replaces what a slot holds. */
  set(slot: ScreenSlot, stack: ItemStack): void {
    const before = slot.stack;
    slot.inventory.setStackNoMarkDirty(slot.index, stack);
    this.#before.push([slot, before]);
  }

  /** Has something done that cannot be undone, once the click has worked. */
  afterwards(step: () => void): void {
    this.#afterwards.push(step);
  }

  /** Takes up to `most` out of a slot, or all of a crafted stack. */
  take(from: ScreenSlot, most: number): ItemStack {
    const allowed = from.canTake();
    const { stack } = from;
    const count = allowed ? Math.min(from.isCrafted ? stack.count : most, stack.count) : 0;
    if (count > 0) from.remove(count, this);
    return stack.withCount(count);
  }

  /** Moves up to `most` to another slot, or all of a crafted stack. Returns how many it moved. */
  move(from: ScreenSlot, to: ScreenSlot, most: number = Number.POSITIVE_INFINITY): number {
    const stack = from.stack;
    const held = to.stack;
    if (stack.isEmpty || from.isSameAs(to) || !(held.isEmpty || held.canStackWith(stack))) return 0;
    const room = to.capacity(stack) - held.count;
    const count = from.isCrafted ? stack.count : Math.min(most, stack.count, room);
    if (count <= 0 || count > room || !from.canTake()) return 0;
    // The rules are a mod's code, which may have changed anything.
    if (!from.stack.equals(stack) || !to.stack.equals(held)) return 0;
    this.set(to, stack.withCount(held.count + count));
    from.remove(count, this);
    return count;
  }

  /** Exchanges the stacks of two slots, if each may leave and fits whole. */
  exchange(first: ScreenSlot, second: ScreenSlot): void {
    const one = first.stack;
    const other = second.stack;
    if (one.isEmpty) this.move(second, first);
    else if (other.isEmpty) this.move(first, second);
    else {
      const fits = one.count <= second.capacity(one) && other.count <= first.capacity(other);
      if (!fits || !first.canTake() || !second.canTake()) return;
      if (!first.stack.equals(one) || !second.stack.equals(other)) return;
      this.set(first, other);
      this.set(second, one);
    }
  }
}
