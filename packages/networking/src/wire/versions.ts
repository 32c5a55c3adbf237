import { TwillError } from '@twillmc/core';

/** The versions of the game whose Fabric protocol Twill speaks. */
export type MinecraftVersion = '1.21.1' | '1.21.4' | '1.21.11' | '26.1';

/** The direction of a payload: to the client, or to the server. */
export type Flow = 'S2C' | 'C2S';

/** The phases in which payloads travel on declared channels. */
export type ChannelPhase = 'configuration' | 'play';

/** What differs between the versions. */
export interface VersionProfile {
  readonly version: MinecraftVersion;
  readonly protocol: number;
  /** The packet ids of `custom_payload` in play. */
  readonly playPayloadId: Readonly<Record<Flow, number>>;
  /** Whether `fabric:split` exists. Registry sync became a single payload with it. */
  readonly split: boolean;
  /** Whether a synced registry can be optional. The others then shut out a client without registry sync. */
  readonly registryFlags: boolean;
}

const PROFILES: readonly VersionProfile[] = [
  { version: '1.21.1', protocol: 767, playPayloadId: { S2C: 0x19, C2S: 0x12 }, split: false, registryFlags: false },
  { version: '1.21.4', protocol: 769, playPayloadId: { S2C: 0x19, C2S: 0x14 }, split: false, registryFlags: true },
  { version: '1.21.11', protocol: 774, playPayloadId: { S2C: 0x18, C2S: 0x15 }, split: true, registryFlags: true },
  { version: '26.1', protocol: 775, playPayloadId: { S2C: 0x18, C2S: 0x16 }, split: true, registryFlags: true },
];

/** The profile of a version, given by name or protocol number. */
export function profileOf(version: string | number): VersionProfile {
  const profile = PROFILES.find((candidate) => candidate.version === version || candidate.protocol === version);
  if (profile) return profile;
  const asked = typeof version === 'number' ? `protocol ${version}` : `Minecraft ${version}`;
  const known = PROFILES.map((candidate) => candidate.version).join(', ');
  throw new TwillError('UNSUPPORTED_VERSION', `Twill does not speak ${asked}. It speaks ${known}`);
}

/** The version with this name or protocol number. Throws `UNSUPPORTED_VERSION`, listing those that Twill speaks. */
export function resolveVersion(nameOrProtocol: string | number): MinecraftVersion {
  return profileOf(nameOrProtocol).version;
}

/** The protocol number of a version. */
export function protocolOf(version: string): number {
  return profileOf(version).protocol;
}

/** The packet id of `custom_payload`. */
export function payloadPacketId(profile: VersionProfile, phase: ChannelPhase, flow: Flow): number {
  if (phase === 'play') return profile.playPayloadId[flow];
  return flow === 'S2C' ? 0x01 : 0x02;
}
