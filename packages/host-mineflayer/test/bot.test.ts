import { AttachmentTarget } from '@twillmc/attachments';
import { ClientLifecycleEvents, ClientTickEvents } from '@twillmc/game';
import { twill } from '@twillmc/host-mineflayer';
import { defineMod, ModLoader } from '@twillmc/loader';
import { RegistrySync, ServerPlayConnectionEvents } from '@twillmc/networking';
import { collectProblems, twillError } from '@twillmc/test-support/test';
import { createBot } from 'mineflayer';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MANA, startTwillServer } from '../../host-protocol/test/support/demo-mod.js';
import { VERSIONS } from '../../host-protocol/test/support/fabric-bytes.js';
import { listen, serveAsFabric } from '../../host-protocol/test/support/fabric-server.js';

function startBot(port, username, version, plugin) {
  const bot = createBot({ host: '127.0.0.1', port, username, version, physicsEnabled: false });
  bot.loadPlugin(plugin);
  onTestFinished(() => bot.end());
  return bot;
}

const manaOf = (bot) => bot.twill?.player && AttachmentTarget.of(bot.twill.player).getAttached(MANA);

test.each(VERSIONS)('a bot without mods joins a scripted Fabric %s server', async (version) => {
  const problems = collectProblems();
  const { server, port } = await listen(version);
  const bot = startBot(port, 'Alex', version, twill());
  const { packets } = await serveAsFabric(server, version);
  await expect.poll(() => manaOf(bot)).toBe(42);
  expect(RegistrySync.getRegistries(bot.twill).get('demo:spell')?.ids.get(0)).toBe('demo:ice');
  expect([packets.packets.filter(({ packet }) => packet === 'pong').length, problems]).toEqual([1, []]);
});

test('bots of several versions share a process and a mod, which leaves with the last', async () => {
  const [started, stopping, ticked] = [vi.fn(), vi.fn(), new Set()];
  const client = vi.fn(() => {
    ClientLifecycleEvents.CLIENT_STARTED.register(started);
    ClientLifecycleEvents.CLIENT_STOPPING.register(stopping);
    ClientTickEvents.END_CLIENT_TICK.register((game) => ticked.add(game));
  });
  const plugin = twill({ mods: [defineMod({ id: 'demo', entrypoints: { client } })] });
  using _mana = ServerPlayConnectionEvents.JOIN.register(({ player }) =>
    AttachmentTarget.of(player).setAttached(MANA, player.name.length),
  );
  const [older, newer] = [await startTwillServer('1.21.4'), await startTwillServer('26.1')];
  // The last finds the version out by itself.
  const bots = [
    startBot(older.port, 'A', '1.21.4', plugin),
    startBot(newer.port, 'Bb', '26.1', plugin),
    startBot(older.port, 'Ccc', false, plugin),
  ];
  await expect.poll(() => [bots.map(manaOf), ticked.size]).toEqual([[1, 2, 3], 3]);

  for (const bot of bots) bot.quit();
  await Promise.all(bots.map((bot) => bot.twill.closed));
  expect([client, started, stopping].map(({ mock }) => mock.calls.length)).toEqual([1, 3, 3]);
  expect(ModLoader.isModLoaded('demo')).toBe(false);
});

test('the plugin without its call is refused', () => {
  expect(() => twill({ loadPlugin() {} })).toThrow(twillError('INVALID_ARGUMENT', 'loadPlugin(twill())'));
});
