import { decodePacket, encodePacket } from '@twillmc/codec';
import type { Identifier } from '@twillmc/core';
import type { ClientPlayerEntity, MinecraftClient } from '@twillmc/game';
import { Channels } from '../connection/channels.js';
import { Connection, type Link } from '../connection/connection.js';
import type { NetworkLimits } from '../connection/limits.js';
import { checkLoginSize } from '../connection/login-receivers.js';
import { channelsOf } from '../connection/network-handler.js';
import { receiveRegistrySync, SLICED } from '../registry-sync/registry-sync-task.js';
import { registriesByConnection, withServerIds } from '../registry-sync/remote-registries.js';
import { checkDeclared } from '../wire/channel-list.js';
import { EARLY_REGISTRATION, identifierList } from '../wire/common-payloads.js';
import type { ChannelPhase } from '../wire/versions.js';
import { ClientConfiguration } from './client-configuration.js';
import {
  C2SPlayChannelEvents,
  ClientConfigurationConnectionEvents,
  ClientLoginConnectionEvents,
  ClientPlayConnectionEvents,
} from './client-events.js';
import { ClientLogin } from './client-login.js';
import { ClientNetworkHandler, type ClientPlayNetworkHandler, clientPlayReceivers } from './client-networking.js';

/** What networking needs from a client host's connection. */
export interface ClientLink extends Link {
  /** Writes the answer to a login query, with no data for "not understood". */
  sendLoginAnswer(id: number, data: Uint8Array | undefined): void;
}

/**
 * Fabric's networking for a client. The host passes on what arrives, answers pings itself, and calls in turn: `login`,
 * `configure`, `finishConfiguration`, `initPlay` and `join`. 1.20.1 has no configuration.
 */
export class ClientConnection extends Connection {
  readonly client: MinecraftClient;
  readonly #link: ClientLink;
  readonly #ignored: Record<ChannelPhase, Set<Identifier>> = { configuration: new Set(), play: new Set() };
  /** The play channels that the server declared during the login. */
  #earlyChannels: readonly Identifier[] = [];
  #phase: ClientLogin | ClientConfiguration | ClientPlayNetworkHandler | undefined;

  constructor(client: MinecraftClient, link: ClientLink, limits?: Partial<NetworkLimits>) {
    super('client', link, limits);
    this.client = client;
    this.#link = link;
  }

  /** Adds channels that nothing handles to those that the client declares, from its next whole list on. */
  declareChannels(phase: ChannelPhase, channels: Iterable<Identifier>): void {
    for (const channel of channels) this.#ignored[phase].add(channel);
  }

  /** The login begins. */
  login(): void {
    const login = new ClientLogin({ connection: this, client: this.client });
    this.#phase = login;
    ClientLoginConnectionEvents.INIT.invoker()(login.handler, this.client);
  }

  /** Configuration begins: after the login, or again after play. */
  configure(): void {
    if (!this.open) return;
    this.leavePhase();
    const configuration = new ClientConfiguration(this, this.client, this.#ignored);
    this.#phase = configuration;
    this.channels = configuration.channels;
    ClientConfigurationConnectionEvents.INIT.invoker()(configuration.handler, this.client);
  }

  /** `registry_data` arrived. A server that sends it and syncs no registries has no modded entries. */
  receiveRegistryData(): void {
    if (this.#phase instanceof ClientConfiguration) this.#phase.markServerDescribed();
  }

  /** `finish_configuration` arrived. Call this before acknowledging it. */
  finishConfiguration(): void {
    if (!this.open || !(this.#phase instanceof ClientConfiguration)) return;
    this.#phase.forgetEarlierServer();
    this.#phase.start();
    ClientConfigurationConnectionEvents.COMPLETE.invoker()(this.#phase.handler, this.client);
    this.leavePhase();
  }

  /** The play `login` arrived. Call this before the client gets its player. */
  initPlay(): void {
    if (!this.open) return;
    const declared = this.#phase instanceof ClientConfiguration ? this.#phase.common.playChannels : this.#earlyChannels;
    this.#earlyChannels = [];
    this.leavePhase();
    const { client } = this;
    const channels = new Channels(this, {
      phase: 'play',
      globals: clientPlayReceivers,
      ignored: this.#ignored.play,
      context: () => ({ client, player: client.player as ClientPlayerEntity, responseSender: handler }),
      onDeclared: (names, added) => this.#announceChannels(handler, names, added),
    });
    const handler: ClientPlayNetworkHandler = new ClientNetworkHandler(channels, 'play', client);
    this.#phase = handler;
    this.channels = channels;
    channels.addSendable(declared);
    if (!this.versionProfile.configuration) {
      // A proxy's switch is a second `login`, which a sync follows if the new server has one.
      registriesByConnection.delete(this);
      receiveRegistrySync(channels, client);
    }
    ClientPlayConnectionEvents.INIT.invoker()(handler, client);
  }

  /** The client has its player and world. */
  join(): void {
    const handler = this.#phase;
    if (!this.open || !(handler instanceof ClientNetworkHandler)) return;
    ClientPlayConnectionEvents.JOIN.invoker()(handler, handler, this.client);
    const channels = channelsOf(handler);
    channels.declare();
    this.#announceChannels(handler, [...channels.sendable], true);
  }

  override receivePayload(channel: string, body: Uint8Array): void {
    withServerIds(this, () => super.receivePayload(channel, body));
  }

  /** The host calls this for a login query. It is answered exactly once. */
  receiveLoginQuery(id: number, channel: string, data: Uint8Array): void {
    const login = this.#phase;
    if (!this.admit(data.length) || !(login instanceof ClientLogin)) return;
    try {
      checkLoginSize(data, 'LIMIT_EXCEEDED');
      if (channel === EARLY_REGISTRATION && !this.versionProfile.configuration) {
        this.#link.sendLoginAnswer(id, this.#registerEarly(data));
        return;
      }
      void login.answer(channel, data).then((answer) => {
        if (this.open && this.#phase === login) this.#link.sendLoginAnswer(id, answer);
      });
    } catch (error) {
      this.refuse(error);
    }
  }

  /** @internal */
  protected override leavePhase(): void {
    if (this.#phase instanceof ClientLogin) this.#phase.end();
    super.leavePhase();
  }

  /** @internal */
  protected closed(): void {
    const phase = this.#phase;
    if (phase instanceof ClientLogin) ClientLoginConnectionEvents.DISCONNECT.invoker()(phase.handler, this.client);
    else if (phase instanceof ClientConfiguration) {
      ClientConfigurationConnectionEvents.DISCONNECT.invoker()(phase.handler, this.client);
    } else if (phase) ClientPlayConnectionEvents.DISCONNECT.invoker()(phase, this.client);
  }

  #registerEarly(query: Uint8Array): Uint8Array {
    this.#earlyChannels = decodePacket(identifierList(this.limits.maxChannels), query);
    checkDeclared(this.#earlyChannels, this.#earlyChannels.length, this.limits);
    const own = [...new Set([SLICED, ...clientPlayReceivers.channels(), ...this.#ignored.play])];
    return encodePacket(identifierList(own.length), own);
  }

  #announceChannels(handler: ClientPlayNetworkHandler, names: readonly Identifier[], added: boolean): void {
    const event = C2SPlayChannelEvents[added ? 'REGISTER' : 'UNREGISTER'];
    if (names.length > 0) event.invoker()(handler, handler, this.client, names);
  }
}
