import type { BlockPos, ChunkPos, Identifier, Vec3 } from '@twillmc/core';
import type { ServerEntity } from '../entities/entity.js';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { HostEvents } from '../hosting/host-events.js';
import type { ItemStack } from '../items/item-stack.js';
import type { MinecraftServer } from '../minecraft-server.js';
import type { BlockState } from './block-state.js';
import type { Chunk } from './chunk.js';
import { World } from './world.js';

/** A dimension as the server has it. */
export abstract class ServerWorld extends World {
  readonly isClient = false;
  abstract readonly server: MinecraftServer;
  readonly entities: ReadonlyMap<number, ServerEntity> = new Map();
  /** Where new players appear. */
  abstract readonly spawnPos: BlockPos;

  /** The players in this world. */
  get players(): ServerPlayerEntity[] {
    return this.server.players.filter((player) => player.world === this);
  }

  /** Places a block and tells the players who see it. Returns `false`, and does nothing, if `pos` is not loaded. */
  abstract setBlockState(pos: BlockPos, state: BlockState): boolean;

  /** Loads a chunk and keeps it loaded, with or without players near, until the result is disposed. */
  abstract forceChunk(pos: ChunkPos): Promise<ChunkTicket>;

  /** Adds an entity. Throws `CHUNK_NOT_LOADED` if `pos` is not in a loaded chunk. */
  abstract spawnEntity(type: Identifier, pos: Vec3): ServerEntity;

  /** Adds an item entity, which players can pick up. Throws `CHUNK_NOT_LOADED` if `pos` is not in a loaded chunk. */
  abstract dropStack(pos: Vec3, stack: ItemStack): ServerEntity;

  /** Has the world's own data saved soon. Needed only after changing a mutable value in place. */
  markDirty(): void {
    HostEvents.MARKED_DIRTY.invoker()(this);
  }
}

/** Keeps a chunk loaded until it is disposed, or the mod that asked for it is unloaded. */
export interface ChunkTicket extends Disposable {
  readonly chunk: Chunk<ServerWorld>;
  dispose(): void;
}
