import { createWebSocketTransport } from '@twillmc/networking/host';
import { GAME_PATH, INSPECTOR_PATH, InspectorFeed, PlaygroundScene } from '@twillmc/playground/internal';
import { SandboxServer } from '@twillmc/sandbox';
import type { ServerCommandOptions } from '../running/command-options.js';
import { findProject } from '../running/find-project.js';
import { runServer } from '../running/run-server.js';
import { printError } from '../terminal.js';
import { typedPath } from '../typed-path.js';
import { openNamedPacks } from './open-packs.js';
import { ServedPage } from './served-page.js';
import { isSupervised, portBeforeRestart, tellSources, tellSupervisor } from './supervisor-link.js';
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
  const packPaths = (options.pack ?? []).map(typedPath);
  tellSources(mods, packPaths, dir);
  const namedPacks = await openNamedPacks(packPaths);
  // First, so that a port that is taken is the only thing said, and nothing is written.
  const web = await WebServer.listen(options.host, portBeforeRestart ?? options.port);
  tellSupervisor({ type: 'listening', port: web.port });
  const feed = new InspectorFeed(mods);
  let page: ServedPage;
  try {
    await runServer({
      command: 'dev',
      options,
      mods,
      dir,
      minecraftVersion: MINECRAFT_VERSION,
      async start(serverOptions, loaded) {
        const running = mods.filter(({ metadata }) => loaded.mods.some(({ id }) => id === metadata.id));
        const contents = { running, found: mods, minecraftVersion: MINECRAFT_VERSION, packPaths, namedPacks };
        page = await ServedPage.start(web, feed, contents, isSupervised);
        const scene = new PlaygroundScene();
        const sandbox = await SandboxServer.start({
          terrain: scene.terrain,
          permissionLevel: OPERATOR,
          ...serverOptions,
          dir,
          minecraftVersion: MINECRAFT_VERSION,
        });
        await scene.placeExhibits(sandbox.game);
        web.acceptSockets(GAME_PATH, MAX_GAME_FRAME_BYTES, (socket, address) =>
          sandbox.accept(createWebSocketTransport(socket), address),
        );
        web.acceptSockets(INSPECTOR_PATH, MAX_INSPECTOR_FRAME_BYTES, (socket) =>
          feed.accept(socket, sandbox.game, page.build),
        );
        return sandbox.game;
      },
      page: () => page,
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
