import { BlockState, ComponentType, DataComponentTypes, ItemStack } from '@twillmc/game';
import { botOf } from '@twillmc/host-flying-squid/testing';
import fc from 'fast-check';
import { Vec3 } from 'vec3';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { dropped, play } from './support.js';

const POS = { x: 2, y: 64, z: 0 };
const WAND = ItemStack.of('minecraft:stick', 9)
  .with(ComponentType.of('demo:charge', z.int32()), 3)
  .with(DataComponentTypes.CUSTOM_NAME, 'Wand');
const click = (windowId, slot, mouseButton, mode) => ({
  windowId,
  stateId: -1,
  slot,
  mouseButton,
  mode,
  changedSlots: [],
  cursorItem: { itemCount: 0 },
});
const slot = (itemId, itemCount, components = []) => ({
  itemId,
  itemCount,
  components,
  addedComponentCount: components.length,
  removedComponentCount: 0,
  removeComponents: [],
});

async function withChest(block = 'minecraft:chest') {
  const game = await play();
  game.world.setBlockState(POS, BlockState.of(block));
  await game.server.tick();
  return { ...game, chest: game.world.getBlockEntity(POS).inventory };
}

test("a bot moves stacks through a chest with mineflayer's own calls, and they keep their components", async () => {
  const { bot, server, chest, inventory } = await withChest();
  chest.setStack(5, ItemStack.of('minecraft:apple', 10));
  inventory.setStack(9, WAND);
  await server.tick();
  await bot.lookAt(new Vec3(2.5, 64.5, 0.5), true);
  const window = await bot.openContainer(bot.blockAt(new Vec3(2, 64, 0)));
  await window.deposit(bot.registry.itemsByName.stick.id, null, 4);
  await server.tick();
  await window.withdraw(bot.registry.itemsByName.apple.id, null, 10);
  await server.tick();
  window.close();
  await server.tick();
  const held = (from) => [...from].filter(({ isEmpty }) => !isEmpty);
  expect(held(chest)).toEqual([WAND.withCount(4)]);
  expect(held(inventory).map(String)).toEqual([`${WAND.withCount(5)}`, '10 minecraft:apple']);
  await server.restart();
  expect(held(server.game.overworld.getBlockEntity(POS).inventory).map(String)).toEqual([`${WAND.withCount(4)}`]);
});

test('two players share a hopper, which closes when it is broken or left', async () => {
  const { alex, bot, server, chest, world, send, inventory } = await withChest('minecraft:hopper');
  const steve = await server.connect('Steve');
  chest.setStack(4, WAND);
  for (const client of [alex, steve]) await client.useBlock(POS);
  expect([bot.currentWindow.type, botOf(steve).currentWindow.slots[4].count]).toEqual(['minecraft:hopper', 9]);
  await send('window_click', click(1, 4, 1, 0));
  expect(botOf(steve).currentWindow.slots[4].count).toBe(4);
  await steve.moveTo({ x: 14, y: 64, z: 0 });
  expect(botOf(steve).currentWindow).toBe(null);
  world.setBlockState(POS, BlockState.AIR);
  await send('window_click', click(1, 4, 0, 1));
  expect([bot.currentWindow, inventory.getStack(0), dropped(world)]).toEqual([
    null,
    WAND.withCount(5),
    [WAND.withCount(4)],
  ]);
});

test('each kind of click does what the game does', async () => {
  const { send, inventory, world } = await play();
  const counts = (...slots) => slots.map((index) => inventory.getStack(index).count);
  inventory.setStack(9, WAND);
  inventory.setStack(20, ItemStack.of('minecraft:iron_helmet'));
  await send('window_click', click(0, 20, 0, 1));
  await send('window_click', click(0, 9, 0, 0));
  for (const [place, button] of [
    [-999, 0],
    [10, 1],
    [11, 1],
    [6, 1],
    [0, 1],
    [-999, 2],
  ])
    await send('window_click', click(0, place, button, 5));
  expect([counts(39, 9, 10, 11, 38), inventory.cursor.getStack(0).count]).toEqual([[1, 0, 4, 4, 0], 1]);
  await send('window_click', click(0, 12, 0, 6));
  await send('window_click', click(0, 12, 0, 0));
  await send('window_click', click(0, 12, 0, 4));
  await send('window_click', click(0, 12, 0, 2));
  await send('block_dig', { status: 4, location: POS, face: 0, sequence: 0 });
  await send('block_dig', { status: 6, location: POS, face: 0, sequence: 0 });
  expect([counts(0, 10, 12, 40), dropped(world)]).toEqual([
    [0, 0, 0, 7],
    [WAND.withCount(1), WAND.withCount(1)],
  ]);
});

test('no run of clicks makes or loses an item, and the client ends up with what is there', async () => {
  const { alex, bot, server, chest, inventory, world } = await withChest();
  const stacks = [
    WAND,
    WAND.withCount(64),
    ItemStack.of('minecraft:stick', 40),
    ItemStack.of('minecraft:iron_boots'),
    ItemStack.of('minecraft:egg', 16),
    ItemStack.of('demo:gem', 3),
  ];
  const totals = () => {
    const sums = {};
    for (const stack of [...inventory, ...inventory.cursor, ...chest, ...dropped(world)]) {
      expect(stack.count).toBeLessThanOrEqual(stack.maxCount);
      if (!stack.isEmpty) sums[`${stack.withCount(1)}`] = (sums[`${stack.withCount(1)}`] ?? 0) + stack.count;
    }
    return sums;
  };
  const place = fc.oneof(fc.integer({ min: -1, max: 64 }), fc.constant(-999));
  const clicks = fc.array(
    fc.tuple(
      place,
      fc.constantFrom(0, 0, 1, 1, 2, 4, 5, 6, 8, 9, 10, 40),
      fc.constantFrom(0, 0, 1, 2, 3, 4, 5, 5, 5, 6, 7),
    ),
    { minLength: 60, maxLength: 60 },
  );
  const property = fc.asyncProperty(fc.boolean(), clicks, async (inChest, run) => {
    for (const entity of [...world.entities.values()]) if (entity.stack) entity.kill();
    for (const [index, stack] of [...stacks, ...stacks, ...stacks].entries()) {
      chest.setStack(index, stack);
      inventory.setStack(index * 2, stack);
    }
    if (inChest) await alex.useBlock(POS);
    const [before, window] = [totals(), bot.currentWindow ?? bot.inventory];
    for (const fields of run) bot._client.write('window_click', click(window.id, ...fields));
    bot.closeWindow(window);
    await server.tick();
    expect(totals()).toEqual(before);
    expect([...alex.clientPlayer.inventory].map(({ count }) => count)).toEqual(
      [...inventory].map(({ count }) => count),
    );
  });
  await fc.assert(property, { numRuns: 10 });
});

test("creative slots keep the game's components and a mod's, and need creative mode", async () => {
  const { alex, bot, send, inventory, server } = await play();
  const enchantments = { type: 'enchantments', data: { enchantments: [{ id: 3, level: 2 }], showTooltip: true } };
  const sword = slot(bot.registry.itemsByName.iron_sword.id, 1, [enchantments]);
  await send('set_creative_slot', { slot: 36, item: sword });
  expect(inventory.getStack(0).isEmpty).toBe(true);

  alex.serverPlayer.creative = true;
  inventory.setStack(1, WAND);
  inventory.setStack(2, ItemStack.of('demo:gem', 3));
  await send('set_creative_slot', { slot: 36, item: sword });
  // The creative screen moves a stack by sending back what it was sent.
  for (const from of [36, 37, 38]) {
    const { type, count, components } = bot.inventory.slots[from];
    await send('set_creative_slot', { slot: from + 3, item: slot(type, count, components) });
  }
  expect([3, 4, 5].map((index) => `${inventory.getStack(index)}`)).toEqual(
    [0, 1, 2].map((index) => `${inventory.getStack(index)}`),
  );
  await server.restart();
  const again = botOf(await server.connect('Alex'));
  expect([again.inventory.slots[39].components, again.game.gameMode]).toEqual([
    expect.arrayContaining([enchantments]),
    'creative',
  ]);
});

test('others see what a player holds and wears', async () => {
  const { server, inventory } = await play();
  inventory.setStack(39, ItemStack.of('minecraft:iron_helmet'));
  const steve = botOf(await server.connect('Steve'));
  inventory.setStack(0, WAND);
  await server.tick();
  expect(steve.players.Alex.entity.equipment.flatMap((item) => item?.name ?? [])).toEqual(['stick', 'iron_helmet']);
});
