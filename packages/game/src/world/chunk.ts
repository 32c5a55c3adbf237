import type { ChunkPos } from '@twillmc/core';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { HostEvents } from '../hosting/host-events.js';
import type { BlockEntity } from './block-entity.js';
import type { World } from './world.js';

/**
 * A loaded column of 16 by 16 blocks.
 *
 * @example
 * const chunk = world.getChunk(ChunkPos.containing(pos));
 * for (const watcher of chunk?.watchers ?? []) watcher.sendMessage('Something stirs nearby');
 */
export class Chunk<W extends World = World> {
  readonly world: W;
  readonly pos: ChunkPos;
  /** Its block entities, by `BlockPos.key`. */
  readonly blockEntities: ReadonlyMap<string, BlockEntity<W>> = new Map();
  /** The players whose clients have this chunk. Empty on a client. */
  readonly watchers: ReadonlySet<ServerPlayerEntity> = new Set();
  /** Changes when one of its blocks does and when it unloads, before any listener can see that. For caches. */
  readonly revision: number = 0;

  /** Hosts make chunks. */
  constructor(world: W, { x, z }: ChunkPos) {
    this.world = world;
    this.pos = { x, z };
  }

  /** Whether it is part of its world. Loading the same place again makes a new object. */
  get loaded(): boolean {
    return this.world.getChunk(this.pos) === this;
  }

  /** Has it saved soon. Needed only after changing a mutable value in place. */
  markDirty(): void {
    HostEvents.MARKED_DIRTY.invoker()(this);
  }
}
