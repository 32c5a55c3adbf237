import { type Identifier, Scope, TwillError } from '@twillmc/core';
import type { GameProfile, MinecraftServer, ServerPlayerEntity } from '@twillmc/game';
import { Channels } from '../connection/channels.js';
import { Connection, type Link } from '../connection/connection.js';
import type { NetworkLimits } from '../connection/limits.js';
import { channelsOf } from '../connection/network-handler.js';
import { ServerConfiguration } from './server-configuration.js';
import {
  S2CPlayChannelEvents,
  ServerConfigurationConnectionEvents,
  ServerLoginConnectionEvents,
  ServerPlayConnectionEvents,
} from './server-events.js';
import { ServerLogin } from './server-login.js';
import { bindPlayer, ServerPlayNetworkHandler, serverPlayReceivers } from './server-play-networking.js';

/** What networking needs from a server host's connection to one client. */
export interface ServerLink extends Link {
  /** The name of the server's software. */
  readonly brand: string;
  /** Writes a configuration `ping`. */
  sendPing(id: number): void;
  /** Writes a login query. */
  sendLoginQuery(id: number, channel: Identifier, data: Uint8Array): void;
  /**
   * Removes the player and writes `start_configuration`. Once the client acknowledges it, the host calls `configure`.
   */
  startConfiguration(): void;
}

/**
 * Fabric's networking for one client of a server. The host passes on what arrives, and calls in turn: `login`,
 * `configure`, `initPlay` and `join`.
 */
export class ServerConnection extends Connection {
  readonly server: MinecraftServer;
  readonly profile: GameProfile;
  readonly #link: ServerLink;
  #phase: ServerLogin | ServerConfiguration | ServerPlayNetworkHandler | undefined;

  constructor(server: MinecraftServer, profile: GameProfile, link: ServerLink, limits?: Partial<NetworkLimits>) {
    super('server', link, limits, profile.name);
    this.server = server;
    this.profile = { name: profile.name, uuid: profile.uuid };
    this.#link = link;
  }

  /** Runs mods' login queries. Returns whether the connection is still open; if so, the host sends login success. */
  async login(): Promise<boolean> {
    if (!this.open) return false;
    const login = new ServerLogin(this, (id, channel, data) => this.#link.sendLoginQuery(id, channel, data));
    this.#phase = login;
    await login.run();
    return this.open;
  }

  /**
   * Runs the handshake and the tasks. Returns whether the connection is still open; if so, the game's own tasks follow.
   */
  async configure(): Promise<boolean> {
    if (!this.open) return false;
    this.leavePhase();
    const configuration = new ServerConfiguration(this);
    this.#phase = configuration;
    this.channels = configuration.channels;
    await configuration.run(this.#link);
    return this.open;
  }

  /** The client is in play and has been sent its `login`. Call this before the player is put into their world. */
  initPlay(player: ServerPlayerEntity): void {
    const declared = this.#phase instanceof ServerConfiguration ? this.#phase.common.playChannels : [];
    this.leavePhase();
    const { server } = this;
    const channels = new Channels(this, {
      phase: 'play',
      globals: serverPlayReceivers,
      context: () => ({ server, player: handler.player, responseSender: handler }),
      onDeclared: (names, added) => this.#announceChannels(handler, names, added),
    });
    const handler: ServerPlayNetworkHandler = new ServerPlayNetworkHandler(channels, player);
    // The player still gets a handler, so that what mods send them is dropped without an error.
    if (!this.open) channels.end();
    else {
      this.#phase = handler;
      this.channels = channels;
      channels.addSendable(declared);
      ServerPlayConnectionEvents.INIT.invoker()(handler, server);
    }
  }

  /** The player is in their world. */
  join(): void {
    const handler = this.#phase;
    if (!(handler instanceof ServerPlayNetworkHandler) || handler.signal.aborted) return;
    ServerPlayConnectionEvents.JOIN.invoker()(handler, handler, this.server);
    const channels = channelsOf(handler);
    channels.declare();
    this.#announceChannels(handler, [...channels.sendable], true);
  }

  /** A respawn replaced the player object. */
  setPlayer(player: ServerPlayerEntity): void {
    if (this.#phase instanceof ServerPlayNetworkHandler) bindPlayer(this.#phase, player);
  }

  /** Leaves play. Until the client has acknowledged that, payloads in both directions are dropped. */
  reconfigure(): void {
    this.leavePhase();
    Scope.detached(() => this.#link.startConfiguration());
  }

  /** The host calls this for a configuration `pong`. */
  receivePong(): void {
    if (this.#phase instanceof ServerConfiguration && this.open) this.#phase.receiveFirstAnswer();
  }

  /** The host calls this for the answer to a login query, with no data if it was not understood. It never throws. */
  receiveLoginAnswer(id: number, data: Uint8Array | undefined): void {
    if (!this.admit(data?.length ?? 0)) return;
    try {
      if (this.#phase instanceof ServerLogin) this.#phase.receive(id, data);
      else throw new TwillError('UNEXPECTED_ANSWER', `Login query ${id} was answered outside the login`);
    } catch (error) {
      this.refuse(error);
    }
  }

  /** @internal */
  protected closed(): void {
    const phase = this.#phase;
    if (phase instanceof ServerLogin) {
      phase.end();
      ServerLoginConnectionEvents.DISCONNECT.invoker()(phase.handler, this.server);
    } else if (phase instanceof ServerConfiguration) {
      ServerConfigurationConnectionEvents.DISCONNECT.invoker()(phase.handler, this.server);
    } else if (phase) {
      ServerPlayConnectionEvents.DISCONNECT.invoker()(phase, this.server);
    }
  }

  #announceChannels(handler: ServerPlayNetworkHandler, names: readonly Identifier[], added: boolean): void {
    const event = S2CPlayChannelEvents[added ? 'REGISTER' : 'UNREGISTER'];
    if (names.length > 0) event.invoker()(handler, handler, this.server, names);
  }
}
