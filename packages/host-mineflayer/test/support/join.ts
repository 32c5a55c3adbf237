import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { twill } from '@twillmc/host-mineflayer';
import { temporaryFolder } from '@twillmc/test-support/test';
import { createBot } from 'mineflayer';
import { onTestFinished } from 'vitest';
import { listenModded } from './modded-server.js';

/** A scripted server that lasts until the test ends. */
export async function serve(version) {
  const server = await listenModded(version);
  onTestFinished(() => server.close());
  return server;
}

/** Connects a bot. Its `errors` are what it has emitted as such. */
export function connectBot({ port, mod }, plugin, options = {}) {
  const bot = createBot({
    host: '127.0.0.1',
    port,
    username: 'Alex',
    version: mod.version,
    physicsEnabled: false,
    logErrors: false,
    ...options,
  });
  bot.errors = [];
  bot.on('error', (error) => error.code === 'ECONNRESET' || bot.errors.push(error));
  bot.loadPlugin(plugin);
  return bot;
}

/** A bot in the game on a server with the gems mod, until the test ends. */
export async function joinModded(version, options = {}, script = {}) {
  const server = await serve(version);
  const bot = connectBot(server, twill(options));
  const session = await (await server.accept()).admit(script);
  return { bot, session, mod: server.mod, server };
}

export function writeReport(content) {
  const file = join(temporaryFolder(), 'blocks.json');
  writeFileSync(file, content instanceof Uint8Array || typeof content === 'string' ? content : JSON.stringify(content));
  return file;
}

export const at = (bot, x, y, z) => bot.entity.position.clone().set(x, y, z);

/** The filled slots of a window, such as `{ 9: '3 gems:ruby' }`. */
export const contents = ({ slots }) =>
  Object.fromEntries(slots.filter(Boolean).map(({ slot, count, name }) => [slot, `${count} ${name}`]));
