import { type Event, EventFactory } from '@twillmc/core';
import type { ServerCommandSource } from '../commands/command-source.js';
import type { GameProfile } from '../entities/server-player-entity.js';
import type { MinecraftServer } from '../minecraft-server.js';

/** A provider's answer. `default` leaves it to the next provider, and then to the check's fallback. */
export type PermissionValue = 'true' | 'false' | 'default';

/** A player who need not be in the game. A provider may know them by either field. */
export type OfflinePlayer = Pick<GameProfile, 'uuid'> & Partial<GameProfile>;

type Online<Answer> = (source: ServerCommandSource, key: string) => Answer;
type Offline<Answer> = (server: MinecraftServer, player: OfflinePlayer, key: string) => Answer | Promise<Answer>;
type OfflineLevel = (server: MinecraftServer, player: OfflinePlayer) => number | undefined;

/** Plain JavaScript will answer with booleans, and a `false` that counted for nothing would let people in. */
function toValue(answer: unknown): PermissionValue {
  if (answer === 'true' || answer === true) return 'true';
  return answer === 'false' || answer === false ? 'false' : 'default';
}

/**
 * Where a provider answers whether a source has a permission. The first answer other than `default` wins, and a
 * listener that throws denies. Listeners are asked before the server's `permissions.json`.
 *
 * @example
 * PermissionCheckEvent.EVENT.register(({ player }, node) =>
 *   node === 'demo.fly' && player?.creative ? 'true' : 'default',
 * );
 */
export const PermissionCheckEvent: { readonly EVENT: Event<Online<PermissionValue>> } = {
  EVENT: /* @__PURE__ */ EventFactory.createArrayBacked<Online<PermissionValue>>(
    (listeners) => (source, node) => {
      for (const listener of listeners) {
        const value = toValue(listener(source, node));
        if (value !== 'default') return value;
      }
      return 'default';
    },
    { name: 'PermissionCheckEvent.EVENT', fallback: 'false' },
  ),
};

/**
 * Like `PermissionCheckEvent`, for a player who may be offline. Listeners are awaited in turn, and one that rejects
 * denies.
 *
 * @example
 * declare function isSupporter(uuid: string): Promise<boolean>;
 * OfflinePermissionCheckEvent.EVENT.register(async (server, { uuid }, node) =>
 *   node === 'demo.hat' && (await isSupporter(uuid)) ? 'true' : 'default',
 * );
 */
export const OfflinePermissionCheckEvent: { readonly EVENT: Event<Offline<PermissionValue>> } = {
  EVENT: /* @__PURE__ */ EventFactory.createArrayBacked<Offline<PermissionValue>>(
    (listeners) => async (server, player, node) => {
      for (const listener of listeners) {
        // The event has reported a rejection.
        const value = toValue(await Promise.resolve(listener(server, player, node)).catch(() => 'false'));
        if (value !== 'default') return value;
      }
      return 'default';
    },
    { name: 'OfflinePermissionCheckEvent.EVENT', fallback: 'false' },
  ),
};

/**
 * Where a provider gives a source's option, such as `prefix`. The first string wins.
 *
 * @example
 * OptionRequestEvent.EVENT.register(({ permissionLevel }, key) =>
 *   key === 'prefix' && permissionLevel === 4 ? '[Op] ' : undefined,
 * );
 */
export const OptionRequestEvent: { readonly EVENT: Event<Online<string | undefined>> } = {
  EVENT: /* @__PURE__ */ EventFactory.createArrayBacked<Online<string | undefined>>(
    (listeners) => (source, key) => {
      for (const listener of listeners) {
        const value = listener(source, key);
        if (typeof value === 'string') return value;
      }
      return undefined;
    },
    { name: 'OptionRequestEvent.EVENT', fallback: undefined },
  ),
};

/**
 * Like `OptionRequestEvent`, for a player who may be offline. Listeners are awaited in turn.
 *
 * @example
 * declare function loadOption(uuid: string, key: string): Promise<string | undefined>;
 * OfflineOptionRequestEvent.EVENT.register((server, { uuid }, key) => loadOption(uuid, key));
 */
export const OfflineOptionRequestEvent: { readonly EVENT: Event<Offline<string | undefined>> } = {
  EVENT: /* @__PURE__ */ EventFactory.createArrayBacked<Offline<string | undefined>>(
    (listeners) => async (server, player, key) => {
      for (const listener of listeners) {
        const value = await Promise.resolve(listener(server, player, key)).catch(() => undefined);
        if (typeof value === 'string') return value;
      }
      return undefined;
    },
    { name: 'OfflineOptionRequestEvent.EVENT', fallback: undefined },
  ),
};

/** Asks for the level that an absent player would join with. The highest answer counts. */
export const OFFLINE_PERMISSION_LEVEL: Event<OfflineLevel> =
  /* @__PURE__ */ EventFactory.createArrayBacked<OfflineLevel>(
    (listeners) => (server, player) => Math.max(0, ...listeners.map((listener) => listener(server, player) ?? 0)),
    { name: 'OFFLINE_PERMISSION_LEVEL', fallback: undefined },
  );
