import { decodeNbt, encodeNbt, fromNbt, type NbtCompound, toNbt } from '@twillmc/codec';
import { twillError } from '@twillmc/test-support/test';
import {
  CombinedSlottedStorage,
  CombinedStorage,
  FilteringStorage,
  FluidConstants,
  FluidVariant,
  SingleVariantStorage,
  Storage,
  StoragePreconditions,
  StorageUtil,
  Transaction,
} from '@twillmc/transfer';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { ALL, APPLE, committed, LAVA, tankOf, WATER } from './storages.js';

const invalid = twillError('INVALID_ARGUMENT');
const amounts = (storage) => [...storage].map(({ amount }) => amount);

describe('amounts', () => {
  test.each([30_000 * FluidConstants.BUCKET, ALL])('%i is inserted, saved, loaded and extracted exactly', (amount) => {
    const Saved = z.object({ variant: FluidVariant.CODEC, amount: z.int() });
    const tank = tankOf(ALL);
    expect(committed((tx) => tank.insert(WATER, amount, tx))).toBe(amount);
    const bytes = encodeNbt(toNbt(Saved, { variant: tank.variant, amount: tank.amount }) as NbtCompound);
    const loaded = Object.assign(tankOf(ALL), fromNbt(Saved, decodeNbt(bytes)));
    expect(committed((tx) => new CombinedStorage([loaded, tankOf(ALL)]).extract(WATER, ALL, tx))).toBe(amount);
    expect(loaded.isResourceBlank).toBe(true);
  });

  test.each([2 ** 53, 0.5, -1, Number.NaN, Number.POSITIVE_INFINITY, '1', 1n, undefined])('%s is refused', (value) => {
    const [tank, amount] = [tankOf(ALL, 5), value as number];
    for (const storage of [tank, new CombinedStorage([]), FilteringStorage.readOnlyOf(tank), Storage.empty()]) {
      expect(() => committed((tx) => storage.insert(WATER, amount, tx))).toThrow(invalid);
      expect(() => committed((tx) => storage.extract(WATER, amount, tx))).toThrow(invalid);
    }
    expect(() => StorageUtil.move(tank, tankOf(9), null, amount)).toThrow('An amount is an integer');
    expect(() => Object.assign(tank, { amount })).toThrow(invalid);
    expect(() => tankOf(amount)).toThrow(invalid);
    expect(() => StoragePreconditions.notBlankNotNegative(WATER, amount)).toThrow(invalid);
    expect(tank.amount).toBe(5);
  });

  test('a fraction of a bucket is exact or refused', () => {
    expect([3, 9, 81].map((parts) => FluidConstants.fromBucketFraction(1, parts))).toEqual([27_000, 9000, 1000]);
    for (const [a, b] of [
      [1, 7],
      [1, 0],
      [-1, 3],
      [0.5, 1],
      [2 ** 50, 1],
    ]) {
      expect(() => FluidConstants.fromBucketFraction(a, b)).toThrow(invalid);
    }
  });
});

describe('SingleVariantStorage', () => {
  test.each([APPLE, 'minecraft:water', null, FluidVariant.blank()])('a tank refuses %s', (resource) => {
    expect(() => committed((tx) => tankOf(9).insert(resource as never, 1, tx))).toThrow(invalid);
  });

  test('holds any resource, with a capacity for each, and one that is overfull takes no more', () => {
    const cell = new SingleVariantStorage({ blank: '', capacity: (kind) => kind.length });
    expect(committed((tx) => cell.insert('mana', 9, tx))).toBe(4);
    cell.amount = 6;
    expect(committed((tx) => [cell.insert('mana', 1, tx), cell.extract('mana', 9, tx)])).toEqual([0, 6]);
    expect(cell.getSlot(0)).toBe(cell);
    expect(() => cell.getSlot(1)).toThrow(twillError('INVALID_SLOT'));
  });

  test("move obeys a subclass's own extract", () => {
    class Drip extends SingleVariantStorage<FluidVariant> {
      override extract(resource, maxAmount, tx) {
        return super.extract(resource, Math.min(maxAmount, 2), tx);
      }
    }
    const drip = Object.assign(new Drip({ blank: FluidVariant.blank(), capacity: 9 }), { variant: WATER, amount: 9 });
    expect(StorageUtil.move(drip, tankOf(9), null, ALL)).toBe(2);
  });
});

test('slotted storages combine', () => {
  const [a, b, c] = [tankOf(1), tankOf(2), tankOf(3, 1)];
  const all = new CombinedSlottedStorage([new CombinedSlottedStorage([a, b]), c]);
  expect(all.getSlot(2)).toBe(c);
  committed((tx) => StorageUtil.tryInsertStacking(all, WATER, 3, tx));
  expect(amounts(all)).toEqual([1, 0, 3]);
});

test('a filter holds for the storage and for its views', () => {
  let backing = new CombinedStorage([tankOf(9, 5), tankOf(9, 5, LAVA)]);
  const filtered = new FilteringStorage(() => backing, { canInsert: false, canExtract: (fluid) => fluid === LAVA });
  expect([filtered.supportsInsertion, filtered.supportsExtraction]).toEqual([false, true]);
  expect(committed((tx) => [filtered.insert(WATER, 1, tx), filtered.extract(WATER, 1, tx)])).toEqual([0, 0]);
  expect(StorageUtil.move(filtered, tankOf(9), null, ALL)).toBe(5);
  expect(amounts(filtered)).toEqual([5, 0]);
  backing = new CombinedStorage([tankOf(9, 7)]);
  expect([...filtered]).toMatchObject([{ resource: WATER, amount: 7, capacity: 9, isResourceBlank: false }]);

  const presets = [FilteringStorage.insertOnlyOf, FilteringStorage.extractOnlyOf, FilteringStorage.readOnlyOf];
  const results = presets
    .map((preset) => preset(backing))
    .map((storage) => [StorageUtil.simulateInsert(storage, WATER, 9), StorageUtil.simulateExtract(storage, WATER, 9)]);
  expect(results).toEqual([
    [2, 0],
    [0, 7],
    [0, 0],
  ]);
  expect(new CombinedStorage([presets[0](backing), Storage.empty()])).toMatchObject({
    supportsInsertion: true,
    supportsExtraction: false,
  });
});

describe('StorageUtil', () => {
  const mixed = () =>
    new CombinedStorage([tankOf(8), FilteringStorage.readOnlyOf(tankOf(8, 8)), tankOf(8, 3, LAVA), tankOf(8, 4, LAVA)]);

  test('the finders change nothing, in a transaction or outside one', () => {
    const storage = mixed();
    expect(StorageUtil.findStoredResource(storage)).toBe(WATER);
    expect(StorageUtil.findStoredResource(storage, (fluid) => fluid !== WATER)).toBe(LAVA);
    expect(StorageUtil.findExtractableResource(storage, (fluid) => fluid === WATER)).toBeUndefined();
    expect(committed((tx) => StorageUtil.findExtractableContent(storage, null, tx))).toEqual({
      resource: LAVA,
      amount: 7,
    });
    expect(amounts(storage)).toEqual([0, 8, 3, 4]);
    expect(committed((tx) => StorageUtil.extractAny(storage, 9, tx))).toEqual({ resource: LAVA, amount: 3 });
  });

  test('a comparator reads 0 only when empty, and 15 only when full', () => {
    const storages = [undefined, Storage.empty(), tankOf(99), tankOf(99, 1), mixed(), tankOf(99, 98), tankOf(99, 99)];
    expect(storages.map((storage) => StorageUtil.calculateComparatorOutput(storage))).toEqual([0, 0, 0, 1, 7, 14, 15]);
  });

  test('no storage counts as an empty one', () => {
    expect([StorageUtil.move(null, mixed(), null, 1), StorageUtil.move(mixed(), undefined, null, 1)]).toEqual([0, 0]);
    expect(committed((tx) => StorageUtil.tryInsertStacking(null, WATER, 1, tx))).toBe(0);
    expect(StorageUtil.findExtractableContent(undefined)).toBeUndefined();
  });

  test.each([
    ['claims too much', (max) => max + 1],
    ['answers nothing', () => undefined],
    ['throws with a transaction open', (_, tx) => tx.openNested().nothing()],
  ])('a move into a storage that %s is undone as a whole', (_, misbehave) => {
    const [from, sink] = [new CombinedStorage([tankOf(9, 2), tankOf(9, 3)]), tankOf(9)];
    const insert = (fluid, max, tx) => (max === 2 ? sink.insert(fluid, max, tx) : misbehave(max, tx));
    committed((tx) => {
      expect(() => StorageUtil.move(from, { ...Storage.empty(), insert }, null, ALL, tx)).toThrow(
        twillError('TRANSFER_FAILED'),
      );
    });
    expect([amounts(from), sink.amount, Transaction.isOpen()]).toEqual([[2, 3], 0, false]);
  });
});
