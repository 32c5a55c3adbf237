import { BlockPos, ChunkPos, type Identifier } from '@twillmc/core';
import type { Entity } from '../entities/entity.js';
import type { BlockEntity } from './block-entity.js';
import type { BlockState } from './block-state.js';
import type { Chunk } from './chunk.js';

/** Anything that blocks can be read from. */
export interface BlockView {
  /** The block at `pos`: air where nothing is loaded. It must not keep `pos`, which callers may reuse. */
  getBlockState(pos: BlockPos): BlockState;
}

/** A dimension, on a server or on a client. */
export abstract class World implements BlockView {
  /** Such as `minecraft:overworld`. */
  abstract readonly id: Identifier;
  /** Whether this is a client's copy. */
  abstract readonly isClient: boolean;
  /** The y of the lowest block. */
  abstract readonly bottomY: number;
  /** How many blocks high it is. */
  abstract readonly height: number;
  /** The loaded chunks, by `ChunkPos.key`. */
  readonly chunks: ReadonlyMap<number, Chunk<this>> = new Map();
  /** The loaded entities, players included, by network id. */
  abstract readonly entities: ReadonlyMap<number, Entity>;

  /** The block at `pos`: air where nothing is loaded. */
  abstract getBlockState(pos: BlockPos): BlockState;

  /** The chunk at `pos`, if it is loaded. */
  getChunk(pos: ChunkPos): Chunk<this> | undefined {
    return this.chunks.get(ChunkPos.key(pos));
  }

  /** Whether `pos` is within the world's height and in a loaded chunk. */
  isPosLoaded(pos: BlockPos): boolean {
    const inHeight = pos.y >= this.bottomY && pos.y < this.bottomY + this.height;
    return inHeight && this.getChunk(ChunkPos.containing(pos)) !== undefined;
  }

  /** The block entity at `pos`, if there is one and it is loaded. */
  getBlockEntity(pos: BlockPos): BlockEntity<this> | undefined {
    return this.getChunk(ChunkPos.containing(pos))?.blockEntities.get(BlockPos.key(pos));
  }
}
