import { Nbt } from '@twillmc/codec';
import { BlockState, ComponentMap, ItemStack } from '@twillmc/game';
import { botOf } from '@twillmc/host-flying-squid/testing';
import { expect, test } from 'vitest';
import { play } from './support.js';

const POS = { x: 0, y: 64, z: 2 };

/** As `twill serve` has it, but on manual ticks. */
async function playChecked() {
  const game = await play();
  game.server.game.checksSpeed = true;
  return game;
}

test('digging takes as long as the block, the tool and its enchantment say', async () => {
  const { server, bot, world, inventory } = await playChecked();
  const efficiency = Nbt.compound({ levels: Nbt.compound({ 'minecraft:efficiency': Nbt.int(5) }) });
  const enchanted = ComponentMap.fromNbt(Nbt.compound({ 'minecraft:enchantments': efficiency }));
  const send = (status) => bot._client.write('block_dig', { status, location: POS, face: 1, sequence: 1 });
  const ticksFor = async (block, tool, finishAfter = 0) => {
    world.setBlockState(POS, BlockState.parse(block));
    inventory.setStack(0, tool);
    send(0);
    await server.tick(finishAfter);
    send(2);
    await server.settle();
    let ticks = finishAfter;
    for (; !world.getBlockState(POS).isAir && ticks < 200; ticks++) await server.tick();
    return ticks + 1;
  };
  const pickaxe = ItemStack.of('minecraft:iron_pickaxe');
  expect([
    await ticksFor('dirt', ItemStack.EMPTY),
    await ticksFor('stone', ItemStack.EMPTY),
    await ticksFor('stone', pickaxe),
    await ticksFor('iron_ore', pickaxe),
    await ticksFor('iron_ore', ItemStack.of('minecraft:iron_pickaxe', 1, enchanted)),
    await ticksFor('netherrack', ItemStack.of('minecraft:iron_pickaxe', 1, enchanted)),
    // A client that is a little ahead is believed.
    await ticksFor('dirt', ItemStack.EMPTY, 10),
  ]).toEqual([15, 150, 8, 15, 3, 1, 11]);
});

test('no packet, nor a burst of them, teleports a player or loads far chunks', async () => {
  const { alex, bot, server, world } = await playChecked();
  const step = (x, y = 64) => bot._client.write('position', { x, y, z: 0.5, flags: { onGround: true } });
  const { size } = world.chunks;
  for (const [x, y] of [[5000.5], [12.5], [0.5, -300]]) {
    step(x, y);
    await server.tick();
    expect([alex.serverPlayer.pos, bot.entity.position.x, world.chunks.size]).toEqual([
      { x: 0.5, y: 64, z: 0.5 },
      0.5,
      size,
    ]);
  }
  let takenBack = 0;
  bot.on('forcedMove', () => takenBack++);
  step(8.5);
  await server.tick();
  expect([alex.serverPlayer.pos.x, takenBack]).toEqual([8.5, 0]);
  // To and fro within one chunk: 900 blocks at once.
  for (let i = 0; i < 100; i++) step(i % 2 ? 9.5 : 0.5);
  await server.tick();
  expect(takenBack).toBe(1);
});

test('a blow does not reach an entity that is far away', async () => {
  const { alex, server, world, inventory } = await play();
  const pig = world.spawnEntity('minecraft:pig', { x: 9.5, y: 64, z: 0.5 });
  inventory.setStack(0, ItemStack.of('minecraft:netherite_axe'));
  await server.tick();
  for (let blow = 0; blow < 2; blow++) await alex.attack(pig);
  expect(pig.removed).toBe(false);
  await alex.moveTo({ x: 7.5, y: 64, z: 0.5 });
  for (let blow = 0; blow < 2; blow++) await alex.attack(pig);
  expect(pig.removed).toBe(true);
});

test('a sneaking player places a block against a trapdoor, and keeps chests apart', async () => {
  const { alex, send, world, inventory } = await play();
  world.setBlockState(POS, BlockState.of('minecraft:oak_trapdoor'));
  inventory.setStack(0, ItemStack.of('minecraft:chest', 2));
  await send('entity_action', { entityId: alex.serverPlayer.id, actionId: 'start_sneaking', jumpBoost: 0 });
  await alex.useBlock(POS, 'east');
  await alex.place({ ...POS, x: 2 });
  const states = [0, 1, 2].map((x) => world.getBlockState({ ...POS, x }));
  expect([states[0].get('open'), states[1].get('type'), states[2].get('type')]).toEqual(['false', 'single', 'single']);
});

test('only spectators see a spectator, who is back with the next game mode', async () => {
  const { alex, server } = await play();
  const ravi = await server.connect('Ravi');
  await server.run('gamemode spectator Ravi');
  const noor = await server.connect('Noor');
  const sees = (client) =>
    Object.values(botOf(client).entities)
      .flatMap(({ username }) => username ?? [])
      .sort()
      .join();
  expect([alex, noor, ravi].map(sees)).toEqual(['Alex,Noor', 'Alex,Noor', 'Alex,Noor,Ravi']);
  await server.run('gamemode spectator Noor');
  expect([alex, noor].map(sees)).toEqual(['Alex', 'Alex,Noor,Ravi']);
  await server.run('gamemode survival Ravi');
  expect([alex, ravi].map(sees)).toEqual(['Alex,Ravi', 'Alex,Ravi']);
});
