import { BlockPos } from '@twillmc/core';
import { BlockState, DataComponentTypes, PlayerInventory, ServerEntityEvents, SimpleInventory } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { asMod, twillError } from '@twillmc/test-support/test';
import {
  ContainerItemContext,
  InventoryStorage,
  ItemStorage,
  ItemVariant,
  PlayerInventoryStorage,
  Storage,
  StorageUtil,
  Transaction,
} from '@twillmc/transfer';
import { describe, expect, test } from 'vitest';
import { ALL, APPLE, committed, contentsOf, stack, tankOf, WATER } from './storages.js';

const { MAX_STACK_SIZE } = DataComponentTypes;
const counts = (inventory) => [...inventory].map(({ count }) => count);
const drops = (world) => [...world.entities.values()].filter((entity) => entity.stack);

describe('InventoryStorage', () => {
  test('the change hook never runs for an abort, and once after a commit, free to open a transaction', () => {
    const tank = tankOf(9);
    const inventory = new SimpleInventory(2, () => committed((tx) => tank.insert(WATER, 1, tx)));
    for (const slot of [0, 1]) inventory.setStackNoMarkDirty(slot, stack('apple', 5));
    const before = inventory.getStack(0);
    const storage = InventoryStorage.of(inventory);
    for (let i = 0; i < 100; i++) Transaction.run((tx) => storage.extract(APPLE, 7, tx));
    expect(inventory.getStack(0)).toBe(before);
    expect([tank.amount, counts(inventory)]).toEqual([0, [5, 5]]);
    committed((tx) => storage.extract(APPLE, 7, tx));
    expect([tank.amount, counts(inventory)]).toEqual([1, [0, 3]]);
  });

  test.each([
    [APPLE.with(MAX_STACK_SIZE, 1), [1, 1]],
    [ItemVariant.of('minecraft:saddle').with(MAX_STACK_SIZE, 64), [64, 64]],
    [ItemVariant.of('minecraft:egg'), [16, 16]],
  ])('%s stacks to %j', (variant, expected) => {
    const inventory = new SimpleInventory(2);
    const storage = InventoryStorage.of(inventory);
    committed((tx) => storage.insert(variant, 1, tx) + storage.insert(variant, ALL, tx));
    expect(counts(inventory)).toEqual(expected);
    expect([storage.getSlot(0).capacity, StorageUtil.simulateInsert(storage, variant, 1)]).toEqual([expected[0], 0]);
  });

  test("it obeys the inventory's own rules, keeps components apart, and sees outside changes", () => {
    class Oven extends SimpleInventory {
      override readonly maxCountPerStack = 4;
      override isValid = (slot) => slot > 0;
    }
    const oven = new Oven(4);
    const storage = InventoryStorage.of(oven);
    const named = APPLE.with(DataComponentTypes.CUSTOM_NAME, 'Eve');
    committed((tx) => storage.insert(named, 1, tx) + storage.insert(APPLE, 5, tx));
    expect(counts(oven)).toEqual([0, 1, 4, 1]);
    expect(storage.getSlot(1).resource).toBe(named);
    oven.setStack(1, stack('apple', 70));
    expect(storage.getSlot(1).resource).toBe(APPLE);
    expect(committed((tx) => storage.extract(APPLE, ALL, tx))).toBe(75);
    expect(() => committed((tx) => storage.insert(WATER as never, 1, tx))).toThrow(twillError('INVALID_ARGUMENT'));
  });

  test('two kinds of storage over one inventory roll back together', () => {
    const inventory = new PlayerInventory();
    Transaction.run((outer) => {
      using nested = outer.openNested();
      InventoryStorage.of(inventory).insert(APPLE, 1, nested);
      PlayerInventoryStorage.of(inventory).insert(APPLE, 1, nested);
      nested.commit();
    });
    expect(contentsOf(inventory)).toEqual({});
  });
});

test('an offer goes to the main hand, the off hand, like stacks, and then empty main slots', () => {
  const inventory = new PlayerInventory();
  inventory.selectedSlot = 5;
  for (const slot of [2, 5, 20, 38, 40]) inventory.setStack(slot, stack('apple', 63));
  const storage = PlayerInventoryStorage.of(inventory);
  const order = Array.from({ length: 5 }, () => {
    const before = counts(inventory);
    committed((tx) => storage.insert(APPLE, 1, tx));
    return counts(inventory).findIndex((count, slot) => count !== before[slot]);
  });
  expect(order).toEqual([5, 40, 2, 20, 0]);
  expect(committed((tx) => storage.offer(ItemVariant.of('minecraft:saddle'), ALL, tx))).toBe(32);
  expect(counts(inventory).slice(36)).toEqual([0, 0, 63, 0, 64]);
  expect(storage.getHandSlot('main_hand')).toBe(storage.getSlot(5));
  expect(storage.getHandSlot('off_hand')).toBe(storage.getSlot(40));
});

test('the cursor is a slot, and what overflows it goes to the player', () => {
  const player = { inventory: new PlayerInventory() };
  player.inventory.cursor.setStack(0, stack('egg', 3));
  const context = ContainerItemContext.ofPlayerCursor(player);
  expect(context.mainSlot).toBe(PlayerInventoryStorage.getCursorStorage(player));
  expect(committed((tx) => context.exchange(APPLE, 2, tx))).toBe(2);
  expect([contentsOf(player.inventory.cursor), contentsOf(player.inventory)]).toEqual([
    { 0: '1 egg' },
    { 0: '2 apple' },
  ]);
});

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('drops happen at the outermost commit only, in stacks', async () => {
    await using server = await startServer({ host });
    const player = (await server.connect()).serverPlayer;
    const storage = PlayerInventoryStorage.of(player);
    const lifecycles: string[] = [];
    asMod('watcher', () => ServerEntityEvents.ENTITY_LOAD.register(() => lifecycles.push(Transaction.getLifecycle())));
    Transaction.run((tx) => storage.offerOrDrop(APPLE, 5000, tx));
    committed((tx) => {
      storage.offerOrDrop(APPLE, 36 * 64 + 70, tx);
      Transaction.run((nested) => storage.drop(APPLE, 9, nested), tx);
      storage.drop(APPLE, 1, tx, { retainOwnership: true, throwRandomly: true });
      expect(() => storage.offerOrDrop(APPLE, ALL, tx)).toThrow(twillError('LIMIT_EXCEEDED'));
      expect(drops(player.world)).toEqual([]);
    });
    expect(drops(player.world).map(({ stack, thrower }) => [stack.count, thrower])).toEqual([
      [64, undefined],
      [6, undefined],
      [1, player.uuid],
    ]);
    expect(lifecycles).toEqual(['none', 'none', 'none']);
  });

  test('the storage of a player who has left gives and takes nothing', async () => {
    await using server = await startServer({ host });
    const alex = await server.connect();
    const storage = PlayerInventoryStorage.of(alex.serverPlayer);
    committed((tx) => storage.offer(APPLE, 5, tx));
    await alex.disconnect();
    expect(committed((tx) => [storage.extract(APPLE, 1, tx), storage.insert(APPLE, 1, tx)])).toEqual([0, 0]);
    expect(() => committed((tx) => storage.offerOrDrop(APPLE, 1, tx))).toThrow(twillError('INVALID_ARGUMENT'));
    expect(contentsOf((await server.connect()).serverPlayer.inventory)).toEqual({ 0: '5 apple' });
  });

  test("a chest is found unless a mod's provider answers, is saved, and is locked once unloaded", async () => {
    await using server = await startServer({ host });
    const { world, pos: feet } = (await server.connect()).serverPlayer;
    const pos = BlockPos.of(feet.x + 2, feet.y + 2, feet.z);
    world.setBlockState(pos, BlockState.of('minecraft:chest'));
    await server.game.flush();
    const shut = Storage.empty<ItemVariant>();
    asMod('locks', () =>
      ItemStorage.SIDED.registerForBlocks((...[, , , , side]) => (side === 'down' ? shut : null), 'minecraft:chest'),
    );
    expect(ItemStorage.SIDED.find(world, pos, 'down')).toBe(shut);
    const chest = ItemStorage.SIDED.find(world, pos)!;
    expect(committed((tx) => chest.insert(APPLE, ALL, tx))).toBe(27 * 64);

    await server.restart();
    await server.connect();
    expect(StorageUtil.simulateExtract(ItemStorage.SIDED.find(server.game.overworld, pos)!, APPLE, ALL)).toBe(27 * 64);
    expect(StorageUtil.simulateExtract(chest, APPLE, ALL)).toBe(0);
  });

  test('either half of a double chest gives both, the right one first, for as long as they are joined', async () => {
    await using server = await startServer({ host });
    const { world, pos: feet } = (await server.connect()).serverPlayer;
    const sides = { north: 'east', east: 'south', south: 'west', west: 'north' };
    for (const [height, [facing, towardsRight]] of Object.entries(sides).entries()) {
      const left = BlockPos.of(feet.x + 3, feet.y + 2 + height, feet.z);
      const right = BlockPos.offset(left, towardsRight);
      const half = BlockState.of('minecraft:chest', { facing, type: 'right' });
      world.setBlockState(left, half.with('type', 'left'));
      world.setBlockState(right, half);
      const room = (pos) => StorageUtil.simulateInsert(ItemStorage.SIDED.find(world, pos, 'up'), APPLE, ALL) / 64;
      expect([room(left), room(right)]).toEqual([54, 54]);
      for (const pos of [left, right]) committed((tx) => ItemStorage.SIDED.find(world, pos).insert(APPLE, 32, tx));
      expect(world.getBlockEntity(right).inventory.getStack(0).count).toBe(64);
      const strangers = [
        half.with('type', 'left'),
        half.with('type', 'single'),
        half.with('facing', towardsRight),
        BlockState.of('minecraft:trapped_chest', half.properties),
        BlockState.AIR,
      ];
      for (const stranger of strangers) {
        world.setBlockState(right, stranger);
        expect(room(left)).toBe(27);
      }
    }
  });

  test('a shulker box takes no shulker box, though a barrel does', async () => {
    await using server = await startServer({ host });
    const { world, pos: feet } = (await server.connect()).serverPlayer;
    const pos = BlockPos.of(feet.x + 2, feet.y + 2, feet.z);
    const items = [ItemVariant.of('minecraft:shulker_box'), ItemVariant.of('minecraft:lime_shulker_box'), APPLE];
    const taken = (block) => {
      world.setBlockState(pos, BlockState.of(block));
      return items.map((item) => StorageUtil.simulateInsert(ItemStorage.SIDED.find(world, pos), item, 1));
    };
    expect(taken('minecraft:red_shulker_box')).toEqual([0, 0, 1]);
    expect(taken('minecraft:barrel')).toEqual([1, 1, 1]);
  });
});
