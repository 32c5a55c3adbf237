import { once } from 'node:events';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { Management } from '@twillmc/management';
import { startManagementServer } from '@twillmc/management/node';
import { asMod, temporaryFolder } from '@twillmc/test-support/test';
import { JsonRPCError, MinecraftServer, WebSocketConnection } from 'mc-server-management';
import { ping } from 'minecraft-protocol';
import { createBot } from 'mineflayer';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { SECRET } from './support.js';

async function start() {
  const settings = { port: 0, onlineMode: false, viewDistance: 1, generation: { name: 'superflat' } };
  const { game, port } = await startFlyingSquid({ ...settings, dir: temporaryFolder() });
  onTestFinished(() => game.stop());
  const { url } = await startManagementServer(game, { secret: SECRET });
  const connection = await WebSocketConnection.connect(url, SECRET, { reconnect: false });
  onTestFinished(() => connection.close());
  /** Resolves once the bot has spawned, and rejects with the reason if it is turned away. */
  const join = async (username: string) => {
    const bot = createBot({ host: '127.0.0.1', port, username, auth: 'offline', version: '1.21.4', hideErrors: true });
    onTestFinished(() => void bot._client.socket.destroy());
    const kicked = new Promise<string>((resolve) => bot.once('kicked', (reason) => resolve(JSON.stringify(reason))));
    const refusal = await Promise.race([once(bot, 'spawn').then(() => undefined), kicked]);
    return refusal ? Promise.reject(new Error(refusal)) : { bot, kicked };
  };
  return { game, port, connection, join, admin: new MinecraftServer(connection) };
}

test('mc-server-management lists, kicks and bans a mineflayer bot, and talks to a mod', async () => {
  const Text = z.object({ message: z.string() });
  const notice = asMod('demo', () => {
    const api = Management.namespace('demo');
    api.method('echo', { params: Text, result: Text, handler: (_, params) => params });
    return api.notification('ping', { payload: Text });
  });
  const { game, connection, admin, join } = await start();
  const joined = new Promise((resolve) => admin.once('minecraft:notification/players/joined', resolve));
  const { bot, kicked } = await join('Alex');
  const alex = { id: bot._client.uuid, name: 'Alex' };
  expect([await joined, await admin.getConnectedPlayers(true)]).toMatchObject([alex, [alex]]);
  expect(await admin.getStatus(true)).toMatchObject({ started: true, players: [alex], version: { protocol: 769 } });
  expect(await admin.kickPlayers('Alex', 'Take a break')).toMatchObject([alex]);
  expect(await kicked).toContain('Take a break');

  const again = await join('Alex');
  await admin.banList().add('Alex', 'Grief');
  expect(await again.kicked).toContain('banned from this server: Grief');
  await expect(join('Alex')).rejects.toThrow('banned from this server: Grief');
  expect(await admin.banList().get(true)).toMatchObject([{ player: alex, reason: 'Grief' }]);
  await admin.banList().clear();
  await join('Alex');

  const [echo, missing] = [
    connection.call('demo:echo', [{ message: 'hello' }]),
    connection.call('demo:none', []).catch((error) => error),
  ];
  expect(await echo).toEqual({ message: 'hello' });
  expect(await missing).toBeInstanceOf(JsonRPCError);
  expect(await missing).toMatchObject({ code: -32601, data: 'Method not found: demo:none' });
  const heard = new Promise((resolve) => connection.client.once('demo:notification/ping', resolve));
  Management.send(game, notice, { message: 'hello' });
  expect(await heard).toEqual([{ message: 'hello' }]);
}, 120_000);

test('its settings and lists reach the game', async () => {
  const { admin, port, join } = await start();
  const settings = admin.settings();
  await settings.setMOTD('Closed for repairs');
  await settings.setMaxPlayers(0);
  await settings.setGameMode('creative');
  const { description, players } = await ping({ host: '127.0.0.1', port, version: '1.21.4' });
  expect([description, players.max]).toEqual([{ text: 'Closed for repairs' }, 0]);
  await admin.operatorList().add('Steve', 4, false);
  await expect(join('Steve')).rejects.toThrow('The server is full');
  await admin.operatorList().add('Alex', 4, true);
  const { bot } = await join('Alex');
  const told = once(bot._client, 'difficulty');
  await settings.setDifficulty('hard');
  expect([(await told)[0].difficulty, bot.game.gameMode]).toEqual(['hard', 'creative']);
  bot.chat('/difficulty 0');
  await vi.waitUntil(async () => (await settings.getDifficulty()) === 'peaceful', 10_000);

  await admin.allowlist().add('Kai');
  await admin.ipBanList().add('10.0.0.1', null, null, new Date('2999-01-01T00:00:00Z'));
  expect([await admin.allowlist().get(true), await admin.ipBanList().get(true)]).toMatchObject([
    [{ name: 'Kai' }],
    [{ ip: '10.0.0.1', expires: '2999-01-01T00:00:00Z' }],
  ]);
  await admin.save(true);
  expect(await admin.stop()).toBe(true);
}, 120_000);
