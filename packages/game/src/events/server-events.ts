import type { BlockPos } from '@twillmc/core';
import type { ServerEntity } from '../entities/entity.js';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { MinecraftServer } from '../minecraft-server.js';
import type { BlockEntity } from '../world/block-entity.js';
import type { BlockState } from '../world/block-state.js';
import type { Chunk } from '../world/chunk.js';
import type { ServerWorld } from '../world/server-world.js';
import { awaitedNotification, notification } from './notification.js';

/**
 * A server starts or stops.
 *
 * @example
 * ServerLifecycleEvents.SERVER_STARTED.register((server) => console.log(`Running ${server.minecraftVersion}`));
 */
export const ServerLifecycleEvents = {
  /**
   * Its saved data is read, but no chunk is loaded and nobody can join. It waits up to 60 s for a listener that is
   * async.
   *
   * @example
   * ServerLifecycleEvents.SERVER_STARTING.register(async (server) => {
   *   const bytes = await server.files.read('rules.txt');
   *   if (bytes) console.log(new TextDecoder().decode(bytes));
   * });
   */
  SERVER_STARTING: /* @__PURE__ */ awaitedNotification<[server: MinecraftServer]>(
    'ServerLifecycleEvents.SERVER_STARTING',
    60_000,
  ),
  /** It is about to run its first tick. */
  SERVER_STARTED: /* @__PURE__ */ notification<[server: MinecraftServer]>('ServerLifecycleEvents.SERVER_STARTED'),
  /**
   * It is about to disconnect its players and save. It waits up to 15 s for a listener that is async.
   *
   * @example
   * ServerLifecycleEvents.SERVER_STOPPING.register((server) => server.files.write('ticks.txt', `${server.ticks}`));
   */
  SERVER_STOPPING: /* @__PURE__ */ awaitedNotification<[server: MinecraftServer]>(
    'ServerLifecycleEvents.SERVER_STOPPING',
    15_000,
  ),
  /** It has saved and stopped. */
  SERVER_STOPPED: /* @__PURE__ */ notification<[server: MinecraftServer]>('ServerLifecycleEvents.SERVER_STOPPED'),
} as const;

/**
 * The steps of a server tick, which come 20 times a second.
 *
 * @example
 * ServerTickEvents.END_SERVER_TICK.register((server) => {
 *   if (server.ticks % 20 === 0) for (const player of server.players) player.heal(1);
 * });
 */
export const ServerTickEvents = {
  /** Before any world ticks. */
  START_SERVER_TICK: /* @__PURE__ */ notification<[server: MinecraftServer]>('ServerTickEvents.START_SERVER_TICK'),
  /** Before a world ticks. */
  START_WORLD_TICK: /* @__PURE__ */ notification<[world: ServerWorld]>('ServerTickEvents.START_WORLD_TICK'),
  /** After a world ticked. */
  END_WORLD_TICK: /* @__PURE__ */ notification<[world: ServerWorld]>('ServerTickEvents.END_WORLD_TICK'),
  /** After every world ticked. */
  END_SERVER_TICK: /* @__PURE__ */ notification<[server: MinecraftServer]>('ServerTickEvents.END_SERVER_TICK'),
} as const;

/**
 * Worlds of a server coming and going.
 *
 * @example
 * ServerWorldEvents.LOAD.register((server, world) => console.log(`Loaded ${world.id}`));
 */
export const ServerWorldEvents = {
  /** A world is ready, with its saved data, before any of its chunks. */
  LOAD: /* @__PURE__ */ notification<[server: MinecraftServer, world: ServerWorld]>('ServerWorldEvents.LOAD'),
  /** The server is stopping, and the world has no chunks left. */
  UNLOAD: /* @__PURE__ */ notification<[server: MinecraftServer, world: ServerWorld]>('ServerWorldEvents.UNLOAD'),
} as const;

/**
 * Chunks of a server coming and going.
 *
 * @example
 * ServerChunkEvents.CHUNK_LOAD.register((world, chunk) => console.log(`${chunk.blockEntities.size} block entities`));
 */
export const ServerChunkEvents = {
  /** A chunk joined its world, with its saved data. */
  CHUNK_LOAD:
    /* @__PURE__ */ notification<[world: ServerWorld, chunk: Chunk<ServerWorld>]>('ServerChunkEvents.CHUNK_LOAD'),
  /** A chunk is about to leave its world. Changes made now are still saved. */
  CHUNK_UNLOAD: /* @__PURE__ */ notification<[world: ServerWorld, chunk: Chunk<ServerWorld>]>(
    'ServerChunkEvents.CHUNK_UNLOAD',
  ),
} as const;

/**
 * Changes to the blocks of a server.
 *
 * @example
 * ServerBlockEvents.BLOCK_CHANGED.register((world, pos, previous, state) => {
 *   if (state.isOf('minecraft:fire')) world.setBlockState(pos, BlockState.AIR);
 * });
 */
export const ServerBlockEvents = {
  /** A block was placed, broken or changed. */
  BLOCK_CHANGED: /* @__PURE__ */ notification<
    [world: ServerWorld, pos: BlockPos, previous: BlockState, state: BlockState]
  >('ServerBlockEvents.BLOCK_CHANGED'),
  /** The block at `source`, which is beside `pos`, has changed, or has had `updateNeighbors` called for it. */
  NEIGHBOR_UPDATE: /* @__PURE__ */ notification<[world: ServerWorld, pos: BlockPos, source: BlockPos]>(
    'ServerBlockEvents.NEIGHBOR_UPDATE',
  ),
} as const;

/**
 * Block entities of a server coming and going.
 *
 * @example
 * const loaded = new Set<BlockEntity>();
 * ServerBlockEntityEvents.BLOCK_ENTITY_LOAD.register((blockEntity) => loaded.add(blockEntity));
 * ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD.register((blockEntity) => loaded.delete(blockEntity));
 */
export const ServerBlockEntityEvents = {
  /** Its block was placed or its chunk was loaded. */
  BLOCK_ENTITY_LOAD: /* @__PURE__ */ notification<[blockEntity: BlockEntity<ServerWorld>, world: ServerWorld]>(
    'ServerBlockEntityEvents.BLOCK_ENTITY_LOAD',
  ),
  /** Its block was replaced or its chunk is unloading. */
  BLOCK_ENTITY_UNLOAD: /* @__PURE__ */ notification<[blockEntity: BlockEntity<ServerWorld>, world: ServerWorld]>(
    'ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD',
  ),
} as const;

/**
 * Entities of a server coming and going, players included.
 *
 * @example
 * ServerEntityEvents.ENTITY_LOAD.register((entity) => {
 *   if (entity.type === 'minecraft:zombie') entity.setMaxHealth(40);
 * });
 */
export const ServerEntityEvents = {
  /** It entered a world: it spawned, was loaded or came from another. */
  ENTITY_LOAD: /* @__PURE__ */ notification<[entity: ServerEntity, world: ServerWorld]>(
    'ServerEntityEvents.ENTITY_LOAD',
  ),
  /** It left a world. */
  ENTITY_UNLOAD: /* @__PURE__ */ notification<[entity: ServerEntity, world: ServerWorld]>(
    'ServerEntityEvents.ENTITY_UNLOAD',
  ),
} as const;

/**
 * Travel between worlds.
 *
 * @example
 * ServerEntityWorldChangeEvents.AFTER_PLAYER_CHANGE_WORLD.register((player, origin, destination) => {
 *   Title.show(player, destination.id);
 * });
 */
export const ServerEntityWorldChangeEvents = {
  /** A player arrived, other than by respawning. The player object stays the same. */
  AFTER_PLAYER_CHANGE_WORLD: /* @__PURE__ */ notification<
    [player: ServerPlayerEntity, origin: ServerWorld, destination: ServerWorld]
  >('ServerEntityWorldChangeEvents.AFTER_PLAYER_CHANGE_WORLD'),
  /** Any other entity arrived. The game makes a copy of it; in Twill both are the same object. */
  AFTER_ENTITY_CHANGE_WORLD: /* @__PURE__ */ notification<
    [originalEntity: ServerEntity, newEntity: ServerEntity, origin: ServerWorld, destination: ServerWorld]
  >('ServerEntityWorldChangeEvents.AFTER_ENTITY_CHANGE_WORLD'),
} as const;

/**
 * An entity is sent to a player's client, or taken from it.
 *
 * @example
 * EntityTrackingEvents.START_TRACKING.register((entity, player) => console.log(`${player.name} sees ${entity.type}`));
 */
export const EntityTrackingEvents = {
  /** The entity was sent to the player, so payloads about it can follow. */
  START_TRACKING: /* @__PURE__ */ notification<[entity: ServerEntity, player: ServerPlayerEntity]>(
    'EntityTrackingEvents.START_TRACKING',
  ),
  /** The player no longer has the entity. */
  STOP_TRACKING: /* @__PURE__ */ notification<[entity: ServerEntity, player: ServerPlayerEntity]>(
    'EntityTrackingEvents.STOP_TRACKING',
  ),
} as const;

/**
 * A chunk is sent to a player's client, or taken from it.
 *
 * @example
 * ChunkTrackingEvents.START_TRACKING.register((chunk, player) => console.log(player.name, 'sees', chunk.pos));
 */
export const ChunkTrackingEvents = {
  /** The chunk was sent to the player, so payloads about it can follow. */
  START_TRACKING: /* @__PURE__ */ notification<[chunk: Chunk<ServerWorld>, player: ServerPlayerEntity]>(
    'ChunkTrackingEvents.START_TRACKING',
  ),
  /** The player no longer has the chunk. */
  STOP_TRACKING: /* @__PURE__ */ notification<[chunk: Chunk<ServerWorld>, player: ServerPlayerEntity]>(
    'ChunkTrackingEvents.STOP_TRACKING',
  ),
} as const;
