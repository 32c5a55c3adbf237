import { ChunkPos, guard } from '@twillmc/core';
import { Chunk } from '../world/chunk.js';
import { ChunkBlocks } from './chunk-blocks.js';
import type { ManagedWorld } from './managed-world.js';
import type { SavedChunk } from './saves.js';
import type { Terrain } from './terrain.js';
import type { Tracked } from './tracker.js';

/** A chunk of a managed server. Its blocks are saved in one record with its block entities and entities. */
export class ManagedChunk extends Chunk<ManagedWorld> {
  blocks: ChunkBlocks = new ChunkBlocks();
  /** The entities in it, players included. */
  readonly entities: Set<Tracked> = new Set();
  save: SavedChunk | undefined;

  /** Fills it with new blocks. */
  generate(terrain: Terrain): void {
    const { world } = this;
    const key = ChunkPos.key(this.pos);
    guard(terrain, { role: 'The terrain' })(
      (pos, state) => {
        const inHeight = pos.y >= world.bottomY && pos.y < world.bottomY + world.height;
        if (inHeight && ChunkPos.key(ChunkPos.containing(pos)) === key) this.blocks.set(pos, world.complete(state));
      },
      this.pos,
      world.id,
    );
  }
}
