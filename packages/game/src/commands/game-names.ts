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

/** Whether a command of this process takes players who are away. Without one, servers keep no file of their names. */
export const demand: { profiles: boolean } = { profiles: false };

const known = /* @__PURE__ */ new WeakMap<MinecraftServer, GameNames>();

/** Adds to what the arguments of a server's commands know. Gives what they will need of it. */
export function addGameNames(server: MinecraftServer, names: GameNames): Readonly<typeof demand> {
  known.set(server, { ...known.get(server), ...names });
  return demand;
}

/** What is known to the server of a source. A client's source has none. */
export function namesOf(source: object): GameNames {
  return known.get((source as { server?: MinecraftServer }).server as MinecraftServer) ?? {};
}
