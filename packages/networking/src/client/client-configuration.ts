import { PacketCodecs } from '@twillmc/codec';
import type { Identifier } from '@twillmc/core';
import type { MinecraftClient } from '@twillmc/game';
import { Channels } from '../connection/channels.js';
import { CommonChannels } from '../connection/common-channels.js';
import type { Connection } from '../connection/connection.js';
import { receiveRegistrySync } from '../registry-sync/registry-sync-task.js';
import { registriesByConnection, type SyncedRegistries } from '../registry-sync/remote-registries.js';
import { BRAND } from '../wire/common-payloads.js';
import type { ChannelPhase } from '../wire/versions.js';
import { C2SConfigurationChannelEvents, ClientConfigurationConnectionEvents } from './client-events.js';
import {
  type ClientConfigurationContext,
  type ClientConfigurationNetworkHandler,
  ClientNetworkHandler,
  clientConfigurationReceivers,
  clientPlayReceivers,
} from './client-networking.js';

/** The configuration phase on a client. It stays silent until the server declares its channels. */
export class ClientConfiguration {
  readonly channels: Channels<ClientConfigurationContext>;
  readonly handler: ClientConfigurationNetworkHandler;
  readonly common: CommonChannels<ClientConfigurationContext>;
  readonly #earlierRegistries: SyncedRegistries | undefined;
  #started = false;
  #serverDescribed = false;

  constructor(connection: Connection, client: MinecraftClient, ignored: Record<ChannelPhase, Set<Identifier>>) {
    this.#earlierRegistries = registriesByConnection.get(connection);
    this.channels = new Channels(connection, {
      phase: 'configuration',
      globals: clientConfigurationReceivers,
      ignored: ignored.configuration,
      context: () => ({ client, networkHandler: this.handler, responseSender: this.handler }),
      onDeclared: (names, added) => {
        // At once and in one payload: the server judges a client by what comes before its pong.
        if (added) this.channels.declare();
        const event = C2SConfigurationChannelEvents[added ? 'REGISTER' : 'UNREGISTER'];
        if (names.length > 0) event.invoker()(this.handler, this.handler, client, names);
        if (added) this.start();
      },
    });
    this.handler = new ClientNetworkHandler(this.channels, 'configuration', client);
    this.common = new CommonChannels(
      this.channels,
      () => new Set([...clientPlayReceivers.channels(), ...ignored.play]),
      (phase) => (phase ? this.common.sendChannels(phase) : this.common.sendVersion()),
    );
    // A brand with no register before it is a server without Fabric.
    this.channels.handle(BRAND, PacketCodecs.REMAINING_BYTES, () => {
      this.markServerDescribed();
      this.start();
    });
    receiveRegistrySync(this.channels, client);
  }

  /** The server sent its brand or registry data, as a server does that a proxy has just moved the client to. */
  markServerDescribed(): void {
    this.#serverDescribed = true;
  }

  /**
   * Drops the registries of the previous server. No packet announces a proxy's switch, and a server without modded
   * entries sends no sync, so a server that describes itself and syncs nothing is taken to be a new one.
   */
  forgetEarlierServer(): void {
    const { connection } = this.channels;
    const nothingWasSynced = registriesByConnection.get(connection) === this.#earlierRegistries;
    if (this.#serverDescribed && nothingWasSynced) registriesByConnection.delete(connection);
  }

  /** Tells mods, once, that the server's channels are known. */
  start(): void {
    if (this.#started) return;
    this.#started = true;
    ClientConfigurationConnectionEvents.START.invoker()(this.handler, this.handler.client);
  }
}
