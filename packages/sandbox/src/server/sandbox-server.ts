import { setImmediate } from 'node:timers/promises';
import { MemoryStore, type SaveStore } from '@twillmc/attachments/host';
import { FileStore } from '@twillmc/attachments/node';
import type { Difficulty, GameMode, GameRuleValue, MinecraftServer, ServerFiles } from '@twillmc/game';
import { MemoryFiles, type Terrain } from '@twillmc/game/host';
import type { MinecraftVersion, NetworkLimits } from '@twillmc/networking';
import { resolveVersion, type Transport } from '@twillmc/networking/host';
import {
  checkViewDistance,
  flatTerrain,
  GameWorld,
  openGameJar,
  serverFilesOf,
  settingValuesOf,
  worldFolderOf,
} from '@twillmc/server/internal';
import { admit } from './admission.js';
import { SandboxGame } from './sandbox-game.js';

/** How a sandbox is set up. */
export interface SandboxOptions {
  /** The version whose Fabric protocol and save layout it uses. Default: `1.21.4`. */
  readonly minecraftVersion?: MinecraftVersion;
  /** The folder to run in, which gets a `world` folder. That may be a world of the game. Default: none, and everything is kept in memory. */
  readonly dir?: string;
  /** The world's folder, relative to `dir`. Mods reach it as `world/` in `server.files`. Default: `world`. */
  readonly levelName?: string;
  /** Where the world is saved, in place of `dir`'s `world` folder. */
  readonly store?: SaveStore;
  /** Where the players' attachments are saved, if several servers share them. The caller closes it. */
  readonly playerStore?: SaveStore;
  /** What of a player is in `playerStore`: their `attachments`, the default, or the whole `player`, with inventory, health and experience. */
  readonly share?: 'attachments' | 'player';
  /** What mods get as `server.files`, in place of `dir`. */
  readonly files?: ServerFiles;
  /** Makes new chunks. Default: one layer of ground. */
  readonly terrain?: Terrain;
  /** How many chunks players see in each direction, with their entities, from 1 to 16. Default: 2. */
  readonly viewDistance?: number;
  /** The level that players join with. Default: 0. */
  readonly permissionLevel?: number;
  /** The mode of new players. Default: `survival`. */
  readonly gameMode?: GameMode;
  /** How far hunger harms players. Default: `easy`. */
  readonly difficulty?: Difficulty;
  /** Values, by name or id, for the game rules that the world has none for: `{ keepInventory: false }`. */
  readonly gameRules?: Readonly<Record<string, GameRuleValue | undefined>>;
  /** Whether everyone gets `gameMode` when they join. Default: `false`. */
  readonly forceGameMode?: boolean;
  /** How many blocks around the spawn point only operators can change or use. Default: 0, which is none. */
  readonly spawnProtectionRadius?: number;
  /** After how long an idle player is disconnected. Default: 0, which is never. */
  readonly playerIdleSeconds?: number;
  /** After how long without players it stops ticking. Default: 0, which is never. */
  readonly pauseWhenEmptySeconds?: number;
  /** Whether changes are saved by themselves. Default: `true`. */
  readonly autosave?: boolean;
  /** How far players see entities, as a percentage of the view distance. Default: 100. */
  readonly entityBroadcastRange?: number;
  /** The path of your own jar of the game's client or server, for its exact recipes, drops and tags. Default: a few, for tests. */
  readonly gameJar?: string;
  /** Other limits on what a client may send. */
  readonly limits?: Partial<NetworkLimits>;
  /** Leaves ticking to the caller. Default: it ticks 20 times a second. */
  readonly manualTicks?: boolean;
}

/**
 * The embedded game's server, for tools. Load the mods first. Tests use `startServer`, which does both.
 *
 * @example
 * import { WebSocketServer } from 'ws';
 *
 * const sandbox = await SandboxServer.start({ dir: 'run' });
 * const webSocketServer = new WebSocketServer({ host: '127.0.0.1', port: 8080 });
 * webSocketServer.on('connection', (socket) => sandbox.accept(createWebSocketTransport(socket)));
 */
export class SandboxServer {
  readonly #game: SandboxGame;

  private constructor(game: SandboxGame) {
    this.#game = game;
  }

  /**
   * Loads the world, and starts the server.
   *
   * @throws `INVALID_ARGUMENT` for an option that cannot be used.
   * @throws `UNSUPPORTED_VERSION` if Twill has no server for `minecraftVersion`.
   * @throws `FOLDER_IN_USE` if another server has the world's folder.
   * @throws `UNSUPPORTED_FORMAT` if the world is too old or too new to read.
   * @throws `STORE_REQUIRED` if the world needs the database that it was last run with.
   * @throws `WRONG_GAME_JAR` if `gameJar` is not a jar of that version of the game.
   */
  static async start(options: SandboxOptions = {}): Promise<SandboxServer> {
    const { dir, playerStore, limits, terrain = flatTerrain, viewDistance = 2, permissionLevel = 0 } = options;
    const minecraftVersion = resolveVersion(options.minecraftVersion ?? '1.21.4');
    checkViewDistance(viewDistance, 16);
    const settingValues = settingValuesOf(options);
    const folder = dir === undefined ? undefined : worldFolderOf(dir, options.levelName);
    const gameWorld =
      folder === undefined || options.store ? undefined : await GameWorld.open(folder, minecraftVersion);
    const gameJar = options.gameJar === undefined ? undefined : await openGameJar(options.gameJar, minecraftVersion);
    const files = options.files ?? (dir === undefined ? new MemoryFiles() : serverFilesOf(dir, options.levelName));
    const store =
      options.store ?? (folder === undefined ? new MemoryStore() : await FileStore.open(folder, { minecraftVersion }));
    const game = new SandboxGame({
      minecraftVersion,
      gameWorld,
      gameJar,
      settingValues,
      gameRules: options.gameRules,
      files,
      store,
      playerStore,
      share: options.share,
      terrain,
      viewDistance,
      permissionLevel,
      limits,
    });
    await game.start(viewDistance, options.manualTicks);
    return new SandboxServer(game);
  }

  /** The server as mods see it. Its `stop()` ends the sandbox. */
  get game(): MinecraftServer {
    return this.#game;
  }

  /**
   * Takes a new client's connection.
   *
   * @param transport - The server's end of the connection.
   * @param address - The client's IP address, for `ALLOW_LOGIN` and `player.ip`.
   */
  accept(transport: Transport, address?: string): void {
    admit(this.#game, transport, address);
  }

  /** Runs one tick. Call it only with `manualTicks`; otherwise the server ticks by itself. */
  tick(): void {
    this.#game.tick();
  }

  /** Resolves once nothing is loading and in-memory transports have delivered everything. */
  async settle(): Promise<void> {
    let hadWork = true;
    while (hadWork) {
      await setImmediate();
      hadWork = await this.#game.finishWork();
    }
  }
}
