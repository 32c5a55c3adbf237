import { compare, printTarget } from '@twillmc/benchmarks';
import { ItemStack, SimpleInventory } from '@twillmc/game';
import {
  FluidVariant,
  InventoryStorage,
  SingleVariantStorage,
  StorageUtil,
  Transaction,
  type TransactionContext,
} from '@twillmc/transfer';

const CALLS = 1000;
const ALL = Number.MAX_SAFE_INTEGER;
const WATER = FluidVariant.of('minecraft:water');
const anything = (): boolean => true;

/** With an `extract` of its own, a storage must be tried in nested transactions, as any other kind is. */
class CustomTank extends SingleVariantStorage<FluidVariant> {
  override extract(resource: FluidVariant, maxAmount: number, transaction: TransactionContext): number {
    return super.extract(resource, maxAmount, transaction);
  }
}

function tank(Tank: typeof CustomTank): SingleVariantStorage<FluidVariant> {
  const storage = new Tank({ blank: FluidVariant.blank(), capacity: 162_000 });
  return Object.assign(storage, { variant: WATER, amount: 81_000 });
}

function withTransactions(Tank: typeof CustomTank): () => void {
  let [from, to] = [tank(Tank), tank(Tank)];
  return () => {
    for (let i = 0; i < CALLS; i++) {
      const tx = Transaction.openOuter();
      if (StorageUtil.move(from, to, anything, 1000, tx) !== 1000) throw new Error('Nothing moved');
      tx.commit();
      const emptier = from;
      from = to;
      to = emptier;
    }
  };
}

/** What one would write for these two tanks alone: copy both, change both, and put the copies back if that failed. */
function byHand(): () => void {
  const plainTank = () => ({ state: { variant: WATER, amount: 81_000 }, capacity: 162_000 });
  let [from, to] = [plainTank(), plainTank()];
  return () => {
    for (let i = 0; i < CALLS; i++) {
      const [oldFrom, oldTo] = [from.state, to.state];
      const taken = Math.min(1000, oldFrom.amount);
      from.state = { variant: oldFrom.variant, amount: oldFrom.amount - taken };
      to.state = { variant: oldTo.variant, amount: oldTo.amount + taken };
      if (oldFrom.variant !== oldTo.variant || to.state.amount > to.capacity) [from.state, to.state] = [oldFrom, oldTo];
      const emptier = from;
      from = to;
      to = emptier;
    }
  };
}

const single = compare(
  'Open, move between two single-slot storages, commit',
  { Twill: withTransactions(SingleVariantStorage), 'copy and restore, by hand': byHand() },
  { operations: CALLS },
);
printTarget('nanoseconds', single.Twill, { atMost: 160 });
compare(
  'The same, with storages that override extract',
  { Twill: withTransactions(CustomTank) },
  { operations: CALLS },
);

/** Moves everything between two inventories, there and back. `fill` gives what the slots of the two start with. */
function inventories(size: number, fill: (slot: number) => [ItemStack, ItemStack]) {
  const [a, b] = [new SimpleInventory(size), new SimpleInventory(size)];
  for (let slot = 0; slot < size; slot++) {
    a.setStack(slot, fill(slot)[0]);
    b.setStack(slot, fill(slot)[1]);
  }
  const [first, second] = [InventoryStorage.of(a), InventoryStorage.of(b)];
  const isStone = (item: { isOf(id: `${string}:${string}`): boolean }): boolean => item.isOf('minecraft:stone');
  return (): void => {
    if (StorageUtil.move(first, second, isStone, ALL) * StorageUtil.move(second, first, isStone, ALL) === 0) {
      throw new Error('Nothing moved');
    }
  };
}

const [STONE, DIRT] = [ItemStack.of('minecraft:stone', 64), ItemStack.of('minecraft:dirt', 64)];
const SCENARIOS = [
  {
    title: 'One stack, behind all the other slots of both inventories',
    make: (size: number) => inventories(size, (slot) => (slot < size - 1 ? [DIRT, DIRT] : [STONE, ItemStack.EMPTY])),
    visits: (size: number) => 2 * size,
  },
  {
    // As in Fabric, each stack looks for room from the first slot on.
    title: 'A full inventory into an empty one',
    make: (size: number) => inventories(size, () => [STONE, ItemStack.EMPTY]),
    visits: (size: number) => size + (size * (size + 1)) / 2,
  },
];
for (const { title, make, visits } of SCENARIOS) {
  const times = compare(title, { '54 slots': make(54), '540 slots': make(540) }, { operations: 2 });
  const [small, large] = [times['54 slots'] / visits(54), times['540 slots'] / visits(540)];
  console.log(`  per slot visited: ${small.toFixed(1)} ns with 54, ${large.toFixed(1)} ns with 540`);
  printTarget('540 slots over 54, per slot visited', large / small, { atMost: 1 });
}
