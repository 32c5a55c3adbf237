import { BlockState, DamageSource, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { expect, test } from 'vitest';

const mods = [new URL('..', import.meta.url)];

test.each(SERVER_HOSTS)('on $name a claim keeps others from blocks, chests and animals', async (host) => {
  await using server = await startServer({ mods, host });
  let [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  const world = server.game.overworld;
  const { y } = alex.serverPlayer.blockPos;
  const [dirt, chest, outside] = [
    { x: 2, y, z: 0 },
    { x: 0, y, z: 2 },
    { x: -1, y, z: 2 },
  ];
  world.setBlockState(dirt, BlockState.of('minecraft:dirt'));
  world.setBlockState(chest, BlockState.parse('chest[facing=north,type=single]'));
  const cow = world.spawnEntity('minecraft:cow', { x: 2.5, y, z: 2.5 });
  expect(await alex.run('claim')).toEqual(['This chunk is yours']);
  expect(await steve.run('claim')).toEqual(["This chunk is Alex's"]);

  await steve.dig(dirt);
  await steve.useBlock(chest);
  await steve.attack(cow);
  cow.damage(DamageSource.of('minecraft:magic', steve.serverPlayer), 5);
  expect([steve.game.world.getBlockState(dirt).block, steve.screen, cow.health]).toEqual([
    'minecraft:dirt',
    undefined,
    20,
  ]);
  expect(String(steve.displays.actionBar)).toBe("This land is Alex's");

  // From outside, a second chest would join the claimed one.
  steve.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:chest'));
  await steve.moveTo({ x: -0.5, y, z: 0.5 });
  expect(String(steve.displays.title.title)).toBe('Wilderness');
  await steve.place(outside);
  expect([world.getBlockState(outside).isAir, steve.clientPlayer.getStackInHand('main_hand').count]).toEqual([true, 1]);
  await steve.moveTo({ x: 0.5, y, z: 0.5 });
  expect(String(steve.displays.title.title)).toBe("Alex's land");

  await server.restart();
  [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  await steve.useBlock(chest);
  expect(steve.screen).toBeUndefined();
  await alex.run('trust Steve');
  await steve.useBlock(chest);
  expect(steve.screen.title).toBe('Chest');
  await alex.dig(dirt);
  expect(server.game.overworld.getBlockState(dirt).isAir).toBe(true);
});
