import { type PacketCodec, PacketCodecs } from '@twillmc/codec';
import type { Identifier } from '@twillmc/core';
import { MAX_CHANNELS } from './sizes.js';

/** The one version of the `c:` channels, which Fabric shares with other loaders. */
export const COMMON_VERSION = 1;

/** The body of `c:register`. */
export interface CommonRegistration {
  readonly version: number;
  readonly phase: string;
  readonly channels: readonly Identifier[];
}

/** The codec of `c:version`. */
export const COMMON_VERSIONS: PacketCodec<readonly number[]> = /* @__PURE__ */ PacketCodecs.list(
  PacketCodecs.VAR_INT,
  256,
);

/** The codec of `c:register`. */
export const COMMON_REGISTRATION: PacketCodec<CommonRegistration> = /* @__PURE__ */ PacketCodecs.object({
  version: PacketCodecs.VAR_INT,
  phase: /* @__PURE__ */ PacketCodecs.string(64),
  channels: /* @__PURE__ */ PacketCodecs.list(PacketCodecs.IDENTIFIER, MAX_CHANNELS),
});

/** The id of the `ping` that opens Fabric's configuration. */
export const FABRIC_PING_ID = 0xfab71c;

/** The channel on which a server names its software. */
export const BRAND: Identifier = 'minecraft:brand';
