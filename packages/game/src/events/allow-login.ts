import { type Event, EventFactory, type Identifier, type Registration } from '@twillmc/core';
import { Text } from '@twillmc/text';
import type { GameProfile } from '../entities/server-player-entity.js';
import type { MinecraftServer } from '../minecraft-server.js';

type AllowLogin = (server: MinecraftServer, profile: GameProfile, address: string | undefined) => string | undefined;
type AllowLoginListener = (...args: Parameters<AllowLogin>) => string | Text | undefined;

/** A listener may give a `Text`. The invoker gives its characters, for hosts that know only of strings. */
type AllowLoginEvent = {
  register(listener: AllowLoginListener): Registration;
  register(phase: Identifier, listener: AllowLoginListener): Registration;
} & Event<AllowLogin>;

/** The reason for the latest refusal, with its styles. The invoker can only return a string. */
let lastReason: string | Text | undefined;

/** `ServerPlayerEvents.ALLOW_LOGIN`. */
export const ALLOW_LOGIN = /* @__PURE__ */ EventFactory.createArrayBacked<AllowLogin>(
  (listeners: readonly AllowLoginListener[]) => (server, profile, address) => {
    for (const listener of listeners) {
      const reason = listener(server, profile, address);
      if (typeof reason !== 'string' && !(reason instanceof Text)) continue;
      lastReason = reason;
      return String(reason);
    }
    return undefined;
  },
  // A broken ban list must not open the door.
  { name: 'ServerPlayerEvents.ALLOW_LOGIN', fallback: 'The server could not check whether you may join' },
) as AllowLoginEvent;

/**
 * Fires `ALLOW_LOGIN`. Returns the reason for a refusal as its listener gave it, or `undefined` to let the player in.
 */
export function checkLogin(
  server: MinecraftServer,
  profile: GameProfile,
  address: string | undefined,
): string | Text | undefined {
  return ALLOW_LOGIN.invoker()(server, profile, address) === undefined ? undefined : lastReason;
}
