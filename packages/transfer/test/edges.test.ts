import { Nbt } from '@twillmc/codec';
import { ItemStack, ServerTickEvents, SimpleInventory } from '@twillmc/game';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import {
  CombinedStorage,
  ContainerItemContext,
  DelegatingEnergyStorage,
  EnergyStorage,
  FilteringStorage,
  FluidConstants,
  FluidStorage,
  FluidVariant,
  InventoryStorage,
  ItemInventoryStorage,
  ItemVariant,
  PlayerInventoryStorage,
  SimpleEnergyItem,
  SimpleEnergyStorage,
  SimpleSidedEnergyContainer,
  StoragePreconditions,
  StorageUtil,
  Transaction,
} from '@twillmc/transfer';
import { expect, test, vi } from 'vitest';
import { ALL, APPLE, committed, LAVA, slotHolding, stack, tankOf, WATER } from './storages.js';

test('an inventory is marked dirty by each commit that changes it, and by no other', () => {
  const markDirty = vi.fn();
  const storage = InventoryStorage.of(new SimpleInventory(1, markDirty));
  const slot = storage.getSlot(0);
  const marks = ([method, amount]) => {
    committed((tx) => slot[method](APPLE, amount, tx));
    return markDirty.mock.calls.length;
  };
  const steps = [
    ['insert', 0],
    ['insert', 64],
    ['insert', 1],
    ['extract', 0],
    ['extract', 1],
    ['insert', 1],
  ];
  expect(steps.map(marks)).toEqual([0, 1, 1, 1, 2, 3]);
});

test('a container of energy is told of each commit that changes it, and of no other', () => {
  const onFinalCommit = vi.fn();
  const container = new SimpleSidedEnergyContainer({ capacity: 5, maxInsert: 5, maxExtract: 5, onFinalCommit });
  for (const method of ['extract', 'insert', 'insert', 'extract'])
    committed((tx) => container.getSideStorage('up')[method](5, tx));
  expect(onFinalCommit).toHaveBeenCalledTimes(2);
});

test('a delegate asks for its backing storage each time', () => {
  let backing = EnergyStorage.EMPTY;
  const delegate = new DelegatingEnergyStorage(() => backing);
  backing = new SimpleEnergyStorage({ capacity: 5 });
  expect(delegate.capacity).toBe(5);
});

test("an item's size can depend on its stack, and its last energy can be used", () => {
  asMod('cells', () => SimpleEnergyItem.register('cells:cell', ({ item }) => ({ capacity: item.length })));
  const cell = SimpleEnergyItem.withStoredEnergy(ItemStack.of('cells:cell'), 4);
  expect(slotHolding(cell).context.find(EnergyStorage.ITEM).capacity).toBe(10);
  expect(SimpleEnergyItem.tryUseEnergy(cell, 4).equals(ItemStack.of('cells:cell'))).toBe(true);
});

test('stored energy is any whole number from 0, of any type of tag', () => {
  const read = (text) => EnergyStorage.ENERGY_COMPONENT.fromNbt(Nbt.parse(text));
  expect(['0L', '5', '9007199254740991L'].map(read)).toEqual([0, 5, ALL]);
  for (const text of ['-1L', '1.5d', '"5"', '9007199254740992L'])
    expect(() => read(text)).toThrow(twillError('INVALID_VALUE'));
});

test.each([
  ['"water"', FluidConstants.BOTTLE],
  ['{potion:"minecraft:water",custom_effects:[]}', FluidConstants.BOTTLE],
  ['{potion:"minecraft:water",custom_effects:[{id:"minecraft:speed"}]}', undefined],
])('a potion of %s gives %s of water', (contents, amount) => {
  const potion = ItemStack.fromNbt(
    Nbt.parse(`{id:"minecraft:potion",components:{"minecraft:potion_contents":${contents}}}`),
  );
  expect(slotHolding(potion).context.find(FluidStorage.ITEM)?.amount).toBe(amount);
});

test('a combined provider that answers null adds nothing', () => {
  asMod('cans', () => FluidStorage.combinedItemApiProvider('cans:can').register(() => null));
  const tank = tankOf(5);
  asMod('cans', () => FluidStorage.combinedItemApiProvider('cans:can').register(() => tank));
  expect(slotHolding(ItemStack.of('cans:can')).context.find(FluidStorage.ITEM)).toBe(tank);
});

test('flowing lava is lava, and a variant is named by its id', () => {
  expect([FluidVariant.of('minecraft:flowing_lava').equals(LAVA), LAVA.equals(WATER)]).toEqual([true, false]);
  expect(String(APPLE)).toBe('minecraft:apple');
});

test('a context overflows only what its slot does not take', () => {
  const insertOverflow = vi.fn((_, amount) => amount);
  const context = new ContainerItemContext(slotHolding(stack('apple', 60)).context.mainSlot, { insertOverflow });
  expect([3, 10].map((amount) => committed((tx) => context.insert(APPLE, amount, tx)))).toEqual([3, 10]);
  expect([insertOverflow.mock.calls.map(([, amount]) => amount), context.additionalSlots]).toEqual([[9], []]);
});

test('a combined storage supports what any of its parts does', () => {
  const { insertOnlyOf, extractOnlyOf } = FilteringStorage;
  const both = new CombinedStorage([insertOnlyOf(tankOf(5)), extractOnlyOf(tankOf(5))]);
  expect([both.supportsInsertion, both.supportsExtraction]).toEqual([true, true]);
  expect(committed((tx) => StorageUtil.tryInsertStacking(both, WATER, ALL, tx))).toBe(5);
});

test.each([-1, 0.5, 6])('a storage that is offered 5 and answers %d fails the move, and nothing is moved', (answer) => {
  const from = tankOf(5, 5);
  // A tank with an insert of its own must not be filled behind its back.
  const to = Object.assign(tankOf(9), { insert: () => answer });
  expect(() => StorageUtil.move(from, to, undefined, ALL)).toThrow(twillError('TRANSFER_FAILED', `answered ${answer}`));
  expect([from.amount, to.amount]).toEqual([5, 0]);
});

test('a view that has a resource and none of it counts as empty', () => {
  const drained = Object.assign(tankOf(0), { variant: WATER });
  expect([StorageUtil.findStoredResource(drained), StorageUtil.findExtractableContent(drained)]).toEqual([
    undefined,
    undefined,
  ]);
  expect(StorageUtil.calculateComparatorOutput(new CombinedStorage([drained, tankOf(2, 2)]))).toBe(8);
  expect([StorageUtil.calculateComparatorOutput(null), StorageUtil.findStoredResource(null)]).toEqual([0, undefined]);
});

const bagOf = (size) => new ItemInventoryStorage(slotHolding(stack('bundle')).context, { size });

test.each([
  () => StoragePreconditions.notBlank(ItemVariant.blank()),
  () => StoragePreconditions.notBlank(undefined),
  () => StoragePreconditions.notBlankNotNegative(APPLE, -1),
  () => StorageUtil.move(null, null, null, 0.5),
  () => committed((tx) => tankOf(1).extract(undefined, 1, tx)),
  () => committed((tx) => tankOf(1).extract(null, 1, tx)),
  () => FluidVariant.of('minecraft:water', {}),
  () => InventoryStorage.of(undefined),
  () => PlayerInventoryStorage.of(new SimpleInventory(41)),
  () => PlayerInventoryStorage.of(undefined),
  () => bagOf(0),
  () => bagOf(1.5),
  () => SimpleEnergyItem.tryUseEnergy(stack('clock', 2), 0),
  () => new SimpleSidedEnergyContainer({ capacity: 1, maxInsert: 1, maxExtract: 1 }).getSideStorage('top'),
])('%s is refused', (call) => {
  expect(call).toThrow(twillError('INVALID_ARGUMENT'));
});

test('what is at a limit is not refused', () => {
  expect(bagOf(256).slots).toHaveLength(256);
  expect(() => StoragePreconditions.notBlankNotNegative(APPLE, 0)).not.toThrow();
});

test('while a transaction closes it counts as open, cannot be used, and tells why', () => {
  const seen = [];
  const refusal = (action) => {
    try {
      action();
    } catch (error) {
      return error.message;
    }
  };
  committed((tx) => {
    Transaction.run(() => seen.push(refusal(() => tx.openNested())), tx);
    tx.addCloseCallback(() => {
      seen.push(Transaction.isOpen(), Transaction.getCurrentUnsafe());
      seen.push(...[() => tx.openNested(), () => tx.getOpenTransaction(0), Transaction.openOuter].map(refusal));
    });
  });
  const containing = (text) => expect.stringContaining(text);
  expect(seen).toEqual([
    containing('has a nested one'),
    true,
    undefined,
    containing('is closing'),
    containing('depth 0'),
    containing('whenClosed'),
  ]);
});

test.each(['START_SERVER_TICK', 'START_WORLD_TICK', 'END_WORLD_TICK', 'END_SERVER_TICK'])(
  'a transaction that is left open is aborted before the listeners of %s',
  (name) => {
    const [problems, tank, seen] = [collectProblems(), tankOf(5), []];
    asMod('watcher', () => ServerTickEvents[name].register(() => seen.push(Transaction.isOpen(), tank.amount)));
    tank.insert(WATER, 5, Transaction.openOuter());
    ServerTickEvents[name].invoker()();
    expect([seen, problems.map(({ code }) => code)]).toEqual([[false, 0], ['TRANSACTION_LEAKED']]);
  },
);

test('a leak is found after an await, each time', async () => {
  const problems = collectProblems();
  for (let leak = 0; leak < 2; leak++) {
    Transaction.openOuter();
    await Promise.resolve();
  }
  expect([Transaction.isOpen(), problems.length]).toEqual([false, 2]);
});
