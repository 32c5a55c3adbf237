import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { ALLOW_LOGIN } from './allow-login.js';
import { notification } from './notification.js';

/**
 * A player joins, dies, respawns or leaves.
 *
 * @example
 * ServerPlayerEvents.JOIN.register((player) => player.sendMessage(`Welcome, ${player.name}`));
 */
export const ServerPlayerEvents = {
  /**
   * Someone asks to join. Return a reason to turn them away, or `undefined` to let them in. A listener that throws
   * turns them away too.
   *
   * @example
   * ServerPlayerEvents.ALLOW_LOGIN.register((server, { name }) => (name.startsWith('bot_') ? 'No bots' : undefined));
   */
  ALLOW_LOGIN,
  /**
   * They entered the game, with their saved data.
   *
   * @example
   * ServerPlayerEvents.JOIN.register((player) => Title.show(player, 'Welcome'));
   */
  JOIN: /* @__PURE__ */ notification<[player: ServerPlayerEntity]>('ServerPlayerEvents.JOIN'),
  /**
   * They are about to leave the game. Changes made now are still saved.
   *
   * @example
   * ServerPlayerEvents.LEAVE.register((player) => player.clearStatusEffects());
   */
  LEAVE: /* @__PURE__ */ notification<[player: ServerPlayerEntity]>('ServerPlayerEvents.LEAVE'),
  /**
   * They died. They stay in their world until they respawn.
   *
   * @example
   * ServerPlayerEvents.AFTER_DEATH.register((player) => player.sendMessage(`You died at y = ${player.blockPos.y}`));
   */
  AFTER_DEATH: /* @__PURE__ */ notification<[player: ServerPlayerEntity]>('ServerPlayerEvents.AFTER_DEATH'),
  /**
   * A respawn made a new player object, which is not in a world yet. `alive` is `false` after a death.
   *
   * @example
   * ServerPlayerEvents.COPY_FROM.register((oldPlayer, newPlayer) => {
   *   newPlayer.hungerManager.foodLevel = oldPlayer.hungerManager.foodLevel;
   * });
   */
  COPY_FROM:
    /* @__PURE__ */ notification<[oldPlayer: ServerPlayerEntity, newPlayer: ServerPlayerEntity, alive: boolean]>(
      'ServerPlayerEvents.COPY_FROM',
    ),
  /**
   * The new player object is in its world, and its client knows.
   *
   * @example
   * ServerPlayerEvents.AFTER_RESPAWN.register((oldPlayer, newPlayer) => newPlayer.addStatusEffect('minecraft:speed'));
   */
  AFTER_RESPAWN: /* @__PURE__ */ notification<
    [oldPlayer: ServerPlayerEntity, newPlayer: ServerPlayerEntity, alive: boolean]
  >('ServerPlayerEvents.AFTER_RESPAWN'),
} as const;
