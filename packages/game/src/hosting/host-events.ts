import { type Event, EventFactory } from '@twillmc/core';
import type { GameProfile } from '../entities/server-player-entity.js';
import { notification } from '../events/notification.js';
import type { MinecraftServer } from '../minecraft-server.js';

type Bypass = (server: MinecraftServer, profile: GameProfile) => boolean;

function bypass(name: string): Event<Bypass> {
  return EventFactory.createArrayBacked<Bypass>(
    (listeners) => (server, profile) => listeners.some((listener) => listener(server, profile)),
    { name, fallback: false },
  );
}

/** What passes between a server host and Twill's modules. Mods have no need of it. */
export const HostEvents: {
  /** Fires after every mod has had its tick: the moment for a module to send what the tick changed. */
  readonly AFTER_TICK: Event<(server: MinecraftServer) => void>;
  /** Fires when a chunk, entity, world or server has changes to save. */
  readonly MARKED_DIRTY: Event<(target: object) => void>;
  /** A host that is full asks this. The player joins all the same if a listener answers `true`. */
  readonly BYPASS_PLAYER_LIMIT: Event<Bypass>;
  /** Asked for a player who touches a block near the spawn. They may if a listener answers `true`. */
  readonly BYPASS_SPAWN_PROTECTION: Event<Bypass>;
} = {
  AFTER_TICK: /* @__PURE__ */ notification('HostEvents.AFTER_TICK'),
  MARKED_DIRTY: /* @__PURE__ */ notification('HostEvents.MARKED_DIRTY'),
  BYPASS_PLAYER_LIMIT: /* @__PURE__ */ bypass('HostEvents.BYPASS_PLAYER_LIMIT'),
  BYPASS_SPAWN_PROTECTION: /* @__PURE__ */ bypass('HostEvents.BYPASS_SPAWN_PROTECTION'),
};
