import { Block, type PlacedBlock } from '@twillmc/content';
import { BlockPos, Direction } from '@twillmc/core';
import { EnergyStorage } from '@twillmc/transfer';
import { createPush, energyStorages } from './energy.js';

const ARM = [false, true];
const ARMS = { down: ARM, up: ARM, north: ARM, south: ARM, west: ARM, east: ARM };

/** A cable's storage. */
export const cableEnergy = energyStorages({ capacity: 128 });

/** Gives a cable an arm towards each block that has energy, whichever mod's it is. */
function connect(cable: PlacedBlock<typeof ARMS>): void {
  const hasEnergy = (side: Direction): boolean =>
    EnergyStorage.SIDED.find(cable.world, BlockPos.offset(cable.pos, side), Direction.opposite(side)) !== undefined;
  cable.set(Object.fromEntries(Direction.VALUES.map((side) => [side, hasEnergy(side)])));
}

/** Passes energy on. */
export const CABLE = Block.register('machines:cable', {
  name: 'Cable',
  properties: ARMS,
  shape: 'cutout',
  hardness: 0.5,
  drops: 'self',
  fallback: 'minecraft:red_stained_glass',
  onBlockAdded: connect,
  neighborUpdate: connect,
  blockEntity: { getTicker: ({ blockEntity }) => blockEntity && createPush(blockEntity, cableEnergy(blockEntity)) },
});
