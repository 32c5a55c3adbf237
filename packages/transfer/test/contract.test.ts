import { SimpleInventory } from '@twillmc/game';
import { twillError } from '@twillmc/test-support/test';
import {
  CombinedSlottedStorage,
  ContainerItemContext,
  DelegatingEnergyStorage,
  EmptyItemFluidStorage,
  EnergyStorage,
  FilteringStorage,
  FluidVariant,
  FullItemFluidStorage,
  InfiniteEnergyStorage,
  InventoryStorage,
  ItemInventoryStorage,
  ItemVariant,
  LimitingEnergyStorage,
  SimpleEnergyItem,
  SimpleEnergyStorage,
  SimpleSidedEnergyContainer,
  Storage,
  Transaction,
} from '@twillmc/transfer';
import { describe, expect, test } from 'vitest';
import { ALL, APPLE, committed, LAVA, slotHolding, stack, tankOf, WATER } from './storages.js';

const STICK = ItemVariant.of('minecraft:stick');
const INVALID = twillError('INVALID_ARGUMENT');
const contextOf = (item, count = 1) => slotHolding(stack(item, count)).context;
const trial = (action) => Transaction.run(action);

/** Two slots: ten apples, and nothing. */
function appleBox(more = {}) {
  const inventory = Object.assign(new SimpleInventory(2), more);
  inventory.setStack(0, stack('apple', 10));
  return inventory;
}

const sidedBox = () => appleBox({ getAvailableSlots: () => [0], canInsert: () => true, canExtract: () => true });

function appleBag() {
  const bag = new ItemInventoryStorage(contextOf('bundle'), { size: 2 });
  committed((tx) => bag.insert(APPLE, 10, tx));
  return bag;
}

const tank = () => tankOf(30, 10);

// The numbers are how much goes in and how much comes out. Each view is its amount, out of its capacity.
describe.each([
  ['a tank', WATER, 20, 10, '10/30', tank],
  ['two tanks', WATER, 25, 10, '10/30 0/5', () => new CombinedSlottedStorage([tank(), tankOf(5)])],
  ['a filter', WATER, 20, 10, '10/30', () => new FilteringStorage(tank())],
  ['an inlet', WATER, 20, 0, '10/30', () => FilteringStorage.insertOnlyOf(tank())],
  ['an outlet', WATER, 0, 10, '10/30', () => FilteringStorage.extractOnlyOf(tank())],
  ['a gauge', WATER, 0, 0, '10/30', () => FilteringStorage.readOnlyOf(tank())],
  ['a filter of a gauge', WATER, 0, 0, '10/30', () => new FilteringStorage(FilteringStorage.readOnlyOf(tank()))],
  ['no storage', WATER, 0, 0, '', () => Storage.empty()],
  ['an empty can', WATER, 7, 0, '0/7', () => new EmptyItemFluidStorage(contextOf('bowl'), 'demo:full', WATER, 7)],
  ['a full can', WATER, 0, 7, '7/7', () => new FullItemFluidStorage(contextOf('bowl'), 'demo:empty', WATER, 7)],
  ['an inventory', APPLE, 118, 10, '10/64 0/64', () => InventoryStorage.of(appleBox())],
  ['a slot', APPLE, 54, 10, '10/64', () => InventoryStorage.of(appleBox()).getSlot(0)],
  ['a side', APPLE, 54, 10, '10/64', () => InventoryStorage.of(sidedBox(), 'up')],
  ['a slot of a side', APPLE, 54, 10, '10/64', () => InventoryStorage.of(sidedBox(), 'up').getSlot(0)],
  ['a bag', APPLE, 118, 10, '10/64 0/64', appleBag],
  ['a slot of a bag', APPLE, 54, 10, '10/64', () => appleBag().getSlot(0)],
  ['a constant', APPLE, 0, 10, '10/64', () => ContainerItemContext.withConstant(APPLE, 10).mainSlot],
])('%s', (_, resource, room, stock, views, make) => {
  const [blank, other] = resource === WATER ? [FluidVariant.blank(), LAVA] : [ItemVariant.blank(), STICK];
  const shown = (storage) => [...storage].map(({ amount, capacity }) => `${amount}/${capacity}`).join(' ');

  test('moves what it says, and an abort undoes it', () => {
    const storage = make();
    expect([storage.supportsInsertion, storage.supportsExtraction]).toEqual([room > 0, stock > 0]);
    for (const [method, most] of [
      ['insert', room],
      ['extract', stock],
    ]) {
      const moved = [0, most, most + 1, ALL].map((amount) => trial((tx) => storage[method](resource, amount, tx)));
      expect(moved).toEqual([0, most, most, most]);
    }
    expect(trial((tx) => storage.extract(other, ALL, tx))).toBe(0);
    expect(shown(storage)).toBe(views);
  });

  test('has views and slots that agree with it', () => {
    const storage = make();
    let total = 0;
    for (const view of storage) {
      expect([view.isResourceBlank, view.resource]).toEqual(view.amount > 0 ? [false, resource] : [true, blank]);
      total += trial((tx) => view.extract(resource, ALL, tx));
    }
    expect(total).toBe(stock);
    if (!storage.slots) return;
    expect(shown(storage.slots.map((_, slot) => storage.getSlot(slot)))).toBe(views);
    for (const slot of [-1, storage.slots.length, 'length'])
      expect(() => storage.getSlot(slot)).toThrow(twillError('INVALID_SLOT'));
  });

  test('refuses what is no amount, and a blank resource that it would have moved', () => {
    const storage = make();
    for (const [method, most] of [
      ['insert', room],
      ['extract', stock],
    ]) {
      for (const amount of [-1, 0.5, '1'])
        expect(() => trial((tx) => storage[method](resource, amount, tx))).toThrow(INVALID);
      if (most > 0) expect(() => trial((tx) => storage[method](blank, 1, tx))).toThrow(INVALID);
    }
  });
});

const charged = (storage) => Object.assign(storage, { amount: 10 });
const battery = (options = {}) => charged(new SimpleEnergyStorage({ capacity: 30, ...options }));
const sideOf = (options) => charged(new SimpleSidedEnergyContainer({ capacity: 30, ...options })).getSideStorage('up');

function batteryItem(options) {
  const { context } = slotHolding(SimpleEnergyItem.withStoredEnergy(stack('clock'), 10));
  return SimpleEnergyItem.createStorage(context, { capacity: 30, ...options });
}

describe.each([
  ['a battery', battery],
  ['a side of a battery', sideOf],
  ['a battery item', batteryItem],
  ['a limit', (limits) => new LimitingEnergyStorage(battery(), limits)],
  ['a limit on a limited battery', (limits) => new LimitingEnergyStorage(battery(limits), {})],
  ['a delegate', (limits) => new DelegatingEnergyStorage(battery(limits))],
])('%s with 10 of 30', (_, make) => {
  test.each([
    [99, 99, 20, 10],
    [3, 0, 3, 0],
    [0, 3, 0, 3],
  ])('and limits of %i and %i takes %i, and gives %i', (maxInsert, maxExtract, room, stock) => {
    const storage = make({ maxInsert, maxExtract });
    expect([storage.supportsInsertion, storage.supportsExtraction]).toEqual([room > 0, stock > 0]);
    const outcome = (method, amount) => trial((tx) => [storage[method](amount, tx), storage.amount]);
    expect([outcome('insert', ALL), outcome('insert', 0)]).toEqual([
      [room, 10 + room],
      [0, 10],
    ]);
    expect([outcome('extract', ALL), outcome('extract', 0)]).toEqual([
      [stock, 10 - stock],
      [0, 10],
    ]);
    expect([storage.amount, storage.capacity]).toEqual([10, 30]);
    for (const method of ['insert', 'extract']) expect(() => outcome(method, -1)).toThrow(INVALID);
  });

  test('refuses a limit that is no amount', () => {
    expect(() => make({ maxInsert: -1, maxExtract: 1 })).toThrow(INVALID);
    expect(() => make({ maxInsert: 1, maxExtract: 0.5 })).toThrow(INVALID);
  });
});

test.each([
  ['empty', EnergyStorage.EMPTY, 0],
  ['infinite', InfiniteEnergyStorage.INSTANCE, ALL],
])('the %s energy storage takes nothing, and gives what it has', (_, storage, stock) => {
  expect(storage).toMatchObject({
    supportsInsertion: false,
    supportsExtraction: stock > 0,
    amount: stock,
    capacity: stock,
  });
  expect(trial((tx) => [storage.insert(5, tx), storage.extract(ALL, tx)])).toEqual([0, stock]);
  for (const method of ['insert', 'extract']) expect(() => trial((tx) => storage[method](-1, tx))).toThrow(INVALID);
});
