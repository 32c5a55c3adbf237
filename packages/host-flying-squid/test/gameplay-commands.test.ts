import { once } from 'node:events';
import { ArgumentTypes, CommandManager, DataComponentTypes } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { asMod } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { play } from './support.js';

test.each(SERVER_HOSTS)("the game's commands change the game on $name", async (host) => {
  await using server = await startServer({ host, viewDistance: 1, permissionLevel: 2 });
  const alex = await server.connect('Alex');
  const { serverPlayer: player, game } = alex;
  const { world } = player;
  for (const line of [
    'time set noon',
    'time add 1d',
    'weather thunder',
    'effect give @a speed infinite 2',
    'effect give @s haste',
    'effect clear @s haste',
    'xp add @p 3 levels',
    'damage @s 5',
    'give @a egg[max_stack_size=4] 10',
    'clear @s egg 7',
    'title @a subtitle "Below"',
    'title @a title {"text": "Above"}',
    'gamemode adventure @a[level=3]',
  ])
    await alex.run(line);
  const egg = player.inventory.getStack(1);
  expect({
    time: Math.floor(world.timeOfDay / 100),
    weather: world.weather,
    effects: [...player.statusEffects.values()].map(({ id, duration, amplifier }) => `${id} ${duration} ${amplifier}`),
    player: [player.experienceLevel, player.health, player.gameMode],
    eggs: [egg.count, egg.get(DataComponentTypes.MAX_STACK_SIZE)],
    title: `${game.displays.title.title} ${game.displays.title.subtitle}`,
  }).toEqual({
    time: 300,
    weather: 'thunder',
    effects: ['minecraft:speed Infinity 2'],
    player: [3, 15, 'adventure'],
    eggs: [1, 4],
    title: 'Above Below',
  });
  for (const [line, answer] of Object.entries({
    'effect give @s flight': 'flight',
    'clear @s stone': 'No such items',
    'title @s title': '<text> is missing',
    'time set never': 'Give a time',
  }))
    expect(await alex.run(line)).toEqual([expect.stringContaining(answer)]);
});

test("a client's commands follow its permissions, and it is offered items and slow suggestions", async () => {
  const { server, bot } = await play();
  const declaredAfter = async (change) => {
    const declared = once(bot._client, 'declare_commands');
    await change();
    await server.tick();
    return (await declared)[0].nodes.map(({ extraNodeData }) => extraNodeData?.name);
  };
  const name = ArgumentTypes.suggesting(ArgumentTypes.string(), async () => ['Old mine']);
  const addWarp = () =>
    asMod('demo', () => CommandManager.register('warp', { aliases: ['go'], args: { name }, executes() {} }));
  expect(await declaredAfter(addWarp)).toEqual(expect.arrayContaining(['warp', 'go']));
  expect(await declaredAfter(() => server.run('permissions player set Alex minecraft.command.give true'))).toContain(
    'give',
  );
  const complete = async (text) => {
    bot._client.write('tab_complete', { transactionId: 1, text });
    return (await once(bot._client, 'tab_complete'))[0].matches.map(({ match }) => match);
  };
  expect([await complete('/go o'), await complete('/give Alex diamond_sw')]).toEqual([
    ['"Old mine"'],
    ['diamond_sword'],
  ]);
});
