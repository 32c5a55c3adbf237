import { EventFactory, type Identifier } from '@twillmc/core';
import type { MinecraftClient } from '@twillmc/game';
import type { PacketSender } from '../connection/network-handler.js';
import type { ClientLoginNetworkHandler } from './client-login-networking.js';
import type { ClientConfigurationNetworkHandler, ClientPlayNetworkHandler } from './client-networking.js';

/**
 * A client logging in.
 *
 * @example
 * ClientLoginConnectionEvents.DISCONNECT.register(({ connection }) => console.log(connection.closeReason));
 */
export const ClientLoginConnectionEvents = {
  /** The login began: the time to register receivers for this connection alone. */
  INIT: /* @__PURE__ */ EventFactory.create<[handler: ClientLoginNetworkHandler, client: MinecraftClient]>({
    name: 'ClientLoginConnectionEvents.INIT',
  }),
  /** The first query arrived. */
  QUERY_START: /* @__PURE__ */ EventFactory.create<[handler: ClientLoginNetworkHandler, client: MinecraftClient]>({
    name: 'ClientLoginConnectionEvents.QUERY_START',
  }),
  /** The connection ended during login. */
  DISCONNECT: /* @__PURE__ */ EventFactory.create<[handler: ClientLoginNetworkHandler, client: MinecraftClient]>({
    name: 'ClientLoginConnectionEvents.DISCONNECT',
  }),
} as const;

/**
 * A client being configured. These fire again on a reconfiguration.
 *
 * @example
 * ClientConfigurationConnectionEvents.START.register((handler) => console.log(handler.canSend('demo:agree')));
 */
export const ClientConfigurationConnectionEvents = {
  /** Configuration began: the time to register receivers for this connection alone. Send nothing yet. */
  INIT: /* @__PURE__ */ EventFactory.create<[handler: ClientConfigurationNetworkHandler, client: MinecraftClient]>({
    name: 'ClientConfigurationConnectionEvents.INIT',
  }),
  /** The server's channels are known, and payloads can be sent. */
  START: /* @__PURE__ */ EventFactory.create<[handler: ClientConfigurationNetworkHandler, client: MinecraftClient]>({
    name: 'ClientConfigurationConnectionEvents.START',
  }),
  /** The server has finished the configuration. */
  COMPLETE: /* @__PURE__ */ EventFactory.create<[handler: ClientConfigurationNetworkHandler, client: MinecraftClient]>({
    name: 'ClientConfigurationConnectionEvents.COMPLETE',
  }),
  /** The connection ended during configuration. */
  DISCONNECT: /* @__PURE__ */ EventFactory.create<
    [handler: ClientConfigurationNetworkHandler, client: MinecraftClient]
  >({ name: 'ClientConfigurationConnectionEvents.DISCONNECT' }),
} as const;

/**
 * A client in the game. `INIT` and `JOIN` fire again after a reconfiguration.
 *
 * @example
 * declare const HELLO: PayloadType<string, 'play', 'C2S'>;
 * ClientPlayConnectionEvents.JOIN.register((handler, sender) => sender.sendPacket(HELLO, 'Hi'));
 */
export const ClientPlayConnectionEvents = {
  /** Play began, and there is no player yet: the time to register receivers for this connection alone. */
  INIT: /* @__PURE__ */ EventFactory.create<[handler: ClientPlayNetworkHandler, client: MinecraftClient]>({
    name: 'ClientPlayConnectionEvents.INIT',
  }),
  /** The client has its player and world, and payloads can be sent. */
  JOIN: /* @__PURE__ */ EventFactory.create<
    [handler: ClientPlayNetworkHandler, sender: PacketSender<'play', 'C2S'>, client: MinecraftClient]
  >({ name: 'ClientPlayConnectionEvents.JOIN' }),
  /** The connection ended during play. */
  DISCONNECT: /* @__PURE__ */ EventFactory.create<[handler: ClientPlayNetworkHandler, client: MinecraftClient]>({
    name: 'ClientPlayConnectionEvents.DISCONNECT',
  }),
} as const;

/**
 * What the server can receive during configuration.
 *
 * @example
 * C2SConfigurationChannelEvents.REGISTER.register((handler, sender, client, channels) => console.log(channels));
 */
export const C2SConfigurationChannelEvents = {
  /** The server declared channels that it had not before. */
  REGISTER: /* @__PURE__ */ EventFactory.create<
    [
      handler: ClientConfigurationNetworkHandler,
      sender: PacketSender<'configuration', 'C2S'>,
      client: MinecraftClient,
      channels: readonly Identifier[],
    ]
  >({ name: 'C2SConfigurationChannelEvents.REGISTER' }),
  /** The server took channels back. */
  UNREGISTER: /* @__PURE__ */ EventFactory.create<
    [
      handler: ClientConfigurationNetworkHandler,
      sender: PacketSender<'configuration', 'C2S'>,
      client: MinecraftClient,
      channels: readonly Identifier[],
    ]
  >({ name: 'C2SConfigurationChannelEvents.UNREGISTER' }),
} as const;

/**
 * What the server can receive in play. Channels that it declared ahead are announced right after `JOIN`.
 *
 * @example
 * C2SPlayChannelEvents.REGISTER.register((handler, sender, client, channels) => console.log(channels));
 */
export const C2SPlayChannelEvents = {
  /** The server declared channels that it had not before. */
  REGISTER: /* @__PURE__ */ EventFactory.create<
    [
      handler: ClientPlayNetworkHandler,
      sender: PacketSender<'play', 'C2S'>,
      client: MinecraftClient,
      channels: readonly Identifier[],
    ]
  >({ name: 'C2SPlayChannelEvents.REGISTER' }),
  /** The server took channels back. */
  UNREGISTER: /* @__PURE__ */ EventFactory.create<
    [
      handler: ClientPlayNetworkHandler,
      sender: PacketSender<'play', 'C2S'>,
      client: MinecraftClient,
      channels: readonly Identifier[],
    ]
  >({ name: 'C2SPlayChannelEvents.UNREGISTER' }),
} as const;
