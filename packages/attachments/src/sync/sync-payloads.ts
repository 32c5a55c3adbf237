import { PacketCodecs } from '@twillmc/codec';
import { type Identifier, Scope } from '@twillmc/core';
import { type PayloadType, PayloadTypeRegistry } from '@twillmc/networking';
import { HIGHEST_MAX_DATA_BYTES } from './sync-format.js';

/** The channels of attachment sync. */
export interface SyncPayloads {
  readonly request: PayloadType<void, 'configuration', 'S2C'>;
  readonly accepted: PayloadType<readonly Identifier[], 'configuration', 'C2S'>;
  /** Plain bytes, because the layout depends on the connection's version. */
  readonly changes: PayloadType<Uint8Array, 'play', 'S2C'>;
}

const ACCEPTED = 'fabric:accepted_attachments_v1';

/** The channel that carries values. */
export const SYNC_CHANNEL: Identifier = 'fabric:attachment_sync_v1';

let payloads: SyncPayloads | undefined;

/** The channels, which are registered at first use. */
export function syncPayloads(): SyncPayloads {
  payloads ??= Scope.detached(() => ({
    request: PayloadTypeRegistry.configurationS2C().register(ACCEPTED, PacketCodecs.unit()),
    accepted: PayloadTypeRegistry.configurationC2S().register(
      ACCEPTED,
      PacketCodecs.list(PacketCodecs.IDENTIFIER, 8192),
    ),
    changes: PayloadTypeRegistry.playS2C().registerLarge(
      SYNC_CHANNEL,
      PacketCodecs.REMAINING_BYTES,
      HIGHEST_MAX_DATA_BYTES + 1024,
    ),
  }));
  return payloads;
}
