import type { BlockPos, ChunkPos, Identifier } from '@twillmc/core';
import type { BlockState } from '../world/block-state.js';

/**
 * Fills a chunk that has no saved blocks, by calling `place` with positions in the world. Those outside the chunk are
 * ignored, so one function can draw a whole scene for every chunk. Players appear above 0, 0: in the sandbox, standing
 * on y = 63.
 */
export type Terrain = (place: (pos: BlockPos, state: BlockState) => void, chunk: ChunkPos, world: Identifier) => void;
