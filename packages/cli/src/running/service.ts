import type { Problem } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import type { Mod } from '@twillmc/loader';
import type { SandboxOptions } from '@twillmc/sandbox';
import type { Command } from 'commander';
import type { ServerCommandOptions } from './command-options.js';
import type { ServerProperties } from './server-properties.js';

/** What a service may decide about the server. */
export type ServerOptions = Omit<SandboxOptions, 'dir' | 'minecraftVersion' | 'manualTicks'>;

/** What a service knows when it starts. */
export interface ServiceContext {
  readonly command: 'dev' | 'serve';
  readonly options: ServerCommandOptions;
  /** The absolute path of the server's folder, which exists. */
  readonly dir: string;
  /** The mods that have started. */
  readonly mods: readonly Mod[];
}

/** A service that has started. */
export interface RunningService {
  /** Added to the server's options. A later service wins. */
  readonly serverOptions?: ServerOptions;
  /** Called once the server runs, before it is announced. */
  serverStarted?(server: MinecraftServer): void | Promise<void>;
  /** Called after the server has stopped or failed to start, last service first. */
  close?(): void | Promise<void>;
}

/** What a service knows in `twill check`, where the mods have started and no server will. */
export interface CheckContext {
  /** The absolute path of the server's folder, which may not exist. */
  readonly dir: string;
  readonly mods: readonly Mod[];
  /** The folder's `server.properties`. Here a bad value is noted and reads as absent, so that each is named. */
  readonly properties: ServerProperties;
  readonly minecraftVersion: string;
}

/** Something that runs beside the server. `--help` loads its file, so it imports heavy code in `start`. */
export interface Service {
  /** Adds options to each command that runs a server. */
  addOptions?(command: Command): void;
  /** Called after the mods have loaded and before the server starts. Gives nothing if it has nothing to do. */
  start(context: ServiceContext): Promise<RunningService | undefined>;
  /** For `twill check`: reads what `start` reads, with the same code, and writes nothing. A throw counts as a fault. */
  check?(context: CheckContext): Promise<readonly Problem[]>;
}
