import { createRequire } from 'node:module';
import type { Writable } from 'node:stream';
import { installOnce } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';

/** The parts of a minecraft-protocol client that the delay needs. */
interface LibraryClient {
  readonly isServer: boolean;
  readonly framer: Writable;
  setSerializer(state: string): void;
}

/** The client class of the minecraft-protocol that mineflayer itself uses, unless a bundler has hidden it. */
function findClientClass(): (new () => LibraryClient) | undefined {
  try {
    return createRequire(createRequire(import.meta.url).resolve('mineflayer'))('minecraft-protocol').Client;
  } catch {
    return undefined;
  }
}

/**
 * Mineflayer runs its plugins from a timer, and a quick server can finish the login before that fires. A plugin cannot
 * reach its bot any earlier, so this has every client send its login from a timer too, which fires after that one.
 */
export const delayLogins: () => void = /* @__PURE__ */ installOnce(() => {
  const Client = findClientClass();
  if (!Client) return;
  Mixin.of(Client).atHead('setSerializer', function (_, state) {
    if (this.isServer || state !== 'login') return;
    this.framer.cork();
    setTimeout(() => this.framer.uncork(), 0);
  });
});
