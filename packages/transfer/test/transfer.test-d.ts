import {
  CombinedStorage,
  type ContainerItemContext,
  FluidStorage,
  FluidVariant,
  type InventoryStorage,
  ItemVariant,
  SingleVariantStorage,
  type Storage,
  StorageUtil,
  type TransactionContext,
} from '@twillmc/transfer';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const tx: TransactionContext;
declare const chest: InventoryStorage;
declare const context: ContainerItemContext;
const tank = new SingleVariantStorage({ blank: FluidVariant.blank(), capacity: 1 });

test('the resource is inferred', () => {
  expectTypeOf(new CombinedStorage([tank, tank]).insert)
    .parameter(0)
    .toEqualTypeOf<FluidVariant>();
  expectTypeOf(StorageUtil.findStoredResource(chest)).toEqualTypeOf<ItemVariant | undefined>();
  expectTypeOf(context.find(FluidStorage.ITEM)).toEqualTypeOf<Storage<FluidVariant> | undefined>();
  expectTypeOf(z.object({ v: FluidVariant.CODEC }).parse({}).v).toEqualTypeOf<FluidVariant>();
  StorageUtil.move(tank, tank, (fluid) => expectTypeOf(fluid).toEqualTypeOf<FluidVariant>(), 1, tx);
});

test("items and fluids do not mix, and a storage cannot end its caller's transaction", () => {
  // @ts-expect-error: an item is no fluid
  tank.insert(ItemVariant.of('minecraft:apple'), 1, tx);
  // @ts-expect-error: a tank takes no items
  StorageUtil.move(chest, tank, undefined, 1, tx);
  // @ts-expect-error: only its opener commits it
  tx.commit();
});
