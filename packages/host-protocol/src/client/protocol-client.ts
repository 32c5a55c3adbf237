import { messageOf, TwillError } from '@twillmc/core';
import { ClientLifecycleEvents, MinecraftClient } from '@twillmc/game';
import { ClientHost, startTickLoop } from '@twillmc/game/host';
import { loadMods, type Mod } from '@twillmc/loader';
import { findMods } from '@twillmc/loader/node';
import type { MinecraftVersion, NetworkLimits } from '@twillmc/networking';
import { ClientConnection, type ClientLink, resolveVersion } from '@twillmc/networking/host';
import minecraftData from 'minecraft-data';
import type { Client } from 'minecraft-protocol';
import { asBuffer, type Fields, interceptPackets, internalsOf } from '../client-internals.js';
import { guardFrames } from '../frame-guard.js';
import { SendQueue } from '../send-queue.js';
import { plainText } from '../text.js';
import { emptySource, type ProtocolWorld, type WorldSource } from './client-game.js';
import { enterWorld, trackWorld } from './world-packets.js';

/** Options of {@link attachClient}. */
export interface AttachClientOptions {
  /** From `defineMod`, or folders and package names as `findMods` takes. They are unloaded when the connection ends. */
  readonly mods?: readonly (Mod | string | URL)[];
  readonly limits?: Partial<NetworkLimits>;
  /** Leaves ticking to the caller. Default: it ticks 20 times a second. */
  readonly manualTicks?: boolean;
  /** Behaves as a game without Fabric, and only follows the world. For tests. */
  readonly vanilla?: boolean;
  /** What a library on top of the client knows of the world. Without it, blocks read as air and nothing moves. */
  readonly source?: WorldSource;
}

/** A minecraft-protocol client as mods see it. */
export class ProtocolClient extends MinecraftClient {
  /** Resolves when it first has a player. Rejects with `DISCONNECTED` and the reason if it is turned away. */
  readonly joined: Promise<void>;
  /** Resolves with the reason when the connection has ended and the mods are unloaded. */
  readonly closed: Promise<string>;
  readonly #client: Client;
  readonly #options: AttachClientOptions;
  readonly #source: WorldSource;
  readonly #queue: SendQueue;
  /** The library's own answers to login queries, for those that no mod understands. */
  readonly #unanswered = new Map<number, () => void>();
  /** Resolves once the mods are loaded, with the function that unloads them. */
  #started: Promise<(() => void) | undefined> | undefined;
  #connection: ClientConnection | undefined;
  #closeReason: string | undefined;
  #onJoin!: () => void;

  /** @internal `attachClient` makes these. */
  constructor(client: Client, options: AttachClientOptions) {
    super();
    if (!['handshaking', 'login'].includes(internalsOf(client).state)) {
      throw new TwillError(
        'WRONG_PHASE',
        "It is too late for Fabric's handshake. Add Twill right after creating the client",
      );
    }
    this.#client = client;
    this.#options = options;
    this.#source = options.source ?? emptySource();
    this.#queue = new SendQueue(client);
    this.closed = new Promise((resolve) => client.once('end', (reason: unknown) => resolve(this.#end(reason))));
    this.joined = new Promise((resolve, reject) => {
      this.#onJoin = resolve;
      void this.closed.then((reason) =>
        reject(new TwillError('DISCONNECTED', `${client.username} could not join: ${reason}`)),
      );
    });
    // Whoever listens to the library's own events has not overlooked anything.
    this.joined.catch(() => {});
    guardFrames(client, (error) =>
      this.#connection ? this.#connection.refuse(error) : this.disconnect(messageOf(error)),
    );
    interceptPackets(client, (name, fields, deliver) => this.#receive(name, fields, deliver));
    client.on('state', (state) => {
      if (state !== 'configuration') return;
      this.#connection?.configure();
      ClientHost.leaveGame(this);
    });
  }

  /** A client that detects the server's version knows it only once it logs in. */
  get minecraftVersion(): MinecraftVersion {
    return resolveVersion(minecraftData(this.#client.version).version.version as number);
  }

  /** Why the connection ended. While it is open, `undefined`. */
  get closeReason(): string | undefined {
    return this.#closeReason;
  }

  /** Runs one tick. */
  tick(): void {
    if (this.#connection?.open) ClientHost.tick(this);
  }

  sendCommand(command: string): void {
    if (this.player) this.#client.chat(`/${command.replace(/^\//, '')}`);
  }

  disconnect(reason = 'The player left'): void {
    if (this.#closeReason !== undefined) return;
    this.#closeReason = reason;
    this.#connection?.handleClose(reason);
    this.#client.end(reason);
  }

  async #start(): Promise<(() => void) | undefined> {
    const { mods = [], limits, manualTicks, vanilla } = this.#options;
    if (vanilla) return undefined;
    const { minecraftVersion } = this;
    const client = this.#client;
    const queue = this.#queue;
    const link: ClientLink = {
      minecraftVersion,
      getQueuedBytes: () => queue.bytes,
      sendPayload: (channel, body) => client.write('custom_payload', { channel, data: asBuffer(body) }),
      sendLoginAnswer: (messageId, data) => {
        if (data) client.write('login_plugin_response', { messageId, data: asBuffer(data) });
        else this.#unanswered.get(messageId)?.();
        this.#unanswered.delete(messageId);
      },
      close: (reason) => this.disconnect(reason),
    };
    const connection = new ClientConnection(this, link, limits);
    const loaded = await loadMods(await findMods(mods, { resolveFrom: import.meta.url }), {
      environment: 'client',
      minecraftVersion,
    });
    this.#connection = connection;
    ClientLifecycleEvents.CLIENT_STARTED.invoker()(this);
    connection.login();
    const stopTicking = manualTicks ? undefined : startTickLoop(() => this.tick());
    return () => {
      stopTicking?.();
      ClientLifecycleEvents.CLIENT_STOPPING.invoker()(this);
      loaded.dispose();
    };
  }

  #receive(name: string, fields: Fields, deliver: () => void): void {
    if (name !== 'login_plugin_request' && name !== 'success') {
      this.#handle(name, fields, deliver);
      return;
    }
    // The server waits for the answers to these two, which gives the mods time to load.
    this.#started ??= this.#start().catch((error: unknown) => {
      this.disconnect(messageOf(error));
      // Outside the promise, so that without a listener it is an uncaught exception like the library's own errors.
      queueMicrotask(() => this.#client.emit('error', error));
      return undefined;
    });
    void this.#started.then(() => this.#closeReason === undefined && this.#handle(name, fields, deliver));
  }

  #handle(name: string, fields: Fields, deliver: () => void): void {
    const connection = this.#connection;
    if (name === 'login_plugin_request' && connection) {
      this.#unanswered.set(fields.messageId as number, deliver);
      connection.receiveLoginQuery(fields.messageId as number, fields.channel as string, fields.data as Uint8Array);
      return;
    }
    // Before the library's listener, which replaces the data of some channels.
    if (name === 'custom_payload') connection?.receivePayload(fields.channel as string, fields.data as Uint8Array);
    else if (name === 'disconnect' || name === 'kick_disconnect') this.#closeReason ??= plainText(fields.reason);
    else connection?.receiveOtherPacket();
    if (name === 'finish_configuration') connection?.finishConfiguration();
    if (name === 'ping' && this.#client.listenerCount('ping') === 0) this.#client.write('pong', fields);
    deliver();
    if (this.#closeReason === undefined) this.#follow(name, fields);
  }

  #follow(name: string, fields: Fields): void {
    if (name === 'login') {
      // A proxy can send a second one without a configuration in between.
      ClientHost.leaveGame(this);
      this.#connection?.initPlay();
      enterWorld(this, this.#client, this.#source, fields);
      this.#connection?.join();
      this.#onJoin();
    } else if (name === 'respawn' && this.player) enterWorld(this, this.#client, this.#source, fields);
    else if (this.world) trackWorld(this.world as ProtocolWorld, name, fields);
  }

  async #end(cause: unknown): Promise<string> {
    const reason = this.#closeReason ?? (cause === 'socketClosed' ? 'The connection was lost' : messageOf(cause));
    this.#closeReason = reason;
    const unload = await this.#started;
    this.#connection?.handleClose(reason);
    ClientHost.leaveGame(this);
    unload?.();
    return reason;
  }
}

/**
 * Gives a minecraft-protocol client Fabric's handshake, channels, synced attachments and registries, and runs client
 * mods in it. Call it right after `createClient`. If the mods cannot load, the client emits `error` and disconnects.
 *
 * @example
 * const game = attachClient(createClient({ host: 'localhost', username: 'Alex' }), { mods: ['./mods'] });
 * await game.joined;
 */
export function attachClient(client: Client, options: AttachClientOptions = {}): ProtocolClient {
  return new ProtocolClient(client, options);
}
