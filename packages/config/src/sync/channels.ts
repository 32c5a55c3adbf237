import type { PayloadType } from '@twillmc/networking';

/** The synced options of one config: a JSON object of values by path. */
export interface SyncPayload {
  readonly id: string;
  readonly json: string;
}

/** The channel `twill:config` in both phases. */
export interface SyncChannels {
  readonly configuration: PayloadType<SyncPayload, 'configuration', 'S2C'>;
  readonly play: PayloadType<SyncPayload, 'play', 'S2C'>;
}
