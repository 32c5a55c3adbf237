import type { Identifier } from '@twillmc/core';
import type { GameProfile } from '../entities/server-player-entity.js';
import type { MinecraftServer } from '../minecraft-server.js';

/** What a server's host knows of the ids that commands take. */
export interface GameNames {
  /** Throws a `TwillError` for an item that the server does not have. */
  readonly checkItem?: (item: Identifier) => void;
  /** The same for a type of entity. */
  readonly checkEntityType?: (type: Identifier) => void;
  /** Those who have played on it. */
  readonly listProfiles?: () => readonly GameProfile[];
  /** The items to suggest. */
  readonly listItems?: () => readonly Identifier[];
}

/** Whether a command of this process takes offline players. If none does, servers do not save players' names. */
export const profileLookup: { isUsed: boolean } = { isUsed: false };

const namesByServer = /* @__PURE__ */ new WeakMap<MinecraftServer, GameNames>();

/** Adds to the ids and names that the arguments of a server's commands know. */
export function addGameNames(server: MinecraftServer, names: GameNames): void {
  namesByServer.set(server, { ...namesByServer.get(server), ...names });
}

/** What is known to the server of a source. A client's source has none. */
export function gameNamesOf(source: object): GameNames {
  const { server } = source as { server?: MinecraftServer };
  if (!server) return {};
  return namesByServer.get(server) ?? {};
}
