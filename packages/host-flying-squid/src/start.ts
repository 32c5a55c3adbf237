import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { MemoryStore, type SaveStore } from '@twillmc/attachments/host';
import { FileStore } from '@twillmc/attachments/node';
import { messageOf, report, TwillError } from '@twillmc/core';
import { Difficulty, GameMode, type GameRuleValue, type MinecraftServer, type ServerFiles } from '@twillmc/game';
import { MemoryFiles, type Terrain } from '@twillmc/game/host';
import type { Mod } from '@twillmc/loader';
import type { NetworkLimits } from '@twillmc/networking';
import {
  checkViewDistance,
  GameWorld,
  openGameJar,
  serverFilesOf,
  settingValuesOf,
  stripIllegalCharacters,
  worldFolderOf,
} from '@twillmc/server/internal';
import minecraftProtocol, { type Client } from 'minecraft-protocol';
import type { ResourcePackOptions } from './content/pack-options.js';
import { checkGeneration, type Generation, loadOrSaveGeneration, terrainOf } from './game/generation.js';
import { ServerList } from './game/server-list.js';
import { SquidGame } from './game/squid-game.js';
import { checkMaxPlayers } from './game/squid-settings.js';
import { loadOwnMods } from './own-mods.js';
import { checkVelocity, VelocityForwarding, type VelocityOptions } from './proxy/velocity.js';
import { library, MINECRAFT_VERSION } from './squid/library.js';
import type { FlyingSquid, ListeningServer } from './squid/types.js';

const SPAWN_RADIUS = 2;

/** Options of {@link startFlyingSquid}. */
export interface FlyingSquidOptions {
  /** From `defineMod`, or folders and package names as `findMods` takes. They are unloaded when the server stops. */
  readonly mods?: readonly (Mod | string | URL)[];
  /** The folder to run in, which gets `world` and `config` folders. Default: none, and everything is kept in memory. */
  readonly dir?: string;
  /** The world's folder, relative to `dir`. Mods reach it as `world/` in `server.files`. Default: `world`. */
  readonly levelName?: string;
  /** Default: `127.0.0.1`. */
  readonly host?: string;
  /** Default: 25565. 0 picks a free one. */
  readonly port?: number;
  /** Whether Mojang must vouch for each player. Default: yes, unless `host` is a loopback address. */
  readonly onlineMode?: boolean;
  /** Takes players only from a Velocity proxy, with the uuid and address that it forwards. `onlineMode` is then unused. */
  readonly velocity?: VelocityOptions;
  /** Where the pack that shows mods' blocks and items is offered, or `false` for nowhere. Default: on loopback. */
  readonly resourcePack?: ResourcePackOptions | false;
  /** What the server list shows. */
  readonly motd?: string;
  /** Default: 20. */
  readonly maxPlayers?: number;
  /** How many chunks players see in each direction, from 1 to 32. Default: 6. */
  readonly viewDistance?: number;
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
  /** Within how many chunks of a player entities move, from 1 to 32. Default: 32. */
  readonly simulationDistance?: number;
  /** If not, a player who may not fly is disconnected after hovering for four seconds. Default: `true`. */
  readonly allowFlight?: boolean;
  /** Whether players can join whom another server has sent on. Default: `false`. */
  readonly acceptTransfers?: boolean;
  /** Whether the server list leaves out the names of the players. Default: `false`. */
  readonly hideOnlinePlayers?: boolean;
  /** Whether the server list is answered. Default: `true`. */
  readonly statusReplies?: boolean;
  /** How a new world is made. Default: `diamond_square`. */
  readonly generation?: Generation;
  /** Makes new chunks, in place of `generation`. */
  readonly terrain?: Terrain;
  /** The level that players join with. Default: 0. */
  readonly permissionLevel?: number;
  /** The path of your own jar of the game's client or server, for its exact recipes, drops and tags. Default: an approximation. */
  readonly gameJar?: string;
  /** Other limits on what a client may send. */
  readonly limits?: Partial<NetworkLimits>;
  /** Where the world is saved, in place of `dir`'s `world` folder. */
  readonly store?: SaveStore;
  /** Where the players' attachments are saved, if several servers share them. The caller closes it. */
  readonly playerStore?: SaveStore;
  /** What of a player is in `playerStore`: their `attachments`, the default, or the whole `player`, with inventory, health and experience. */
  readonly share?: 'attachments' | 'player';
  /** What mods get as `server.files`, in place of `dir`. */
  readonly files?: ServerFiles;
}

/** A flying-squid server that runs mods. */
export interface FlyingSquidServer {
  /** The server as mods see it. Its `stop()` saves and ends everything. */
  readonly game: MinecraftServer;
  /** The port that it listens on. */
  readonly port: number;
  /** Whether Mojang must vouch for each player. */
  readonly onlineMode: boolean;
  /** Whether only this machine can reach it. */
  readonly loopback: boolean;
  /** flying-squid's `serv`, for its plugins and commands. */
  readonly squid: FlyingSquid;
}

/** Node would take an empty address, or anything but a string, to mean every interface. */
function checkHost(host: string): string {
  if (typeof host === 'string' && host.trim() !== '') return host;
  throw new TwillError('INVALID_ARGUMENT', 'The host is an address or a name, such as 127.0.0.1');
}

function isLoopback(host: string): boolean {
  return /^(localhost|::1|(::ffff:)?127(\.\d{1,3}){3})$/i.test(host);
}

function endOnError(client: Client, error: Error): void {
  // A lost connection is no fault of anyone's.
  if (!('syscall' in error) && client.username !== undefined) {
    // Either can hold what the client wrote, such as a line break.
    const message = stripIllegalCharacters(`Disconnected ${client.username.slice(0, 16)}. ${messageOf(error)}`);
    report({ code: 'MALFORMED_PACKET', message });
  }
  // The stream that failed takes nothing more, not even a goodbye.
  client.socket.destroy();
}

async function listen(
  options: FlyingSquidOptions,
  host: string,
  onlineMode: boolean,
  { beforePing }: ServerList,
): Promise<ListeningServer> {
  const { port = 25_565, motd = 'A Twill server', maxPlayers = 20 } = options;
  checkMaxPlayers(maxPlayers);
  // Checking its own channel types against a schema would take the library longer than all the rest of a login.
  const speedUps = { validateChannelProtocol: false, hideErrors: true };
  const forwarding = options.velocity && new VelocityForwarding(options.velocity);
  // Behind a proxy, it is the proxy that asks Mojang.
  const login = {
    'online-mode': onlineMode && !forwarding,
    beforeLogin: forwarding?.beforeLogin as (client: Client) => void,
  };
  // The library's registries are an earlier version's. `Admission` sends its own.
  const settings = { host, port, motd, maxPlayers, registryCodec: {}, beforePing, ...login, ...speedUps };
  const server = minecraftProtocol.createServer({ ...settings, version: MINECRAFT_VERSION, errorHandler: endOnError });
  forwarding?.guard(server);
  await once(server, 'listening');
  return server as ListeningServer;
}

/** The work of {@link startFlyingSquid}. With `manualTicks`, its caller ticks the game. */
export async function startGame(options: FlyingSquidOptions, manualTicks: boolean): Promise<FlyingSquidServer> {
  const { dir, mods = [], playerStore, limits, permissionLevel = 0 } = options;
  const viewDistance = checkViewDistance(options.viewDistance ?? 6, 32);
  const generation = checkGeneration(options.generation ?? { name: 'diamond_square' });
  const host = checkHost(options.host ?? '127.0.0.1');
  const velocity = options.velocity === undefined ? undefined : checkVelocity(options.velocity);
  const onlineMode = velocity ? (velocity.onlineMode ?? true) : (options.onlineMode ?? !isLoopback(host));
  const settingValues = settingValuesOf(options);
  const folder = dir === undefined ? undefined : worldFolderOf(dir, options.levelName);
  const squidSettings = {
    version: MINECRAFT_VERSION,
    gameMode: GameMode.VALUES.indexOf(settingValues.gameMode),
    difficulty: Difficulty.VALUES.indexOf(settingValues.difficulty),
    'online-mode': onlineMode,
    'view-distance': viewDistance,
    'player-list-text': {},
    plugins: {},
  };
  const minecraftVersion = MINECRAFT_VERSION;
  // These come first, so that nothing is written if flying-squid is not installed, the world cannot be read or the port is taken.
  library();
  const gameWorld = folder === undefined || options.store ? undefined : await GameWorld.open(folder, minecraftVersion);
  const gameJar = options.gameJar === undefined ? undefined : await openGameJar(options.gameJar, minecraftVersion);
  const serverList = new ServerList();
  const server = await listen(options, host, onlineMode, serverList);
  const { port } = server.socketServer.address() as AddressInfo;
  const turnAway = (client: Client): void => void client.socket.destroy();
  server.on('connection', turnAway);
  server.on('error', (cause) => report({ code: 'HOST_FAILED', message: `Port ${port}: ${messageOf(cause)}`, cause }));

  const undo: (() => unknown)[] = [() => server.socketServer.close()];
  let game: SquidGame;
  try {
    const own = await loadOwnMods(mods, dir);
    const onStopped = own.close;
    undo.push(onStopped);
    const files = options.files ?? (dir === undefined ? new MemoryFiles() : serverFilesOf(dir, options.levelName));
    const store =
      options.store ?? (folder === undefined ? new MemoryStore() : await FileStore.open(folder, { minecraftVersion }));
    undo.push(() => store.close());
    const terrain = options.terrain ?? terrainOf(await loadOrSaveGeneration(files, generation));
    const saving = { gameWorld, files, store, playerStore, share: options.share };
    game = new SquidGame({
      ...saving,
      gameJar,
      server,
      terrain,
      viewDistance,
      permissionLevel,
      limits,
      onlineMode,
      squidSettings,
      settingValues,
      gameRules: options.gameRules,
      onStopped,
    });
    serverList.serve(game, server);
    own.configs?.bind(game);
    await game.admission.content.open(options.resourcePack);
  } catch (error) {
    await Promise.allSettled(undo.map(async (step) => step()));
    throw error;
  }
  server.off('connection', turnAway);
  await game.start(Math.min(viewDistance, SPAWN_RADIUS), manualTicks);
  game.admission.open = true;
  return { game, port, onlineMode, loopback: isLoopback(host), squid: game.squid };
}

/**
 * Starts a Minecraft 1.21.4 server that runs server mods. It leaves stdin and the process's handlers alone, and any
 * number can share a process. If it cannot listen, it rejects with Node's error, such as `EADDRINUSE`.
 *
 * @returns The running server, once players can join.
 * @throws `INVALID_ARGUMENT` for an option that cannot be used.
 * @throws `FOLDER_IN_USE` if another server has the world's folder.
 * @throws `UNSUPPORTED_FORMAT` if the world is from before 1.18, after 1.21.4, or a later release of Twill.
 * @throws `STORE_REQUIRED` if the world needs the database that it was last run with.
 * @throws `INVALID_VALUE` if the world's `twill-generation.json` cannot be read.
 * @throws `WRONG_GAME_JAR` if `gameJar` is not a jar of this version of the game.
 * @throws `HOST_FAILED` if the resource pack cannot be offered at its address.
 * @throws `MOD_NOT_FOUND`, `INVALID_MANIFEST`, `INCOMPATIBLE_MODS` and the other errors of `findMods` and `loadMods`.
 * @example
 * const { game, port } = await startFlyingSquid({ mods: ['./mods'], dir: 'run' });
 * console.log(`Join at 127.0.0.1:${port}`);
 * process.once('SIGINT', () => game.stop());
 */
export function startFlyingSquid(options: FlyingSquidOptions = {}): Promise<FlyingSquidServer> {
  return startGame(options, false);
}
