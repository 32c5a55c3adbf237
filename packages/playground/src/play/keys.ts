import { Key } from '@twillmc/game';
import type { SandboxClient } from '@twillmc/sandbox/client';
import { isForGame } from '../shortcuts.js';

const DOUBLE_TAP_MILLISECONDS = 300;
const STORAGE_KEY = 'twill:keys';

function storedBindings(): [id: string, key: Key][] {
  try {
    const { keys } = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as { keys?: Record<string, Key> };
    return Object.entries(keys ?? {});
  } catch {
    // Storage may be turned off.
    return [];
  }
}

/** The keys that are down for the game, by their place on the keyboard. Mods' key bindings are told of them too. */
export class Keys {
  readonly #client: () => SandboxClient | undefined;
  readonly #held = new Set<string>();
  /** Those that went down since the last tick, so that a short tap counts. */
  readonly #tapped = new Set<string>();
  readonly #doubleTapped = new Set<string>();
  readonly #bindings = new Map(storedBindings());
  #last: KeyboardEvent | undefined;

  constructor(client: () => SandboxClient | undefined) {
    this.#client = client;
    addEventListener('keydown', (event) => this.#press(event));
    addEventListener('keyup', ({ code }) => {
      this.#held.delete(code);
      this.passToMods(Key.fromCode(code), false);
    });
    addEventListener('blur', () => this.releaseAll());
  }

  /** Whether any of these is down, or was in this tick. */
  has(...codes: string[]): boolean {
    return codes.some((code) => this.#held.has(code) || this.#tapped.has(code));
  }

  /** Whether a key went down in this tick for the second time in quick succession. */
  wasDoubleTapped(code: string): boolean {
    return this.#doubleTapped.has(code);
  }

  /** Forgets the taps. */
  endTick(): void {
    this.#tapped.clear();
    this.#doubleTapped.clear();
  }

  /** Lets every key go. */
  releaseAll(): void {
    this.#held.clear();
    this.#client()?.keyboard.releaseAll();
  }

  /** Passes a key or a mouse button on to the mods' bindings. Gives whether one has it. */
  passToMods(key: Key | undefined, pressed: boolean): boolean {
    return key !== undefined && this.#client()?.keyboard.setPressed(key, pressed) === true;
  }

  /** Chooses the key of a mod's binding, or its default again, and remembers that in this browser. */
  bind(id: string, key: Key | undefined): void {
    if (key) this.#bindings.set(id, key);
    else this.#bindings.delete(id);
    this.#client()?.keyboard.setBoundKey(id, key);
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: 1, keys: Object.fromEntries(this.#bindings) }));
    } catch {
      // The choice then lasts as long as the page.
    }
  }

  /** Gives a new client the keys that were chosen. */
  restoreBindings({ keyboard }: SandboxClient): void {
    for (const [id, key] of this.#bindings) {
      try {
        keyboard.setBoundKey(id, key);
      } catch {
        // What is no key leaves the default.
      }
    }
  }

  #press(event: KeyboardEvent): void {
    if (!isForGame(event)) return;
    const { code, repeat, timeStamp } = event;
    // A mod's screen that has drawn no dialog of its own could not be closed otherwise.
    if (code === 'Escape') this.#client()?.setScreen(undefined);
    this.#held.add(code);
    if (!repeat) {
      const isSecond = this.#last?.code === code && timeStamp - this.#last.timeStamp < DOUBLE_TAP_MILLISECONDS;
      this.#tapped.add(code);
      if (isSecond) this.#doubleTapped.add(code);
      this.#last = isSecond ? undefined : event;
    }
    // Space would scroll the page, and Tab leave a game that has the pointer.
    const isTaken = code === 'Space' || (code === 'Tab' && document.pointerLockElement !== null);
    const isBound = this.passToMods(Key.fromCode(code), true);
    if (isBound || isTaken) event.preventDefault();
  }
}
