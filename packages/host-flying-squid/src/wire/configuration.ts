import { registryPackets } from './registries.js';
import { tagsPacket } from './tags.js';

/** What a client needs of the game's data before it can play. */
export function configurationPackets(hasCorePack: boolean): (readonly [name: string, fields: object])[] {
  return [
    ['feature_flags', { features: ['minecraft:vanilla'] }],
    ...registryPackets(hasCorePack).map((fields) => ['registry_data', fields] as const),
    ['tags', tagsPacket()],
  ];
}
