import { type Identifier, installOnce } from '@twillmc/core';
import {
  ChunkTrackingEvents,
  EntityTrackingEvents,
  type MinecraftServer,
  ServerEntityWorldChangeEvents,
  type ServerPlayerEntity,
  ServerPlayerEvents,
} from '@twillmc/game';
import { HostEvents } from '@twillmc/game/host';
import {
  type NetworkConnection,
  ServerConfigurationConnectionEvents,
  ServerConfigurationNetworking,
  ServerPlayConnectionEvents,
} from '@twillmc/networking';
import { existingSlots } from '../attachment-slot.js';
import { TYPES } from '../attachment-type.js';
import { holdersIn, type ServerHolder } from '../holder.js';
import { registerEarly } from '../register-early.js';
import { Audiences, forgetAudiences, viewers } from './audience.js';
import { type CopyState, Delivery } from './delivery.js';
import { takePending } from './pending-changes.js';
import { syncPayloads } from './sync-payloads.js';
import { Viewer } from './viewer.js';

const acceptedByConnection = new WeakMap<NetworkConnection, ReadonlySet<Identifier>>();

function sendPending(server: MinecraftServer): void {
  const pending = takePending(server);
  if (pending.length === 0) return;
  const audiences = new Audiences();
  for (const { holder, slot } of pending) {
    const copy = slot.pending === 'refresh' ? 'current' : 'outdated';
    slot.pending = undefined;
    if (!slot.type?.sync) continue;
    const delivery = new Delivery(holder, slot);
    for (const viewer of audiences.of(holder, slot)) delivery.offer(viewer, copy);
  }
  for (const player of server.players) viewers.get(player)?.flush();
}

/** Sends all that a player may have of these objects, at once, so that mods' payloads about them can follow. */
function sendAll(player: ServerPlayerEntity, holders: readonly ServerHolder[], copy: CopyState): void {
  const viewer = viewers.get(player);
  if (!viewer) return;
  for (const holder of holders) {
    for (const [id, slot] of existingSlots(holder) ?? []) {
      // The type of a mod that has been unloaded is not the registered one.
      if (slot.type?.sync && slot.type === TYPES.get(id as Identifier) && viewer.accepts(holder, slot.type.id))
        new Delivery(holder, slot).offer(viewer, copy);
    }
  }
  viewer.flush();
}

function startTracking(player: ServerPlayerEntity, holders: readonly ServerHolder[]): void {
  forgetAudiences(holders);
  sendAll(player, holders, 'absent');
}

function installHandshake(): void {
  const { request, accepted } = syncPayloads();
  ServerConfigurationConnectionEvents.CONFIGURE.register((handler) => {
    acceptedByConnection.delete(handler.connection);
    if (handler.canSend(request)) handler.addTask({ key: request.id, start: () => handler.sendPacket(request) });
  });
  ServerConfigurationNetworking.registerGlobalReceiver(accepted, (ids, { networkHandler }) => {
    const shared = ids.filter((id) => TYPES.get(id)?.isSynced);
    const wasRequested = networkHandler.completeTask(request.id);
    if (wasRequested) acceptedByConnection.set(networkHandler.connection, new Set(shared));
  });
  registerEarly(ServerPlayConnectionEvents.INIT, (handler) => {
    const types = acceptedByConnection.get(handler.connection);
    if (types?.size) viewers.set(handler.player, new Viewer(handler, types));
  });
}

/** Makes servers send values. */
export const installServerSync: () => void = /* @__PURE__ */ installOnce(() => {
  installHandshake();
  HostEvents.AFTER_TICK.register(sendPending);
  registerEarly(ServerPlayConnectionEvents.JOIN, ({ player }, _, server) =>
    sendAll(player, [server, player.world, player], 'absent'),
  );
  registerEarly(EntityTrackingEvents.START_TRACKING, (entity, player) => startTracking(player, [entity]));
  registerEarly(EntityTrackingEvents.STOP_TRACKING, (entity) => forgetAudiences([entity]));
  registerEarly(ChunkTrackingEvents.START_TRACKING, (chunk, player) => startTracking(player, holdersIn(chunk)));
  registerEarly(ChunkTrackingEvents.STOP_TRACKING, (chunk) => forgetAudiences(holdersIn(chunk)));
  registerEarly(ServerPlayerEvents.COPY_FROM, (oldPlayer, newPlayer) => {
    const viewer = viewers.get(oldPlayer);
    viewers.delete(oldPlayer);
    if (viewer) viewers.set(newPlayer, viewer);
  });
  // A client carries some of its own values over, so those count as outdated and not as absent.
  registerEarly(ServerPlayerEvents.AFTER_RESPAWN, (oldPlayer, newPlayer) => {
    if (oldPlayer.world !== newPlayer.world) sendAll(newPlayer, [newPlayer.world], 'absent');
    sendAll(newPlayer, [newPlayer], 'outdated');
  });
  registerEarly(ServerEntityWorldChangeEvents.AFTER_PLAYER_CHANGE_WORLD, (player, _, destination) => {
    sendAll(player, [destination], 'absent');
    sendAll(player, [player], 'outdated');
  });
});
