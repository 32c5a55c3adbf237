import { Nbt } from '@twillmc/codec';
import type { Identifier } from '@twillmc/core';
import { DataComponentTypes } from '@twillmc/game';
import type { ContainerItemContext } from '../item/container-item-context.js';
import { ItemVariant } from '../item/item-variant.js';
import { CombinedStorage } from '../storage/combined-storage.js';
import type { Storage } from '../storage/storage.js';
import { FluidConstants } from './fluid-constants.js';
import type { FluidVariant } from './fluid-variant.js';
import { EmptyItemFluidStorage, FullItemFluidStorage } from './item-fluid-storage.js';

const WATER = 'minecraft:water';
const BUCKETS: readonly { fluid: Identifier; item: Identifier }[] = [
  { fluid: WATER, item: 'minecraft:water_bucket' },
  { fluid: 'minecraft:lava', item: 'minecraft:lava_bucket' },
];

/** Reads the tag itself, because a potion with only custom effects has no `potion` to give. */
function isWaterBottle({ components }: ItemVariant): boolean {
  const contents = Nbt.get(components.toNbt(), DataComponentTypes.POTION_CONTENTS.id);
  const potion = (Nbt.get(contents, 'potion') ?? contents)?.value;
  return (potion === WATER || potion === 'water') && !Nbt.get(contents, 'custom_effects', 'list')?.value.length;
}

/** The storage of an empty bucket. */
export function emptyBucket(context: ContainerItemContext): Storage<FluidVariant> {
  return new CombinedStorage(
    BUCKETS.map(({ fluid, item }) => new EmptyItemFluidStorage(context, item, fluid, FluidConstants.BUCKET)),
  );
}

/** The storage of a water or lava bucket, and nothing for another item. */
export function fullBucket(context: ContainerItemContext): Storage<FluidVariant> | undefined {
  const bucket = BUCKETS.find(({ item }) => context.itemVariant.isOf(item));
  return bucket && new FullItemFluidStorage(context, 'minecraft:bucket', bucket.fluid, FluidConstants.BUCKET);
}

/** The storage that fills a glass bottle with water. */
export function emptyBottle(context: ContainerItemContext): Storage<FluidVariant> {
  const fill = ({ components }: ItemVariant): ItemVariant =>
    ItemVariant.of('minecraft:potion', components.with(DataComponentTypes.POTION_CONTENTS, { potion: WATER }));
  return new EmptyItemFluidStorage(context, fill, WATER, FluidConstants.BOTTLE);
}

/** The storage of a water bottle, and nothing for another potion. */
export function waterBottle(context: ContainerItemContext): Storage<FluidVariant> | undefined {
  if (!isWaterBottle(context.itemVariant)) return undefined;
  const empty = ({ components }: ItemVariant): ItemVariant =>
    ItemVariant.of('minecraft:glass_bottle', components.with(DataComponentTypes.POTION_CONTENTS, undefined));
  return new FullItemFluidStorage(context, empty, WATER, FluidConstants.BOTTLE);
}
