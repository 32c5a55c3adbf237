import { createWebSocketTransport } from '@twillmc/networking/host';
import { GAME_PATH, INSPECTOR_PATH, InspectorFeed, PlaygroundScene, packFiles } from '@twillmc/playground/host';
import { SandboxServer } from '@twillmc/sandbox';
import { findProject } from '../running/find-project.js';
import type { ServerCommandOptions } from '../running/options.js';
import { runServer } from '../running/run-server.js';
import { printError } from '../terminal.js';
import { bundlePage } from './bundle-page.js';
import { openModPacks, openNamedPacks } from './open-packs.js';
import { WebServer } from './web-server.js';

const MINECRAFT_VERSION = '1.21.4';
const OPERATOR = 4;
// The largest payload, and the sandbox's header before it.
const MAX_GAME_FRAME_BYTES = 2 * 1024 * 1024 + 1024;
// Pages only listen to the inspector.
const MAX_INSPECTOR_FRAME_BYTES = 128;

/** Runs `twill dev` until it is stopped. */
export async function runDev(locations: readonly string[], options: ServerCommandOptions): Promise<void> {
  const { mods, dir } = await findProject(locations, options);
  const namedPacks = await openNamedPacks((options.pack as string[] | undefined) ?? []);
  // First, so that a port that is taken is the only thing said, and nothing is written.
  const web = await WebServer.listen(options.host, options.port);
  const feed = new InspectorFeed(mods);
  try {
    await runServer({
      command: 'dev',
      options,
      mods,
      dir,
      minecraftVersion: MINECRAFT_VERSION,
      async start(serverOptions, loaded) {
        const running = mods.filter(({ metadata }) => loaded.mods.some(({ id }) => id === metadata.id));
        const page = await bundlePage(running, mods, MINECRAFT_VERSION);
        const packs = packFiles([...openModPacks(loaded.mods), ...namedPacks]);
        const scene = new PlaygroundScene();
        const sandbox = await SandboxServer.start({
          terrain: scene.terrain,
          permissionLevel: OPERATOR,
          ...serverOptions,
          dir,
          minecraftVersion: MINECRAFT_VERSION,
        });
        await scene.furnish(sandbox.game);
        for (const [path, file] of [...page.files, ...packs]) web.files.set(path, file);
        web.acceptSockets(GAME_PATH, MAX_GAME_FRAME_BYTES, (socket, address) =>
          sandbox.accept(createWebSocketTransport(socket), address),
        );
        web.acceptSockets(INSPECTOR_PATH, MAX_INSPECTOR_FRAME_BYTES, (socket) =>
          feed.accept(socket, sandbox.game, page.build),
        );
        return sandbox.game;
      },
      announce() {
        web.open();
        if (!web.isLoopback) printError(`warning: Whoever can reach ${options.host} joins as an operator`);
        return `Playground: ${web.url}`;
      },
    });
  } finally {
    feed.close();
    await web.close();
  }
}
