import { compare, printTarget } from '@twillmc/benchmarks';
import {
  type EnergyStorage,
  EnergyStorageUtil,
  SimpleEnergyStorage,
  SimpleSidedEnergyContainer,
} from '@twillmc/transfer';

const MACHINES = 10_000;
const SIZE = { capacity: 4000, maxInsert: 32, maxExtract: 32 };

/** A tick of a ring of machines, each of which pushes energy to the next in a transaction of its own. */
function ring(make: () => EnergyStorage): () => void {
  const machines = Array.from({ length: MACHINES }, make);
  return () => {
    for (let i = 0; i < MACHINES; i++)
      if (EnergyStorageUtil.move(machines[i], machines[(i + 1) % MACHINES], 32) !== 32)
        throw new Error('Too little moved');
  };
}

const times = compare(
  'Move energy, in a transaction for each machine',
  {
    SimpleEnergyStorage: ring(() => Object.assign(new SimpleEnergyStorage(SIZE), { amount: 2000 })),
    SimpleSidedEnergyContainer: ring(() =>
      Object.assign(new SimpleSidedEnergyContainer(SIZE), { amount: 2000 }).getSideStorage('up'),
    ),
  },
  { operations: MACHINES },
);
printTarget('milliseconds for 10,000 moves', (Math.max(...Object.values(times)) * MACHINES) / 1e6, { atMost: 10 });
