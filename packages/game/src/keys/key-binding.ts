import { type Event, EventFactory, Scope, TwillError } from '@twillmc/core';
import type { MinecraftClient } from '../minecraft-client.js';
import { checkKey, type Key } from './key.js';

/**
 * Something that a player does with a key. Several clients can share a process, so its state is asked for one of them.
 *
 * @example
 * const zoom = KeyBindingHelper.registerKeyBinding(new KeyBinding('key.demo.zoom', 'key.keyboard.z', 'Demo'));
 * zoom.PRESSED.register((client) => client.showMessage('Zoom!'));
 */
export class KeyBinding {
  /** Its translation key, such as `key.demo.zoom`. */
  readonly id: string;
  readonly defaultKey: Key;
  /** The heading that a list of controls shows it under. */
  readonly category: string;
  /** Its key has gone down. */
  readonly PRESSED: Event<(client: MinecraftClient) => void>;

  /**
   * @param id - Its translation key, such as `key.demo.zoom`.
   * @param category - The heading in a list of controls. Default: `key.categories.misc`.
   * @throws `INVALID_ARGUMENT` for an id that is empty, or a key that the game does not have.
   */
  constructor(id: string, defaultKey: Key, category = 'key.categories.misc') {
    if (typeof id !== 'string' || id === '')
      throw new TwillError('INVALID_ARGUMENT', 'A key binding needs an id, such as "key.demo.zoom"');
    this.id = id;
    this.defaultKey = checkKey(defaultKey);
    this.category = category;
    this.PRESSED = EventFactory.create({ name: `the key binding ${id}` });
  }

  /** Whether its key is down. */
  isPressed(client: MinecraftClient): boolean {
    return client.keyboard.isPressed(KeyBindingHelper.getBoundKeyOf(this, client));
  }

  /**
   * Consumes one press of its key, and returns whether there was one. Call it in a loop, in each client tick.
   *
   * @example
   * declare const jump: KeyBinding;
   * ClientTickEvents.END_CLIENT_TICK.register((client) => {
   *   while (jump.wasPressed(client)) client.sendCommand('jump');
   * });
   */
  wasPressed(client: MinecraftClient): boolean {
    return client.keyboard.takePress(this);
  }
}

const bindings = new Map<string, KeyBinding>();

/**
 * The key bindings of every client in the process.
 *
 * @example
 * const home = KeyBindingHelper.registerKeyBinding(new KeyBinding('key.homes.go', 'key.keyboard.h'));
 * client.showMessage(`Press ${Key.getName(KeyBindingHelper.getBoundKeyOf(home, client))} to go home`);
 */
export const KeyBindingHelper = {
  /**
   * Adds a binding until its mod is unloaded, and returns it.
   *
   * @throws `DUPLICATE_ID` if its id is taken.
   */
  registerKeyBinding(binding: KeyBinding): KeyBinding {
    if (bindings.has(binding.id)) throw new TwillError('DUPLICATE_ID', `There is already a key binding ${binding.id}`);
    bindings.set(binding.id, binding);
    Scope.track('key binding', binding.id, () => bindings.delete(binding.id));
    return binding;
  },

  /** The key that a client has for a binding: its default, unless `client.keyboard.setBoundKey` has changed that. */
  getBoundKeyOf(binding: KeyBinding, client: MinecraftClient): Key {
    return client.keyboard.boundKeys.get(binding.id) ?? binding.defaultKey;
  },

  /** All that are registered, oldest first. */
  list(): KeyBinding[] {
    return [...bindings.values()];
  },
};
