import type { BlockPos, ChunkPos, Identifier } from '@twillmc/core';
import { BlockState } from '../world/block-state.js';

/**
 * Fills a chunk that has no saved blocks, by calling `place` with positions in the world. Those outside the chunk are
 * ignored, so one function can draw a whole scene for every chunk. Players appear above 0, 0: in the sandbox, standing on y = 63.
 */
export type Terrain = (place: (pos: BlockPos, state: BlockState) => void, chunk: ChunkPos, world: Identifier) => void;

const GROUND: Readonly<Record<string, Identifier>> = {
  'minecraft:the_nether': 'minecraft:netherrack',
  'minecraft:the_end': 'minecraft:end_stone',
};

/** One layer of ground at y = 63. */
export const flatTerrain: Terrain = (place, chunk, world) => {
  const ground = BlockState.of(GROUND[world] ?? 'minecraft:grass_block');
  for (let i = 0; i < 256; i++) place({ x: chunk.x * 16 + (i & 15), y: 63, z: chunk.z * 16 + (i >> 4) }, ground);
};
