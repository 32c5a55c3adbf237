import { encodePacket, PacketByteBuf, PacketCodecs } from '@twillmc/codec';
import { type Identifier, TwillError } from '@twillmc/core';
import type { MinecraftClient } from '@twillmc/game';
import type { Channels } from '../connection/channels.js';
import type { ServerConfigurationNetworkHandler } from '../server/server-configuration-networking.js';
import { concat, SAFE_BODY_BYTES, slices } from '../wire/sizes.js';
import { registryCodec } from './registry-codec.js';
import { ownRegistries, RegistrySync } from './registry-sync.js';
import { registriesByConnection, type SyncedRegistries, type SyncedRegistry } from './remote-registries.js';

const WHOLE: Identifier = 'fabric:registry/sync';
/** The channel of registry sync before 1.21.11. */
export const SLICED: Identifier = 'fabric:registry/sync/direct';
const COMPLETE: Identifier = 'fabric:registry/sync/complete';
const MAX_BYTES = 128 * 1024 * 1024;
const MAX_SLICES = 65_536;

function snapshot(): SyncedRegistries {
  const registries = new Map<Identifier, SyncedRegistry>();
  for (const [id, { registry, optional }] of ownRegistries) {
    const entries = registry
      .getIds()
      .map((entry) => [entry, registry.getRawId(registry.get(entry)) as number] as const);
    const ids = new Map(entries.map(([entry, rawId]) => [rawId, entry]));
    if (entries.length > 0) registries.set(id, { optional, rawIds: new Map(entries), ids });
  }
  return registries;
}

/** On the server: lets a client end the task. */
export function receiveRegistrySyncAnswer<Context>(
  channels: Channels<Context>,
  handler: ServerConfigurationNetworkHandler,
): void {
  channels.handle(COMPLETE, PacketCodecs.unit(), () => handler.completeTask(WHOLE));
}

/** On the server: queues the task if there is anything to sync, or turns away a client that needs it and lacks it. */
export function queueRegistrySync<Context>(
  channels: Channels<Context>,
  handler: ServerConfigurationNetworkHandler,
): void {
  const registries = snapshot();
  if (registries.size === 0) return;
  const { split, registryFlags } = channels.connection.versionProfile;
  const codec = registryCodec(registryFlags);
  const sendWhole = (): void => channels.sendBuiltIn(WHOLE, codec, registries, MAX_BYTES);
  const sendSliced = (): void => {
    for (const slice of [...slices(encodePacket(codec, registries), SAFE_BODY_BYTES.S2C), new Uint8Array()]) {
      channels.sendBuiltIn(SLICED, PacketCodecs.REMAINING_BYTES, slice);
    }
  };

  const required = [...registries].filter(([, { optional }]) => !optional).map(([id]) => id);
  if (handler.canSend(split ? WHOLE : SLICED)) handler.addTask({ key: WHOLE, start: split ? sendWhole : sendSliced });
  else if (registryFlags && required.length > 0) {
    handler.disconnect(`This server requires Fabric API or Twill on your client, for ${required.join(', ')}`);
  }
}

function findUnknownEntry(registries: SyncedRegistries): string | undefined {
  for (const [id, { registry }] of ownRegistries) {
    const unknown = [...(registries.get(id)?.rawIds.keys() ?? [])].filter((entry) => !registry.containsId(entry));
    if (unknown.length > 0)
      return `The server's ${id} has entries that this client lacks: ${unknown.slice(0, 10).join(', ')}`;
  }
  return undefined;
}

/** On a client: takes the registries in whichever form they come, and answers. On 1.20.1 they come in play, unasked. */
export function receiveRegistrySync<Context>(channels: Channels<Context>, client: MinecraftClient): void {
  const isTask = channels.phase === 'configuration';
  const { connection } = channels;
  const codec = registryCodec(connection.versionProfile.registryFlags);
  const accept = (registries: SyncedRegistries): void => {
    const mismatch = findUnknownEntry(registries);
    if (mismatch) {
      connection.refuse(new TwillError('REGISTRY_MISMATCH', mismatch));
      return;
    }
    registriesByConnection.set(connection, registries);
    RegistrySync.RECEIVED.invoker()(client, registries);
    if (isTask) channels.sendBuiltIn(COMPLETE, PacketCodecs.unit(), undefined);
  };
  if (isTask) channels.handle(WHOLE, codec, accept, MAX_BYTES);

  const received: Uint8Array[] = [];
  let size = 0;
  channels.handle(SLICED, PacketCodecs.REMAINING_BYTES, (slice) => {
    size += slice.length;
    if (size > MAX_BYTES || received.length > MAX_SLICES) {
      throw new TwillError('LIMIT_EXCEEDED', `The registries have over ${MAX_BYTES} bytes or ${MAX_SLICES} slices`);
    }
    if (slice.length > 0) {
      received.push(slice);
      return;
    }
    // An empty slice is the last. Fabric pads its slices with zeros, so what the codec leaves over is ignored.
    const whole = concat(received);
    received.length = 0;
    accept(codec.decode(PacketByteBuf.wrap(whole)));
  });
}
