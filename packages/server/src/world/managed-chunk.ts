import { Nbt } from '@twillmc/codec';
import { BlockPos, ChunkPos, guard } from '@twillmc/core';
import { Chunk } from '@twillmc/game';
import type { Terrain } from '@twillmc/game/host';
import { ChunkBlocks } from '@twillmc/game/internal';
import type { ChunkSave } from '@twillmc/saves';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { TrackedEntity } from '../tracking/tracker.js';
import type { ManagedEntity } from './managed-entity.js';
import type { ManagedWorld } from './managed-world.js';

/** A chunk of a managed server. Its blocks are saved in one record with its block entities and entities. */
export class ManagedChunk extends Chunk<ManagedWorld> {
  declare readonly watchers: ReadonlySet<ManagedPlayer>;
  blocks: ChunkBlocks = new ChunkBlocks();
  /** The entities in it, players included. */
  readonly entities: Set<TrackedEntity> = new Set();
  /** The dropped items among them. */
  readonly items: Set<ManagedEntity> = new Set();
  save: ChunkSave | undefined;

  /** An entity has come into it. */
  add(entity: TrackedEntity): void {
    this.entities.add(entity);
    if (entity.stack) this.items.add(entity);
  }

  /** An entity has left it. */
  remove(entity: TrackedEntity): void {
    this.entities.delete(entity);
    if (entity.stack) this.items.delete(entity);
  }

  /** A block is gone, and with it the data of a sign or the like. One that holds items or attachments is set aside. */
  forgetPlainBlockEntity(pos: BlockPos): void {
    const tag = this.save?.unclaimed.get(BlockPos.key(pos));
    if (!tag || !Nbt.get(tag, 'id', 'string')?.value.startsWith('minecraft:')) return;
    if (Nbt.get(tag, 'Items', 'list')?.value.length || Nbt.get(tag, 'fabric:attachments')) this.save?.setAside(pos);
    this.save?.unclaimed.delete(BlockPos.key(pos));
  }

  /** Fills it with new blocks. */
  generate(terrain: Terrain): void {
    const { world } = this;
    const key = ChunkPos.key(this.pos);
    guard(terrain, { role: 'The terrain' })(
      (pos, state) => {
        const inHeight = pos.y >= world.bottomY && pos.y < world.bottomY + world.height;
        if (inHeight && ChunkPos.key(ChunkPos.containing(pos)) === key)
          this.blocks.set(pos, world.server.data.complete(state));
      },
      this.pos,
      world.id,
    );
  }
}
