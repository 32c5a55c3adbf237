import { once } from 'node:events';
import { Scope } from '@twillmc/core';
import {
  BlockState,
  CropBlock,
  DataComponentTypes,
  GameRules,
  ItemStack,
  PlayerBlockBreakEvents,
  PlayerItemEvents,
  ServerBossBar,
  Sidebar,
  TabList,
  Title,
} from '@twillmc/game';
import { Text } from '@twillmc/text';
import minecraftData from 'minecraft-data';
import { Vec3 } from 'vec3';
import { expect, test } from 'vitest';
import { join, serve } from './support.js';

// mineflayer without Twill reads these packets with its own code, and acts on its own guesses as a game client does.
test('a plain bot is shown displays and effects, is put right after vetoes, and falls', async () => {
  const { game, port, squid } = await serve();
  const bot = await join(port, 'Alex');
  const [player, world] = [game.players[0], game.overworld];
  game.gameRules.set(GameRules.NATURAL_REGENERATION, false);
  using mod = new Scope('demo');
  const [title, lines] = [once(bot, 'title'), []];
  bot._client.on('scoreboard_score', ({ display_name }) => lines.push(display_name.value.text.value));
  mod.run(() => {
    Title.show(player, 'Harbour');
    TabList.show(player, { header: 'Top', footer: 'Bottom' });
    TabList.setName(player, '[VIP] Alex');
    Sidebar.show(player, 'Bank', ['Coins: 1', 'Debts: 0']);
    Sidebar.show(player, 'Bank', ['Coins: 2', 'Debts: 0']);
    new ServerBossBar('Tide', { color: 'blue', style: 'notched_10', percent: 0.5 }).addPlayer(player);
    PlayerBlockBreakEvents.BEFORE.register(() => false);
    PlayerItemEvents.ALLOW_DROP.register(() => false);
  });
  const [bar] = await once(bot, 'bossBarCreated');
  await title;
  expect([`${bar.title}`, bar.color, bar.dividers, bar.health]).toEqual(['Tide', 'blue', 10, 0.5]);
  expect([`${bot.tablist.header}`, `${bot.player.displayName}`]).toEqual(['Top', '[VIP] Alex']);
  expect(lines).toEqual(['Coins: 1', 'Debts: 0', 'Coins: 2']);

  player.addStatusEffect('minecraft:speed', { amplifier: 1 });
  world.setWeather('rain');
  world.setTimeOfDay(18_000);
  const sword = ItemStack.of('minecraft:iron_sword')
    .with(DataComponentTypes.LORE, [Text.literal('Sharp')])
    .with(DataComponentTypes.DAMAGE, 7);
  player.giveItemStack(sword);
  await expect.poll(() => bot.heldItem?.durabilityUsed).toBe(7);
  expect([bot.entity.effects[0].amplifier, bot.isRaining, bot.time.isDay]).toEqual([1, true, false]);
  expect(squid.players[0].effects[0]).toMatchObject({ amplifier: 1 });

  const pos = new Vec3(2, player.blockPos.y, 0);
  world.setBlockState(pos, BlockState.of('minecraft:poppy'));
  await expect.poll(() => bot.blockAt(pos).name).toBe('poppy');
  await bot.dig(bot.blockAt(pos));
  await bot.tossStack(bot.heldItem);
  await expect.poll(() => [bot.blockAt(pos).name, bot.inventory.items().length]).toEqual(['poppy', 1]);

  player.setAllowFlying(true);
  bot._client.write('abilities', { flags: 2 });
  await expect.poll(() => player.flying).toBe(true);
  player.setAllowFlying(false);
  expect(player.flying).toBe(false);

  await player.teleport({ ...player.pos, y: player.pos.y + 8 });
  await expect.poll(() => bot.health, { timeout: 20_000 }).toBe(15);
});

test("the crops' highest ages and seeds are the game's", () => {
  const { blocksArray, itemsByName } = minecraftData('1.21.4');
  const crops = blocksArray.filter(({ name }) => CropBlock.getMaxAge(BlockState.parse(name)));
  expect(crops).toHaveLength(11);
  for (const { name, states } of crops) {
    const ages = states.find((property) => property.name === 'age').num_values;
    const isMature = (age) => CropBlock.isMature(BlockState.parse(`${name}[age=${age}]`));
    expect([name, isMature(ages - 2), isMature(ages - 1)]).toEqual([name, false, true]);
    expect(itemsByName).toHaveProperty(CropBlock.getSeedsItem(BlockState.parse(name)).replace('minecraft:', ''));
  }
});
