import { PayloadTypeRegistry, ServerPlayNetworking } from '@twillmc/networking';

export const SYNC = 'fabric:attachment_sync_v1';

/** Sends a client bytes as a Fabric server might. */
export function sendRawSync(client, body) {
  ServerPlayNetworking.send(client.serverPlayer, PayloadTypeRegistry.playS2C().get(SYNC), body);
}

export const syncBodies = ({ payloads }, from = 0) =>
  payloads
    .slice(from)
    .filter(({ channel }) => channel === SYNC)
    .map(({ body }) => body);
