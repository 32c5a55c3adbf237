import { guard, type Registration, Scope } from '@twillmc/core';
import type { MinecraftClient } from './minecraft-client.js';

/**
 * Something that a client mod puts in front of the game, such as the settings of a config.
 *
 * @example
 * const about: Screen = { title: 'About', removed: (client) => client.showMessage('Closed') };
 * client.setScreen(about);
 */
export interface Screen {
  readonly title: string;
  /** It has become the client's screen. A client may have nothing to draw on: a bot has no `document`. */
  onDisplayed?(client: MinecraftClient): void;
  /** It is the client's screen no longer. */
  removed?(client: MinecraftClient): void;
}

const shown = /* @__PURE__ */ new WeakMap<MinecraftClient, { screen: Screen; registration: Registration }>();

/** The screen that a client shows. */
export function screenOf(client: MinecraftClient): Screen | undefined {
  return shown.get(client)?.screen;
}

/** Replaces a client's screen. The new one goes when the calling mod is unloaded. */
export function showScreen(client: MinecraftClient, screen: Screen | undefined): void {
  shown.get(client)?.registration.dispose();
  // What was removed may have put up another.
  if (!screen || shown.has(client) || Scope.current?.disposed) return;
  const role = `The screen "${screen.title}"`;
  const removed = guard(() => screen.removed?.(client), { role });
  const registration = Scope.track('screen', screen.title, () => {
    shown.delete(client);
    removed();
  });
  shown.set(client, { screen, registration });
  client.keyboard.releaseAll();
  guard(() => screen.onDisplayed?.(client), { role })();
}
