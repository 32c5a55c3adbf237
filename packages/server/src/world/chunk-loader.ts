import { ChunkPos, messageOf, report } from '@twillmc/core';
import { ServerPlayerEntity } from '@twillmc/game';
import { WorldHost } from '@twillmc/game/host';
import { ChunkBlocks } from '@twillmc/game/internal';
import { replaceFormerBlocks } from '../content/former-blocks.js';
import { restoreScheduledTicks, scheduledTickTags, suspendScheduledTicks } from '../content/scheduled-ticks.js';
import type { ManagedChunk } from './managed-chunk.js';
import type { ManagedEntity } from './managed-entity.js';
import type { ManagedWorld } from './managed-world.js';

const BLOCKS_KEY = 'twill:blocks';

/** One reason for a chunk to be loaded. */
export interface ChunkHold {
  /** Rejects if the chunk's data cannot be read. That has been reported, and need not be handled. */
  readonly loaded: Promise<ManagedChunk>;
  release(): void;
}

interface ChunkEntry {
  holds: number;
  readonly loaded: Promise<ManagedChunk>;
  /** `null` if the loading failed. */
  chunk?: ManagedChunk | null;
}

/** Loads the chunks of one world while something holds them. */
export class ChunkLoader {
  readonly #world: ManagedWorld;
  readonly #entries = new Map<number, ChunkEntry>();
  readonly #unheld = new Set<number>();

  constructor(world: ManagedWorld) {
    this.#world = world;
  }

  /** Loads a chunk if need be, and keeps it until the hold is released. */
  hold(pos: ChunkPos): ChunkHold {
    const key = ChunkPos.key(pos);
    const entry = this.#entries.get(key) ?? this.#startLoading(pos);
    this.#entries.set(key, entry);
    this.#unheld.delete(key);
    entry.holds++;
    let held = true;
    const release = (): void => {
      if (!held) return;
      held = false;
      entry.holds--;
      if (entry.holds === 0) this.#unheld.add(key);
    };
    return { loaded: entry.loaded, release };
  }

  /** How many reasons there are for a chunk to be loaded. */
  countHolds(pos: ChunkPos): number {
    return this.#entries.get(ChunkPos.key(pos))?.holds ?? 0;
  }

  /** Unloads the chunks that nothing holds any more, or all of them. */
  unload(which: 'unheld' | 'all'): void {
    for (const key of which === 'all' ? this.#entries.keys() : this.#unheld) {
      const chunk = this.#entries.get(key)?.chunk;
      // One that is still loading gets its turn in a later tick.
      if (chunk === undefined) continue;
      this.#entries.delete(key);
      this.#unheld.delete(key);
      if (chunk) this.#unload(chunk);
    }
  }

  #startLoading(pos: ChunkPos): ChunkEntry {
    const { server, id } = this.#world;
    const entry: ChunkEntry = { holds: 0, loaded: this.#load(pos) };
    server.waitFor(
      entry.loaded.then(
        (chunk) => {
          entry.chunk = chunk;
        },
        (cause: unknown) => {
          entry.chunk = null;
          if (server.stopping.aborted) return;
          report({
            code: 'LOAD_FAILED',
            message: `Chunk ${pos.x}, ${pos.z} of ${id} was not loaded: ${messageOf(cause)}`,
          });
        },
      ),
    );
    return entry;
  }

  async #load(pos: ChunkPos): Promise<ManagedChunk> {
    const world = this.#world;
    const { server } = world;
    const chunk = await world.createChunk(pos);
    const save = await server.saves.openChunk(chunk, server.stopping, () => world.importChunk(pos));
    chunk.save = save;
    const saved = save.readHostTag(BLOCKS_KEY, ChunkBlocks.fromNbt);
    if (saved) chunk.blocks = saved;
    else chunk.generate(server.terrain);
    const isUpgraded = replaceFormerBlocks(chunk);
    chunk.blocks.createBlockEntities(chunk);
    restoreScheduledTicks(chunk);

    const entities = save.restore({
      getBlockState: (blockPos) => chunk.blocks.get(blockPos),
      // A store without a journal, or a file's previous version, can have an entity in two chunks.
      createEntity: (entity) => (server.entityUuids.has(entity.uuid) ? undefined : world.createEntity(entity)),
      entities: () => [...chunk.entities].filter((entity) => !(entity instanceof ServerPlayerEntity)),
      hostTags: () => scheduledTickTags(chunk),
      captureHostTags() {
        const blocks = chunk.blocks.snapshot();
        return () => ({ [BLOCKS_KEY]: blocks() });
      },
    });
    if (isUpgraded) chunk.markDirty();
    WorldHost.addChunk(chunk);
    for (const entity of entities) (entity as ManagedEntity).enterWorld();
    return chunk;
  }

  #unload(chunk: ManagedChunk): void {
    // The entities stay listed in the chunk, which is saved last so that what unload listeners change is kept.
    const unloadEntities = (): void => {
      for (const entity of chunk.entities) if (!(entity instanceof ServerPlayerEntity)) entity.unload();
    };
    unloadEntities();
    WorldHost.removeChunk(chunk);
    unloadEntities();
    suspendScheduledTicks(chunk);
    chunk.save?.close();
  }
}
