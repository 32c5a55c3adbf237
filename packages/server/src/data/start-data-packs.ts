import { isAbsolute } from 'node:path';
import { Event, installOnce } from '@twillmc/core';
import { DataPackEvents } from '@twillmc/data-packs';
import { DataReloader, sendTagsByName } from '@twillmc/data-packs/internal';
import { type MinecraftServer, ServerPlayerEvents } from '@twillmc/game';
import type { ManagedServer } from '../managed-server.js';
import type { GameWorld } from '../regions/game-world.js';
import { addDataCommands } from './data-commands.js';
import type { GameJar } from './game-jar.js';
import { readDataPacks } from './read-data-packs.js';

const PHASE = 'twill:data_packs';

/** What a server's data depends on, beside its mods and its folder. */
export interface DataPackSettings {
  readonly gameJar?: GameJar | undefined;
  /** The world that the game itself has saved in its folder. */
  readonly gameWorld: GameWorld | undefined;
}

const servers = new WeakSet<MinecraftServer>();

const install = installOnce(() => {
  addDataCommands((server) => servers.has(server));
  const { SYNC_DATA_PACK_CONTENTS } = DataPackEvents;
  for (const event of [ServerPlayerEvents.JOIN, SYNC_DATA_PACK_CONTENTS])
    event.addPhaseOrdering(PHASE, Event.DEFAULT_PHASE);
  ServerPlayerEvents.JOIN.register(PHASE, (player) => {
    if (servers.has(player.server)) SYNC_DATA_PACK_CONTENTS.invoker()(player, true);
  });
  SYNC_DATA_PACK_CONTENTS.register(PHASE, (player, joined) => {
    (player.server as ManagedServer).data.sendTags?.(player, joined);
    sendTagsByName(player);
  });
});

/** Loads a server's data packs for the first time, and gives it `/reload`. */
export async function startDataPacks(server: ManagedServer, { gameJar, gameWorld }: DataPackSettings): Promise<void> {
  install();
  // Files that are not on disk describe themselves by their own path.
  const folder = server.files.describe('world/datapacks');
  const packsFolder = isAbsolute(folder) ? folder : undefined;
  const sources = { defaults: server.data.defaults, gameJar, packsFolder, selection: gameWorld?.level?.dataPacks };
  await new DataReloader(server, (previous) => readDataPacks(sources, { previous })).start();
  servers.add(server);
}
