import { messageOf, TwillError } from '@twillmc/core';
import type { FlyingSquidServer } from '@twillmc/host-flying-squid';
import { portBeforeRestart, tellSources, tellSupervisor } from '../dev/supervisor-link.js';
import { missingHostMessage } from '../missing-packages.js';
import type { ServerCommandOptions } from '../running/command-options.js';
import { findProject } from '../running/find-project.js';
import { explainListenError } from '../running/listen-error.js';
import { maxTickTimeOf } from '../running/review-properties.js';
import { runServer } from '../running/run-server.js';
import { ServerProperties } from '../running/server-properties.js';
import { print, printError } from '../terminal.js';
import { settingsOf } from './serve-settings.js';
import { velocityOf } from './velocity-settings.js';

const MINECRAFT_VERSION = '1.21.4';
const DEFAULT_MAX_TICK_TIME = 60_000;
const PACKAGES = ['@twillmc/host-flying-squid', 'flying-squid', 'minecraft-data', 'minecraft-protocol'];

function explainMissing(cause: unknown): never {
  const missing = /^Cannot find (?:package|module) '([^']+)'/.exec(messageOf(cause))?.[1] ?? '';
  if (!PACKAGES.includes(missing)) throw cause;
  const message = missingHostMessage('serve', 'host-flying-squid');
  throw new TwillError('MISSING_PACKAGE', message, { cause });
}

function printChat({ squid }: FlyingSquidServer): void {
  squid.on('log', print);
  squid.on('newPlayer', (player: NodeJS.EventEmitter & { username: string }) => {
    player.on('chat', ({ message }, cancelled) => {
      if (!cancelled) print(`<${player.username}> ${message}`);
    });
  });
}

/** Runs `twill serve` until it is stopped. `typed` says whether an option was given, and so wins over the file. */
export async function runServe(
  locations: readonly string[],
  flags: ServerCommandOptions,
  typed: (option: string) => boolean,
): Promise<void> {
  const { startFlyingSquid } = await import('@twillmc/host-flying-squid').catch(explainMissing);
  const { mods, dir } = await findProject(locations, flags);
  tellSources(mods, [], dir);
  const properties = await ServerProperties.read(dir);
  const settings = { ...settingsOf(properties), velocity: await velocityOf(properties, dir) };
  const host = typed('host') ? flags.host : (settings.host ?? flags.host);
  const wantedPort = typed('port') ? flags.port : (settings.port ?? flags.port);
  const port = wantedPort === 0 ? (portBeforeRestart ?? 0) : wantedPort;
  const onlineMode = (flags.onlineMode as boolean | undefined) ?? settings.onlineMode;
  let server: FlyingSquidServer;
  await runServer({
    command: 'serve',
    options: { ...flags, host, port },
    mods,
    dir,
    minecraftVersion: MINECRAFT_VERSION,
    maxTickTime: maxTickTimeOf(properties) ?? DEFAULT_MAX_TICK_TIME,
    async start(serverOptions) {
      server = await startFlyingSquid({ ...settings, ...serverOptions, dir, host, port, onlineMode }).catch((error) => {
        if (/^(listen|getaddrinfo)$/.test(error.syscall)) throw explainListenError(error, host, port);
        return explainMissing(error);
      });
      tellSupervisor({ type: 'listening', port: server.port });
      printChat(server);
      return server.game;
    },
    announce() {
      if (!server.onlineMode && !server.loopback && !settings.velocity)
        printError(`warning: Online mode is off, so whoever can reach ${host} can join under any name`);
      const address = `${host.includes(':') ? `[${host}]` : host}:${server.port}`;
      const access = settings.velocity ? 'only through Velocity' : `online mode ${server.onlineMode ? 'on' : 'off'}`;
      return `Minecraft ${MINECRAFT_VERSION}: ${address} (${access})`;
    },
  });
}
