import { installOnce, messageOf, report } from '@twillmc/core';
import type { MinecraftClient } from '@twillmc/game';
import {
  ClientConfigurationNetworking,
  ClientPlayConnectionEvents,
  type ClientPlayContext,
  type ClientPlayNetworkHandler,
  ClientPlayNetworking,
  type PayloadRecord,
} from '@twillmc/networking';
import { AttachmentTarget } from '../attachment-target.js';
import { TYPES } from '../attachment-type.js';
import { registerEarly } from '../register-early.js';
import { reportOnce } from '../report-once.js';
import { type Change, decodeChanges, decodeValue, type TargetAddress } from './sync-format.js';
import { SYNC_CHANNEL, syncPayloads } from './sync-payloads.js';

function findTarget(client: MinecraftClient, address: TargetAddress): object | undefined {
  const { world } = client;
  if (address.kind === 'entity') return world?.entities.get(address.id);
  if (address.kind === 'blockEntity') return world?.getBlockEntity(address.pos);
  if (address.kind === 'chunk') return world?.getChunk(address.pos);
  return address.kind === 'world' ? world : client;
}

function apply(client: MinecraftClient, { target, type: id, data }: Change): void {
  const type = TYPES.get(id);
  // Older Fabric servers send changes of types that the client never accepted.
  if (!type?.sync) return;
  const holder = findTarget(client, target);
  if (!holder) {
    const message = `A value of ${id} came for something that the client does not have: ${JSON.stringify(target)}`;
    reportOnce(client, 'UNKNOWN_ATTACHMENT_TARGET', id, message);
    return;
  }
  try {
    const { value, isWhole } = decodeValue(type.sync.dataCodec, data);
    // Fabric's readers ignore what follows a value, so it is taken all the same.
    if (!isWhole) {
      const message = `The packet codec of ${id} left some of a value unread. It is probably not the server's codec`;
      reportOnce(client, 'CODEC_MISMATCH', id, message);
    }
    AttachmentTarget.of(holder).setAttached(type, value);
  } catch (error) {
    reportOnce(
      client,
      'UNREADABLE_ATTACHMENT',
      id,
      `A value of ${id} from the server cannot be read. ${messageOf(error)}`,
    );
  }
}

function receive(body: Uint8Array, { client }: ClientPlayContext): void {
  const { connection } = ClientPlayNetworking.getHandler(client) as ClientPlayNetworkHandler;
  try {
    for (const change of decodeChanges(body, connection.minecraftVersion)) apply(client, change);
  } catch (error) {
    const message = `Bad payload on ${SYNC_CHANNEL}: ${messageOf(error)}`;
    report({ code: 'MALFORMED_PACKET', id: SYNC_CHANNEL, message });
    connection.disconnect(message);
  }
}

/** Makes clients receive synced values. */
export const installClientSync: () => void = /* @__PURE__ */ installOnce(() => {
  const { request, accepted, changes } = syncPayloads();
  const syncedTypes = () => [...TYPES].filter(({ isSynced }) => isSynced);
  ClientConfigurationNetworking.registerGlobalReceiver(request, (_, { responseSender }) =>
    responseSender.sendPacket(
      accepted,
      syncedTypes().map(({ id }) => id),
    ),
  );
  ClientPlayNetworking.registerGlobalReceiver(changes, receive);
  // The client object outlasts a reconfiguration, after which the server sends what there is now.
  registerEarly(ClientPlayConnectionEvents.INIT, (_, client) => {
    for (const type of syncedTypes()) AttachmentTarget.of(client).removeAttached(type);
  });
});

/**
 * What a payload of attachment sync says, for inspectors. Any other payload returns `undefined`; a malformed one
 * throws.
 */
export function describeAttachmentSync({ channel, body, connection }: PayloadRecord): object[] | undefined {
  if (channel !== SYNC_CHANNEL) return undefined;
  return decodeChanges(body, connection.minecraftVersion).map(({ target, type, data }) => {
    const sync = TYPES.get(type)?.sync;
    if (data[0] === 0) return { target, type, removed: true };
    return sync ? { target, type, value: decodeValue(sync.dataCodec, data).value } : { target, type, data };
  });
}
