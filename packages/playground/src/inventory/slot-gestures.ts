import type { SandboxClient } from '@twillmc/sandbox/client';

/** The slot that stands for everything outside a screen. */
export const OUTSIDE = -999;

const [LEFT, MIDDLE, RIGHT] = [0, 1, 2];
/** The game's button number for the start of a drag, by mouse button. The next two are for each slot and the end. */
const DRAG_STARTS = [0, 8, 4];
const OFF_HAND_BUTTON = 40;
const DOUBLE_CLICK_MILLISECONDS = 250;

/** The slot that an event is on. */
export function slotAt({ target }: Event): number | undefined {
  const slot = (target as Element).closest<HTMLElement>('[data-slot]')?.dataset.slot;
  return slot === undefined ? undefined : Number(slot);
}

/** Whether the player has a stack under their cursor. */
export function isCarrying({ player }: SandboxClient): boolean {
  return player?.inventory.cursor.getStack(0).isEmpty === false;
}

/** Turns the mouse and the keys in a screen into the game's kinds of click. */
export class SlotGestures {
  /** The slots that a button has passed since it went down. */
  readonly dragged: Set<number> = new Set();
  #lastClick: { readonly slot: number; readonly time: number } | undefined;

  /** A button goes down. */
  press(event: PointerEvent): void {
    const slot = slotAt(event);
    this.dragged.clear();
    if (slot !== undefined) this.dragged.add(slot);
  }

  /** The pointer moves. */
  move(client: SandboxClient, event: PointerEvent): void {
    const slot = slotAt(event);
    if (event.buttons === 0) this.dragged.clear();
    else if (slot !== undefined && this.dragged.size > 0 && isCarrying(client)) this.dragged.add(slot);
  }

  /** A button goes up: that ends a click, or spreads the carried stack over the slots that were passed. */
  release(client: SandboxClient, event: PointerEvent): void {
    const slots = [...this.dragged];
    this.dragged.clear();
    const [first] = slots;
    if (first === undefined || event.button > RIGHT) return;
    if (slots.length === 1) {
      this.click(client, first, event);
      return;
    }
    const start = DRAG_STARTS[event.button] as number;
    client.clickSlot(OUTSIDE, start, 'quick_craft');
    for (const slot of slots) client.clickSlot(slot, start + 1, 'quick_craft');
    client.clickSlot(OUTSIDE, start + 2, 'quick_craft');
  }

  /** Clicks one slot. */
  click(client: SandboxClient, slot: number, { button, shiftKey, timeStamp }: MouseEvent): void {
    const last = this.#lastClick;
    const isSecond = button === LEFT && last?.slot === slot && timeStamp - last.time < DOUBLE_CLICK_MILLISECONDS;
    this.#lastClick = button === LEFT && !isCarrying(client) ? { slot, time: timeStamp } : undefined;
    if (button === MIDDLE) client.clickSlot(slot, 2, 'clone');
    else if (shiftKey) client.clickSlot(slot, Number(button === RIGHT), 'quick_move');
    else if (isSecond && isCarrying(client)) client.clickSlot(slot, 0, 'pickup_all');
    else client.clickSlot(slot, Number(button === RIGHT), 'pickup');
  }

  /** A key goes down over a slot: a digit or F swaps with that hand's slot, and Q throws one, or with Shift all. */
  key(client: SandboxClient, slot: number, { code, shiftKey }: KeyboardEvent): void {
    const digit = /^Digit([1-9])$/.exec(code)?.[1];
    if (digit) client.clickSlot(slot, Number(digit) - 1, 'swap');
    else if (code === 'KeyF') client.clickSlot(slot, OFF_HAND_BUTTON, 'swap');
    else if (code === 'KeyQ') client.clickSlot(slot, Number(shiftKey), 'throw');
  }
}
