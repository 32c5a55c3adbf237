import { DataComponentTypes, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { expect, test } from 'vitest';
import { CONFIG } from '../src/common.js';

const mods = [new URL('..', import.meta.url)];
const [SEARCH, NEXT] = [22, 26];
const coins = (client) => client.displays.sidebar.lines.map(String);
const carried = (client) => [...client.clientPlayer.inventory].filter((stack) => !stack.isEmpty).map(String);
const listed = ({ screen }) => screen.slots.slice(0, 18).flatMap(({ isEmpty, item }) => (isEmpty ? [] : item));

test.each(SERVER_HOSTS)('a player buys, sells, turns pages and searches on $name', async (host) => {
  await using server = await startServer({ host, mods, viewDistance: 1 });
  const alex = await server.connect('Alex', { vanilla: true });
  expect(coins(alex)).toEqual(['Coins: 100']);
  await alex.run('shop');
  await alex.clickSlot(0);
  await alex.clickSlot(1, 0, 'quick_move');
  expect([carried(alex), coins(alex)]).toEqual([['1 minecraft:bread', '24 minecraft:apple'], ['Coins: 0']]);
  await alex.clickSlot(0);
  await alex.clickSlot(2, 1);
  await alex.clickSlot(1, 1, 'quick_move');
  expect([alex.messages, carried(alex), coins(alex)]).toEqual([
    ['That costs 4 coins', 'You have none to sell'],
    ['1 minecraft:bread'],
    ['Coins: 48'],
  ]);

  await alex.clickSlot(NEXT);
  expect([alex.screen.title, listed(alex)]).toEqual(['Shop (2/2)', ['minecraft:saddle', 'minecraft:name_tag']]);
  await alex.clickSlot(SEARCH);
  await alex.enterText('Iron I');
  await alex.clickSlot(2);
  expect([alex.screen.title, listed(alex)]).toEqual(['Shop (1/1)', ['minecraft:iron_ingot']]);

  CONFIG.of(server.game).set('prices', { iron_ingot: 9 });
  for (let slot = 0; slot < 36; slot++) alex.serverPlayer.inventory.setStack(slot, ItemStack.of('minecraft:dirt'));
  await server.tick();
  expect(`${alex.screen.slots[0].get(DataComponentTypes.LORE)[0]}`).toBe('Left click: buy for 9');
  await alex.clickSlot(0);
  expect([alex.messages.at(-1), coins(alex)]).toEqual(['Your inventory is full', ['Coins: 48']]);

  await alex.kill();
  await alex.respawn();
  expect(await server.run('shop grant Alex 2')).toEqual(['Alex has 50 coins']);
  await server.restart();
  expect(coins(await server.connect('Alex'))).toEqual(['Coins: 50']);
});
