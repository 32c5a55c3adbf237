import { Block } from '@twillmc/content';
import { BlockState } from '@twillmc/game';
import { createPump, RATE } from './pump.js';

export { RATE };

const BLOCK = Block.register('pipes:pipe', {
  name: 'Pipe',
  // It is placed pointing away from the block that was clicked, and so pumps out of it.
  properties: { facing: ['up', 'down', 'north', 'south', 'west', 'east'] },
  shape: 'cutout',
  tool: 'pickaxe',
  drops: 'self',
  fallback: ({ facing }) => BlockState.of('minecraft:lightning_rod', { facing }),
  blockEntity: {
    // Worlds that an earlier version of the mod has saved have rods for pipes.
    formerBlocks: ['minecraft:lightning_rod'],
    getTicker({ world, pos }) {
      const pump = createPump(world, pos);
      return () => {
        if (world.server.ticks % RATE.ticks === 0) pump();
      };
    },
  },
});

/** The id of the block, and of its item. It pumps the way it is `facing`. */
export const PIPE_BLOCK = BLOCK.id;
