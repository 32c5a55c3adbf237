import type { Scope } from '@twillmc/core';
import { DataPacks } from '@twillmc/data-packs';
import {
  type MinecraftServer,
  ServerBlockEntityEvents,
  ServerChunkEvents,
  ServerEntityEvents,
  ServerLifecycleEvents,
  ServerPlayerEvents,
  ServerWorldEvents,
} from '@twillmc/game';
import type { SwapLifecycle } from '@twillmc/loader/internal';
import { ServerPlayConnectionEvents, ServerPlayNetworking } from '@twillmc/networking';

async function stop(server: MinecraftServer, scopes: ReadonlySet<Scope>): Promise<void> {
  await ServerLifecycleEvents.SERVER_STOPPING.invokerFor(scopes)(server);
  for (const player of [...server.players]) {
    ServerPlayerEvents.LEAVE.invokerFor(scopes)(player);
    ServerPlayConnectionEvents.DISCONNECT.invokerFor(scopes)(ServerPlayNetworking.getHandler(player), server);
  }
  const unloadEntity = ServerEntityEvents.ENTITY_UNLOAD.invokerFor(scopes);
  const unloadBlockEntity = ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD.invokerFor(scopes);
  const unloadChunk = ServerChunkEvents.CHUNK_UNLOAD.invokerFor(scopes);
  for (const world of server.worlds) {
    for (const entity of [...world.entities.values()]) unloadEntity(entity, world);
    for (const chunk of [...world.chunks.values()]) {
      for (const blockEntity of [...chunk.blockEntities.values()]) unloadBlockEntity(blockEntity, world);
      unloadChunk(world, chunk);
    }
    ServerWorldEvents.UNLOAD.invokerFor(scopes)(server, world);
  }
  ServerLifecycleEvents.SERVER_STOPPED.invokerFor(scopes)(server);
}

async function start(server: MinecraftServer, scopes: ReadonlySet<Scope>): Promise<void> {
  // What comes while a listener is waited for is announced by the game itself.
  const players = [...server.players];
  const worlds = server.worlds.map((world) => ({
    world,
    chunks: new Set(world.chunks.values()),
    entities: new Set(world.entities.values()),
  }));
  await ServerLifecycleEvents.SERVER_STARTING.invokerFor(scopes)(server);
  for (const { world, chunks, entities } of worlds) {
    ServerWorldEvents.LOAD.invokerFor(scopes)(server, world);
    const loadChunk = ServerChunkEvents.CHUNK_LOAD.invokerFor(scopes);
    const loadBlockEntity = ServerBlockEntityEvents.BLOCK_ENTITY_LOAD.invokerFor(scopes);
    const loadEntity = ServerEntityEvents.ENTITY_LOAD.invokerFor(scopes);
    for (const chunk of [...world.chunks.values()].filter((one) => chunks.has(one))) {
      loadChunk(world, chunk);
      for (const blockEntity of [...chunk.blockEntities.values()]) loadBlockEntity(blockEntity, world);
    }
    for (const entity of [...world.entities.values()].filter((one) => entities.has(one))) loadEntity(entity, world);
  }
  ServerLifecycleEvents.SERVER_STARTED.invokerFor(scopes)(server);
  for (const player of server.players.filter((one) => players.includes(one))) {
    const handler = ServerPlayNetworking.getHandler(player);
    ServerPlayConnectionEvents.INIT.invokerFor(scopes)(handler, server);
    ServerPlayConnectionEvents.JOIN.invokerFor(scopes)(handler, handler, server);
    ServerPlayerEvents.JOIN.invokerFor(scopes)(player);
  }
}

/** Whether these scopes affect recipes, loot tables, tags, fuels or a mod's own data. */
function affectsData(scopes: ReadonlySet<Scope>): boolean {
  return [...scopes]
    .flatMap(({ registrations }) => registrations)
    .some(({ kind, name }) => kind.startsWith('data ') || /^(DataPack|FuelRegistry|LootTable)Events\./.test(name));
}

/** Lets swapped mods alone see the server stop and start, so that they save and set up what they always do. */
export function serverLifecycle(server: MinecraftServer): SwapLifecycle {
  let oldCodeAffectedData = false;
  return {
    stop(scopes) {
      oldCodeAffectedData = affectsData(scopes);
      return stop(server, scopes);
    },
    async start(scopes) {
      if (oldCodeAffectedData || affectsData(scopes)) await DataPacks.reload(server);
      await start(server, scopes);
    },
  };
}
