import { EventFactory, type Identifier } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import type { PacketSender } from '../connection/network-handler.js';
import type { ServerConfigurationNetworkHandler } from './server-configuration-networking.js';
import type { LoginPacketSender, LoginSynchronizer, ServerLoginNetworkHandler } from './server-login-networking.js';
import type { ServerPlayNetworkHandler } from './server-play-networking.js';

/**
 * A client logging in to a server.
 *
 * @example
 * ServerLoginConnectionEvents.QUERY_START.register((handler) => handler.sendPacket('demo:version'));
 */
export const ServerLoginConnectionEvents = {
  /** Its login began: the time to register receivers for it alone. */
  INIT: /* @__PURE__ */ EventFactory.create<[handler: ServerLoginNetworkHandler, server: MinecraftServer]>({
    name: 'ServerLoginConnectionEvents.INIT',
  }),
  /** The time to send it queries. */
  QUERY_START: /* @__PURE__ */ EventFactory.create<
    [
      handler: ServerLoginNetworkHandler,
      server: MinecraftServer,
      sender: LoginPacketSender,
      synchronizer: LoginSynchronizer,
    ]
  >({ name: 'ServerLoginConnectionEvents.QUERY_START' }),
  /** The connection ended during login. */
  DISCONNECT: /* @__PURE__ */ EventFactory.create<[handler: ServerLoginNetworkHandler, server: MinecraftServer]>({
    name: 'ServerLoginConnectionEvents.DISCONNECT',
  }),
} as const;

/**
 * A client being configured by a server. These fire again on a reconfiguration.
 *
 * @example
 * ServerConfigurationConnectionEvents.CONFIGURE.register((handler) => {
 *   if (!handler.canSend('demo:rules')) handler.disconnect('This server needs the demo mod');
 * });
 */
export const ServerConfigurationConnectionEvents = {
  /** Its channels are known. Tasks added now run before the others. */
  BEFORE_CONFIGURE: /* @__PURE__ */ EventFactory.create<
    [handler: ServerConfigurationNetworkHandler, server: MinecraftServer]
  >({ name: 'ServerConfigurationConnectionEvents.BEFORE_CONFIGURE' }),
  /** The time to add tasks. */
  CONFIGURE: /* @__PURE__ */ EventFactory.create<[handler: ServerConfigurationNetworkHandler, server: MinecraftServer]>(
    { name: 'ServerConfigurationConnectionEvents.CONFIGURE' },
  ),
  /** The connection ended during configuration. */
  DISCONNECT: /* @__PURE__ */ EventFactory.create<
    [handler: ServerConfigurationNetworkHandler, server: MinecraftServer]
  >({ name: 'ServerConfigurationConnectionEvents.DISCONNECT' }),
} as const;

/**
 * A player's connection to a server. `INIT` and `JOIN` fire again after a reconfiguration.
 *
 * @example
 * ServerPlayConnectionEvents.DISCONNECT.register(({ player, connection }) => {
 *   console.log(`${player.name} left: ${connection.closeReason}`);
 * });
 */
export const ServerPlayConnectionEvents = {
  /** Play began, and the player is not in a world yet: the time to register receivers for them alone. */
  INIT: /* @__PURE__ */ EventFactory.create<[handler: ServerPlayNetworkHandler, server: MinecraftServer]>({
    name: 'ServerPlayConnectionEvents.INIT',
  }),
  /** The player is in their world, and payloads can be sent. */
  JOIN: /* @__PURE__ */ EventFactory.create<
    [handler: ServerPlayNetworkHandler, sender: PacketSender<'play', 'S2C'>, server: MinecraftServer]
  >({ name: 'ServerPlayConnectionEvents.JOIN' }),
  /** The connection ended during play. */
  DISCONNECT: /* @__PURE__ */ EventFactory.create<[handler: ServerPlayNetworkHandler, server: MinecraftServer]>({
    name: 'ServerPlayConnectionEvents.DISCONNECT',
  }),
} as const;

/**
 * What a client can receive during configuration.
 *
 * @example
 * S2CConfigurationChannelEvents.REGISTER.register((handler, sender, server, channels) => console.log(channels));
 */
export const S2CConfigurationChannelEvents = {
  /** The client declared channels that it had not before. */
  REGISTER: /* @__PURE__ */ EventFactory.create<
    [
      handler: ServerConfigurationNetworkHandler,
      sender: PacketSender<'configuration', 'S2C'>,
      server: MinecraftServer,
      channels: readonly Identifier[],
    ]
  >({ name: 'S2CConfigurationChannelEvents.REGISTER' }),
  /** The client took channels back. */
  UNREGISTER: /* @__PURE__ */ EventFactory.create<
    [
      handler: ServerConfigurationNetworkHandler,
      sender: PacketSender<'configuration', 'S2C'>,
      server: MinecraftServer,
      channels: readonly Identifier[],
    ]
  >({ name: 'S2CConfigurationChannelEvents.UNREGISTER' }),
} as const;

/**
 * What a client can receive in play. Channels that it declared ahead are announced right after `JOIN`.
 *
 * @example
 * S2CPlayChannelEvents.REGISTER.register(({ player }, sender, server, channels) => console.log(player.name, channels));
 */
export const S2CPlayChannelEvents = {
  /** The client declared channels that it had not before. */
  REGISTER: /* @__PURE__ */ EventFactory.create<
    [
      handler: ServerPlayNetworkHandler,
      sender: PacketSender<'play', 'S2C'>,
      server: MinecraftServer,
      channels: readonly Identifier[],
    ]
  >({ name: 'S2CPlayChannelEvents.REGISTER' }),
  /** The client took channels back. */
  UNREGISTER: /* @__PURE__ */ EventFactory.create<
    [
      handler: ServerPlayNetworkHandler,
      sender: PacketSender<'play', 'S2C'>,
      server: MinecraftServer,
      channels: readonly Identifier[],
    ]
  >({ name: 'S2CPlayChannelEvents.UNREGISTER' }),
} as const;
