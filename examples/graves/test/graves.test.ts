import { BlockPos } from '@twillmc/core';
import { GameRules, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { expect, test } from 'vitest';

const mods = [new URL('..', import.meta.url)];
const count = (stacks) => [...stacks].reduce((sum, stack) => sum + (stack?.count ?? 0), 0);

test.each(SERVER_HOSTS)('on $name a full inventory is buried, for its owner alone', async (host) => {
  await using server = await startServer({ mods, host });
  server.game.gameRules.set(GameRules.KEEP_INVENTORY, false);
  let alex = await server.connect('Alex');
  const grave = { ...alex.serverPlayer.blockPos, x: 3 };
  const above = BlockPos.offset(grave, 'up');
  await alex.moveTo({ x: 3.5, y: grave.y, z: 0.5 });
  for (let slot = 0; slot < 41; slot++) alex.serverPlayer.inventory.setStack(slot, ItemStack.of('minecraft:apple', 2));
  await alex.kill();
  await alex.respawn();
  expect(alex.messages).toEqual([`Your grave is at 3 ${grave.y} 0`, `Your grave is at 3 ${above.y} 0`]);
  expect(count(alex.clientPlayer.inventory)).toBe(0);

  await server.restart();
  const world = server.game.overworld;
  const onTheGround = () => count([...world.entities.values()].map(({ stack }) => stack));
  const steve = await server.connect('Steve');
  steve.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:chest'));
  await steve.useBlock(grave);
  await steve.dig(grave);
  await steve.place({ ...grave, x: 2 });
  expect(world.getBlockState({ ...grave, x: 2 }).isAir).toBe(true);
  expect([steve.screen, String(steve.displays.actionBar), onTheGround()]).toEqual([undefined, 'Here lies Alex', 0]);

  alex = await server.connect('Alex');
  await alex.useBlock(grave);
  expect(count(alex.screen.slots)).toBe(54);
  await alex.closeScreen();
  await alex.dig(above);
  expect([alex.game.world.getBlockState(above).isAir, onTheGround()]).toEqual([true, 28]);
});
