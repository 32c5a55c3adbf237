import { BlockPos, Direction } from '@twillmc/core';
import type { World } from '@twillmc/game';
import { BlockApiCache, type BlockApiLookup } from '@twillmc/lookup';
import { FluidConstants, FluidStorage, ItemStorage, type Storage, StorageUtil } from '@twillmc/transfer';

/** How often a pipe pumps, and how much each time. */
export const RATE = { ticks: 10, items: 4, droplets: FluidConstants.BOTTLE } as const;

/** Also ends a run that goes round in a circle. */
const LONGEST_RUN = 64;

/** A block at the end of a run, and its side that the pipe touches. */
interface End {
  readonly pos: BlockPos;
  readonly side: Direction;
}

/** The way that the pipe at `pos` pumps, if there is one. */
function facingAt(world: World, pos: BlockPos): Direction | undefined {
  const state = world.getBlockState(pos);
  const facing = state.get('facing');
  return state.isOf('pipes:pipe') && Direction.isValid(facing) ? facing : undefined;
}

/** Follows the pipes from the one at `start` to the first block that is none. */
function outletOf(world: World, start: BlockPos, startFacing: Direction): End | undefined {
  let pos = start;
  let facing = startFacing;
  for (let length = 1; length <= LONGEST_RUN; length++) {
    pos = BlockPos.offset(pos, facing);
    const next = facingAt(world, pos);
    if (!next) return { pos, side: Direction.opposite(facing) };
    facing = next;
  }
  return undefined;
}

/** Finds the storage at one end of a run, through a cache for as long as that end stays where it is. */
function storageFinder<T>(
  lookup: BlockApiLookup<Storage<T>, Direction | undefined>,
  world: World,
): (end: End) => Storage<T> | undefined {
  let cache: BlockApiCache<Storage<T>, Direction | undefined> | undefined;
  return ({ pos, side }) => {
    if (!cache || !BlockPos.equals(cache.pos, pos)) cache = BlockApiCache.create(lookup, world, pos);
    return cache.find(side);
  };
}

/** Makes the function that moves up to `amount` of one kind of resource through the pipe at `pos`. */
function createMover<T>(
  lookup: BlockApiLookup<Storage<T>, Direction | undefined>,
  amount: number,
  world: World,
  pos: BlockPos,
): (facing: Direction) => void {
  const findSource = storageFinder(lookup, world);
  const findTarget = storageFinder(lookup, world);
  return (facing) => {
    const source = findSource({ pos: BlockPos.offset(pos, Direction.opposite(facing)), side: facing });
    if (!source) return;
    const outlet = outletOf(world, pos, facing);
    if (outlet) StorageUtil.move(source, findTarget(outlet), undefined, amount);
  };
}

/** Makes a pipe's pump: each call moves a little from the block behind it to the block at the end of its run. */
export function createPump(world: World, pos: BlockPos): () => void {
  const moveItems = createMover(ItemStorage.SIDED, RATE.items, world, pos);
  const moveFluids = createMover(FluidStorage.SIDED, RATE.droplets, world, pos);
  return () => {
    const facing = facingAt(world, pos);
    if (!facing) return;
    moveItems(facing);
    moveFluids(facing);
  };
}
