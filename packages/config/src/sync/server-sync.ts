import { messageOf, report } from '@twillmc/core';
import { type MinecraftServer, ServerLifecycleEvents } from '@twillmc/game';
import {
  type NetworkConnection,
  S2CPlayChannelEvents,
  ServerConfigurationConnectionEvents,
  type ServerConfigurationNetworkHandler,
  type ServerPlayNetworkHandler,
} from '@twillmc/networking';
import type { ConfigSpec } from '../model/config-spec.js';
import { definitions, SIDE_CHANGED, Side } from '../state/sides.js';
import type { SyncChannels, SyncPayload } from './channels.js';

/** A client in one phase. */
interface Peer {
  /** What its connection was last sent, by config id. */
  readonly sent: Map<string, string>;
  send(payload: SyncPayload): void;
}

const peers = new WeakMap<Side, Set<Peer>>();
const followed = new WeakSet<AbortSignal>();
const sentByConnection = new WeakMap<NetworkConnection, Map<string, string>>();

function update(side: Side, spec: ConfigSpec, receivers: Iterable<Peer>): void {
  const { id, mod } = spec;
  const synced = [...side.slot(spec).layers.local.inputs].filter(([option]) => option.sync);
  if (synced.length === 0) return;
  const json = JSON.stringify(Object.fromEntries(synced.map(([{ path }, input]) => [path, input])));
  try {
    for (const { sent, send } of receivers) {
      if (sent.get(id) !== json) send({ id, json });
      sent.set(id, json);
    }
  } catch (error) {
    report({ code: 'CONFIG_SYNC_FAILED', message: `The config ${id} was not synced: ${messageOf(error)}`, mod, id });
  }
}

function follow(
  server: MinecraftServer,
  { connection, signal }: ServerConfigurationNetworkHandler | ServerPlayNetworkHandler,
  send: Peer['send'],
): void {
  // A client can declare a channel any number of times.
  if (signal.aborted || followed.has(signal)) return;
  followed.add(signal);
  const side = Side.of(server);
  const peer = { send, sent: sentByConnection.get(connection) ?? new Map() };
  const all = (peers.get(side) ?? new Set()).add(peer);
  sentByConnection.set(connection, peer.sent);
  peers.set(side, all);
  signal.addEventListener('abort', () => all.delete(peer));
  for (const { spec } of definitions.values()) update(side, spec, [peer]);
}

/** Sends a server's values to each client that can take them, before any mod's configuration task, and at each change. */
export function installServerSync({ configuration, play }: SyncChannels): void {
  ServerConfigurationConnectionEvents.BEFORE_CONFIGURE.register((handler, server) => {
    // A client forgets what it was sent when it is configured again.
    sentByConnection.delete(handler.connection);
    if (handler.canSend(configuration))
      follow(server, handler, (payload) => handler.sendPacket(configuration, payload));
  });
  S2CPlayChannelEvents.REGISTER.register((handler, _sender, server, channels) => {
    if (channels.includes(play.id)) follow(server, handler, (payload) => handler.sendPacket(play, payload));
  });
  SIDE_CHANGED.register((side, spec) => {
    const receivers = peers.get(side);
    if (receivers?.size) update(side, spec, [...receivers]);
  });
  ServerLifecycleEvents.SERVER_STARTING.register((server) => {
    const side = Side.of(server);
    if (!side.hosted) side.start();
    side.loadWorld();
  });
  ServerLifecycleEvents.SERVER_STOPPED.register((server) => {
    const side = Side.of(server);
    if (!side.hosted) void side.stop();
  });
}
