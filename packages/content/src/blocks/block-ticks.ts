import { BlockPos, ChunkPos, type Identifier, TwillError } from '@twillmc/core';
import type { Chunk, ServerWorld } from '@twillmc/game';

/** A tick that a block has asked for. */
export interface BlockTick {
  readonly block: Identifier;
  readonly pos: BlockPos;
  /** The server's tick in which it is due. */
  readonly due: number;
}

const MAX_DELAY = 2 ** 31 - 1;

/** The scheduled ticks of one world. Each belongs to a chunk, and is saved with it. */
class BlockTicks {
  readonly #byChunk = new WeakMap<Chunk, Map<string, BlockTick>>();
  readonly #byDue = new Map<number, [Chunk, BlockTick][]>();

  /** Adds a tick, unless the block has one there already. */
  add(chunk: Chunk, tick: BlockTick): boolean {
    const ticks = this.#byChunk.get(chunk) ?? new Map<string, BlockTick>();
    if (ticks.has(keyOf(tick))) return false;
    this.#byChunk.set(chunk, ticks.set(keyOf(tick), tick));
    const together = this.#byDue.get(tick.due) ?? [];
    together.push([chunk, tick]);
    this.#byDue.set(tick.due, together);
    return true;
  }

  /** Forgets a tick that has run. */
  remove(chunk: Chunk, tick: BlockTick): void {
    this.#byChunk.get(chunk)?.delete(keyOf(tick));
  }

  /** A chunk's ticks, in the order in which they were asked for. */
  of(chunk: Chunk): BlockTick[] {
    return [...(this.#byChunk.get(chunk)?.values() ?? [])];
  }

  /** Returns the ticks that are due in one server tick, once. They stay with their chunks until they are removed. */
  takeDue(due: number): readonly (readonly [Chunk, BlockTick])[] | undefined {
    const ticks = this.#byDue.get(due);
    this.#byDue.delete(due);
    return ticks;
  }

  /** Lets go of a chunk that has unloaded. Its ticks can still be saved. */
  release(chunk: Chunk): void {
    for (const due of new Set(this.of(chunk).map((tick) => tick.due))) {
      const others = this.#byDue.get(due)?.filter(([holder]) => holder !== chunk) ?? [];
      if (others.length > 0) this.#byDue.set(due, others);
      else this.#byDue.delete(due);
    }
  }
}

function keyOf({ block, pos }: BlockTick): string {
  return `${block} ${BlockPos.key(pos)}`;
}

const byWorld = new WeakMap<ServerWorld, BlockTicks>();

/** The scheduled ticks of a world. */
export function blockTicksOf(world: ServerWorld): BlockTicks {
  const ticks = byWorld.get(world) ?? new BlockTicks();
  byWorld.set(world, ticks);
  return ticks;
}

/** Asks for a tick of `block` at `pos`. It does nothing where no chunk is loaded. */
export function scheduleBlockTick(world: ServerWorld, pos: BlockPos, block: Identifier, delay: number): void {
  if (!Number.isInteger(delay) || delay < 1 || delay > MAX_DELAY)
    throw new TwillError('INVALID_ARGUMENT', `A delay is a whole number of ticks from 1 to ${MAX_DELAY}, not ${delay}`);
  const chunk = world.getChunk(ChunkPos.containing(pos));
  if (!chunk) return;
  const isAdded = blockTicksOf(world).add(chunk, { block, pos, due: world.server.ticks + delay });
  if (isAdded) chunk.markDirty();
}
