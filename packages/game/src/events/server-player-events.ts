import { EventFactory } from '@twillmc/core';
import type { GameProfile, ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { MinecraftServer } from '../minecraft-server.js';
import { notification } from './notification.js';

type AllowLogin = (server: MinecraftServer, profile: GameProfile, address: string | undefined) => string | undefined;

/** The life of a player on a server. */
export const ServerPlayerEvents = {
  /** Someone asks to join. Return a reason to turn them away, or nothing to let them in. */
  ALLOW_LOGIN: /* @__PURE__ */ EventFactory.createArrayBacked<AllowLogin>(
    (listeners) => (server, profile, address) => {
      for (const listener of listeners) {
        const reason = listener(server, profile, address);
        if (typeof reason === 'string') return reason;
      }
      return undefined;
    },
    // A broken ban list must not open the door.
    { name: 'ServerPlayerEvents.ALLOW_LOGIN', fallback: 'The server could not check whether you may join' },
  ),
  /** They entered the game, with their saved data. */
  JOIN: /* @__PURE__ */ notification<[player: ServerPlayerEntity]>('ServerPlayerEvents.JOIN'),
  /** They are about to leave the game. Changes made now are still saved. */
  LEAVE: /* @__PURE__ */ notification<[player: ServerPlayerEntity]>('ServerPlayerEvents.LEAVE'),
  /** They died. They stay in their world until they respawn. */
  AFTER_DEATH: /* @__PURE__ */ notification<[player: ServerPlayerEntity]>('ServerPlayerEvents.AFTER_DEATH'),
  /** A respawn made a new player object, which is not in a world yet. `alive` is `false` after a death. */
  COPY_FROM:
    /* @__PURE__ */ notification<[oldPlayer: ServerPlayerEntity, newPlayer: ServerPlayerEntity, alive: boolean]>(
      'ServerPlayerEvents.COPY_FROM',
    ),
  /** The new player object is in its world, and its client knows. */
  AFTER_RESPAWN: /* @__PURE__ */ notification<
    [oldPlayer: ServerPlayerEntity, newPlayer: ServerPlayerEntity, alive: boolean]
  >('ServerPlayerEvents.AFTER_RESPAWN'),
} as const;
