import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { ALLOW_LOGIN } from './allow-login.js';
import { notification } from './notification.js';

/** The life of a player on a server. */
export const ServerPlayerEvents = {
  /** Someone asks to join. Return a reason to turn them away, or nothing to let them in. */
  ALLOW_LOGIN,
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
