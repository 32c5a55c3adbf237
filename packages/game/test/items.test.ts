import { Nbt } from '@twillmc/codec';
import {
  BlockState,
  ComponentType,
  DataComponentTypes,
  ItemStack,
  PlayerInventory,
  SimpleInventory,
} from '@twillmc/game';
import { twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import minecraftData from 'minecraft-data';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';

const CHARGE = ComponentType.of('demo:charge', z.int32().min(0));
const RUNES = ComponentType.of('demo:runes', z.array(z.string()));
const stick = ItemStack.of('minecraft:stick');

test.each(['1.21.1', '1.21.4', '1.21.11', '26.1'])('every item of %s has its stack size', (version) => {
  const wrong = minecraftData(version).itemsArray.filter(
    ({ name, stackSize }) => ItemStack.of(`minecraft:${name}`).maxCount !== stackSize,
  );
  expect(wrong.map(({ name, stackSize }) => `${name} ${stackSize}`)).toEqual([]);
});

test('a component overrides the stack size both ways', () => {
  expect(stick.with(DataComponentTypes.MAX_STACK_SIZE, 1).maxCount).toBe(1);
  expect(ItemStack.of('minecraft:saddle').with(DataComponentTypes.MAX_STACK_SIZE, 64).maxCount).toBe(64);
  expect(() => stick.with(DataComponentTypes.MAX_STACK_SIZE, 100)).toThrow(
    twillError('INVALID_VALUE', 'max_stack_size'),
  );
});

test('stacks compare by value, and cannot be changed through a component', () => {
  const wand = stick.with(CHARGE, 3).with(RUNES, ['a']);
  wand.get(RUNES)!.push('b');
  expect(wand.equals(stick.with(RUNES, ['a']).with(CHARGE, 3))).toBe(true);
  expect([wand.canStackWith(wand.withCount(5)), wand.canStackWith(wand.with(CHARGE, 4))]).toEqual([true, false]);
  expect(wand.with(CHARGE, null).with(RUNES, undefined).equals(stick)).toBe(true);
  expect(() => stick.with(CHARGE, -1)).toThrow(twillError('INVALID_VALUE', 'demo:charge'));
});

test('there is one empty stack, and no negative or fractional one', () => {
  expect([stick.withCount(0), ItemStack.of('minecraft:air', 3)].map((stack) => stack === ItemStack.EMPTY)).toEqual([
    true,
    true,
  ]);
  for (const count of [-1, 0.5, 2 ** 31, Number.NaN])
    expect(() => stick.withCount(count)).toThrow(twillError('INVALID_ARGUMENT'));
});

test('unknown and unreadable components survive a change and a save', () => {
  const components = { 'gone:mark': Nbt.long(7n), 'demo:runes': Nbt.int(1) };
  const saved = Nbt.compound({
    id: Nbt.string('minecraft:stick'),
    count: Nbt.int(2),
    components: Nbt.compound(components),
  });
  const stack = ItemStack.fromNbt(saved).with(CHARGE, 1);
  expect(() => stack.get(RUNES)).toThrow(twillError('INVALID_VALUE', 'demo:runes'));
  expect(stack.toNbt().value.components).toEqual(Nbt.compound({ ...components, 'demo:charge': Nbt.int(1) }));
});

test('an inventory tells its owner of changes, and refuses what is no slot or no stack', () => {
  const changed = vi.fn();
  const crate = new SimpleInventory(2, changed);
  crate.setStackNoMarkDirty(0, stick);
  crate.setStack(1, stick);
  expect([[...crate], changed.mock.calls.length]).toEqual([[stick, stick], 1]);
  expect(() => crate.getStack(2)).toThrow(twillError('INVALID_SLOT'));
  expect(() => crate.setStack(-1, stick)).toThrow(twillError('INVALID_SLOT'));
  expect(() => crate.setStack(0, null)).toThrow(twillError('INVALID_ARGUMENT'));
});

test('picking up fills the hands, then like stacks, then empty slots', () => {
  const inventory = new PlayerInventory();
  const eggs = (count) => ItemStack.of('minecraft:egg', count);
  inventory.selectedSlot = 4;
  for (const slot of [2, 4, 40]) inventory.setStack(slot, eggs(15));
  const counts = () => [0, 2, 4, 40].map((slot) => inventory.getStack(slot).count);
  inventory.insertStack(eggs(2));
  expect(counts()).toEqual([0, 15, 16, 16]);
  inventory.insertStack(eggs(3));
  expect(counts()).toEqual([2, 16, 16, 16]);
  expect(inventory.insertStack(eggs(1000)).count).toBe(1000 - (37 * 16 - 50));
});

test('equal block states are one object', () => {
  const stairs = BlockState.parse('oak_stairs[half=top, facing=north]');
  expect(stairs).toBe(BlockState.of('minecraft:oak_stairs', { facing: 'south', half: 'top' }).with('facing', 'north'));
  expect(`${stairs}`).toBe('minecraft:oak_stairs[facing=north,half=top]');
  expect([stairs.get('half'), stairs.get('constructor')]).toEqual(['top', undefined]);
  for (const text of ['', 'a[', 'a[b]', 'a[b=c=d]', 'A', 'a[b=]']) {
    expect(() => BlockState.parse(text)).toThrow(twillError('INVALID_BLOCK_STATE'));
  }
});

const anyStack = fc
  .record({
    item: fc.constantFrom('minecraft:stone', 'minecraft:egg', 'minecraft:saddle', 'demo:ruby'),
    count: fc.integer({ min: 1, max: 200 }),
    charge: fc.option(fc.nat(2)),
  })
  .map(({ item, count, charge }) => ItemStack.of(item, count).with(CHARGE, charge));

test('any stack survives being saved as text, whatever its name', () => {
  const name = fc.oneof(fc.string(), fc.constantFrom('"quoted"', '{"text":"a"}', '[VIP] Sword', '["a"]'));
  fc.assert(
    fc.property(anyStack, name, (plain, name) => {
      const stack = plain.with(DataComponentTypes.CUSTOM_NAME, name);
      const read = ItemStack.fromNbt(Nbt.parse(Nbt.stringify(stack.toNbt())));
      expect([read.equals(stack), read.get(DataComponentTypes.CUSTOM_NAME)]).toEqual([true, name]);
      expect(read.equals(stack.withCount(stack.count + 1))).toBe(false);
    }),
  );
});

test('picking up loses nothing, overfills no slot and puts nothing on', () => {
  fc.assert(
    fc.property(fc.array(anyStack, { maxLength: 10 }), (stacks) => {
      const inventory = new PlayerInventory();
      const rests = stacks.map((stack) => inventory.insertStack(stack));
      const total = (all, like) =>
        all.filter((one) => one.canStackWith(like)).reduce((sum, { count }) => sum + count, 0);
      for (const stack of stacks) expect(total([...inventory, ...rests], stack)).toBe(total(stacks, stack));
      expect([...inventory].filter(({ count, maxCount }, slot) => count > (slot < 36 ? maxCount : 0))).toEqual([]);
    }),
    { numRuns: 40 },
  );
});

test('the main hand is one of the nine hotbar slots', () => {
  const inventory = new PlayerInventory();
  inventory.selectedSlot = 8;
  for (const slot of [-1, 9, 0.5])
    expect(() => Object.assign(inventory, { selectedSlot: slot })).toThrow(twillError('INVALID_SLOT'));
  expect([inventory.getHandSlot('main_hand'), inventory.getHandSlot('off_hand')]).toEqual([8, 40]);
});

test.each([
  ['DAMAGE', 0, -1],
  ['MAX_DAMAGE', 1, 0],
  ['MAX_STACK_SIZE', 99, 0],
  ['ENCHANTMENTS', { 'minecraft:sharpness': 255 }, { 'minecraft:sharpness': 256 }],
  ['PROFILE', { name: 'Alex' }, { name: 'Two words' }],
  ['ITEM_MODEL', 'demo:wand', 'Demo Wand'],
  ['POTION_CONTENTS', { potion: 'minecraft:water' }, { potion: '?' }],
  ['CUSTOM_DATA', Nbt.compound({ a: Nbt.int(1) }), Nbt.int(1)],
])("the game's component %s takes %j, and refuses %j", (name, good, bad) => {
  const type = DataComponentTypes[name];
  expect(stick.with(type, good).get(type)).toEqual(good);
  expect(() => stick.with(type, bad)).toThrow(twillError('INVALID_VALUE', type.id));
});

test('a block state is read back from its text, in any order of its properties', () => {
  const word = fc.stringMatching(/^[a-z0-9_]{1,4}$/);
  fc.assert(
    fc.property(fc.uniqueArray(fc.tuple(word, word), { selector: ([name]) => name, maxLength: 4 }), (pairs) => {
      const state = BlockState.of('demo:block', Object.fromEntries(pairs));
      expect(BlockState.parse(`${state}`)).toBe(state);
      expect(
        BlockState.parse(
          `demo:block[${pairs
            .toReversed()
            .map((pair) => pair.join('='))
            .join()}]`,
        ),
      ).toBe(state);
      expect(pairs.map(([name]) => [name, state.get(name)])).toEqual(pairs);
    }),
  );
});
