import { BlockPos, ChunkPos } from '@twillmc/core';
import { type Entity, ServerEntity } from '../entities/entity.js';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import {
  ClientBlockEntityEvents,
  ClientBlockEvents,
  ClientChunkEvents,
  ClientEntityEvents,
} from '../events/client-events.js';
import type { Notification } from '../events/notification.js';
import {
  ChunkTrackingEvents,
  EntityTrackingEvents,
  ServerBlockEntityEvents,
  ServerBlockEvents,
  ServerChunkEvents,
  ServerEntityEvents,
} from '../events/server-events.js';
import { BlockEntity } from '../world/block-entity.js';
import { BlockEntityType } from '../world/block-entity-type.js';
import type { BlockState } from '../world/block-state.js';
import { Chunk } from '../world/chunk.js';
import { ServerWorld } from '../world/server-world.js';
import type { World } from '../world/world.js';
import { writable } from './writable.js';

/** The events that both sides have. They are chosen by a world's side, so each only ever gets that side's world. */
interface SideEvents {
  CHUNK_LOAD: Notification<[World, Chunk]>;
  CHUNK_UNLOAD: Notification<[World, Chunk]>;
  BLOCK_CHANGED: Notification<[World, BlockPos, BlockState, BlockState]>;
  BLOCK_ENTITY_LOAD: Notification<[BlockEntity, World]>;
  BLOCK_ENTITY_UNLOAD: Notification<[BlockEntity, World]>;
  ENTITY_LOAD: Notification<[Entity, World]>;
  ENTITY_UNLOAD: Notification<[Entity, World]>;
}

const SERVER = { ...ServerChunkEvents, ...ServerBlockEvents, ...ServerBlockEntityEvents, ...ServerEntityEvents };
const CLIENT = { ...ClientChunkEvents, ...ClientBlockEvents, ...ClientBlockEntityEvents, ...ClientEntityEvents };

function eventsOf(world: World): SideEvents {
  return (world.isClient ? CLIENT : SERVER) as unknown as SideEvents;
}

function bumpRevision(chunk: Chunk): void {
  // Wrapping keeps it a small integer, which is the fastest to compare.
  writable(chunk).revision = (chunk.revision + 1) & 0x3fffffff;
}

function unloadBlockEntity(blockEntity: BlockEntity): void {
  writable(blockEntity).removed = true;
  eventsOf(blockEntity.world).BLOCK_ENTITY_UNLOAD.invoker()(blockEntity, blockEntity.world);
}

function dropContents({ inventory, world, pos }: BlockEntity): void {
  if (!inventory || !(world instanceof ServerWorld)) return;
  for (let slot = 0; slot < inventory.size; slot++) {
    const stack = inventory.getStack(slot);
    if (stack.isEmpty) continue;
    inventory.setStack(slot, stack.withCount(0));
    world.dropStack({ x: pos.x + 0.5, y: pos.y + 0.5, z: pos.z + 0.5 }, stack);
  }
}

/** Something that a server sends to the players near it. */
export type Trackable = ServerEntity | Chunk<ServerWorld>;

/**
 * What a host calls as its worlds change, on either side. Each keeps the model up to date and fires the mods' events.
 */
export const WorldHost = {
  /** Gives a chunk the block entity for `state` at `pos`, unless it has it or the block has none. No event fires. */
  createBlockEntity<W extends World>(chunk: Chunk<W>, pos: BlockPos, state: BlockState): BlockEntity<W> | undefined {
    const type = BlockEntityType.forBlock(state.block);
    if (!type) return undefined;
    const existing = chunk.blockEntities.get(BlockPos.key(pos));
    const blockEntity = existing?.type === type ? existing : new BlockEntity(type, chunk, pos);
    writable(chunk).blockEntities.set(BlockPos.key(pos), blockEntity);
    bumpRevision(chunk);
    return blockEntity;
  },

  /** A chunk is ready, with its blocks and block entities. */
  addChunk(chunk: Chunk): void {
    const { world } = chunk;
    writable(world).chunks.set(ChunkPos.key(chunk.pos), chunk);
    for (const blockEntity of [...chunk.blockEntities.values()]) {
      if (!blockEntity.removed) eventsOf(world).BLOCK_ENTITY_LOAD.invoker()(blockEntity, world);
    }
    eventsOf(world).CHUNK_LOAD.invoker()(world, chunk);
  },

  /** A chunk unloads. It keeps its block entities, so that it can be saved afterwards. */
  removeChunk(chunk: Chunk): void {
    const { world } = chunk;
    if (!chunk.loaded) return;
    for (const player of [...chunk.watchers]) WorldHost.stopTracking(chunk as Chunk<ServerWorld>, player);
    eventsOf(world).CHUNK_UNLOAD.invoker()(world, chunk);
    writable(world).chunks.delete(ChunkPos.key(chunk.pos));
    bumpRevision(chunk);
    for (const blockEntity of chunk.blockEntities.values()) unloadBlockEntity(blockEntity);
  },

  /** A block was changed, and its watchers were told. A container that is replaced drops its items. */
  blockChanged(world: World, pos: BlockPos, previous: BlockState, state: BlockState): void {
    const chunk = world.getChunk(ChunkPos.containing(pos));
    if (!chunk || previous === state) return;
    bumpRevision(chunk);
    const old = chunk.blockEntities.get(BlockPos.key(pos));
    const current = WorldHost.createBlockEntity(chunk, pos, state);
    if (old && old !== current) {
      if (!current) writable(chunk).blockEntities.delete(BlockPos.key(pos));
      dropContents(old);
      unloadBlockEntity(old);
    }
    if (old !== current) chunk.markDirty();
    if (current && old !== current && !current.removed) eventsOf(world).BLOCK_ENTITY_LOAD.invoker()(current, world);
    eventsOf(world).BLOCK_CHANGED.invoker()(world, pos, previous, state);
  },

  /** An entity enters `entity.world`. */
  addEntity(entity: Entity): void {
    writable(entity.world).entities.set(entity.id, entity);
    eventsOf(entity.world).ENTITY_LOAD.invoker()(entity, entity.world);
  },

  /** An entity leaves `entity.world`. Its watchers stop tracking it. */
  removeEntity(entity: Entity): void {
    if (entity.removed) return;
    writable(entity.world).entities.delete(entity.id);
    if (entity instanceof ServerEntity) {
      for (const player of [...entity.watchers]) WorldHost.stopTracking(entity, player);
    }
    eventsOf(entity.world).ENTITY_UNLOAD.invoker()(entity, entity.world);
  },

  /** An entity or a chunk was sent to a player. */
  startTracking(target: Trackable, player: ServerPlayerEntity): void {
    if (target.watchers.has(player)) return;
    writable(target).watchers.add(player);
    if (target instanceof Chunk) ChunkTrackingEvents.START_TRACKING.invoker()(target, player);
    else EntityTrackingEvents.START_TRACKING.invoker()(target, player);
  },

  /** A player no longer has an entity or a chunk. */
  stopTracking(target: Trackable, player: ServerPlayerEntity): void {
    if (!target.watchers.has(player)) return;
    writable(target).watchers.delete(player);
    if (target instanceof Chunk) ChunkTrackingEvents.STOP_TRACKING.invoker()(target, player);
    else EntityTrackingEvents.STOP_TRACKING.invoker()(target, player);
  },
};
