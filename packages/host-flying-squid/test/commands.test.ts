import { once } from 'node:events';
import { ArgumentTypes, CommandManager } from '@twillmc/game';
import { botOf } from '@twillmc/host-flying-squid/testing';
import { expect, test } from 'vitest';
import { play } from './support.js';

function addCommand() {
  CommandManager.register('gift send', {
    permissionLevel: 2,
    args: { player: ArgumentTypes.player() },
    executes: ({ player }, source) => source.sendFeedback(`Sent to ${player.name}`),
  });
}

test("op and the permission level are one, for mods' commands and flying-squid's", async () => {
  const { alex, server, bot } = await play(addCommand);
  for (const command of ['gift send Alex', 'op Alex', 'kill Alex', 'effect Alex speed', 'stop', 'gamemode creative']) {
    expect(await alex.run(command)).toEqual([expect.stringContaining('needs permission level')]);
  }
  expect(await server.run('op alex')).toEqual(['Opped Alex']);
  expect([alex.serverPlayer.permissionLevel, await alex.run('gift send Alex')]).toEqual([4, ['Sent to Alex']]);
  await server.run('deop Alex');
  expect(alex.serverPlayer.permissionLevel).toBe(0);
  alex.serverPlayer.permissionLevel = 2;
  expect(await alex.run('gamemode creative')).toEqual(['Set own game mode to creative Mode']);
  expect([alex.serverPlayer.creative, bot.game.gameMode]).toEqual([true, 'creative']);
  expect(await alex.run('op Alex')).toEqual(['/op needs permission level 3']);
});

test("a client is offered mods' commands beside flying-squid's, as far as it may run them", async () => {
  const { alex, server, bot } = await play(addCommand);
  const complete = async (text) => {
    bot._client.write('tab_complete', { transactionId: 7, text });
    const [{ transactionId, start, matches }] = await once(bot._client, 'tab_complete');
    return [transactionId, start, ...matches.map(({ match }) => match)];
  };
  expect(await complete('/g')).toEqual([7, 1]);
  const declared = once(bot._client, 'declare_commands');
  alex.serverPlayer.permissionLevel = 2;
  await server.tick();
  expect((await declared)[0].nodes.map(({ extraNodeData }) => extraNodeData?.name)).toEqual(
    expect.arrayContaining(['gift', 'weather', 'help']),
  );
  expect(await complete('/g')).toEqual([7, 1, 'gamemode', 'gamerule', 'gift', 'give', 'gm']);
  expect(await complete('/gift send a')).toEqual([7, 11, 'Alex']);
  expect(await complete('/time s')).toEqual([7, 6, 'set']);
});

test("flying-squid's commands write packets that this version has", async () => {
  const { alex, server, bot } = await play(undefined, { permissionLevel: 4 });
  const lines = [
    'time set 6000',
    'weather rain',
    'xp 30',
    'effect Alex speed',
    'difficulty 3',
    'velocity Alex 1 1 1',
    'gamemode 0',
    'say hi',
    'me waves',
    'ping',
    'playsound entity.pig.ambient Alex',
    'portal 3 64 3 x 4 5',
    'teleport 1 64 1',
    'night',
    'day',
  ];
  for (const line of lines) await alex.run(line);
  expect([alex.closeReason, bot.experience.points, bot.time.timeOfDay]).toEqual([undefined, 30, 1000]);
  expect([bot.entity.position.x, server.game.overworld.getBlockState({ x: 4, y: 64, z: 3 }).block]).toEqual([
    1.5,
    'minecraft:obsidian',
  ]);
  expect(await server.run('gamemode sideways Alex')).toEqual([expect.stringContaining('is not valid')]);
});

test('kicks and bans hold, in any letter case', async () => {
  const { alex, server } = await play();
  const steve = await server.connect('Steve');
  await server.run('kick Steve Too loud');
  expect(await server.run('ban Alex Griefing')).toContain('Alex was banned');
  expect([steve.closeReason, alex.closeReason]).toEqual(['Too loud', 'Griefing']);
  await expect(server.connect('ALEX')).rejects.toThrow('Griefing');
  await expect(server.connect('../x')).rejects.toThrow('A name has 1 to 16');
  await server.run('pardon Alex');
  expect(Object.keys(botOf(await server.connect('Alex')).players)).toEqual(['Alex']);
});

test('chat stays text, and is heard once after a reconfiguration', async () => {
  const { alex, server, bot } = await play();
  await server.run('reconfigure Alex');
  bot.chat('&4 {"text":"x"}');
  await server.tick();
  expect(alex.messages).toEqual(['<Alex> &4 {"text":"x"}']);
});

test('a command and an attack are done before the packet that follows them', async () => {
  const slots: unknown[] = [];
  const { server, alex, bot, inventory } = await play(() => {
    CommandManager.register('slot', { executes: (_, { player }) => void slots.push(player?.inventory.selectedSlot) });
  });
  const steve = (await server.connect('Steve')).serverPlayer;
  steve.handle.takeDamage = () => slots.push(inventory.selectedSlot);
  const { socket } = bot._client;
  socket.cork();
  bot.chat('/slot');
  bot.setQuickBarSlot(1);
  bot._client.write('use_entity', { target: steve.id, mouse: 1, sneaking: false });
  bot.setQuickBarSlot(2);
  setImmediate(() => socket.uncork());
  await server.tick();
  expect(slots).toEqual([0, 1]);

  // A plugin that listens is still waited for.
  alex.serverPlayer.handle.on('command_cancel', (_, cancel) => Promise.resolve().then(cancel));
  await alex.run('slot');
  expect(slots).toEqual([0, 1]);
});
