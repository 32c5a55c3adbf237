import { messageOf, report } from '@twillmc/core';
import { ServerLifecycleEvents } from '@twillmc/game';
import {
  type NetworkConnection,
  S2CPlayChannelEvents,
  ServerConfigurationConnectionEvents,
  type ServerPlayNetworkHandler,
} from '@twillmc/networking';
import type { ConfigSpec } from '../model/config-spec.js';
import { definitions, SIDE_CHANGED, SideConfigs } from '../state/sides.js';
import type { SyncChannels, SyncPayload } from './channels.js';

/** A client in one phase. */
interface Receiver {
  /** What its connection was last sent, by config id. */
  readonly sent: Map<string, string>;
  send(payload: SyncPayload): void;
}

const receiversBySide = new WeakMap<SideConfigs, Map<ServerPlayNetworkHandler, Receiver>>();
const sentByConnection = new WeakMap<NetworkConnection, Map<string, string>>();

function update(side: SideConfigs, spec: ConfigSpec, receivers: Iterable<Receiver>): void {
  const { id, mod } = spec;
  const synced = [...side.config(spec).layers.local.inputs].filter(([option]) => option.sync);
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

function updateAll(side: SideConfigs, receiver: Receiver): void {
  for (const { spec } of definitions.values()) update(side, spec, [receiver]);
}

/** Sends a server's values to each client that can take them: before any mod's configuration task, and at each change. */
export function installServerSync({ configuration, play }: SyncChannels): void {
  // Once only: a later packet could cross the end of the phase and be lost. What changes meanwhile is sent in play.
  ServerConfigurationConnectionEvents.BEFORE_CONFIGURE.register((handler, server) => {
    const receiver: Receiver = { sent: new Map(), send: (payload) => handler.sendPacket(configuration, payload) };
    sentByConnection.set(handler.connection, receiver.sent);
    if (handler.canSend(configuration)) updateAll(SideConfigs.of(server), receiver);
  });
  S2CPlayChannelEvents.REGISTER.register((handler, _sender, server, channels) => {
    const side = SideConfigs.of(server);
    const players = receiversBySide.get(side) ?? new Map();
    if (!channels.includes(play.id) || handler.signal.aborted || players.has(handler)) return;
    const sent = sentByConnection.get(handler.connection) ?? new Map();
    const receiver: Receiver = { sent, send: (payload) => handler.sendPacket(play, payload) };
    receiversBySide.set(side, players.set(handler, receiver));
    handler.signal.addEventListener('abort', () => players.delete(handler));
    updateAll(side, receiver);
  });
  SIDE_CHANGED.register((side, spec) => {
    const receivers = receiversBySide.get(side);
    if (receivers?.size) update(side, spec, [...receivers.values()]);
  });
  ServerLifecycleEvents.SERVER_STARTING.register((server) => {
    const side = SideConfigs.of(server);
    if (!side.hosted) side.start();
    side.loadWorld();
  });
  ServerLifecycleEvents.SERVER_STOPPED.register((server) => {
    const side = SideConfigs.of(server);
    if (!side.hosted) void side.stop();
  });
}
