import { setTimeout } from 'node:timers/promises';
import { ServerBlockEntityEvents, ServerChunkEvents, ServerEntityEvents } from '@twillmc/game';
import { add, type Tally } from '../tally.js';

const COLLECTIONS = 3;

/** The server's memory after garbage collection. */
export interface HeapSample {
  /** The JavaScript heap and the array buffers. */
  readonly bytes: number;
  /** How many players, entities, chunks and block entities have left the game so far. */
  readonly departed: number;
  /** Those that had left before the previous sample, and are still in memory. */
  readonly retained: Tally;
}

/** Follows what leaves the game from now on. Returns the function that takes a sample. */
export function watchHeap(): () => Promise<HeapSample> {
  const gone = new Set<{ kind: string; ref: WeakRef<object>; sampled: boolean }>();
  // An entity that changes world unloads and loads again.
  const present = new WeakSet<object>();
  const seen = new WeakSet<object>();
  let departed = 0;
  const leaves = (kind: string, target: object): void => {
    present.delete(target);
    if (seen.has(target)) return;
    seen.add(target);
    departed++;
    gone.add({ kind, ref: new WeakRef(target), sampled: false });
  };
  ServerEntityEvents.ENTITY_LOAD.register((entity) => present.add(entity));
  ServerEntityEvents.ENTITY_UNLOAD.register((entity) => leaves(entity.type, entity));
  ServerChunkEvents.CHUNK_UNLOAD.register((_, chunk) => leaves('chunk', chunk));
  ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD.register((blockEntity) => leaves('block entity', blockEntity));

  const collect = async (): Promise<void> => {
    if (!globalThis.gc) throw new Error('Node needs --expose-gc');
    // Finalizers and array buffers are dealt with after a collection, and free more for the next.
    for (let i = 0; i < COLLECTIONS; i++) {
      await setTimeout(20);
      globalThis.gc();
    }
  };
  return async () => {
    await collect();
    const retained: Tally = {};
    for (const entry of gone) {
      const target = entry.ref.deref();
      if (!target) gone.delete(entry);
      else if (entry.sampled && !present.has(target)) add(retained, entry.kind);
      entry.sampled = true;
    }
    await collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return { bytes: heapUsed + arrayBuffers, departed, retained };
  };
}
