import {
  EmptyItemFluidStorage,
  FluidConstants,
  FluidStorage,
  FluidVariant,
  FullItemFluidStorage,
} from '@twillmc/transfer';

/** Honey as a fluid. */
export const HONEY = FluidVariant.of('honey:honey');

/** Lets bottles take and give honey, on both sides. They still take water, and other mods' fluids. */
export default function initialize(): void {
  FluidStorage.combinedItemApiProvider('minecraft:glass_bottle').register(
    (context) => new EmptyItemFluidStorage(context, 'minecraft:honey_bottle', HONEY, FluidConstants.BOTTLE),
  );
  FluidStorage.combinedItemApiProvider('minecraft:honey_bottle').register(
    (context) => new FullItemFluidStorage(context, 'minecraft:glass_bottle', HONEY, FluidConstants.BOTTLE),
  );
}
