import { Key } from '@twillmc/game';
import type { Keys } from './keys.js';

/** A button that is held acts again after this many ticks. */
const REPEAT_TICKS = 5;
/** A touchpad sends many small steps. */
const PIXELS_PER_SLOT = 50;

/** What the mouse does while the game has it. */
export interface MouseActions {
  turn(right: number, down: number): void;
  /** `isHeld` says that the button has acted before and is still down. */
  press(button: number, isHeld: boolean): void;
  scroll(slots: number): void;
}

/** Locks the pointer to the canvas, and unlocks it for as long as a screen is open. */
export class CapturedMouse {
  readonly #canvas: HTMLCanvasElement;
  readonly #actions: MouseActions;
  /** For each button that is down, the ticks since it last acted. */
  readonly #held = new Map<number, number>();
  #isSuspended = false;
  #scrolled = 0;

  constructor(canvas: HTMLCanvasElement, keys: Keys, actions: MouseActions) {
    this.#canvas = canvas;
    this.#actions = actions;
    canvas.addEventListener('mousemove', ({ movementX, movementY }) => {
      if (this.isCaptured) actions.turn(movementX, movementY);
    });
    canvas.addEventListener('mousedown', ({ button }) => {
      if (!this.isCaptured) return;
      this.#held.set(button, 0);
      keys.passToMods(Key.fromMouseButton(button), true);
      actions.press(button, false);
    });
    addEventListener('mouseup', ({ button }) => {
      if (!this.#held.has(button)) return;
      this.#held.delete(button);
      keys.passToMods(Key.fromMouseButton(button), false);
    });
    canvas.addEventListener('wheel', (event) => this.#scroll(event), { passive: false });
  }

  /** Whether the game has the pointer. */
  get isCaptured(): boolean {
    return (this.#canvas.getRootNode() as ShadowRoot).pointerLockElement === this.#canvas;
  }

  /** Asks the browser for the pointer. */
  capture(): void {
    this.#canvas.focus();
    // A browser refuses for a moment after Esc. "Click to play" then stays on the screen.
    Promise.resolve(this.#canvas.requestPointerLock?.()).catch(() => {});
  }

  /** Gives the pointer back for good. */
  release(): void {
    this.#isSuspended = false;
    if (this.isCaptured) document.exitPointerLock();
  }

  /** Repeats the buttons that are held. While a screen or a field `needsPointer`, the pointer is free. */
  tick(needsPointer: boolean): void {
    if (needsPointer && this.isCaptured) {
      this.#isSuspended = true;
      document.exitPointerLock();
    } else if (!needsPointer && this.#isSuspended) {
      this.#isSuspended = false;
      this.capture();
    }
    if (!this.isCaptured || needsPointer) return;
    for (const [button, ticks] of this.#held) {
      this.#held.set(button, (ticks + 1) % REPEAT_TICKS);
      if (ticks + 1 === REPEAT_TICKS) this.#actions.press(button, true);
    }
  }

  #scroll(event: WheelEvent): void {
    if (!this.isCaptured) return;
    event.preventDefault();
    this.#scrolled += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * PIXELS_PER_SLOT;
    if (Math.abs(this.#scrolled) < PIXELS_PER_SLOT) return;
    this.#actions.scroll(Math.sign(this.#scrolled));
    this.#scrolled = 0;
  }
}
