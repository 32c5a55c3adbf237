import { type BlockPos, Direction } from '@twillmc/core';
import type { ServerWorld } from '@twillmc/game';
import { findOtherPart } from './two-part-blocks.js';

// Iron ones open by redstone alone.
const OPENS_BY_HAND = /^minecraft:(?!iron_)\w+_(door|trapdoor|fence_gate)$/;

/** Opens or closes a door, trapdoor or gate for someone who looks that way. Returns whether the block is one. */
export function toggleOpen(world: ServerWorld, pos: BlockPos, looking: Direction): boolean {
  const state = world.getBlockState(pos);
  if (!OPENS_BY_HAND.test(state.block)) return false;
  const open = state.get('open') !== 'true';
  const otherPart = findOtherPart(world, pos);
  const swingsTowardsThem =
    open && state.block.endsWith('_gate') && state.get('facing') === Direction.opposite(looking);
  world.setBlockState(pos, (swingsTowardsThem ? state.with('facing', looking) : state).with('open', open));
  if (otherPart) world.setBlockState(otherPart, world.getBlockState(otherPart).with('open', open));
  return true;
}
