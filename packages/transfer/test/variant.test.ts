import { decodePacket, encodePacket, fromNbt, Nbt, toNbt } from '@twillmc/codec';
import { ComponentMap, ComponentType, DataComponentTypes, ItemStack } from '@twillmc/game';
import { collectGarbage, twillError } from '@twillmc/test-support/test';
import { FluidVariant, ItemVariant } from '@twillmc/transfer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { APPLE, stack, WATER } from './storages.js';

const { CUSTOM_NAME } = DataComponentTypes;
const HEAT = ComponentType.of('test:heat', z.int32());

test('equal variants are the same object', () => {
  expect(ItemVariant.of(stack('apple', 7))).toBe(APPLE);
  expect(APPLE.with(HEAT, 1).with(CUSTOM_NAME, 'a')).toBe(APPLE.with(CUSTOM_NAME, 'a').with(HEAT, 1));
  expect(WATER.with(HEAT, 1).with(HEAT, null)).toBe(WATER);
  expect(WATER.with(HEAT, 1).equals(WATER.with(HEAT, 2))).toBe(false);
  expect(FluidVariant.of('minecraft:flowing_water')).toBe(WATER);
  expect(ItemVariant.of(ItemStack.EMPTY).with(HEAT, 1)).toBe(ItemVariant.blank());
  expect(FluidVariant.of('minecraft:empty', ComponentMap.EMPTY.with(HEAT, 1))).toBe(FluidVariant.blank());
});

test('a variant and its stacks', () => {
  const hot = APPLE.with(HEAT, 3);
  expect([hot.isOf('minecraft:apple'), hot.hasComponents, hot.get(HEAT), hot.isBlank]).toEqual([true, true, 3, false]);
  expect([hot.matches(hot.toStack(5)), hot.matches(stack('apple')), hot.toStack(5).count]).toEqual([true, false, 5]);
  expect(ItemVariant.blank().toStack(5)).toBe(ItemStack.EMPTY);
});

test('a variant that nothing uses is not kept', async () => {
  const kept = WATER.with(HEAT, 8);
  const dropped = new WeakRef(WATER.with(HEAT, 9));
  await collectGarbage();
  expect(dropped.deref()).toBeUndefined();
  expect(WATER.with(HEAT, 8)).toBe(kept);
  const again = WATER.with(HEAT, 9);
  await collectGarbage();
  expect(WATER.with(HEAT, 9)).toBe(again);
});

test("the saved form is Fabric's", () => {
  expect(Nbt.stringify(toNbt(ItemVariant.CODEC, APPLE))).toBe('{item:"minecraft:apple"}');
  expect(Nbt.stringify(toNbt(FluidVariant.CODEC, FluidVariant.blank()))).toBe('{fluid:"minecraft:empty"}');
  expect(Nbt.stringify(toNbt(FluidVariant.CODEC, WATER.with(HEAT, 3)))).toBe(
    '{components:{"test:heat":3},fluid:"minecraft:water"}',
  );
});

test('what is no variant is refused', () => {
  const invalid = (text) => twillError('INVALID_VALUE', text);
  expect(() => fromNbt(FluidVariant.CODEC, Nbt.compound({ fluid: Nbt.string('Hot Water') }))).toThrow(
    invalid('Hot Water'),
  );
  expect(() => fromNbt(ItemVariant.CODEC, toNbt(FluidVariant.CODEC, WATER))).toThrow(invalid('item'));
  expect(() => toNbt(FluidVariant.CODEC, APPLE as never)).toThrow(invalid('fluid'));
  expect(() => encodePacket(FluidVariant.PACKET_CODEC, APPLE as never)).toThrow(invalid(''));
});

test('variants survive both codecs', () => {
  const ids = fc.constantFrom('minecraft:air', 'minecraft:empty', 'minecraft:egg', 'mod:a/b');
  fc.assert(
    fc.property(ids, fc.option(fc.integer()), fc.option(fc.string({ unit: 'binary' })), (id, heat, name) => {
      for (const kind of [ItemVariant, FluidVariant] as (typeof ItemVariant)[]) {
        const variant = kind.of(id).with(HEAT, heat).with(CUSTOM_NAME, name);
        expect(fromNbt(kind.CODEC, toNbt(kind.CODEC, variant))).toBe(variant);
        expect(decodePacket(kind.PACKET_CODEC, encodePacket(kind.PACKET_CODEC, variant))).toBe(variant);
      }
    }),
  );
});
