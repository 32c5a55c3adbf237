import { BlockPos, guard } from '@twillmc/core';
import {
  type BlockEntity,
  BlockState,
  CommandError,
  CommandManager,
  ItemStack,
  ServerTickEvents,
  UseBlockCallback,
} from '@twillmc/game';
import { PIPE, PIPE_BLOCK, RATE } from './common.js';
import { createPump } from './pump.js';

/** Makes pipes pump, and lets players place them. */
export default function initialize(): void {
  const pumps = new WeakMap<BlockEntity, () => void>();
  const pumpOf = (pipe: BlockEntity): (() => void) => {
    // A neighbour whose storage throws stops this pipe alone.
    const pump = pumps.get(pipe) ?? guard(createPump(pipe), { role: `The pipe at ${BlockPos.key(pipe.pos)}` });
    pumps.set(pipe, pump);
    return pump;
  };

  ServerTickEvents.END_WORLD_TICK.register((world) => {
    if (world.server.ticks % RATE.ticks !== 0) return;
    for (const chunk of world.chunks.values()) {
      for (const blockEntity of chunk.blockEntities.values()) if (blockEntity.type === PIPE) pumpOf(blockEntity)();
    }
  });

  // A pipe points away from the block that it is placed on, and so pumps out of it.
  UseBlockCallback.EVENT.register((player, world, hand, { blockPos, side }) => {
    const held = player.getStackInHand(hand);
    const pos = BlockPos.offset(blockPos, side);
    if (!held.isOf(PIPE_BLOCK) || !world.getBlockState(pos).isAir) return 'pass';
    if (!world.setBlockState(pos, BlockState.of(PIPE_BLOCK, { facing: side }))) return 'fail';
    if (!player.creative) player.setStackInHand(hand, held.withCount(held.count - 1));
    return 'success';
  });

  CommandManager.register('pipes kit', {
    description: 'Gives you pipes',
    permissionLevel: 2,
    executes(_, source) {
      const { player } = source;
      if (!player) throw new CommandError('Only a player can do that');
      player.giveItemStack(ItemStack.of(PIPE_BLOCK, 16));
      source.sendFeedback('Use a lightning rod on a tank or chest to pump out of it, and put another at its tip');
    },
  });
}
