import { BlockPos, Direction, report } from '@twillmc/core';
import { ServerBlockEvents } from '../events/server-events.js';
import type { ServerWorld } from './server-world.js';

const MAX_CHAIN = 100_000;

/** The changed blocks whose neighbours have yet to be told. Listeners add to it, so that a chain needs no recursion. */
const waiting: (readonly [ServerWorld, BlockPos])[] = [];

/**
 * Tells the loaded blocks around one that it has changed. Inside such an update, that follows when the update is done.
 */
export function updateNeighbors(changedWorld: ServerWorld, changed: BlockPos): void {
  const { NEIGHBOR_UPDATE } = ServerBlockEvents;
  if (NEIGHBOR_UPDATE.listenerCount === 0) return;
  waiting.push([changedWorld, BlockPos.ofFloored(changed)]);
  if (waiting.length > 1) return;
  for (const [done, [world, source]] of waiting.entries()) {
    if (done === MAX_CHAIN) {
      const message = `A chain of ${MAX_CHAIN} neighbour updates was cut off at ${BlockPos.key(source)} of ${world.id}`;
      report({ code: 'LIMIT_EXCEEDED', message });
      break;
    }
    for (const direction of Direction.VALUES) {
      const pos = BlockPos.offset(source, direction);
      if (world.isPosLoaded(pos)) NEIGHBOR_UPDATE.invoker()(world, pos, source);
    }
  }
  waiting.length = 0;
}
