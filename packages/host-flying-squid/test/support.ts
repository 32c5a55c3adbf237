import { once } from 'node:events';
import { type FlyingSquidOptions, startFlyingSquid } from '@twillmc/host-flying-squid';
import { botOf, flyingSquidHost } from '@twillmc/host-flying-squid/testing';
import { defineMod } from '@twillmc/loader';
import { startServer, type TestServerOptions } from '@twillmc/sandbox';
import { createBot, type Plugin } from 'mineflayer';
import { onTestFinished } from 'vitest';

/** A server on manual ticks with one player, until the test ends. */
export async function play(main = () => {}, options: TestServerOptions = {}) {
  const mods = [defineMod({ id: 'demo', entrypoints: { main } })];
  const server = await startServer({ host: flyingSquidHost, mods, viewDistance: 1, ...options });
  onTestFinished(() => server.close());
  const alex = await server.connect('Alex');
  const bot = botOf(alex);
  const send = (packet: string, fields: object) => {
    bot._client.write(packet, fields);
    return server.tick();
  };
  return { server, alex, bot, send, world: server.game.overworld, inventory: alex.serverPlayer.inventory };
}

/** A server that ticks by itself, until the test ends. */
export async function serve(options: FlyingSquidOptions = {}) {
  const started = await startFlyingSquid({ port: 0, viewDistance: 1, generation: { name: 'superflat' }, ...options });
  onTestFinished(() => started.game.stop());
  return started;
}

/** A bot as its author would make it, physics and all. */
export async function join(port: number, username: string, plugin?: Plugin, prepare?: (bot) => void) {
  const bot = createBot({ host: '127.0.0.1', port, username, version: '1.21.4', hideErrors: true });
  if (plugin) bot.loadPlugin(plugin);
  prepare?.(bot);
  onTestFinished(() => void bot._client.socket.destroy());
  const kicked = once(bot, 'kicked').then(([reason]) => Promise.reject(new Error(JSON.stringify(reason))));
  await Promise.race([once(bot, 'spawn'), kicked]);
  return bot;
}

/** The stacks that lie in a world. */
export function dropped(world) {
  return [...world.entities.values()].flatMap(({ stack }) => stack ?? []);
}
