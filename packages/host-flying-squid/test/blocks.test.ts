import { BlockPos } from '@twillmc/core';
import { BlockState, GameRules, ItemStack, ServerBlockEntityEvents, ServerBlockEvents } from '@twillmc/game';
import { botOf } from '@twillmc/host-flying-squid/testing';
import { Vec3 } from 'vec3';
import { expect, test } from 'vitest';
import { dropped, play } from './support.js';

const GROUND = { x: 0, y: 63, z: 2 };
const ABOVE = BlockPos.offset(GROUND, 'up');
const digging = (status, location) => ({ status, location, face: 1, sequence: 1 });

test('a player places a chest and digs it up, with its events, block entity and drops', async () => {
  const log: string[] = [];
  const { alex, bot, send, world, inventory, server } = await play(() => {
    ServerBlockEvents.BLOCK_CHANGED.register((_world, _pos, from, to) => log.push(`${from.block} > ${to.block}`));
    ServerBlockEntityEvents.BLOCK_ENTITY_LOAD.register(() => log.push('load'));
    ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD.register(() => log.push('unload'));
  });
  inventory.setStack(0, ItemStack.of('minecraft:chest', 2));
  await alex.useBlock(GROUND);
  expect([bot.blockAt(new Vec3(0, 64, 2)).name, bot.heldItem.count]).toEqual(['chest', 1]);
  expect(`${world.getBlockState(ABOVE)}`).toBe('minecraft:chest[facing=north,type=single,waterlogged=false]');

  world.getBlockEntity(ABOVE).inventory.setStack(3, ItemStack.of('minecraft:apple', 4));
  await send('block_dig', digging(2, ABOVE));
  expect(world.getBlockEntity(ABOVE), 'finished without starting').toBeDefined();
  await send('block_dig', digging(0, ABOVE));
  await send('block_dig', digging(2, ABOVE));
  expect(log).toEqual(['load', 'minecraft:air > minecraft:chest', 'unload', 'minecraft:chest > minecraft:air']);
  expect(dropped(world).map(String)).toEqual(['4 minecraft:apple', '1 minecraft:chest']);

  await alex.moveTo({ x: 0.5, y: 64, z: 2.5 });
  await server.tick(12);
  expect(bot.inventory.items().map(({ count, name }) => `${count} ${name}`)).toEqual(['2 chest', '4 apple']);
});

test("mineflayer's own placing and digging work", async () => {
  const { bot, world, inventory, server } = await play();
  inventory.setStack(0, ItemStack.of('minecraft:slime_block'));
  await server.tick();
  await bot._placeBlockWithOptions(bot.blockAt(new Vec3(0, 63, 2)), new Vec3(0, 1, 0), { forceLook: true });
  expect(world.getBlockState(ABOVE).block).toBe('minecraft:slime_block');
  await bot.dig(bot.blockAt(new Vec3(0, 64, 2)), true);
  await server.tick();
  expect([world.getBlockState(ABOVE).isAir, dropped(world).map(String)]).toEqual([true, ['1 minecraft:slime_block']]);
});

test('nothing is placed in a player, out of reach, over another block or in adventure mode', async () => {
  const { alex, server, world, inventory, bot } = await play();
  inventory.setStack(0, ItemStack.of('minecraft:stone', 5));
  await alex.useBlock({ x: 0, y: 63, z: 0 });
  await alex.useBlock({ x: 0, y: 63, z: 12 });
  await alex.useBlock(GROUND, 'north');
  await server.run('gamemode adventure Alex');
  await alex.useBlock(GROUND);
  expect([0, 2, 12].map((z) => world.getBlockState({ x: 0, y: 64, z }).isAir)).toEqual([true, true, true]);
  expect([bot.heldItem.count, bot.game.gameMode]).toEqual([5, 'adventure']);
});

test('two placements in one read cannot spend one item twice', async () => {
  const { bot, server, world, inventory } = await play();
  inventory.setStack(40, ItemStack.of('minecraft:oak_log'));
  const cursor = { cursorX: 0, cursorY: 0, cursorZ: 0, sequence: 0 };
  inventory.setStack(0, ItemStack.of('minecraft:oak_door'));
  bot._client.socket.cork();
  for (const z of [2, 3])
    bot._client.write('block_place', { hand: 0, location: { ...GROUND, z }, direction: 1, ...cursor });
  bot._client.write('block_place', { hand: 1, location: { ...GROUND, z: 4 }, direction: 1, ...cursor });
  bot._client.socket.uncork();
  await server.tick();
  expect([2, 3, 4].map((z) => world.getBlockState({ ...ABOVE, z }).block)).toEqual([
    'minecraft:oak_door',
    'minecraft:air',
    'minecraft:oak_log',
  ]);
  expect([world.getBlockState(ABOVE).get('half'), bot.inventory.slots.filter(Boolean)]).toEqual(['lower', []]);
});

test('stone needs a pickaxe and bedrock stays, except in creative mode, where nothing drops or is used up', async () => {
  const { alex, send, world, inventory } = await play();
  const dig = async (block) => {
    world.setBlockState(ABOVE, BlockState.of(block));
    for (const status of [0, 2]) await send('block_dig', digging(status, ABOVE));
    return [world.getBlockState(ABOVE).isAir, dropped(world).map(String)];
  };
  expect(await dig('minecraft:stone')).toEqual([true, []]);
  expect(await dig('minecraft:bedrock')).toEqual([false, []]);
  alex.serverPlayer.creative = true;
  expect(await dig('minecraft:bedrock')).toEqual([true, []]);
  inventory.setStack(0, ItemStack.of('minecraft:pig_spawn_egg'));
  await alex.useBlock(GROUND);
  expect([[...world.entities.values()].at(-1).type, inventory.getStack(0).count]).toEqual(['minecraft:pig', 1]);
  alex.serverPlayer.creative = false;
  inventory.setStack(0, ItemStack.of('minecraft:iron_pickaxe'));
  expect(await dig('minecraft:stone')).toEqual([true, ['1 minecraft:cobblestone']]);
});

test('what the game lacks is refused by name', async () => {
  const { world, server } = await play();
  expect(() => world.setBlockState(ABOVE, BlockState.of('demo:ore'))).toThrow(/has no demo:ore/);
  expect(await server.run('setblock 0 64 2 stoen')).toEqual([expect.stringContaining('has no minecraft:stoen')]);
  expect(await server.run('give Alex diamnod')).toEqual(['Minecraft 1.21.4 has no item minecraft:diamnod']);
  expect(await server.run('give Alex demo:gem')).toEqual(['Gave 1 demo:gem to Alex']);
  expect(await server.run('summon pgi 0 64 2')).toEqual(['Minecraft 1.21.4 has no entity minecraft:pgi']);
});

test('a mob falls and rests, blows kill it and a player, and the void kills', async () => {
  const { alex, server, world, send } = await play();
  const steve = await server.connect('Steve');
  server.game.gameRules.set(GameRules.NATURAL_REGENERATION, false);
  const pig = world.spawnEntity('minecraft:pig', { x: 2.5, y: 70, z: 0.5 });
  await server.tick(30);
  expect([pig.pos.y, alex.game.world.entities.get(pig.id).pos.y]).toEqual([64, 64]);
  for (let blow = 0; blow < 20; blow++) {
    if (!pig.removed) await pig.teleport({ x: 2.5, y: 64, z: 0.5 });
    for (const { id } of [pig, steve.serverPlayer]) await send('use_entity', { target: id, mouse: 1, sneaking: false });
  }
  expect([pig.removed, steve.serverPlayer.alive, botOf(steve).health]).toEqual([true, false, 0]);
  await steve.respawn();
  await alex.moveTo({ x: 0, y: -200, z: 0 });
  expect([botOf(steve).health, alex.serverPlayer.alive]).toEqual([20, false]);
});
