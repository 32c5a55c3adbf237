import { TwillError } from '@twillmc/core';
import { findProfile, PROFILES } from '@twillmc/networking/internal';
import minecraftData from 'minecraft-data';
import type { Client } from 'minecraft-protocol';

/** The protocol number that a client speaks. */
export function protocolOfClient(client: Client): number {
  return minecraftData(client.version).version.version as number;
}

/** Why Twill leaves a client as it is, if it does not know its version. */
export function unsupportedVersion(client: Client): TwillError | undefined {
  if (findProfile(protocolOfClient(client))) return undefined;
  const known = `It speaks ${PROFILES[0]?.version} to ${PROFILES.at(-1)?.version}`;
  const message = `Twill does not speak Minecraft ${client.version}. ${known}. The client goes on without Twill`;
  return new TwillError('UNSUPPORTED_VERSION', message);
}
