import { BlockPos } from '@twillmc/core';
import { TANK_BLOCK } from '@twillmc/example-tanks';
import { BlockState, DataComponentTypes, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { describe, expect, test } from 'vitest';

const tanks = new URL('../../tanks', import.meta.url);
const mods = [new URL('..', import.meta.url), tanks];

/** Gives a function that uses an item on one of two tanks, and says what the client then holds. */
async function setUp(server) {
  const alex = await server.connect('Alex');
  const { world, pos: feet } = alex.serverPlayer;
  const places = [2, -2].map((dx) => BlockPos.of(feet.x + dx, feet.y + 1, feet.z));
  for (const pos of places) world.setBlockState(pos, BlockState.of(TANK_BLOCK));
  return async (item, tank) => {
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of(item));
    await server.tick();
    await alex.useBlock(places[tank]);
    return alex.clientPlayer.getStackInHand('main_hand');
  };
}

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('an empty bottle takes honey from one tank, and still water from another', async () => {
    await using server = await startServer({ mods, host });
    const use = await setUp(server);
    expect((await use('minecraft:honey_bottle', 0)).item).toBe('minecraft:glass_bottle');
    await use('minecraft:water_bucket', 1);

    expect((await use('minecraft:glass_bottle', 0)).item).toBe('minecraft:honey_bottle');
    expect((await use('minecraft:glass_bottle', 0)).item).toBe('minecraft:glass_bottle');
    const potion = await use('minecraft:glass_bottle', 1);
    expect(potion.item).toBe('minecraft:potion');
    expect(potion.get(DataComponentTypes.POTION_CONTENTS)).toEqual({ potion: 'minecraft:water' });
  });

  test('without the mod, honey stays in its bottle', async () => {
    await using server = await startServer({ mods, host });
    await server.restart({ mods: [tanks] });
    const use = await setUp(server);
    expect((await use('minecraft:honey_bottle', 0)).item).toBe('minecraft:honey_bottle');
  });
});

test('the kit is offered until the player has honey', async () => {
  await using server = await startServer({ mods: [mods[0]], permissionLevel: 2 });
  const alex = await server.connect('Alex');
  await alex.press('Honey kit');
  expect([`${alex.clientPlayer.getStackInHand('main_hand')}`, alex.hud]).toEqual(['6 minecraft:honey_bottle', []]);
});
