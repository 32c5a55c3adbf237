import { Nbt } from '@twillmc/codec';
import { ComponentMap, DataComponentTypes, ItemStack, PlayerInventory } from '@twillmc/game';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import {
  ContainerItemContext,
  InventoryStorage,
  ItemInventoryStorage,
  ItemStorage,
  ItemVariant,
  StorageUtil,
  Transaction,
} from '@twillmc/transfer';
import { expect, test } from 'vitest';
import { ALL, APPLE, committed, contentsOf, slotHolding, stack } from './storages.js';

const { CONTENTS } = ItemInventoryStorage;
const BAG = stack('saddle');

function open(item, options = {}) {
  const { inventory, context } = slotHolding(item);
  const bag = new ItemInventoryStorage(context, { size: 3, ...options });
  return { inventory, bag, held: () => contentsOf(inventory.getStack(0).get(CONTENTS) ?? []) };
}

test("the contents are the stack's, in the game's format, and an emptied item is as it was", () => {
  const { inventory, bag, held } = open(BAG.with(CONTENTS, [ItemStack.EMPTY, stack('apple', 60)]));
  expect(`${inventory.getStack(0).components}`).toBe(
    '{"minecraft:container":[{item:{count:60,id:"minecraft:apple"},slot:1}]}',
  );
  Transaction.run((tx) => bag.insert(APPLE, 99, tx));
  expect(committed((tx) => bag.insert(APPLE, 5, tx))).toBe(5);
  expect(held()).toEqual({ 0: '1 apple', 1: '64 apple' });
  expect(StorageUtil.simulateInsert(bag, APPLE, ALL)).toBe(127);
  expect(open(BAG).held()).toEqual({});
  expect(committed((tx) => bag.extract(APPLE, ALL, tx))).toBe(65);
  expect(inventory.getStack(0).equals(BAG)).toBe(true);
});

test('it can refuse items, by slot too', () => {
  const { bag, held } = open(BAG, { canInsert: (item, slot) => item === APPLE && slot === 2 });
  committed(
    (tx) => bag.insert(ItemVariant.of(BAG), 1, tx) + bag.getSlot(0).insert(APPLE, 1, tx) + bag.insert(APPLE, 99, tx),
  );
  expect(held()).toEqual({ 2: '64 apple' });
});

test('it is inert while its slot holds something else', () => {
  const { inventory, bag } = open(BAG.with(CONTENTS, [stack('apple')]));
  for (const other of [ItemStack.EMPTY, stack('stick'), BAG.with(DataComponentTypes.CUSTOM_NAME, 'Other')]) {
    inventory.setStack(0, other);
    expect(committed((tx) => [bag.insert(APPLE, 1, tx), bag.extract(APPLE, 1, tx), bag.getSlot(0).amount])).toEqual([
      0, 0, 0,
    ]);
    expect(inventory.getStack(0)).toBe(other);
  }
});

test('an item cannot swallow itself', () => {
  const { inventory, bag } = open(BAG);
  expect(StorageUtil.move(InventoryStorage.of(inventory), bag, null, ALL)).toBe(0);
  expect(inventory.getStack(0)).toBe(BAG);
});

test('of a stack of several, one is filled, and only if there is room for it', () => {
  expect(StorageUtil.simulateInsert(open(stack('leather', 2)).bag, APPLE, 1)).toBe(0);
  const player = { inventory: new PlayerInventory() };
  player.inventory.setStack(0, stack('leather', 2));
  const bag = new ItemInventoryStorage(ContainerItemContext.ofPlayerHand(player, 'main_hand'), { size: 2 });
  committed((tx) => bag.insert(APPLE, 65, tx));
  expect(`${player.inventory.getStack(0)}`).toBe('1 minecraft:leather');
  expect(contentsOf(player.inventory.getStack(1).get(CONTENTS)!)).toEqual({ 0: '64 apple', 1: '1 apple' });
});

test('stacks past a smaller size are kept, and can be taken out', () => {
  const { bag, held } = open(BAG.with(CONTENTS, [ItemStack.EMPTY, ItemStack.EMPTY, stack('apple', 2)]), { size: 1 });
  committed((tx) => bag.insert(APPLE, 99, tx) + bag.getSlot(2).extract(APPLE, 1, tx));
  expect(held()).toEqual({ 0: '64 apple', 2: '1 apple' });
  expect(() => open(BAG, { size: 257 })).toThrow(twillError('INVALID_ARGUMENT'));
});

const entry = (slot) => Nbt.compound({ slot: Nbt.int(slot), item: stack('apple').toNbt() });
test.each([Nbt.string('apples'), Nbt.list([entry(2 ** 30)]), Nbt.list([entry(1), entry(1)])])(
  'contents that cannot be read are reported and left alone (%#)',
  (tag) => {
    const problems = collectProblems();
    asMod('bags', () =>
      ItemStorage.ITEM.registerForItems((_, context) => new ItemInventoryStorage(context, { size: 3 }), BAG.item),
    );
    const damaged = ItemStack.of(BAG.item, 1, ComponentMap.fromNbt(Nbt.compound({ [CONTENTS.id]: tag })));
    expect(slotHolding(damaged).context.find(ItemStorage.ITEM)).toBeUndefined();
    expect(problems).toMatchObject([
      { code: 'PROVIDER_FAILED', mod: 'bags', message: expect.stringContaining(CONTENTS.id) },
    ]);
  },
);

test('it refuses what would make the item too large or too deep to send', () => {
  const book = (letter) => APPLE.with(DataComponentTypes.CUSTOM_NAME, letter.repeat(30_000));
  const { bag } = open(BAG);
  expect(committed((tx) => [...'abc'].map((letter) => bag.insert(book(letter), 1, tx)))).toEqual([1, 1, 0]);

  let [nest, depth] = [BAG, 0];
  for (; depth < 200; depth++) {
    const outer = open(BAG);
    if (committed((tx) => outer.bag.insert(ItemVariant.of(nest), 1, tx)) === 0) break;
    nest = outer.inventory.getStack(0);
  }
  expect(depth).toBe(17);
});
