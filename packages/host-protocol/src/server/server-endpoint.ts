import { messageOf, report, TwillError } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import { checkLogin } from '@twillmc/game/host';
import { sendableJson } from '@twillmc/game/internal';
import type { NetworkLimits } from '@twillmc/networking';
import { resolveVersion, ServerConnection, type ServerLink } from '@twillmc/networking/host';
import type { Text } from '@twillmc/text';
import type { Client, Server, ServerClient } from 'minecraft-protocol';
import { asBuffer, type Fields, interceptPackets, internalsOf } from '../client-internals.js';
import { guardFrames } from '../frame-guard.js';
import { SendQueue } from '../send-queue.js';
import { styledComponent } from '../text.js';
import { useGameEncoding } from './packet-bytes.js';
import { type HeldPacket, WriteGate } from './write-gate.js';

/** A data pack that the server and a client may both have. */
interface KnownPack {
  readonly namespace: string;
  readonly id: string;
  readonly version: string;
}

/** A client in configuration, which has said what data packs it has. */
export interface ConfiguringClient {
  readonly connection: ServerConnection;
  readonly client: ServerClient;
  /** Whether it has those that were offered, as a game client does and a bot does not. */
  readonly hasKnownPacks: boolean;
  /** Sends a packet now. What is written to `client` waits for the end of the configuration. */
  write(name: string, fields: Fields): void;
}

/** How a game on a minecraft-protocol server takes part in each connection. */
export interface ServerBinding {
  readonly game: MinecraftServer;
  readonly limits?: Partial<NetworkLimits>;
  /** Offered in each configuration. `packets` gives what follows the answer, such as the registries and tags. */
  readonly knownPacks?: {
    readonly offered: readonly KnownPack[];
    packets(clientHasThem: boolean): readonly (readonly [name: string, fields: object])[];
  };
  /** @internal The game's own tasks, which follow the mods'. It must not reject. */
  configure?(configuring: ConfiguringClient): Promise<void>;
  /** The tasks are done, and the client waits: the time to load the player. If this rejects, they are turned away. */
  prepare?(connection: ServerConnection, client: ServerClient): Promise<void>;
  /** The server has just written `login`. Call `initPlay` now, and `join` once the player is in their world. */
  enterPlay(connection: ServerConnection, client: ServerClient, login: { readonly entityId: number }): void;
  /** A player for whom `prepare` was called has disconnected or is being reconfigured, maybe before `enterPlay`. */
  leave(connection: ServerConnection, client: ServerClient): void;
}

const MAX_REASON_LENGTH = 16_384;
const ANSWER_MILLISECONDS = 30_000;
const ACKNOWLEDGEMENTS = new Set(['login_acknowledged', 'finish_configuration', 'configuration_acknowledged']);

/** Runs Fabric's steps on one connection of a minecraft-protocol server, which leaves no room for them by itself. */
class ServerEndpoint {
  readonly #server: Server;
  readonly #client: ServerClient;
  readonly #binding: ServerBinding;
  readonly #queue: SendQueue;
  readonly #gate: WriteGate;
  #connection: ServerConnection | undefined;
  /** The acknowledgement that may come now. Any other would skip a step. */
  #awaited: string | undefined;
  /** What the library sent in the first configuration. It does not send it again. */
  #registries: readonly HeldPacket[] | undefined;
  #playerState: 'none' | 'prepared' | 'playing' = 'none';

  constructor(server: Server, client: ServerClient, binding: ServerBinding) {
    this.#server = server;
    this.#client = client;
    this.#binding = binding;
    useGameEncoding(client);
    this.#queue = new SendQueue(client);
    this.#gate = new WriteGate(
      client,
      (name) => {
        if (name === 'success') this.#beginLogin();
      },
      (name, fields) => {
        if (name === 'login') this.#enterPlay(fields);
      },
    );
    guardFrames(client, (error) => this.#refuse(error));
    interceptPackets(client, (name, fields, deliver) => this.#receive(name, fields, deliver));
    // First, so that mods still find the player in the game.
    client.prependOnceListener('end', (reason: unknown) => {
      this.#connection?.handleClose(reason === 'socketClosed' ? 'The connection was lost' : messageOf(reason));
      this.#leave();
    });
  }

  #refuse(error: unknown): void {
    if (this.#connection) this.#connection.refuse(error);
    else this.#close(messageOf(error));
  }

  #close(reason: string, styled?: Text): void {
    const version = (this.#connection ?? this.#binding.game).minecraftVersion;
    const component = (): object => styledComponent(styled ?? reason, version);
    const state = internalsOf(this.#client).state;
    // The library says nothing in configuration, and writes text that a game client may refuse in play.
    if (state === 'login')
      this.#gate.write('disconnect', {
        reason: sendableJson(styled, version) ?? JSON.stringify({ text: reason.slice(0, MAX_REASON_LENGTH) }),
      });
    if (state === 'configuration') this.#gate.write('disconnect', { reason: component() });
    if (state === 'play') this.#gate.write('kick_disconnect', { reason: component() });
    this.#gate.switching = true;
    this.#client.end(reason);
    // The library waits 30 s for a client that has stopped reading. Leave sooner, but not within a mod's own call.
    queueMicrotask(() => this.#leave());
  }

  #createLink(): ServerLink {
    const gate = this.#gate;
    const queue = this.#queue;
    return {
      minecraftVersion: resolveVersion(this.#client.protocolVersion),
      brand: 'twill',
      getQueuedBytes: () => queue.bytes,
      sendPayload: (channel, body) => gate.write('custom_payload', { channel, data: asBuffer(body) }),
      sendPing: (id) => gate.write('ping', { id }),
      sendLoginQuery: (messageId, channel, data) =>
        gate.write('login_plugin_request', { messageId, channel, data: asBuffer(data) }),
      close: (reason, styled) => this.#close(reason, styled),
      startConfiguration: () =>
        queueMicrotask(() => {
          this.#leave();
          this.#requestStateChange([['start_configuration', {}]], 'configuration_acknowledged');
        }),
    };
  }

  #beginLogin(): void {
    const { game, limits } = this.#binding;
    const { username: name, uuid, socket } = this.#client;
    this.#gate.hold();
    try {
      const connection = new ServerConnection(game, { name, uuid }, this.#createLink(), limits);
      this.#connection = connection;
      const refusal = checkLogin(game, connection.profile, socket.remoteAddress);
      if (refusal !== undefined) connection.disconnect(refusal);
      // In a microtask, when the library has finished with its own part of the login.
      void Promise.resolve()
        .then(() => connection.login())
        .then((open) => {
          if (open) this.#requestStateChange(this.#gate.take(), 'login_acknowledged');
        });
    } catch (error) {
      this.#close(messageOf(error));
    }
  }

  /** Writes packets, the last of which tells the client to change state, and sends nothing more until it has. */
  #requestStateChange(packets: readonly HeldPacket[], acknowledgement: string): void {
    for (const [name, fields] of packets) this.#gate.write(name, fields);
    this.#gate.switching = true;
    this.#awaited = acknowledgement;
  }

  #receive(name: string, fields: Fields, deliver: () => void): void {
    const connection = this.#connection;
    if (!connection?.open) {
      if (!connection && !this.#gate.switching) deliver();
      return;
    }
    if (name === 'custom_payload') connection.receivePayload(fields.channel as string, fields.data as Uint8Array);
    else if (name === 'login_plugin_response')
      connection.receiveLoginAnswer(fields.messageId as number, fields.data as Uint8Array | undefined);
    else connection.receiveOtherPacket();
    if (name === 'pong') connection.receivePong();

    if (!connection.open) return;
    if (ACKNOWLEDGEMENTS.has(name)) this.#acknowledged(connection, name, deliver);
    // What the client sent in play before it heard of a reconfiguration is meant for a player who has left.
    else if (this.#awaited !== 'configuration_acknowledged' || name === 'keep_alive') deliver();
  }

  #acknowledged(connection: ServerConnection, name: string, deliver: () => void): void {
    if (name !== this.#awaited) {
      connection.refuse(new TwillError('UNEXPECTED_ANSWER', `The client sent ${name} before it was asked to`));
      return;
    }
    const internals = internalsOf(this.#client);
    this.#awaited = undefined;
    this.#gate.switching = false;
    if (name !== 'finish_configuration') this.#gate.hold();
    if (name === 'configuration_acknowledged') {
      stopRestartingKeepAlive(this.#client);
      internals.state = 'configuration';
      this.#client.once('finish_configuration', () => {
        internals.state = 'play';
        this.#server.emit('playerJoin', this.#client);
      });
    }
    deliver();
    if (name !== 'finish_configuration') void this.#configure(connection);
  }

  async #configure(connection: ServerConnection): Promise<void> {
    if (!(await connection.configure())) return;
    const synced = await this.#offerKnownPacks(connection);
    if (!synced) return;
    try {
      await this.#binding.prepare?.(connection, this.#client);
    } catch (error) {
      if (connection.open)
        report({ code: 'LOAD_FAILED', message: `${connection.profile.name} cannot join. ${messageOf(error)}` });
      connection.disconnect('Your data could not be loaded. Try again later');
      return;
    }
    this.#playerState = 'prepared';
    if (!connection.open) this.#leave();
    const held = this.#gate.take().filter(([name]) => name !== 'finish_configuration');
    const repeated = this.#registries ?? [];
    this.#registries ??= held.filter(([name]) => name === 'registry_data');
    this.#requestStateChange([...held, ...repeated, ...synced, ['finish_configuration', {}]], 'finish_configuration');
  }

  /** Resolves to the packets that follow from the client's answer, or to `undefined` if it has gone. */
  async #offerKnownPacks(connection: ServerConnection): Promise<readonly HeldPacket[] | undefined> {
    const { knownPacks, limits } = this.#binding;
    if (!knownPacks) return [];
    const client = this.#client;
    const onTimeout = (): void => connection.disconnect('The client did not say which data packs it has');
    const timer = setTimeout(onTimeout, Math.min(limits?.timeout ?? ANSWER_MILLISECONDS, 2 ** 31 - 1)).unref();
    const packs = await new Promise<readonly KnownPack[] | undefined>((resolve) => {
      const finish = (answer: { packs?: KnownPack[] } | undefined): void => {
        client.off('select_known_packs', finish).off('end', finish);
        resolve(answer?.packs);
      };
      client.on('select_known_packs', finish).on('end', finish);
      this.#gate.write('select_known_packs', { packs: knownPacks.offered });
    });
    clearTimeout(timer);
    const isKnown = ({ namespace, id, version }: KnownPack): boolean =>
      packs?.some((pack) => pack.namespace === namespace && pack.id === id && pack.version === version) === true;
    const hasKnownPacks = knownPacks.offered.every(isKnown);
    const write = (name: string, fields: Fields): void => this.#gate.write(name, fields);
    if (connection.open) await this.#binding.configure?.({ connection, client, hasKnownPacks, write });
    return connection.open ? (knownPacks.packets(hasKnownPacks) as HeldPacket[]) : undefined;
  }

  #enterPlay(login: Fields): void {
    if (this.#playerState !== 'prepared' || !this.#connection) return;
    this.#playerState = 'playing';
    this.#binding.enterPlay(this.#connection, this.#client, { entityId: login.entityId as number });
  }

  #leave(): void {
    if (this.#playerState === 'none' || !this.#connection) return;
    this.#playerState = 'none';
    this.#binding.leave(this.#connection, this.#client);
  }
}

/** The library starts a timer each time play begins and stops only the last, so the others would keep the client in memory. */
function stopRestartingKeepAlive(client: Client): void {
  for (const listener of client.listeners('state')) {
    if (String(listener).includes('startKeepAlive')) client.off('state', listener as () => void);
  }
}

/**
 * For hosts with a game of their own: runs Fabric's networking on every later connection of a server.
 *
 * @example
 * import { createServer } from 'minecraft-protocol';
 *
 * declare const binding: ServerBinding;
 * bindServer(createServer({ host: '127.0.0.1', version: '1.21.4' }), binding);
 */
export function bindServer(server: Server, binding: ServerBinding): void {
  server.on('connection', (client) => void new ServerEndpoint(server, client, binding));
}
