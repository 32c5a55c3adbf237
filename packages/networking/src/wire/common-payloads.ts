import { type PacketCodec, PacketCodecs } from '@twillmc/codec';
import type { Identifier } from '@twillmc/core';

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
export function commonRegistration(maxChannels: number): PacketCodec<CommonRegistration> {
  return PacketCodecs.object({
    version: PacketCodecs.VAR_INT,
    phase: PacketCodecs.string(64),
    channels: identifierList(maxChannels),
  });
}

/** Channels with their count before them. */
export function identifierList(maxChannels: number): PacketCodec<readonly Identifier[]> {
  return PacketCodecs.list(PacketCodecs.IDENTIFIER, Math.min(Math.floor(maxChannels), 2 ** 31 - 1));
}

/** The login query by which each end declares its play channels, where there is no configuration phase. */
export const EARLY_REGISTRATION: Identifier = 'fabric-networking-api-v1:early_registration';

/** The id of the `ping` that opens Fabric's configuration. */
export const FABRIC_PING_ID = 0xfab71c;

/** The channel on which a server names its software. */
export const BRAND: Identifier = 'minecraft:brand';
