export type {
  ChannelContext,
  ChannelPacket,
  ChannelPacketType,
  ChannelRequest,
  ChannelRequestType,
} from './channel/channel-packet.js';
export type { RequestOptions } from './channel/channel-peer.js';
export { NetworkChannel } from './channel/network-channel.js';
export {
  C2SConfigurationChannelEvents,
  C2SPlayChannelEvents,
  ClientConfigurationConnectionEvents,
  ClientLoginConnectionEvents,
  ClientPlayConnectionEvents,
} from './client/client-events.js';
export {
  type ClientLoginContext,
  type ClientLoginNetworkHandler,
  ClientLoginNetworking,
  type LoginQueryRequestHandler,
} from './client/client-login-networking.js';
export {
  type ClientConfigurationContext,
  type ClientConfigurationNetworkHandler,
  ClientConfigurationNetworking,
  type ClientPlayContext,
  type ClientPlayNetworkHandler,
  ClientPlayNetworking,
} from './client/client-networking.js';
export type { NetworkConnection, PayloadRecord } from './connection/connection.js';
export type { NetworkLimits } from './connection/limits.js';
export type { PacketSender } from './connection/network-handler.js';
export type { PayloadHandler } from './connection/phase-networking.js';
export { type Packet, type PayloadType, PayloadTypeRegistry } from './payload-type.js';
export { RegistrySync } from './registry-sync/registry-sync.js';
export type { SyncedRegistries, SyncedRegistry } from './registry-sync/remote-registries.js';
export { PlayerLookup } from './server/player-lookup.js';
export {
  type ServerConfigurationContext,
  type ServerConfigurationNetworkHandler,
  ServerConfigurationNetworking,
} from './server/server-configuration-networking.js';
export {
  S2CConfigurationChannelEvents,
  S2CPlayChannelEvents,
  ServerConfigurationConnectionEvents,
  ServerLoginConnectionEvents,
  ServerPlayConnectionEvents,
} from './server/server-events.js';
export {
  type LoginPacketSender,
  type LoginQueryResponseHandler,
  type LoginSynchronizer,
  type ServerLoginContext,
  type ServerLoginNetworkHandler,
  ServerLoginNetworking,
} from './server/server-login-networking.js';
export {
  type ServerPlayContext,
  type ServerPlayNetworkHandler,
  ServerPlayNetworking,
} from './server/server-play-networking.js';
export type { ConfigurationTask } from './server/task-queue.js';
export type { ChannelPhase, ClientVersion, Flow, MinecraftVersion } from './wire/versions.js';
