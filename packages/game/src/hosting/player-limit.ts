import { type Event, EventFactory } from '@twillmc/core';
import type { GameProfile } from '../entities/server-player-entity.js';
import type { MinecraftServer } from '../minecraft-server.js';

type Bypass = (server: MinecraftServer, profile: GameProfile) => boolean;

/** A host that is full asks this. The player joins all the same if a listener answers `true`. */
export const BYPASS_PLAYER_LIMIT: Event<Bypass> = /* @__PURE__ */ EventFactory.createArrayBacked<Bypass>(
  (listeners) => (server, profile) => listeners.some((listener) => listener(server, profile)),
  { name: 'BYPASS_PLAYER_LIMIT', fallback: false },
);
