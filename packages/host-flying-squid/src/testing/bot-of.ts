import { TwillError } from '@twillmc/core';
import type { MinecraftClient } from '@twillmc/game';
import type { Bot } from 'mineflayer';

/** The bots that the test host has made. */
export const bots: WeakMap<MinecraftClient, Bot> = new WeakMap();

/**
 * The mineflayer bot of a test's client on `flyingSquidHost`.
 *
 * @param client - What `server.connect` has returned.
 * @throws `INVALID_ARGUMENT` if the client is on another host.
 * @example
 * await using server = await startServer({ host: flyingSquidHost });
 * const bot = botOf(await server.connect('Alex'));
 * bot.chat('Hello');
 */
export function botOf(client: { readonly game: MinecraftClient }): Bot {
  const bot = bots.get(client.game);
  if (bot) return bot;
  throw new TwillError('INVALID_ARGUMENT', 'This client is no bot. Start its server with `host: flyingSquidHost`');
}
