import { BlockState } from '@twillmc/game';
import { Vec3 } from 'vec3';
import { expect, onTestFinished, test } from 'vitest';
import { join, serve } from './support.js';

// The bot has no Twill, and uses only mineflayer's own calls. The strict client judges what it is sent.
test('a new player makes planks, a table, tools, a furnace and iron', { timeout: 120_000 }, async () => {
  const { game, port } = await serve();
  const bot = await join(port, 'Alex');
  // The server's time runs fast, so that the test does not wait for each block and for the furnace.
  const hurry = setInterval(() => game.tick(), 2);
  onTestFinished(() => clearInterval(hurry));
  bot.digTime = () => 0;

  const feet = bot.entity.position.floored();
  const idOf = (name) => bot.registry.itemsByName[name].id;
  const count = (name) => bot.inventory.count(idOf(name), null);
  const until = (condition) => expect.poll(condition, { interval: 5, timeout: 20_000 }).toBeTruthy();
  const mine = async (block, drop, times) => {
    const pos = feet.offset(1, 0, 0);
    for (let done = 0; done < times; done++) {
      const before = count(drop);
      game.overworld.setBlockState(pos, BlockState.of(`minecraft:${block}`));
      await until(() => bot.blockAt(pos).name === block);
      await bot.dig(bot.blockAt(pos), true);
      await until(() => count(drop) > before);
    }
  };
  const craft = (name, times, table) => bot.craft(bot.recipesFor(idOf(name), null, 1, table)[0], times, table);
  const place = async (name, pos) => {
    await bot.equip(idOf(name), 'hand');
    await bot.placeBlock(bot.blockAt(pos.offset(0, -1, 0)), new Vec3(0, 1, 0));
    return bot.blockAt(pos);
  };

  await until(() =>
    [-2, 2].every((step) => bot.blockAt(feet.offset(step, 0, 0)) && bot.blockAt(feet.offset(0, 0, step))),
  );
  await mine('birch_log', 'birch_log', 3);
  await craft('birch_planks', 3);
  await craft('crafting_table', 1);
  await craft('stick', 1);
  const table = await place('crafting_table', feet.offset(-2, 0, 0));
  await craft('wooden_pickaxe', 1, table);
  await bot.equip(idOf('wooden_pickaxe'), 'hand');
  await mine('stone', 'cobblestone', 11);
  await craft('stone_pickaxe', 1, table);
  await craft('furnace', 1, table);
  await bot.equip(idOf('stone_pickaxe'), 'hand');
  await mine('iron_ore', 'raw_iron', 1);

  const furnace = await bot.openFurnace(await place('furnace', feet.offset(0, 0, 2)));
  await furnace.putInput(idOf('raw_iron'), null, 1);
  await furnace.putFuel(idOf('birch_planks'), null, 3);
  await until(() => furnace.progress > 0 && bot.blockAt(feet.offset(0, 0, 2)).getProperties().lit);
  await until(() => furnace.outputItem());
  await furnace.takeOutput();
  furnace.close();

  const made = ['1 iron_ingot', '1 stone_pickaxe', '1 wooden_pickaxe'];
  const onServer = () =>
    [...game.players[0].inventory].flatMap(({ count, item }) => (count ? `${count} ${item.slice(10)}` : []));
  await expect.poll(() => onServer().sort()).toEqual(made);
  await expect
    .poll(() =>
      bot.inventory
        .items()
        .map(({ count, name }) => `${count} ${name}`)
        .sort(),
    )
    .toEqual(made);
});
