import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { ServerTickEvents } from '../events/server-events.js';
import type { MinecraftServer } from '../minecraft-server.js';
import { runScheduledTasks } from '../scheduler/scheduler.js';
import type { ServerWorld } from '../world/server-world.js';
import { HostEvents } from './host-events.js';
import { WorldHost } from './world-host.js';
import { writable } from './writable.js';

/** What a server host calls as time passes and players come and go. */
export const ServerHost = {
  /** Runs one tick. `tickWorld` does the host's own work for a world; `afterMods` runs before modules send changes. */
  tick(server: MinecraftServer, tickWorld?: (world: ServerWorld) => void, afterMods?: () => void): void {
    writable(server).ticks++;
    runScheduledTasks(server);
    ServerTickEvents.START_SERVER_TICK.invoker()(server);
    for (const world of server.worlds) {
      ServerTickEvents.START_WORLD_TICK.invoker()(world);
      tickWorld?.(world);
      ServerTickEvents.END_WORLD_TICK.invoker()(world);
    }
    ServerTickEvents.END_SERVER_TICK.invoker()(server);
    afterMods?.();
    HostEvents.AFTER_TICK.invoker()(server);
  },

  /** Lists a player and puts them in their world. Their client must be able to take play packets. */
  addPlayer(player: ServerPlayerEntity): void {
    writable(player.server).players = [...player.server.players, player];
    WorldHost.addEntity(player);
  },

  /** Takes a player out of their world and off the list. They stop tracking everything. */
  removePlayer(player: ServerPlayerEntity): void {
    writable(player.server).players = player.server.players.filter((other) => other !== player);
    ServerHost.leaveWorld(player);
  },

  /** Takes a player out of their world, on the way to another. They stop tracking everything. */
  leaveWorld(player: ServerPlayerEntity): void {
    for (const entity of player.world.entities.values()) WorldHost.stopTracking(entity, player);
    for (const chunk of player.world.chunks.values()) WorldHost.stopTracking(chunk, player);
    WorldHost.removeEntity(player);
  },
};
