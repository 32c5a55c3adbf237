import type { Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { Terrain } from '@twillmc/game/host';

const GROUND: Readonly<Record<string, Identifier>> = {
  'minecraft:the_nether': 'minecraft:netherrack',
  'minecraft:the_end': 'minecraft:end_stone',
};

/** One layer of ground at y = 63. */
export const flatTerrain: Terrain = (place, chunk, world) => {
  const ground = BlockState.of(GROUND[world] ?? 'minecraft:grass_block');
  for (let i = 0; i < 256; i++) place({ x: chunk.x * 16 + (i & 15), y: 63, z: chunk.z * 16 + (i >> 4) }, ground);
};
