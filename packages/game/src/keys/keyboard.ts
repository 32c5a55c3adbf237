import { TwillError } from '@twillmc/core';
import type { MinecraftClient } from '../minecraft-client.js';
import { checkKey, type Key } from './key.js';
import { type KeyBinding, KeyBindingHelper } from './key-binding.js';

/**
 * The keys of one client. A page passes the browser's on to it; a bot or a test presses them itself. As in the game,
 * they do nothing while the client has no player or shows a screen.
 *
 * @example
 * client.keyboard.press('key.keyboard.b');
 */
export class Keyboard {
  readonly #client: MinecraftClient;
  readonly #down = new Set<Key>();
  readonly #boundKeys = new Map<string, Key>();
  readonly #presses = new WeakMap<KeyBinding, number>();

  /** @internal */
  constructor(client: MinecraftClient) {
    this.#client = client;
  }

  /** The keys that have been chosen in place of the defaults, by the id of their binding. */
  get boundKeys(): ReadonlyMap<string, Key> {
    return this.#boundKeys;
  }

  /**
   * Chooses another key for the binding with this id, or with `undefined` its default again.
   *
   * @throws `INVALID_ARGUMENT` for a key that the game does not have.
   * @example
   * client.keyboard.setBoundKey('key.homes.go', 'key.keyboard.j');
   */
  setBoundKey(id: string, key: Key | undefined): void {
    if (key) this.#boundKeys.set(id, checkKey(key));
    else this.#boundKeys.delete(id);
  }

  /** Whether a key is down. */
  isPressed(key: Key): boolean {
    return this.#down.has(key);
  }

  /**
   * Holds a key down, or lets it go. A key that is down already does not fire its bindings again.
   *
   * @returns Whether a binding has that key, and the client takes keys at the moment.
   * @throws `INVALID_ARGUMENT` for a key that the game does not have.
   * @example
   * client.keyboard.setPressed('key.keyboard.z', true);
   */
  setPressed(key: Key, pressed: boolean): boolean {
    const bindings = this.#bindingsOf(checkKey(key));
    if (!pressed) this.#down.delete(key);
    if (!this.#isListening) return false;
    if (pressed && !this.#down.has(key) && key !== 'key.keyboard.unknown') {
      this.#down.add(key);
      for (const binding of bindings) this.#fire(binding);
    }
    return bindings.length > 0;
  }

  /**
   * Presses a key and lets it go.
   *
   * @param keyOrId - A key, or the id of a binding, which then fires even if it has no key.
   * @throws `INVALID_ARGUMENT` if it is neither.
   */
  press(keyOrId: Key | (string & {})): void {
    const binding = KeyBindingHelper.list().find(({ id }) => id === keyOrId);
    if (binding) {
      if (this.#isListening) this.#fire(binding);
      return;
    }
    if (!/^key\.(keyboard|mouse)\./.test(keyOrId)) {
      const ids = KeyBindingHelper.list().map(({ id }) => id);
      const message = `${JSON.stringify(keyOrId)} is no key, such as "key.keyboard.b", and no binding. There are`;
      throw new TwillError('INVALID_ARGUMENT', `${message}: ${ids.join(', ') || 'none'}`);
    }
    this.setPressed(keyOrId as Key, true);
    this.setPressed(keyOrId as Key, false);
  }

  /** Lets every key go, as when a window loses the focus. */
  releaseAll(): void {
    this.#down.clear();
  }

  /** @internal For `KeyBinding.wasPressed`. */
  takePress(binding: KeyBinding): boolean {
    const presses = this.#presses.get(binding) ?? 0;
    if (presses > 0) this.#presses.set(binding, presses - 1);
    return presses > 0;
  }

  get #isListening(): boolean {
    return this.#client.player !== undefined && this.#client.currentScreen === undefined;
  }

  #bindingsOf(key: Key): KeyBinding[] {
    if (key === 'key.keyboard.unknown') return [];
    return KeyBindingHelper.list().filter((binding) => KeyBindingHelper.getBoundKeyOf(binding, this.#client) === key);
  }

  #fire(binding: KeyBinding): void {
    this.#presses.set(binding, (this.#presses.get(binding) ?? 0) + 1);
    binding.PRESSED.invoker()(this.#client);
  }
}
