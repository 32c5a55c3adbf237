import { allocatedBytes, compare, printTarget } from '@twillmc/benchmarks';
import { BlockPos, type Direction, Scope } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { ApiType, BlockApiCache, BlockApiLookup, type BlockApiProvider } from '@twillmc/lookup';
import { startServer } from '@twillmc/sandbox';

const ROUNDS = 125;

class Battery {
  charge = 1;
}

const ENERGY = BlockApiLookup.get('bench:energy', Battery, ApiType.of<Direction>('Direction'));
const [a, b, c, d, e, f, g, h] = Array.from({ length: 8 }, () => new Battery());
// Separate functions, as those of separate mods are, so that neither contender can inline them.
const PROVIDERS: BlockApiProvider<Battery, Direction>[] = [
  () => a,
  () => b,
  () => c,
  () => d,
  () => e,
  () => f,
  () => g,
  () => h,
];

const server = await startServer();
const world = server.game.overworld;
await world.forceChunk({ x: 0, z: 0 });
// Objects are the fastest keys that a Map can have here, so this is the harder baseline.
const byState = new Map<BlockState, BlockApiProvider<Battery, Direction>>();
const places = PROVIDERS.map((provider, i) => {
  const [pos, state] = [BlockPos.of(i, 70, 0), BlockState.of(`bench:machine_${i}`)];
  world.setBlockState(pos, state);
  new Scope(`mod${i}`).run(() => ENERGY.registerForBlocks(provider, state.block));
  byState.set(state, provider);
  return { pos, state, cache: BlockApiCache.create(ENERGY, world, pos) };
});

const contenders = {
  'Map.get and a call'(): number {
    let sum = 0;
    for (let round = 0; round < ROUNDS; round++) {
      for (const { pos, state } of places) sum += byState.get(state)!(world, pos, state, undefined, 'up')!.charge;
    }
    return sum;
  },
  'BlockApiCache.find'(): number {
    let sum = 0;
    for (let round = 0; round < ROUNDS; round++) for (const { cache } of places) sum += cache.find('up')!.charge;
    return sum;
  },
  'BlockApiLookup.find'(): number {
    let sum = 0;
    for (let round = 0; round < ROUNDS; round++)
      for (const { pos } of places) sum += ENERGY.find(world, pos, 'up')!.charge;
    return sum;
  },
};
const operations = ROUNDS * places.length;
const times = compare('Finding an API in the blocks of eight mods', contenders, { operations });
printTarget('cached, over Map.get and a call', times['BlockApiCache.find'] / times['Map.get and a call'], {
  atMost: 2,
});
for (const name of ['BlockApiCache.find', 'BlockApiLookup.find'] as const) {
  printTarget(`bytes allocated by ${name}`, allocatedBytes(contenders[name], 10) / operations, { atMost: 0.5 });
}
await server.close();
