import { report } from '@twillmc/core';
import type { MinecraftClient } from '@twillmc/game';
import {
  ClientConfigurationConnectionEvents,
  ClientConfigurationNetworking,
  ClientPlayConnectionEvents,
  ClientPlayNetworking,
} from '@twillmc/networking';
import { findValidationError } from '../model/check-value.js';
import { type ConfigData, frozenCopy, getIn, isTable } from '../model/data.js';
import type { OptionInfo } from '../model/metadata.js';
import { definitions, type LoadedConfig, SideConfigs } from '../state/sides.js';
import type { SyncChannels, SyncPayload } from './channels.js';

/** Values from before a reconfiguration, which are dropped unless the server, perhaps another behind a proxy, repeats them. */
const unconfirmed = new WeakSet<LoadedConfig>();

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function receive({ id, json }: SyncPayload, { client }: { client: MinecraftClient }): void {
  const spec = definitions.get(id)?.spec;
  if (!spec) return;
  const reportFailure = (reason: string): void =>
    report({ code: 'CONFIG_SYNC_FAILED', message: `The server's config ${id}: ${reason}`, mod: spec.mod, id });
  const sent = parse(json);
  if (!isTable(sent)) {
    reportFailure('it is not a JSON object, and is ignored');
    return;
  }
  const synced = new Map<OptionInfo, ConfigData>();
  // The client's own definition says what a server may set.
  for (const option of spec.options.values()) {
    const input = option.sync ? getIn(sent, [option.path]) : undefined;
    if (input === undefined) continue;
    const error = findValidationError(option, input);
    if (error) reportFailure(`${error}. Using this client's own value`);
    else synced.set(option, frozenCopy(input));
  }
  const config = SideConfigs.of(client).config(spec);
  unconfirmed.delete(config);
  config.layers.sync(synced);
}

function dropSyncedValues(configs: readonly LoadedConfig[]): void {
  for (const { layers } of configs) if (layers.synced.size > 0) layers.sync(new Map());
}

/** Lays a server's values over its client's own, for as long as the connection lasts. */
export function installClientSync({ configuration, play }: SyncChannels): void {
  ClientConfigurationNetworking.registerGlobalReceiver(configuration, receive);
  ClientPlayNetworking.registerGlobalReceiver(play, receive);
  ClientConfigurationConnectionEvents.INIT.register((_, client) => {
    const side = SideConfigs.of(client);
    if (!side.hosted) side.start();
    for (const config of side.configs) unconfirmed.add(config);
  });
  ClientConfigurationConnectionEvents.COMPLETE.register((_, client) => {
    const side = SideConfigs.of(client);
    dropSyncedValues([...side.configs].filter((config) => unconfirmed.has(config)));
    side.loadWorld();
  });
  const disconnect = (_: unknown, client: MinecraftClient): void => {
    const side = SideConfigs.of(client);
    dropSyncedValues([...side.configs]);
    if (!side.hosted) void side.stop();
  };
  ClientConfigurationConnectionEvents.DISCONNECT.register(disconnect);
  ClientPlayConnectionEvents.DISCONNECT.register(disconnect);
}
