import { setImmediate } from 'node:timers/promises';
import { TwillError } from '@twillmc/core';
import type { TestHost } from '@twillmc/sandbox';
import { flatTerrain } from '@twillmc/server/internal';
import type { Bot } from 'mineflayer';
import type { SquidGame } from '../game/squid-game.js';
import { MINECRAFT_VERSION } from '../squid/library.js';
import { PacketCounter } from './packet-counter.js';

/**
 * Runs a test on flying-squid, with a mineflayer bot for each client, over loopback sockets. The world is the sandbox's.
 *
 * `startServer` rejects with `UNSUPPORTED` if it is given another `minecraftVersion` than 1.21.4.
 *
 * @example
 * await using server = await startServer({ host: flyingSquidHost, mods: ['./my-mod'] });
 * const alex = await server.connect('Alex');
 */
export const flyingSquidHost: TestHost = {
  name: 'flying-squid',
  async start({ minecraftVersion = MINECRAFT_VERSION, ...options }) {
    if (minecraftVersion !== MINECRAFT_VERSION)
      throw new TwillError('UNSUPPORTED', `flying-squid runs Minecraft ${MINECRAFT_VERSION}, not ${minecraftVersion}`);
    // The libraries take a second to load, which a test file that only lists this host should not pay.
    const [{ startGame }, { joinBot }, { controlsOf }] = await Promise.all([
      import('../start.js'),
      import('./hosted-bot.js'),
      import('./bot-controls.js'),
    ]);
    const { terrain = flatTerrain, viewDistance = 2 } = options;
    // A test server's options come as they are, and it has loaded the mods itself.
    const world = { ...options, mods: [], terrain, viewDistance };
    // A test must neither be reachable from outside nor ask Mojang.
    const started = await startGame(
      { ...world, host: '127.0.0.1', port: 0, onlineMode: false, maxPlayers: 1000 },
      true,
    );
    const game = started.game as SquidGame;
    // A test's players go anywhere and dig anything in one step.
    game.checksSpeed = false;
    const packetCounter = new PacketCounter();
    const bots = new Set<Bot>();
    game.squid._server.on('connection', (client) => packetCounter.watch(client.socket.remotePort as number, client));
    return {
      game,
      async connect(clientOptions) {
        const bot = await joinBot(started.port, packetCounter, clientOptions);
        bots.add(bot);
        void bot.twill.closed.then(() => bots.delete(bot));
        return controlsOf(bot);
      },
      tick() {
        game.tick();
        for (const bot of bots) bot.twill.tick();
      },
      async settle() {
        for (;;) {
          // What the last packet set off runs first.
          await setImmediate();
          const hadWork = await game.finishWork();
          if (hadWork) continue;
          if (packetCounter.isIdle) return;
          await packetCounter.changed();
        }
      },
    };
  },
};
