import type { MinecraftServer } from '@twillmc/game';
import { tagsPacket } from '../data/tags-packet.js';
import { registryPackets } from './registries.js';

/** What a client needs of the game's data before it can play. */
export function configurationPackets(
  hasCorePack: boolean,
  server: MinecraftServer,
): (readonly [name: string, fields: object])[] {
  return [
    ['feature_flags', { features: ['minecraft:vanilla'] }],
    ...registryPackets(hasCorePack).map((fields) => ['registry_data', fields] as const),
    ['tags', tagsPacket(server)],
  ];
}
