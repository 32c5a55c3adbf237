import type { EventEmitter } from 'node:events';
import {
  CommandManager,
  MinecraftServer,
  type ServerFiles,
  ServerLifecycleEvents,
  ServerPlayerEvents,
  type ServerWorld,
  ServerWorldEvents,
} from '@twillmc/game';
import { MemoryFiles, ServerHost, startTickLoop } from '@twillmc/game/host';
import { loadMods, type Mod } from '@twillmc/loader';
import { findMods } from '@twillmc/loader/node';
import type { NetworkLimits } from '@twillmc/networking';
import { resolveVersion, type ServerConnection } from '@twillmc/networking/host';
import type { Client, Server } from 'minecraft-protocol';
import type { Fields } from '../client-internals.js';
import { BarePlayer, BareWorld } from './bare-game.js';
import { bindServer } from './server-endpoint.js';

/** Options of {@link attachServer}. */
export interface AttachServerOptions {
  /** From `defineMod`, or folders and package names as `findMods` takes. */
  readonly mods?: readonly (Mod | string | URL)[];
  /** Other limits on what a client may send. */
  readonly limits?: Partial<NetworkLimits>;
}

/** A minecraft-protocol server as mods see it. */
class ProtocolServer extends MinecraftServer {
  readonly minecraftVersion: string;
  readonly worlds: readonly ServerWorld[] = [new BareWorld(this)];
  readonly files: ServerFiles = new MemoryFiles();
  override started = false;
  readonly #server: Server;
  readonly #leaving = new Map<ServerConnection, () => void>();
  readonly #cleanUps: (() => void)[] = [];
  #stopped: Promise<void> | undefined;

  constructor(server: Server) {
    super();
    this.#server = server;
    this.minecraftVersion = resolveVersion((server as Server & { mcversion: { version: number } }).mcversion.version);
  }

  async start({ mods = [], limits }: AttachServerOptions): Promise<void> {
    this.#server.on('login', (client) => {
      if (!this.started) client.end('The server is starting');
    });
    bindServer(this.#server, {
      game: this,
      limits,
      enterPlay: (connection, client, { entityId }) => this.#enter(connection, client, entityId),
      leave: (connection) => this.#leaving.get(connection)?.(),
    });
    const loaded = await loadMods(await findMods(mods, { resolveFrom: import.meta.url }), {
      environment: 'server',
      minecraftVersion: this.minecraftVersion,
    });
    await ServerLifecycleEvents.SERVER_STARTING.invoker()(this);
    ServerWorldEvents.LOAD.invoker()(this, this.overworld);
    this.started = true;
    ServerLifecycleEvents.SERVER_STARTED.invoker()(this);
    this.#cleanUps.push(
      startTickLoop(() => ServerHost.tick(this)),
      () => loaded.dispose(),
    );
    (this.#server as EventEmitter).once('close', () => void this.stop());
  }

  /** It keeps nothing, so there is nothing to wait for. */
  flush(): Promise<void> {
    return Promise.resolve();
  }

  stop(): Promise<void> {
    this.#stopped ??= Promise.resolve().then(async () => {
      await ServerLifecycleEvents.SERVER_STOPPING.invoker()(this);
      for (const [connection, leave] of this.#leaving) {
        connection.disconnect('The server has stopped');
        leave();
      }
      this.#server.close();
      ServerWorldEvents.UNLOAD.invoker()(this, this.overworld);
      ServerLifecycleEvents.SERVER_STOPPED.invoker()(this);
      for (const cleanUp of this.#cleanUps) cleanUp();
    });
    return this.#stopped;
  }

  #enter(connection: ServerConnection, client: Client, entityId: number): void {
    const player = new BarePlayer(connection, client, entityId);
    const onPacket = (fields: Fields, { name }: { name: string }): void => {
      if (name === 'position' || name === 'position_look')
        player.pos = { x: Number(fields.x), y: Number(fields.y), z: Number(fields.z) };
      if (name === 'look' || name === 'position_look') Object.assign(player, { yaw: fields.yaw, pitch: fields.pitch });
      if (name === 'chat_command' || name === 'chat_command_signed') this.#runCommand(player, String(fields.command));
    };
    client.on('packet', onPacket);
    this.#leaving.set(connection, () => {
      this.#leaving.delete(connection);
      client.off('packet', onPacket);
      ServerPlayerEvents.LEAVE.invoker()(player);
      ServerHost.removePlayer(player);
    });
    connection.initPlay(player);
    ServerHost.addPlayer(player);
    connection.join();
    ServerPlayerEvents.JOIN.invoker()(player);
  }

  // The server's own code may have commands too, so an unknown one is left to it.
  #runCommand(player: BarePlayer, line: string): void {
    const source = CommandManager.sourceOf(player);
    const [first] = line.toLowerCase().split(' ');
    if (CommandManager.list(source).some(({ name }) => name.split(' ')[0] === first))
      void CommandManager.execute(source, line);
  }
}

/**
 * Runs server mods on a bare minecraft-protocol server: networking, synced attachments, ticks and commands, with no
 * world and no saving. A player joins when your own code writes their `login` packet. Call it right after `createServer`.
 *
 * @param server - What minecraft-protocol's `createServer` has just returned.
 * @returns The server as mods see it. Its `stop()` also closes `server`.
 * @throws `UNSUPPORTED_VERSION` if Twill has no server for that version of Minecraft.
 * @throws `MOD_NOT_FOUND`, `INVALID_MANIFEST`, `INCOMPATIBLE_MODS` and the other errors of `findMods` and `loadMods`.
 * @example
 * import { createServer } from 'minecraft-protocol';
 *
 * const game = await attachServer(createServer({ host: '127.0.0.1', version: '1.21.4' }), { mods: ['./mods'] });
 * await game.stop();
 */
export async function attachServer(server: Server, options: AttachServerOptions = {}): Promise<MinecraftServer> {
  const game = new ProtocolServer(server);
  await game.start(options);
  return game;
}
