import { BlockPos, Scope } from '@twillmc/core';
import { BlockEntityType, BlockState, ItemStack, ServerBlockEvents, SimpleInventory } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import {
  FilteringStorage,
  FluidStorage,
  FluidVariant,
  InventoryStorage,
  ItemStorage,
  ItemVariant,
  SidedStorageBlockEntity,
  SingleVariantStorage,
  Transaction,
} from '@twillmc/transfer';
import { expect, test } from 'vitest';

const APPLE = ItemVariant.of('minecraft:apple');
const POS = { x: 2, y: 64, z: 0 };

class Press extends SimpleInventory {
  getAvailableSlots = (side) => (side === 'up' ? [1, 0] : [0]);
  canInsert = (_slot, _stack, side) => side === 'up';
  canExtract = (_slot, _stack, side) => side === 'down';
}

test('each side of a sided inventory has its own slots and rules, in one transaction with the others', () => {
  const press = new Press(3);
  const [up, down] = [InventoryStorage.of(press, 'up'), InventoryStorage.of(press, 'down')];
  const counts = () => [...press].map(({ count }) => count);
  Transaction.run((tx) => {
    expect([down.insert(APPLE, 1, tx), up.insert(APPLE, 200, tx), up.extract(APPLE, 1, tx)]).toEqual([0, 128, 0]);
    expect([down.extract(APPLE, 60, tx), InventoryStorage.of(press).extract(APPLE, 5, tx), counts()]).toEqual([
      60,
      5,
      [0, 63, 0],
    ]);
  });
  expect(counts()).toEqual([0, 0, 0]);
  press.setStack(1, ItemStack.of('minecraft:apple', 2));
  expect([up.getSlot(0).amount, InventoryStorage.of(press, 'up') === up]).toEqual([2, true]);
  expect([press].map(InventoryStorage.of)[0]).toBe(InventoryStorage.of(press, null));
});

test('a block entity gives its storages by side, and its neighbours hear when they change', async () => {
  await using server = await startServer();
  using scope = new Scope('valves');
  const world = server.game.overworld;
  const tank = new SingleVariantStorage({ blank: FluidVariant.blank(), capacity: 10 });
  const updated = [];
  let isOpen = false;
  const registration = scope.run(() => {
    const type = BlockEntityType.register('valves:valve', { blocks: ['minecraft:lodestone'], inventorySize: 1 });
    world.setBlockState(POS, BlockState.of('minecraft:lodestone'));
    ServerBlockEvents.NEIGHBOR_UPDATE.register((_, pos) => Transaction.run(() => void updated.push(BlockPos.key(pos))));
    expect(() => SidedStorageBlockEntity.register(type, {})).toThrow(/valves:valve need getItemStorage/);
    return SidedStorageBlockEntity.register(type, {
      getFluidStorage: (_, side) => (side === 'up' ? new FilteringStorage(tank, { canInsert: isOpen }) : undefined),
    });
  });
  const valve = world.getBlockEntity(POS);
  const updates = () => {
    Transaction.run(() => SidedStorageBlockEntity.updateNeighbors(valve));
    return updated.splice(0).length;
  };
  expect([FluidStorage.SIDED.find(world, POS, 'down'), ItemStorage.SIDED.find(world, POS, 'up').slots.length]).toEqual([
    undefined,
    1,
  ]);
  expect([updates(), updates()]).toEqual([6, 0]);
  isOpen = true;
  expect([FluidStorage.SIDED.find(world, POS, 'up').supportsInsertion, updates(), updates()]).toEqual([true, 6, 0]);
  registration.dispose();
  expect([FluidStorage.SIDED.find(world, POS, 'up'), updates()]).toEqual([undefined, 6]);
});
