import { Nbt } from '@twillmc/codec';
import { BlockState, DataComponentTypes, ItemStack } from '@twillmc/game';
import { BlockStates, ItemStacks, plainText, textComponent } from '@twillmc/host-protocol/host';
import { twillError } from '@twillmc/test-support/test';
import minecraftData from 'minecraft-data';
import { createDeserializer, createSerializer } from 'minecraft-protocol';
import { expect, test } from 'vitest';
import { VERSIONS } from './support/fabric-bytes.js';

test.each(VERSIONS)('every block state of %s converts to its number and back', (version) => {
  const states = new BlockStates(version);
  const last = minecraftData(version).blocksArray.at(-1).maxStateId;
  const wrong = Array.from({ length: last + 1 }, (_, id) => id).filter((id) => states.toId(states.fromId(id)) !== id);
  expect([wrong, states.fromId(last + 1).block]).toEqual([[], 'twill:unknown']);
});

test('missing properties get their defaults, and wrong ones are named', () => {
  const states = new BlockStates('1.21.4');
  const complete = (text) => `${states.fromId(states.toId(BlockState.parse(text)))}`;
  expect(complete('oak_stairs[half=top]')).toBe(
    'minecraft:oak_stairs[facing=north,half=top,shape=straight,waterlogged=false]',
  );
  expect(() => complete('oak_stairs[half=up]')).toThrow(twillError('INVALID_BLOCK_STATE', 'top, bottom'));
  expect(() => complete('stone[lit=true]')).toThrow(twillError('INVALID_BLOCK_STATE', '"lit"'));
  expect(() => complete('constructor')).toThrow(twillError('INVALID_BLOCK_STATE', 'no such block'));
});

test("a stack survives the library's serializer, and a vanilla client gets the components that it knows", () => {
  const options = { version: '1.21.4', state: 'play' };
  const items = new ItemStacks('1.21.4');
  const { CUSTOM_NAME, MAX_STACK_SIZE, POTION_CONTENTS } = DataComponentTypes;
  const stack = ItemStack.of('minecraft:potion', 2)
    .with(POTION_CONTENTS, { potion: 'minecraft:water' })
    .with(MAX_STACK_SIZE, 16)
    .with(CUSTOM_NAME, 'Zoë');
  const { type, count, components } = items.toWire(stack);
  const item = {
    itemId: type,
    itemCount: count,
    components,
    addedComponentCount: components.length,
    removedComponentCount: 0,
    removeComponents: [],
  };
  const bytes = createSerializer({ ...options, isServer: true }).createPacketBuffer({
    name: 'set_slot',
    params: { windowId: 0, stateId: 0, slot: 0, item },
  });
  const received = createDeserializer({ ...options, isServer: false }).parsePacketBuffer(bytes).data.params.item
    .components;
  expect(`${items.fromWire({ type, count, components: received })}`).toBe(`${stack}`);
  expect(`${items.fromWire({ type, count, components: received.filter(({ type }) => type !== 'custom_data') })}`).toBe(
    `${stack}`,
  );
  expect(() => items.toWire(ItemStack.of('demo:stone'))).toThrow(twillError('UNKNOWN_ID', 'demo:stone'));
});

test("a stack is sent although it has one of the game's components in a form that Twill cannot read", () => {
  const components = Nbt.compound({
    'minecraft:potion_contents': Nbt.compound({ custom_effects: Nbt.list() }),
    'minecraft:custom_name': Nbt.compound({ translate: Nbt.string('item.brew') }),
  });
  const stack = ItemStack.fromNbt(Nbt.compound({ id: Nbt.string('minecraft:potion'), components }));
  const items = new ItemStacks('1.21.4');
  expect(`${items.fromWire(items.toWire(stack))}`).toBe(`${stack}`);
});

test('text stays text', () => {
  expect(plainText(textComponent('{"text":"x"} 😀'))).toBe('{"text":"x"} ?');
  expect(plainText('{"text":"a","extra":[{"text":"b"},"c"]}')).toBe('abc');
  expect(plainText('{"translate":"kick.reason","with":["x"]}')).toBe('kick.reason x');
});
