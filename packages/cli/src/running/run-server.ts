import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ConfigHost } from '@twillmc/config/host';
import { FolderConfigStorage } from '@twillmc/config/node';
import { bus, messageOf, TwillError } from '@twillmc/core';
import { type MinecraftServer, ServerLifecycleEvents, ServerPlayerEvents } from '@twillmc/game';
import { type LoadedMods, loadMods } from '@twillmc/loader';
import type { MinecraftVersion } from '@twillmc/networking';
import { startWatchdog } from '@twillmc/server';
import { isSupervised } from '../dev/supervisor-link.js';
import type { SwappablePage } from '../dev/swap/follow-saves.js';
import { print, printFailure } from '../terminal.js';
import type { ServerCommandOptions } from './command-options.js';
import { readConsole } from './console.js';
import type { Project } from './find-project.js';
import { onStopSignal, printProblems } from './process-events.js';
import type { RunningService, ServerOptions, ServiceContext } from './service.js';
import { SERVICES } from './services.js';

/** What differs between the commands that run a server. */
export interface ServerPlan extends Project {
  readonly command: ServiceContext['command'];
  readonly options: ServerCommandOptions;
  readonly minecraftVersion: MinecraftVersion;
  /** The milliseconds after which code that never returns ends the process. Default: it is only named. */
  readonly maxTickTime?: number;
  /** Starts the game, once the mods and the services have started. */
  start(serverOptions: ServerOptions, loaded: LoadedMods): Promise<MinecraftServer>;
  /** The page that saves are passed on to, once the game has started. */
  page?(): SwappablePage;
  /** The line that tells the user where to connect. It is printed when everything is ready. */
  announce(): string;
}

type Cleanup = () => unknown;

async function createFolder(dir: string): Promise<void> {
  try {
    await mkdir(dir, { recursive: true });
  } catch (cause) {
    const reason = (cause as NodeJS.ErrnoException).code === 'EEXIST' ? 'it is a file' : messageOf(cause);
    throw new TwillError('INVALID_ARGUMENT', `Cannot run in ${dir}: ${reason}. Choose another with --dir`, { cause });
  }
}

function explainStartError(cause: unknown): never {
  if (!(cause instanceof TwillError) || cause.code !== 'FOLDER_IN_USE') throw cause;
  throw new TwillError(cause.code, `${cause.message} with --dir`, { cause });
}

/** Starts everything, noting in `cleanups` how to undo each step, and resolves when it is time to stop. */
async function runUntilStopped(plan: ServerPlan, cleanups: Cleanup[]): Promise<void> {
  const { command, options, dir, minecraftVersion } = plan;
  let stopping = false;
  let wake: (() => void) | undefined;
  const stop = (): void => {
    stopping = true;
    wake?.();
  };
  cleanups.push(printProblems(), onStopSignal(stop), ServerLifecycleEvents.SERVER_STOPPED.register(stop).dispose);
  cleanups.push(startWatchdog({ maxTickTime: plan.maxTickTime }).dispose);

  await createFolder(dir);
  const configs = new ConfigHost('server', { storage: new FolderConfigStorage(join(dir, 'config')) });
  cleanups.push(() => configs.close());
  const swapping = isSupervised ? await import('../dev/swap/follow-saves.js') : undefined;
  const code = await swapping?.readServerCode(plan.mods);
  const loaded = await loadMods(code?.mods ?? plan.mods, { environment: 'server', minecraftVersion });
  cleanups.push(loaded.dispose);
  const mods = plan.mods.filter(({ metadata }) => loaded.mods.some(({ id }) => id === metadata.id));

  const services: RunningService[] = [];
  for (const service of SERVICES) {
    if (stopping) return;
    const running = await service.start({ command, options, dir, mods });
    if (!running) continue;
    services.push(running);
    cleanups.push(() => running.close?.());
  }
  if (stopping) return;

  await configs.flush();
  const serverOptions = Object.assign({}, ...services.map((service) => service.serverOptions));
  const server = await configs.adopt(() => plan.start(serverOptions, loaded)).catch(explainStartError);
  cleanups.push(
    bus.on('config:reloaded', (_, file) => print(`Reloaded ${file}`)).dispose,
    ServerPlayerEvents.JOIN.register(({ name }) => print(`${name} joined`)).dispose,
    ServerPlayerEvents.LEAVE.register(({ name }) => print(`${name} left`)).dispose,
    () => server.stop().then(() => print('Saved and stopped')),
  );
  for (const service of services) await service.serverStarted?.(server);
  if (stopping) return;

  if (swapping) cleanups.push(swapping.followSaves(code, server, plan.page?.()));
  print(`Mods: ${loaded.mods.map(({ id, version }) => `${id} ${version}`).join(', ') || 'none'}`);
  print(`Folder: ${dir}`);
  print(plan.announce());
  print('Type "help" for the commands. "stop" or Ctrl-C saves and exits.');
  cleanups.push(readConsole(server, stop));
  await new Promise<void>((resolve) => {
    wake = resolve;
  });
}

/** Loads the mods, starts the services and the server, and resolves once all of it has stopped and is saved. */
export async function runServer(plan: ServerPlan): Promise<void> {
  const cleanups: Cleanup[] = [];
  const errors: unknown[] = [];
  await runUntilStopped(plan, cleanups).catch((error) => errors.push(error));
  for (const cleanup of cleanups.reverse()) {
    try {
      await cleanup();
    } catch (error) {
      errors.push(error);
    }
  }
  for (const later of errors.slice(1)) printFailure(later);
  if (errors.length > 0) throw errors[0];
}
