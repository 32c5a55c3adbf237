import type { BlockPos } from '@twillmc/core';
import type { BlockEntity, BlockState, ItemStack, ServerEntity } from '@twillmc/game';
import type { ManagedWorld } from '../world/managed-world.js';

/** A block that was harvested, as it was before it broke. */
export interface HarvestedBlock {
  readonly world: ManagedWorld;
  readonly pos: BlockPos;
  readonly state: BlockState;
  readonly blockEntity: BlockEntity | undefined;
  /** What it was dug with, or an empty stack. */
  readonly tool: ItemStack;
  /** Who broke it. */
  readonly entity: ServerEntity | undefined;
}

/** What a block drops. The caller has checked that the tool can harvest it. */
export function dropsOf({ world, state }: HarvestedBlock): ItemStack[] {
  const times = state.get('type') === 'double' ? 2 : 1;
  return world.server.data.dropsOf(state).map((stack) => stack.withCount(stack.count * times));
}
