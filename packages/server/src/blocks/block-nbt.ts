import { Nbt, type NbtCompound } from '@twillmc/codec';
import { BlockPos, Identifier, TwillError } from '@twillmc/core';
import type { ManagedWorld } from '../world/managed-world.js';

/** See `ServerWorld.getBlockNbt`. */
export function getBlockNbt(world: ManagedWorld, pos: BlockPos): NbtCompound | undefined {
  return world.chunkAt(pos)?.save?.unclaimed.get(BlockPos.key(pos));
}

/** See `ServerWorld.setBlockNbt`. */
export function setBlockNbt(world: ManagedWorld, pos: BlockPos, tags: NbtCompound): boolean {
  if (!Identifier.tryParse(Nbt.get(tags, 'id', 'string')?.value ?? '?'))
    throw new TwillError('INVALID_ARGUMENT', 'The tags of a block entity have an "id", such as minecraft:sign');
  const chunk = world.chunkAt(pos);
  if (!chunk?.save || world.getBlockState(pos).isAir || world.getBlockEntity(pos)) return false;
  chunk.save.unclaimed.set(
    BlockPos.key(pos),
    Nbt.compound({ ...tags.value, x: Nbt.int(pos.x), y: Nbt.int(pos.y), z: Nbt.int(pos.z) }),
  );
  chunk.markDirty();
  world.sendBlockData(chunk, pos);
  return true;
}
