import { BlockEntityType } from '@twillmc/game';
import { FluidConstants } from '@twillmc/transfer';

/** The vanilla block that carries a pipe. It pumps the way it is `facing`. */
export const PIPE_BLOCK = 'minecraft:lightning_rod';

/** The block entity of every pipe. It holds nothing, and tells the mod which pipes are loaded. */
export const PIPE = BlockEntityType.register('pipes:pipe', { blocks: [PIPE_BLOCK] });

/** How often a pipe pumps, and how much each time. */
export const RATE = { ticks: 10, items: 4, droplets: FluidConstants.BOTTLE } as const;
