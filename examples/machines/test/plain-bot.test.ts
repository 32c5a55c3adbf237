import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { BlockState, ItemStack } from '@twillmc/game';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { createBot } from 'mineflayer';
import { expect, onTestFinished, test } from 'vitest';
import { CABLE, CRUSHER, GENERATOR, TIN_DUST, TIN_INGOT, TIN_ORE } from '../src/common.js';

const [FURNACE_TICKS, CRUSHER_TICKS] = [200, 60];

// The strict client judges this connection, as it does every other.
test('mineflayer without Twill digs the ore, smelts it, crafts the crusher and runs it', async () => {
  const mods = [new URL('..', import.meta.url)];
  const { game, port } = await startFlyingSquid({ port: 0, viewDistance: 1, generation: { name: 'superflat' }, mods });
  onTestFinished(() => game.stop());
  const world = game.overworld;
  const at = (x, z, up = 0) => ({ x, y: world.spawnPos.y + up, z });
  const [veins, furnace, table, site] = [[at(1, 0), at(0, 1), at(-1, 0)], at(2, 2), at(-2, 2), at(0, -2)];
  for (const pos of veins) world.setBlockState(pos, TIN_ORE.defaultState);
  world.setBlockState(furnace, BlockState.of('minecraft:furnace'));
  world.setBlockState(table, BlockState.of('minecraft:crafting_table'));
  world.setBlockState(at(1, -2), CABLE.defaultState);
  world.setBlockState(at(2, -2), GENERATOR.defaultState);

  const bot = createBot({ host: '127.0.0.1', port, username: 'Plain', version: '1.21.4' });
  onTestFinished(() => void bot._client.socket.destroy());
  await once(bot, 'spawn');
  const player = game.getPlayer('Plain');
  for (const [item, count] of Object.entries({ netherite_pickaxe: 1, coal: 2, cobblestone: 3 }))
    player.giveItemStack(ItemStack.of(`minecraft:${item}`, count));

  /** Waits, while the server's clock is hurried on by up to `ticks`. */
  const until = async (find, ticks = 0) => {
    for (let left = ticks; left > 0 && !find(); left--) await setImmediate(game.tick());
    await expect.poll(find, { interval: 10, timeout: 10_000 }).toBeTruthy();
    return find();
  };
  const blockAt = ({ x, y, z }) => bot.blockAt(bot.entity.position.clone().set(x, y, z));
  /** All that such a client knows of an item: its type, or the model that the pack has for it. */
  const idOf = (item) => item && (item.components.find(({ type }) => type === 'item_model')?.data ?? item.name);
  const find = (id, window = bot.inventory) => window.items().find((item) => idOf(item) === id);
  const click = async (slot, button, mode) => {
    const guess = { stateId: -1, changedSlots: [], cursorItem: { itemCount: 0 } };
    bot._client.write('window_click', { windowId: bot.currentWindow.id, slot, mouseButton: button, mode, ...guess });
    await once(bot._client, 'window_items');
  };
  /** Puts one of an item into each of the slots of the open window. */
  const put = async (id, slots) => {
    const { slot: home } = find(id, bot.currentWindow);
    await click(home, 0, 0);
    for (const slot of slots) await click(slot, 1, 0);
    await click(home, 0, 0);
  };
  const use = async (pos, work) => {
    const window = await bot.openBlock(blockAt(pos));
    await work(window);
    bot.closeWindow(window);
  };

  await bot.equip(await until(() => blockAt(site) && find('netherite_pickaxe')), 'hand');
  for (const pos of veins) {
    expect(blockAt(pos).name).toBe('note_block');
    const digging = bot.dig(blockAt(pos), true).catch(() => {});
    await until(() => world.getBlockState(pos).isAir);
    await digging;
  }
  await until(() => find(TIN_ORE.id)?.count === 3, 40);

  await use(furnace, async (window) => {
    await put(TIN_ORE.id, [0, 0]);
    await put('coal', [1]);
    await until(() => window.slots[2]?.count === 2, 2 * FURNACE_TICKS);
    await click(2, 0, 1);
  });
  await use(table, async (window) => {
    await put(TIN_INGOT.id, [1, 3]);
    await put('cobblestone', [4, 5, 6]);
    expect(idOf(window.slots[0])).toBe(CRUSHER.id);
    await click(0, 0, 1);
  });

  await bot.equip(await until(() => find(CRUSHER.id)), 'hand');
  await bot.placeBlock(blockAt({ ...site, y: site.y - 1 }), bot.entity.position.clone().set(0, 1, 0));
  expect(CRUSHER.at(world, site)).toBeDefined();
  await use(at(2, -2), () => put('coal', [2]));
  await use(site, async (window) => {
    await put(TIN_ORE.id, [0]);
    await until(() => window.slots[2], CRUSHER_TICKS + 10);
    await click(2, 0, 1);
  });
  expect((await until(() => find(TIN_DUST.id))).count).toBe(2);
  expect([...player.inventory].filter(({ item }) => item.startsWith('machines:')).map(String)).toEqual([
    '2 machines:tin_dust',
  ]);
}, 60_000);
