import { Nbt, type NbtElement } from '@twillmc/codec';
import { Block } from '@twillmc/content';
import { type BlockPos, ChunkPos, type Identifier } from '@twillmc/core';
import type { ManagedChunk } from '../world/managed-chunk.js';

function posOf(tag: NbtElement): BlockPos | undefined {
  const [x, y, z] = ['x', 'y', 'z'].map((axis) => Nbt.get(tag, axis, 'int')?.value);
  return x === undefined || y === undefined || z === undefined ? undefined : { x, y, z };
}

/**
 * Upgrades a chunk that is loading: where an earlier version of a mod kept a block entity on one of its `formerBlocks`,
 * the mod's own block takes that block's place. Returns whether any was replaced.
 */
export function replaceFormerBlocks(chunk: ManagedChunk): boolean {
  let replaced = false;
  const savedBlockEntities = chunk.save?.readHostTag('block_entities', (list) =>
    list.type === 'list' ? list.value : [],
  );
  for (const tag of savedBlockEntities ?? []) {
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
