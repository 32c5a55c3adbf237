import { Nbt, type NbtElement } from '@twillmc/codec';
import { Block } from '@twillmc/content';
import { type BlockPos, ChunkPos, type Identifier } from '@twillmc/core';
import type { ManagedChunk } from '../world/managed-chunk.js';

function posOf(tag: NbtElement): BlockPos | undefined {
  const [x, y, z] = ['x', 'y', 'z'].map((axis) => Nbt.get(tag, axis, 'int')?.value);
  return x === undefined || y === undefined || z === undefined ? undefined : { x, y, z };
}

/**
 * In a chunk that is loading, makes a mod's own block of each that had its block entity in an earlier version of the
 * mod. Gives whether there was any.
 */
export function replaceFormerBlocks(chunk: ManagedChunk): boolean {
  let replaced = false;
  for (const tag of chunk.save?.readHostTag('block_entities', (list) => (list.type === 'list' ? list.value : [])) ??
    []) {
    const block = Block.get(Nbt.get(tag, 'id', 'string')?.value as Identifier);
    const formerBlocks = block?.settings.blockEntity?.formerBlocks;
    const pos = formerBlocks && posOf(tag);
    if (!block || !pos || ChunkPos.key(ChunkPos.containing(pos)) !== ChunkPos.key(chunk.pos)) continue;
    const former = chunk.blocks.get(pos);
    if (!formerBlocks.includes(former.block)) continue;
    chunk.blocks.set(pos, block.stateManager.nearest(former));
    replaced = true;
  }
  return replaced;
}
