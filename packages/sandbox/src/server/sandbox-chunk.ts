import type { ChunkSave } from '@twillmc/attachments/host';
import { ChunkPos, guard } from '@twillmc/core';
import { Chunk, type ServerWorld } from '@twillmc/game';
import { BOTTOM_Y, ChunkBlocks, HEIGHT } from '../chunk-blocks.js';
import { TO_CLIENT } from '../protocol.js';
import type { Terrain } from './terrain.js';
import type { Tracked } from './tracker.js';

/** The key of the blocks in a chunk's saved data. */
export const BLOCKS_KEY = 'twill:blocks';

/** A chunk of the sandbox's server. */
export class SandboxChunk extends Chunk<ServerWorld> {
  blocks: ChunkBlocks = new ChunkBlocks();
  /** The entities in it, players included. */
  readonly entities: Set<Tracked> = new Set();
  save: ChunkSave | undefined;
  /** The packet that sends it, until a block changes. */
  encoded: Uint8Array | undefined;

  /** Fills it with new blocks. */
  generate(terrain: Terrain): void {
    const key = ChunkPos.key(this.pos);
    guard(terrain, { role: 'The terrain' })(
      (pos, state) => {
        const inside = pos.y >= BOTTOM_Y && pos.y < BOTTOM_Y + HEIGHT && ChunkPos.key(ChunkPos.containing(pos)) === key;
        if (inside) this.blocks.set(pos, state);
      },
      this.pos,
      this.world.id,
    );
  }

  /** The packet that sends it. It holds blocks alone: clients make their own, empty block entities. */
  packet(): Uint8Array {
    this.encoded ??= TO_CLIENT.encode('chunk', { pos: this.pos, blocks: this.blocks.toNbt() });
    return this.encoded;
  }
}
