import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Block } from '@twillmc/content';
import { type BlockTick, blockTicksOf } from '@twillmc/content/internal';
import { ChunkPos, Identifier, TwillError } from '@twillmc/core';
import type { ManagedChunk } from '../world/managed-chunk.js';
import type { ManagedWorld } from '../world/managed-world.js';

const KEY = 'twill:block_ticks';

function refuse(): never {
  throw new TwillError('INVALID_VALUE', 'It is a list of compounds, each with an "i", a "t" and a place in the chunk');
}

function readTick(tag: NbtElement, chunk: ManagedChunk): BlockTick {
  const int = (key: string): number => Nbt.get(tag, key, 'int')?.value ?? refuse();
  const pos = { x: int('x'), y: int('y'), z: int('z') };
  if (ChunkPos.key(ChunkPos.containing(pos)) !== ChunkPos.key(chunk.pos)) refuse();
  return { block: Identifier.parse(Nbt.get(tag, 'i', 'string')?.value ?? refuse()), pos, due: int('t') };
}

function writeTick({ block, pos: { x, y, z }, due }: BlockTick, now: number): NbtCompound {
  const t = Nbt.int(Math.max(0, due - now));
  return Nbt.compound({ i: Nbt.string(block), x: Nbt.int(x), y: Nbt.int(y), z: Nbt.int(z), t });
}

/** Gives a chunk that is about to join its world the ticks that it was saved with. */
export function restoreScheduledTicks(chunk: ManagedChunk): void {
  const { world } = chunk;
  const read = (tag: NbtElement): BlockTick[] =>
    (tag.type === 'list' ? tag.value : refuse()).map((entry) => readTick(entry, chunk));
  for (const tick of chunk.save?.readHostTag(KEY, read) ?? [])
    blockTicksOf(world).add(chunk, { ...tick, due: world.server.ticks + Math.max(1, tick.due) });
}

/** A chunk's ticks as they are saved: the game's keys, with `t` the ticks that are left. */
export function scheduledTickTags(chunk: ManagedChunk): Record<string, NbtElement | undefined> {
  const { world } = chunk;
  const ticks = blockTicksOf(world).of(chunk);
  return { [KEY]: ticks.length > 0 ? Nbt.list(ticks.map((tick) => writeTick(tick, world.server.ticks))) : undefined };
}

/** A chunk is about to unload. */
export function suspendScheduledTicks(chunk: ManagedChunk): void {
  const ticks = blockTicksOf(chunk.world);
  // The time that is left has changed since it was last saved.
  if (ticks.of(chunk).length > 0) chunk.markDirty();
  ticks.release(chunk);
}

/** Runs the ticks that were asked for at the moment `due`. */
export function runScheduledTicks(world: ManagedWorld, due: number): void {
  const ticks = blockTicksOf(world);
  for (const [chunk, tick] of ticks.takeDue(due) ?? []) {
    const block = Block.get(tick.block);
    // That of an absent mod stays saved, and runs when the mod is back.
    if (!chunk.loaded || (!block && world.getBlockState(tick.pos).isOf(tick.block))) continue;
    ticks.remove(chunk, tick);
    chunk.markDirty();
    const placed = block?.at(world, tick.pos);
    if (placed) block?.settings.scheduledTick?.(placed);
  }
}
