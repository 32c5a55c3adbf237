import { Nbt } from '@twillmc/codec';
import { Scope } from '@twillmc/core';
import { ComponentMap, DataComponentTypes, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import {
  CombinedStorage,
  ContainerItemContext,
  FluidConstants,
  FluidStorage,
  FluidStorageUtil,
  StorageUtil,
} from '@twillmc/transfer';
import { describe, expect, test } from 'vitest';
import { ALL, committed, contentsOf, LAVA, slotHolding, stack, tankOf, WATER } from './storages.js';

const { BUCKET, BOTTLE } = FluidConstants;
const { CUSTOM_NAME, POTION_CONTENTS } = DataComponentTypes;
const potion = (id) => stack('potion').with(POTION_CONTENTS, { potion: id });

function open(item) {
  const { inventory, context } = slotHolding(item);
  return { inventory, storage: context.find(FluidStorage.ITEM)!, held: () => inventory.getStack(0) };
}

describe('the built-in containers', () => {
  test.each([
    [stack('bucket'), WATER, BUCKET, stack('water_bucket')],
    [stack('bucket'), LAVA, BUCKET, stack('lava_bucket')],
    [stack('glass_bottle'), WATER, BOTTLE, potion('minecraft:water')],
  ])('%s takes %s whole, gives it back, and keeps its name', (plainEmpty, fluid, amount, plainFull) => {
    const [empty, full] = [plainEmpty, plainFull].map((item) => item.with(CUSTOM_NAME, 'Mine'));
    const first = open(empty);
    expect(StorageUtil.move(tankOf(ALL, amount - 1, fluid), first.storage, null, ALL)).toBe(0);
    expect(StorageUtil.move(tankOf(ALL, 9 * amount, fluid), first.storage, null, ALL)).toBe(amount);
    expect(`${first.held()}`).toBe(`${full}`);
    const second = open(full);
    expect(StorageUtil.move(second.storage, tankOf(ALL), null, ALL)).toBe(amount);
    expect(`${second.held()}`).toBe(`${empty}`);
    expect([...second.storage]).toMatchObject([{ isResourceBlank: true, amount: 0 }]);
  });

  test('a bucket does not empty into a tank with room for part of it', () => {
    const [{ storage, held }, tank] = [open(stack('water_bucket')), tankOf(BUCKET, BOTTLE)];
    expect(StorageUtil.move(storage, tank, null, ALL)).toBe(0);
    expect([held().item, tank.amount]).toEqual(['minecraft:water_bucket', BOTTLE]);
  });

  test('they take no fluid that they could not give back, and need room for the full item', () => {
    expect(StorageUtil.simulateInsert(open(stack('bucket')).storage, WATER.with(CUSTOM_NAME, 'Holy'), ALL)).toBe(0);
    expect(StorageUtil.simulateInsert(open(stack('glass_bottle')).storage, LAVA, ALL)).toBe(0);
    expect(StorageUtil.simulateInsert(open(stack('bucket', 2)).storage, WATER, ALL)).toBe(0);
  });

  test('no other potion is water', () => {
    const problems = collectProblems();
    const custom = Nbt.compound({ [POTION_CONTENTS.id]: Nbt.compound({ custom_color: Nbt.int(1) }) });
    const others = [
      potion('minecraft:healing'),
      stack('potion'),
      ItemStack.of('minecraft:potion', 1, ComponentMap.fromNbt(custom)),
      stack('milk_bucket'),
      ItemStack.EMPTY,
    ];
    expect([others.filter((item) => open(item).storage), problems]).toEqual([[], []]);
    const { inventory, storage } = open(potion('minecraft:water'));
    inventory.setStack(0, others[0]);
    expect(StorageUtil.simulateExtract(storage, WATER, ALL)).toBe(0);
  });

  test('a constant context can be looked into, and never changes', () => {
    const context = ContainerItemContext.withConstant(stack('lava_bucket'));
    const storage = context.find(FluidStorage.ITEM)!;
    expect(committed((tx) => [storage.extract(LAVA, ALL, tx), storage.extract(LAVA, ALL, tx)])).toEqual([
      BUCKET,
      BUCKET,
    ]);
    expect([context.itemVariant.item, context.amount]).toEqual(['minecraft:lava_bucket', 1]);
  });
});

describe('precedence', () => {
  /** Providers tell themselves apart by the capacity of their storage. */
  const providing = (capacity) => () => tankOf(capacity);
  const found = (item) => [...(open(ItemStack.of(item)).storage ?? [])].map(({ capacity }) => capacity);

  test("an item's combined providers come before the general ones, which run once, and leave with their mods", () => {
    const problems = collectProblems();
    const first = new Scope('first');
    asMod('general', () => FluidStorage.GENERAL_COMBINED_PROVIDER.register(providing(3)));
    first.run(() => FluidStorage.combinedItemApiProvider('test:jar').register(providing(1)));
    asMod('broken', () => FluidStorage.combinedItemApiProvider('test:jar').register(() => JSON.parse('{')));
    asMod('second', () => FluidStorage.combinedItemApiProvider('test:jar').register(providing(2)));
    expect([found('test:jar'), found('test:other'), found('minecraft:water_bucket')]).toEqual([
      [1, 2, 3],
      [3],
      [BUCKET, 3],
    ]);
    expect(problems).toMatchObject([{ mod: 'broken' }]);
    first.dispose();
    expect(found('test:jar')).toEqual([2, 3]);
  });

  test('a plain provider shuts out the general ones when it finds a storage, and combined ones for good', () => {
    let own: ReturnType<typeof tankOf> | undefined = tankOf(1);
    asMod('general', () => FluidStorage.GENERAL_COMBINED_PROVIDER.register(providing(3)));
    asMod('plain', () => FluidStorage.ITEM.registerForItems(() => own, 'test:can'));
    expect(found('test:can')).toEqual([1]);
    own = undefined;
    expect(found('test:can')).toEqual([3]);
    expect(() => FluidStorage.combinedItemApiProvider('test:can')).toThrow(
      twillError('INCOMPATIBLE_PROVIDER', 'test:can'),
    );
  });
});

describe('by hand', () => {
  test('one click fills one bucket, which is dropped if there is no room', async () => {
    await using server = await startServer();
    const player = (await server.connect()).serverPlayer;
    const [water, lava] = [tankOf(ALL, BUCKET), tankOf(ALL, BUCKET, LAVA)];
    player.giveItemStack(stack('stone', 35 * 64));
    player.setStackInHand('off_hand', stack('bucket', 3));
    const click = () =>
      FluidStorageUtil.interactWithFluidStorage(new CombinedStorage([water, lava]), player, 'off_hand');
    expect([click(), water.amount, lava.amount]).toEqual([true, 0, BUCKET]);
    expect([click(), click()]).toEqual([true, false]);
    expect(contentsOf(player.inventory)).toMatchObject({ 35: '1 water_bucket', 40: '1 bucket' });
    expect([...player.world.entities.values()].flatMap(({ stack }) => stack?.item ?? [])).toEqual([
      'minecraft:lava_bucket',
    ]);
    expect(FluidStorageUtil.interactWithFluidStorage(water, player, 'main_hand')).toBe(false);
  });

  test('in creative mode the held item stays, and the player gets one of its other form', async () => {
    await using server = await startServer();
    const player = (await server.connect()).serverPlayer;
    const tank = tankOf(ALL);
    player.creative = true;
    player.setStackInHand('main_hand', stack('water_bucket'));
    for (let i = 0; i < 3; i++) FluidStorageUtil.interactWithFluidStorage(tank, player, 'main_hand');
    expect([tank.amount, contentsOf(player.inventory)]).toEqual([3 * BUCKET, { 0: '1 water_bucket', 1: '1 bucket' }]);
  });
});
