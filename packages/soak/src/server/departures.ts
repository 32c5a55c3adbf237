import { setImmediate } from 'node:timers/promises';
import { ServerBlockEntityEvents, ServerChunkEvents, ServerEntityEvents } from '@twillmc/game';
import { add, type Tally } from '../tally.js';

const COLLECTIONS = 3;

/** What has become of the players, entities, chunks and block entities that left the game. */
export interface Departures {
  /** How many have left so far. */
  readonly departed: number;
  /** Those that had left before the previous look, and are still in memory. */
  readonly retained: Tally;
}

async function collectGarbage(): Promise<void> {
  if (!globalThis.gc) throw new Error('Node needs --expose-gc');
  // Finalizers run after a collection, and free more for the next.
  for (let pass = 0; pass < COLLECTIONS; pass++) {
    await setImmediate();
    globalThis.gc();
  }
}

/** Follows what leaves the game from now on. Returns the function that collects garbage and takes a look. */
export function watchDepartures(): () => Promise<Departures> {
  const gone = new Set<{ kind: string; ref: WeakRef<{ readonly removed?: boolean }>; old: boolean }>();
  let departed = 0;
  const leaves = (kind: string, target: object): void => {
    departed++;
    gone.add({ kind, ref: new WeakRef(target), old: false });
  };
  ServerEntityEvents.ENTITY_UNLOAD.register((entity) => leaves(entity.type, entity));
  ServerChunkEvents.CHUNK_UNLOAD.register((_, chunk) => leaves('chunk', chunk));
  ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD.register((blockEntity) => leaves('block entity', blockEntity));

  return async () => {
    await collectGarbage();
    const retained: Tally = {};
    for (const entry of gone) {
      const target = entry.ref.deref();
      // One that is not removed has only changed world.
      if (!target || target.removed === false) gone.delete(entry);
      else if (entry.old) add(retained, entry.kind);
      entry.old = true;
    }
    await collectGarbage();
    return { departed, retained };
  };
}
