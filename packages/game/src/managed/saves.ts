import type { NbtCompound, NbtElement } from '@twillmc/codec';
import type { BlockPos, Identifier, Vec3 } from '@twillmc/core';
import type { Entity, ServerEntity } from '../entities/entity.js';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { BlockState } from '../world/block-state.js';
import type { Chunk } from '../world/chunk.js';
import type { ServerWorld } from '../world/server-world.js';

// `attachments` does the saving, but builds on this package. These are the parts of its classes that are needed here.

/** What an entity is made from. */
export type EntityData = Pick<Entity, 'uuid' | 'type' | 'pos' | 'yaw' | 'pitch' | 'stack'>;

/** A `ChunkSave`. */
export interface SavedChunk {
  readHostTag<T>(key: string, read: (tag: NbtElement) => T): T | undefined;
  restore(contents: {
    getBlockState(pos: BlockPos): BlockState;
    createEntity(saved: EntityData): ServerEntity | undefined;
    entities(): Iterable<ServerEntity>;
    hostTags(): Record<string, NbtElement>;
  }): ServerEntity[];
  close(): void;
}

/** A `PlayerSave`. */
export interface SavedPlayer {
  readonly data: NbtCompound;
  readonly location: { world: Identifier | undefined; pos: Vec3; yaw: number; pitch: number } | undefined;
  restore(player: ServerPlayerEntity, hostTags: (player: ServerPlayerEntity) => Record<string, NbtElement>): void;
  setPlayer(player: ServerPlayerEntity): void;
  close(): void;
}

/** A `ServerSaves`. */
export interface SavedServer {
  load(): Promise<void>;
  openChunk(chunk: Chunk<ServerWorld>, signal: AbortSignal): Promise<SavedChunk>;
  flush(): Promise<void>;
  close(): Promise<void>;
}
