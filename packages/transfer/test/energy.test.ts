import { Nbt } from '@twillmc/codec';
import { ComponentMap, ItemStack } from '@twillmc/game';
import {
  DelegatingEnergyStorage,
  EnergyStorage,
  EnergyStorageUtil,
  InfiniteEnergyStorage,
  LimitingEnergyStorage,
  SimpleEnergyItem,
  SimpleEnergyStorage,
  SimpleSidedEnergyContainer,
  Transaction,
} from '@twillmc/transfer';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ALL, committed, slotHolding, tankOf, WATER } from './storages.js';

const { move } = EnergyStorageUtil;
const charged = (amount: number, options = {}) =>
  Object.assign(new SimpleEnergyStorage({ capacity: 100, ...options }), { amount });
const batteries = (count: number, charge = 0) =>
  SimpleEnergyItem.withStoredEnergy(ItemStack.of('energy_test:battery', count), charge);

test('limits hold for each call, and a commit is announced once', () => {
  const onFinalCommit = vi.fn();
  const storage = charged(0, { maxInsert: 40, maxExtract: 0, onFinalCommit });
  expect([storage.supportsInsertion, storage.supportsExtraction]).toEqual([true, false]);
  expect(committed((tx) => [1, 2, 3, 4].map(() => storage.insert(ALL, tx)))).toEqual([40, 40, 20, 0]);
  expect(committed((tx) => storage.extract(5, tx))).toBe(0);
  expect(onFinalCommit).toHaveBeenCalledExactlyOnceWith(storage);
});

test('energy and fluid are undone by one transaction', () => {
  const [energy, tank] = [charged(50), tankOf(100)];
  Transaction.run((tx) => expect([energy.extract(30, tx), tank.insert(WATER, 10, tx)]).toEqual([30, 10]));
  expect([energy.amount, tank.amount]).toEqual([50, 0]);
});

test.each([-1, 0.5, Number.NaN, 2 ** 53])('the amount %d is refused everywhere', (amount) => {
  const sided = new SimpleSidedEnergyContainer({ capacity: 1, maxInsert: 1, maxExtract: 1 });
  const item = SimpleEnergyItem.createStorage(slotHolding(batteries(1)).context, { capacity: 5 });
  const limited = new LimitingEnergyStorage(charged(1), { maxInsert: 1, maxExtract: 1 });
  const refusal = expect.objectContaining({ code: 'INVALID_ARGUMENT' });
  const storages = [charged(1), sided.getSideStorage(), item, limited, EnergyStorage.EMPTY];
  for (const storage of [...storages, InfiniteEnergyStorage.INSTANCE]) {
    expect(() => committed((tx) => storage.insert(amount, tx))).toThrow(refusal);
    expect(() => committed((tx) => storage.extract(amount, tx))).toThrow(refusal);
  }
  expect(() => charged(amount)).toThrow(refusal);
  expect(() => charged(0, { maxInsert: amount })).toThrow(refusal);
  expect(() => move(charged(1), charged(0), amount)).toThrow(refusal);
});

test('sides share one buffer, whose capacity may fall below its amount', () => {
  let capacity = 100;
  const battery = new SimpleSidedEnergyContainer({
    capacity: () => capacity,
    maxInsert: (side) => (side === 'up' ? 0 : 60),
    maxExtract: (side) => (side === 'up' ? 7 : 0),
  });
  const [top, north] = [battery.getSideStorage('up'), battery.getSideStorage('north')];
  expect(battery.getSideStorage(null)).toBe(battery.getSideStorage());
  expect([top.supportsInsertion, top.supportsExtraction, north.supportsExtraction]).toEqual([false, true, false]);
  expect([top, north].map((side) => move(InfiniteEnergyStorage.INSTANCE, side, ALL))).toEqual([0, 60]);
  capacity = 10;
  expect([move(charged(9), north, ALL), move(top, charged(0), ALL), top.amount]).toEqual([0, 7, 53]);
});

test('a delegate is empty while it is not valid', () => {
  let valid = true;
  const port = new DelegatingEnergyStorage(charged(30), () => valid);
  expect([port.amount, port.capacity, move(port, charged(0), 5)]).toEqual([30, 100, 5]);
  valid = false;
  expect([port.amount, port.capacity, port.supportsInsertion, move(port, charged(0), 5)]).toEqual([0, 0, false, 0]);
});

test('move gives up when the two ends disagree, and undoes a storage that throws or lies', () => {
  const to = charged(97);
  const inTens = { ...InfiniteEnergyStorage.INSTANCE, extract: (most: number) => most - (most % 10) };
  expect([move(inTens, to, 50), move(undefined, to, 5), move(to, null, 5), to.amount]).toEqual([0, 0, 0, 97]);
  const failure = expect.objectContaining({ code: 'TRANSFER_FAILED' });
  expect(() => move(to, { ...EnergyStorage.EMPTY, insert: (most) => most + 1 }, 5)).toThrow(failure);
  const extract = vi.fn().mockReturnValueOnce(2).mockImplementation(JSON.parse.bind(JSON, '{'));
  expect(() => move({ ...EnergyStorage.EMPTY, extract }, to, 5)).toThrow(failure);
  expect([to.amount, Transaction.isOpen()]).toEqual([97, false]);
});

test('a stack of batteries charges evenly, and stacks with new ones when it is empty', () => {
  using _ = SimpleEnergyItem.register('energy_test:battery', { capacity: 10, maxInsert: 6 });
  const { context, inventory } = slotHolding(batteries(2));
  const storage = context.find(EnergyStorage.ITEM);
  expect([3, ALL, ALL].map((most) => move(charged(100), storage, most))).toEqual([2, 12, 6]);
  expect(Nbt.stringify(inventory.getStack(0).components.toNbt())).toBe('{"team_reborn_energy:energy":10L}');
  expect([storage?.amount, storage?.capacity, move(storage, charged(0), ALL)]).toEqual([20, 20, 20]);
  expect(inventory.getStack(0).components).toBe(ComponentMap.EMPTY);

  inventory.setStack(0, ItemStack.of('minecraft:apple'));
  expect(move(charged(100), storage, ALL)).toBe(0);
  expect([batteries(1), inventory.getStack(0)].map(EnergyStorageUtil.isEnergyStorage)).toEqual([true, false]);
});

test('a tool uses its own charge', () => {
  expect(SimpleEnergyItem.tryUseEnergy(batteries(1, 9), 4)).toEqual(batteries(1, 5));
  expect(SimpleEnergyItem.tryUseEnergy(batteries(1, 3), 4)).toBeUndefined();
  expect(() => SimpleEnergyItem.tryUseEnergy(batteries(2, 9), 4)).toThrow('one item at a time');
});

test('no sequence of moves, commits and aborts makes or loses energy', () => {
  const end = fc.nat(5);
  const { steps } = fc.letrec((tie) => ({
    steps: fc.array(fc.oneof({ maxDepth: 3 }, tie('move'), tie('nested')), { maxLength: 6 }),
    move: fc.record({ from: end, to: end, most: fc.oneof(fc.nat(70), fc.constant(ALL)) }),
    nested: fc.record({ steps: tie('steps'), commit: fc.boolean() }),
  }));
  const property = fc.property(steps, (script) => {
    const sided = new SimpleSidedEnergyContainer({
      capacity: 80,
      maxInsert: 25,
      maxExtract: (side) => (side ? 9 : 50),
    });
    const item = SimpleEnergyItem.createStorage(slotHolding(batteries(3, 4)).context, { capacity: 20, maxInsert: 7 });
    const [full, slow] = [charged(100), charged(31, { maxInsert: 11, maxExtract: 13 })];
    const holders = [full, slow, item, sided.getSideStorage()];
    const ends = [...holders, sided.getSideStorage('up'), new LimitingEnergyStorage(full, { maxExtract: 3 })];
    const amounts = () => holders.map(({ amount }) => amount);
    const run = (list, parent) => {
      for (const step of list) {
        const before = amounts();
        if (step.steps) {
          Transaction.run((tx) => {
            run(step.steps, tx);
            if (step.commit) tx.commit();
          }, parent);
          if (!step.commit) expect(amounts()).toEqual(before);
        } else expect(move(ends[step.from], ends[step.to], step.most, parent)).toBeLessThanOrEqual(step.most);
        expect(amounts().reduce((sum, amount) => sum + amount)).toBe(143);
        expect(holders.every(({ amount, capacity }) => amount >= 0 && amount <= capacity)).toBe(true);
      }
    };
    run(script, undefined);
  });
  fc.assert(property);
});
