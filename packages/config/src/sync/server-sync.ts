import { messageOf, report } from '@twillmc/core';
import { ServerLifecycleEvents } from '@twillmc/game';
import {
  type NetworkConnection,
  S2CPlayChannelEvents,
  ServerConfigurationConnectionEvents,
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

const peers = new WeakMap<Side, Map<ServerPlayNetworkHandler, Peer>>();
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

function updateAll(side: Side, peer: Peer): void {
  for (const { spec } of definitions.values()) update(side, spec, [peer]);
}

/** Sends a server's values to each client that can take them: before any mod's configuration task, and at each change. */
export function installServerSync({ configuration, play }: SyncChannels): void {
  // Once only: a later packet could cross the end of the phase and be lost. What changes meanwhile is sent in play.
  ServerConfigurationConnectionEvents.BEFORE_CONFIGURE.register((handler, server) => {
    const peer: Peer = { sent: new Map(), send: (payload) => handler.sendPacket(configuration, payload) };
    sentByConnection.set(handler.connection, peer.sent);
    if (handler.canSend(configuration)) updateAll(Side.of(server), peer);
  });
  S2CPlayChannelEvents.REGISTER.register((handler, _sender, server, channels) => {
    const side = Side.of(server);
    const players = peers.get(side) ?? new Map();
    if (!channels.includes(play.id) || handler.signal.aborted || players.has(handler)) return;
    const sent = sentByConnection.get(handler.connection) ?? new Map();
    const peer: Peer = { sent, send: (payload) => handler.sendPacket(play, payload) };
    peers.set(side, players.set(handler, peer));
    handler.signal.addEventListener('abort', () => players.delete(handler));
    updateAll(side, peer);
  });
  SIDE_CHANGED.register((side, spec) => {
    const receivers = peers.get(side);
    if (receivers?.size) update(side, spec, [...receivers.values()]);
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
