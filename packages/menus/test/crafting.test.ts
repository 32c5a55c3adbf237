import { Scope } from '@twillmc/core';
import { BlockEntityType, BlockState, ItemStack } from '@twillmc/game';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { ItemStorage, ItemVariant, Transaction } from '@twillmc/transfer';
import { beforeEach, describe, expect, test } from 'vitest';
import { dropped, held, sharedGame } from './support.js';

const POS = { x: 2, y: 64, z: 0 };
const stack = (name, count = 1) => ItemStack.of(`minecraft:${name}`, count);
const names = (stacks) => held(stacks).map((text) => text.replace('minecraft:', ''));

describe.each(SERVER_HOSTS)('on $name', (host) => {
  const game = sharedGame(host);
  let [server, alex, world, inventory] = [];
  const give = (...stacks) => {
    for (const [slot, given] of stacks.entries()) inventory.setStack(slot, given);
  };
  /** Lays the stack of a hotbar slot into a slot of the screen. */
  const lay = (hotbar, slot) => alex.clickSlot(slot, hotbar, 'swap');
  const open = async (block) => {
    world.setBlockState(POS, BlockState.of(`minecraft:${block}`));
    await alex.useBlock(POS);
    return world.getBlockEntity(POS)?.inventory;
  };
  const rejoin = async () => {
    game.alex = await server.connect('Alex');
    [alex, world, inventory] = [game.alex, server.game.overworld, game.alex.serverPlayer.inventory];
  };
  beforeEach(async () => {
    ({ server, alex } = game);
    [world, inventory] = [server.game.overworld, alex.serverPlayer.inventory];
    await alex.closeScreen();
    world.setBlockState(POS, BlockState.AIR);
    give(...Array(41).fill(ItemStack.EMPTY));
    for (const entity of [...world.entities.values()]) if (entity.stack) entity.kill();
  });

  test("the player's own grid crafts once for a click, whole, and is given back", async () => {
    give(stack('apple', 5));
    await lay(0, 4);
    expect(names(alex.ownSlots)).toEqual(['2 sugar', '5 apple']);
    await alex.clickSlot(0, 1);
    await alex.clickSlot(0);
    await alex.clickSlot(9, 0, 'pickup_all');
    expect([names(inventory.cursor), names(alex.ownSlots)]).toEqual([['4 sugar'], ['2 sugar', '3 apple']]);
    inventory.cursor.setStack(0, stack('sugar', 63));
    await alex.clickSlot(0);
    await alex.closeScreen();
    expect([names(inventory), names(alex.ownSlots.slice(0, 5))]).toEqual([['63 sugar', '3 apple'], []]);
  });

  test('a shift-click crafts while the whole result fits, and remainders stay in the grid', async () => {
    await open('crafting_table');
    expect(alex.screen).toMatchObject({ type: 'crafting', title: 'Crafting', containerSize: 10 });
    give(stack('apple', 9), stack('apple', 9), stack('apple', 9));
    for (const slot of [0, 1, 2]) await lay(slot, 7 + slot);
    give(stack('sugar', 60), stack('sugar', 55), ...Array(34).fill(stack('dirt')));
    await alex.clickSlot(0, 0, 'quick_move');
    expect([names(inventory).slice(0, 2), names(alex.screen.slots.slice(0, 10))]).toEqual([
      ['63 sugar', '64 sugar'],
      ['6 sugar', '7 apple', '7 apple', '7 apple'],
    ]);

    give(...Array(36).fill(ItemStack.EMPTY));
    for (const slot of [8, 9]) await alex.clickSlot(slot, 1, 'throw');
    give(stack('water_bucket'));
    await alex.clickSlot(37, 0, 'quick_move');
    await alex.clickSlot(0, 0, 'quick_move');
    expect([names(inventory), names(alex.screen.slots.slice(0, 10))]).toEqual([['4 sugar'], ['1 bucket', '6 apple']]);
  });

  test.each(['break', 'kill', 'dropConnection'])("a table's grid is not lost by %s", async (ending) => {
    await open('crafting_table');
    give(stack('apple', 9));
    await lay(0, 5);
    if (ending === 'break') world.setBlockState(POS, BlockState.AIR);
    else await alex[ending]();
    if (ending === 'kill') await alex.respawn();
    if (ending === 'dropConnection') await rejoin();
    await server.tick();
    expect([alex.screen, names([...alex.serverPlayer.inventory, ...dropped(world)])]).toEqual([undefined, ['9 apple']]);
  });

  test('a furnace sorts what is shift-clicked, burns, cooks, and gives experience', async () => {
    const furnace = await open('furnace');
    give(stack('apple', 2), stack('lava_bucket'), stack('egg'));
    await alex.clickSlot(2, 0, 'swap');
    await alex.clickSlot(1, 2, 'swap');
    for (const slot of [32, 31]) await alex.clickSlot(slot, 0, 'quick_move');
    expect([names(furnace), inventory.getStack(9).item]).toEqual([['1 lava_bucket'], 'minecraft:egg']);
    await alex.clickSlot(30, 0, 'quick_move');
    expect([alex.screen.properties, names(furnace), world.getBlockState(POS).get('lit')]).toEqual([
      [20_000, 20_000, 1, 4],
      ['2 apple', '1 bucket'],
      'true',
    ]);
    await server.tick(7);
    expect(names(alex.screen.slots.slice(0, 3))).toEqual(['1 bucket', '4 sugar']);
    const before = alex.serverPlayer.totalExperience;
    await alex.clickSlot(2, 1);
    await alex.clickSlot(2);
    expect([names(inventory.cursor), alex.serverPlayer.totalExperience - before]).toEqual([['4 sugar'], 3]);
  });

  test('a smoker has its own recipes and burns twice as fast, and no fuel is lit without room for the result', async () => {
    const blast = await open('blast_furnace');
    for (const [slot, given] of [stack('apple'), stack('stick')].entries()) blast.setStack(slot, given);
    await server.tick(2);
    expect([alex.screen.type, names(blast)]).toEqual(['blast_furnace', ['1 apple', '1 stick']]);
    const smoker = await open('smoker');
    for (const [slot, given] of [stack('apple', 40), stack('stick'), stack('sugar', 63)].entries())
      smoker.setStack(slot, given);
    await server.tick(2);
    expect(names(smoker)).toEqual(['40 apple', '1 stick', '63 sugar']);
    smoker.setStack(2, ItemStack.EMPTY);
    await server.tick(55);
    expect([names(smoker), world.getBlockState(POS).get('lit')]).toEqual([['15 apple', '50 sugar'], 'false']);
  });

  test('pipes reach the input from above, the fuel from the sides, and the result and buckets from below', async () => {
    const furnace = await open('furnace');
    const moved = (verb, side, name) =>
      Transaction.run((tx) => {
        const amount = ItemStorage.SIDED.find(world, POS, side)[verb](ItemVariant.of(`minecraft:${name}`), 2, tx);
        tx.commit();
        return amount;
      });
    expect([
      moved('insert', 'north', 'apple'),
      moved('insert', 'down', 'sugar'),
      moved('insert', 'up', 'apple'),
      moved('insert', 'east', 'lava_bucket'),
      moved('extract', 'down', 'lava_bucket'),
    ]).toEqual([0, 0, 2, 1, 0]);
    await server.tick(5);
    expect([
      moved('extract', 'up', 'sugar'),
      moved('extract', 'down', 'sugar'),
      moved('extract', 'down', 'bucket'),
    ]).toEqual([0, 2, 1]);
    expect(names(furnace)).toEqual(['1 apple']);
  });

  test('a mod can still give furnaces a block entity of its own', () => {
    using scope = new Scope('kilns');
    scope.run(() => BlockEntityType.register('kilns:kiln', { blocks: ['minecraft:furnace'] }));
    world.setBlockState(POS, BlockState.of('minecraft:furnace'));
    expect(world.getBlockEntity(POS).type.id).toBe('kilns:kiln');
  });

  test('a furnace goes on after a restart, from the tick at which it stopped', async () => {
    const furnace = await open('furnace');
    for (const [slot, given] of [stack('apple', 3), stack('coal')].entries()) furnace.setStack(slot, given);
    await server.tick(5);
    const before = alex.serverPlayer.totalExperience;
    expect(alex.screen.properties).toEqual([1596, 1600, 1, 4]);
    await server.restart();
    await rejoin();
    await alex.useBlock(POS);
    expect([alex.screen.properties, names(alex.screen.slots.slice(0, 3))]).toEqual([
      [1594, 1600, 3, 4],
      ['2 apple', '2 sugar'],
    ]);
    await server.tick();
    await alex.clickSlot(2, 0, 'quick_move');
    expect(alex.serverPlayer.totalExperience - before).toBe(3);
  });
});
