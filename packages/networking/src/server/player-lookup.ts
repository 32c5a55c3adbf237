import { type BlockPos, ChunkPos, TwillError, type Vec3 } from '@twillmc/core';
import { BlockEntity, Chunk, MinecraftServer, ServerEntity, type ServerPlayerEntity, ServerWorld } from '@twillmc/game';

function refuseSide(): never {
  throw new TwillError('WRONG_SIDE', 'Players can be looked up only with the objects of a server, not of a client');
}

/** The players whose clients have an entity, a chunk or a block entity. A player is not among their own watchers. */
function tracking(target: ServerEntity | Chunk<ServerWorld> | BlockEntity<ServerWorld>): ServerPlayerEntity[];
/** The players whose clients have the chunk at a chunk's or a block's position. */
function tracking(world: ServerWorld, pos: ChunkPos | BlockPos): ServerPlayerEntity[];
function tracking(target: object, pos?: ChunkPos | BlockPos): ServerPlayerEntity[] {
  if (target instanceof ServerWorld && pos) {
    const chunkPos = 'y' in pos ? ChunkPos.containing(pos) : pos;
    const chunk = target.getChunk(chunkPos);
    return chunk ? [...chunk.watchers] : [];
  }
  const watched = target instanceof BlockEntity ? target.chunk : target;
  const onServer = watched instanceof ServerEntity || (watched instanceof Chunk && !watched.world.isClient);
  return onServer ? [...watched.watchers] : refuseSide();
}

/**
 * Finds the players to send something to. Each result is a new array.
 *
 * @throws `WRONG_SIDE` if a function is given an object of a client.
 * @example
 * declare const SPARK: PayloadType<BlockPos, 'play', 'S2C'>;
 * for (const watcher of PlayerLookup.tracking(world, pos)) ServerPlayNetworking.send(watcher, SPARK, pos);
 * for (const nearby of PlayerLookup.around(world, pos, 16)) nearby.sendMessage('You hear a spark');
 */
export const PlayerLookup = {
  /** Everyone in the game. */
  all(server: MinecraftServer): ServerPlayerEntity[] {
    return server instanceof MinecraftServer ? [...server.players] : refuseSide();
  },
  /** Everyone in a world. */
  world(world: ServerWorld): ServerPlayerEntity[] {
    return world instanceof ServerWorld ? world.players : refuseSide();
  },
  /** Everyone in a world who is at most `radius` blocks from a point. */
  around(world: ServerWorld, { x, y, z }: Vec3, radius: number): ServerPlayerEntity[] {
    return PlayerLookup.world(world).filter(({ pos }) => Math.hypot(pos.x - x, pos.y - y, pos.z - z) <= radius);
  },
  tracking,
};
