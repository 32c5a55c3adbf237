import { showScreen } from '../client-screen.js';
import { forgetClientCommands } from '../commands/client-commands.js';
import type { ClientPlayerEntity } from '../entities/client-player-entity.js';
import { ClientPlayerEvents, ClientTickEvents, ClientWorldEvents } from '../events/client-events.js';
import type { MinecraftClient } from '../minecraft-client.js';
import type { ClientWorld } from '../world/client-world.js';
import { WorldHost } from './world-host.js';
import { writable } from './writable.js';

function unloadAll(world: ClientWorld): void {
  for (const entity of [...world.entities.values()]) WorldHost.removeEntity(entity);
  for (const chunk of [...world.chunks.values()]) WorldHost.removeChunk(chunk);
}

/** What a client host calls as time passes and its player comes and goes. */
export const ClientHost = {
  /** Runs one tick. */
  tick(client: MinecraftClient): void {
    writable(client).ticks++;
    ClientTickEvents.START_CLIENT_TICK.invoker()(client);
    ClientTickEvents.END_CLIENT_TICK.invoker()(client);
  },

  /** The client joined, respawned or changed world. `alive` is the "keep data" bit of a respawn packet. */
  setPlayer(client: MinecraftClient, player: ClientPlayerEntity, alive: boolean): void {
    const old = client.player;
    const changedWorld = old?.world !== player.world;
    if (old) {
      ClientPlayerEvents.COPY_FROM.invoker()(old, player, alive);
      if (changedWorld) unloadAll(old.world);
      else WorldHost.removeEntity(old);
    }
    writable(client).player = player;
    if (changedWorld) ClientWorldEvents.AFTER_CLIENT_WORLD_CHANGE.invoker()(client, player.world);
    WorldHost.addEntity(player);
  },

  /** The client left the game, for good or to be configured again. */
  leaveGame(client: MinecraftClient): void {
    showScreen(client, undefined);
    forgetClientCommands(client);
    // A host's own object may stand for a client.
    client.keyboard?.releaseAll();
    if (client.world) unloadAll(client.world);
    writable(client).player = undefined;
  },
};
