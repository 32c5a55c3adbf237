import { BlockEntity, Chunk, MinecraftServer, ServerEntity, ServerWorld } from '@twillmc/game';

/** The objects of a server whose attachments are saved and synced. */
export type ServerHolder = ServerEntity | BlockEntity<ServerWorld> | Chunk<ServerWorld> | ServerWorld | MinecraftServer;

/** The server that an object belongs to. A client's object, and any other, has none. */
export function serverOf(holder: object): MinecraftServer | undefined {
  if (holder instanceof MinecraftServer) return holder;
  const inWorld = holder instanceof ServerEntity || holder instanceof BlockEntity || holder instanceof Chunk;
  const world: unknown = inWorld ? holder.world : holder;
  return world instanceof ServerWorld ? world.server : undefined;
}

/** What a player gets with a chunk: the chunk and its block entities. */
export function holdersIn(chunk: Chunk<ServerWorld>): ServerHolder[] {
  return [chunk, ...chunk.blockEntities.values()];
}
