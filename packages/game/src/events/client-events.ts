import type { BlockPos, Vec3 } from '@twillmc/core';
import type { ClientPlayerEntity } from '../entities/client-player-entity.js';
import type { Entity } from '../entities/entity.js';
import type { MinecraftClient } from '../minecraft-client.js';
import type { BlockEntity } from '../world/block-entity.js';
import type { BlockState } from '../world/block-state.js';
import type { Chunk } from '../world/chunk.js';
import type { ClientWorld } from '../world/client-world.js';
import type { PlayedSound, SpawnedParticles } from '../world/sounds-and-particles.js';
import { notification } from './notification.js';

/**
 * A client starts or stops.
 *
 * @example
 * ClientLifecycleEvents.CLIENT_STOPPING.register((client) => console.log(`Played for ${client.ticks} ticks`));
 */
export const ClientLifecycleEvents = {
  /** Its mods are loaded, and it has not joined yet. */
  CLIENT_STARTED: /* @__PURE__ */ notification<[client: MinecraftClient]>('ClientLifecycleEvents.CLIENT_STARTED'),
  /** Its connection has ended. */
  CLIENT_STOPPING: /* @__PURE__ */ notification<[client: MinecraftClient]>('ClientLifecycleEvents.CLIENT_STOPPING'),
} as const;

/**
 * The steps of a client tick, which come 20 times a second.
 *
 * @example
 * ClientTickEvents.END_CLIENT_TICK.register((client) => {
 *   if (client.player && client.player.foodLevel < 6) client.showMessage('Eat something', true);
 * });
 */
export const ClientTickEvents = {
  /** At the start of a tick. */
  START_CLIENT_TICK: /* @__PURE__ */ notification<[client: MinecraftClient]>('ClientTickEvents.START_CLIENT_TICK'),
  /** At the end of a tick. */
  END_CLIENT_TICK: /* @__PURE__ */ notification<[client: MinecraftClient]>('ClientTickEvents.END_CLIENT_TICK'),
} as const;

/**
 * The world of a client.
 *
 * @example
 * ClientWorldEvents.SOUND_PLAYED.register((world, sound) => console.log(`Heard ${sound.id} in ${world.id}`));
 */
export const ClientWorldEvents = {
  /** Its player entered a world: on joining, and on each change of dimension. */
  AFTER_CLIENT_WORLD_CHANGE: /* @__PURE__ */ notification<[client: MinecraftClient, world: ClientWorld]>(
    'ClientWorldEvents.AFTER_CLIENT_WORLD_CHANGE',
  ),
  /** The server has played a sound. */
  SOUND_PLAYED: /* @__PURE__ */ notification<[world: ClientWorld, sound: PlayedSound]>(
    'ClientWorldEvents.SOUND_PLAYED',
  ),
  /** The server has shown particles. */
  PARTICLES_SPAWNED: /* @__PURE__ */ notification<[world: ClientWorld, particles: SpawnedParticles]>(
    'ClientWorldEvents.PARTICLES_SPAWNED',
  ),
} as const;

/**
 * A client's own player.
 *
 * @example
 * ClientPlayerEvents.COPY_FROM.register((oldPlayer, newPlayer, alive) => {
 *   if (!alive) console.log('Died at', oldPlayer.blockPos);
 * });
 */
export const ClientPlayerEvents = {
  /** The player object is being replaced: after a death, or with `alive` on a change of world. */
  COPY_FROM:
    /* @__PURE__ */ notification<[oldPlayer: ClientPlayerEntity, newPlayer: ClientPlayerEntity, alive: boolean]>(
      'ClientPlayerEvents.COPY_FROM',
    ),
  /** The server has thrown them, as by a blow. `velocity` is in blocks a tick, and moving them is up to the client. */
  VELOCITY_SET: /* @__PURE__ */ notification<[player: ClientPlayerEntity, velocity: Vec3]>(
    'ClientPlayerEvents.VELOCITY_SET',
  ),
} as const;

/**
 * Chunks of a client coming and going.
 *
 * @example
 * ClientChunkEvents.CHUNK_LOAD.register((world, chunk) => console.log(`Got chunk ${chunk.pos.x}, ${chunk.pos.z}`));
 */
export const ClientChunkEvents = {
  /** A chunk arrived. */
  CHUNK_LOAD:
    /* @__PURE__ */ notification<[world: ClientWorld, chunk: Chunk<ClientWorld>]>('ClientChunkEvents.CHUNK_LOAD'),
  /** A chunk is about to be forgotten. */
  CHUNK_UNLOAD: /* @__PURE__ */ notification<[world: ClientWorld, chunk: Chunk<ClientWorld>]>(
    'ClientChunkEvents.CHUNK_UNLOAD',
  ),
} as const;

/**
 * Changes to the blocks of a client.
 *
 * @example
 * ClientBlockEvents.BLOCK_CHANGED.register((world, pos, previous, state) => console.log(pos, `is ${state}`));
 */
export const ClientBlockEvents = {
  /** The server changed a block in a chunk that the client has. */
  BLOCK_CHANGED: /* @__PURE__ */ notification<
    [world: ClientWorld, pos: BlockPos, previous: BlockState, state: BlockState]
  >('ClientBlockEvents.BLOCK_CHANGED'),
} as const;

/**
 * Block entities of a client coming and going.
 *
 * @example
 * ClientBlockEntityEvents.BLOCK_ENTITY_LOAD.register(({ type, pos }) => console.log(type.id, pos));
 */
export const ClientBlockEntityEvents = {
  /** Its block or its chunk arrived. */
  BLOCK_ENTITY_LOAD: /* @__PURE__ */ notification<[blockEntity: BlockEntity<ClientWorld>, world: ClientWorld]>(
    'ClientBlockEntityEvents.BLOCK_ENTITY_LOAD',
  ),
  /** Its block was replaced or its chunk is being forgotten. */
  BLOCK_ENTITY_UNLOAD: /* @__PURE__ */ notification<[blockEntity: BlockEntity<ClientWorld>, world: ClientWorld]>(
    'ClientBlockEntityEvents.BLOCK_ENTITY_UNLOAD',
  ),
} as const;

/**
 * Entities of a client coming and going, its own player included.
 *
 * @example
 * ClientEntityEvents.ENTITY_LOAD.register((entity, world) => {
 *   if (entity.type === 'minecraft:creeper') world.client.showMessage('A creeper is near');
 * });
 */
export const ClientEntityEvents = {
  /** It came into range. */
  ENTITY_LOAD: /* @__PURE__ */ notification<[entity: Entity, world: ClientWorld]>('ClientEntityEvents.ENTITY_LOAD'),
  /** It is gone, or out of range. */
  ENTITY_UNLOAD: /* @__PURE__ */ notification<[entity: Entity, world: ClientWorld]>('ClientEntityEvents.ENTITY_UNLOAD'),
} as const;
