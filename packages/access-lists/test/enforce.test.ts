import { once } from 'node:events';
import { createServer } from 'node:http';
import { enforceAccessLists } from '@twillmc/access-lists/node';
import { Permissions, ServerLifecycleEvents } from '@twillmc/game';
import { offlineUuid } from '@twillmc/game/node';
import { startServer } from '@twillmc/sandbox';
import { asMod, twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test } from 'vitest';
import { ACCOUNT, guardedServer } from './support.js';

test('the lists and their commands work with no management listener', async () => {
  await using server = await startServer({ viewDistance: 1 });
  await server.game.files.write('whitelist.json', '["Sam"]');
  await enforceAccessLists(server.game, { useAllowlist: true, operatorLevel: 3 });
  await expect(enforceAccessLists(server.game)).rejects.toThrow(twillError('INVALID_STATE'));
  await expect(server.connect('Alex')).rejects.toThrow('not on the allowlist');

  await server.run('op Alex');
  const mayModerate = (name: string) =>
    Permissions.checkOffline(server.game, { uuid: offlineUuid(name), name }, 'demo.moderate', 3);
  expect([await mayModerate('Alex'), await mayModerate('Sam')]).toEqual([true, false]);
  const [alex, sam] = [await server.connect('Alex'), await server.connect('Sam')];
  expect(await alex.run('ban Sam Grief')).toEqual(['Banned Sam']);
  expect(sam.closeReason).toContain('Grief');
  expect((await alex.run('op a-b')).join()).toContain('name');
});

test('a level that does not exist is refused', async () => {
  await using server = await startServer({ viewDistance: 1 });
  await expect(enforceAccessLists(server.game, { operatorLevel: 5 })).rejects.toThrow(twillError('INVALID_ARGUMENT'));
});

test('a ban disconnects a player, and keeps them out in any letter case until a pardon', async () => {
  const { server, edit } = await guardedServer();
  const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  await edit('banned-players.json', [{ name: 'alex', reason: 'Grief', expires: '2999-01-01 01:00:00 +0100' }]);
  await server.tick();
  expect(alex.closeReason).toBe('You are banned from this server until 2999-01-01 00:00:00 +0000: Grief');
  expect(steve.closeReason).toBeUndefined();
  await expect(server.connect('ALEX')).rejects.toThrow('Grief');
  expect(await server.run('pardon Alex')).toEqual(['Unbanned alex']);
  await server.connect('Alex');
});

test("banning a player's address keeps out everyone at it, however it is written", async () => {
  const { server } = await guardedServer();
  const [, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  expect(await server.run('ban-ip Alex Spam')).toEqual(['Banned 127.0.0.1']);
  await server.tick();
  expect(steve.closeReason).toBe('Your address is banned from this server: Spam');
  await expect(server.connect('Kai')).rejects.toThrow('Your address is banned');
  expect(await server.run('ban-ip 10.0.0')).toEqual(['"10.0.0" is neither an IP address nor a player in the game']);
  expect(await server.run('pardon-ip ::ffff:127.0.0.1')).toEqual(['Unbanned 127.0.0.1']);
  await server.connect('Kai');
});

test('the commands need level 3, and deop gives back the level that a player had', async () => {
  const { server, edit } = await guardedServer({}, { permissionLevel: 1 });
  const alex = await server.connect('Alex');
  await edit('ops.json', [{ name: 'Alex', level: 2 }]);
  expect(await alex.run('ban Steve')).toEqual(['/ban needs permission level 3']);
  await edit('ops.json', [{ name: 'Alex', level: 3 }]);
  expect(await alex.run('deop @s')).toEqual(['Deopped Alex']);
  expect(alex.serverPlayer.permissionLevel).toBe(1);
});

test.each([false, true])('with enforceAllowlist %s, "whitelist on" treats those in the game so', async (enforced) => {
  const saved = [];
  const saveSetting = (...setting) => void saved.push(setting);
  const { server } = await guardedServer({ enforceAllowlist: enforced, saveSetting });
  for (const name of ['Alex', 'Sam', 'Kai']) await server.connect(name);
  for (const line of ['op Alex', 'whitelist add Sam', 'whitelist on']) await server.run(line);
  await server.tick();
  expect(server.game.players.map(({ name }) => name)).toEqual(enforced ? ['Alex', 'Sam'] : ['Alex', 'Sam', 'Kai']);
  await expect(server.connect('Steve')).rejects.toThrow('not on the allowlist');
  expect(saved).toEqual([['white-list', true]]);
});

test('a setting that cannot be stored is undone', async () => {
  const { server } = await guardedServer({ saveSetting: () => Promise.reject(new Error('The disk is full')) });
  server.expectProblem('LISTENER_FAILED');
  expect(await server.run('whitelist on')).not.toContain('The allowlist is on');
  await server.connect('Alex');
});

test("in offline mode, a real account's name is banned but grants nothing", async () => {
  const { server, edit } = await guardedServer();
  await edit('ops.json', [{ uuid: ACCOUNT, name: 'Alex', level: 4 }]);
  await edit('banned-players.json', [{ uuid: ACCOUNT, name: 'Steve' }]);
  expect((await server.connect('Alex')).serverPlayer.permissionLevel).toBe(0);
  await expect(server.connect('Steve')).rejects.toThrow('banned');
});

test('in online mode, a name is looked up, and the entry goes by its uuid', async () => {
  const service = createServer(({ url }, response) => {
    response.statusCode = { '/steve': 200, '/Busy': 429 }[url] ?? 404;
    response.end(JSON.stringify({ id: ACCOUNT.replaceAll('-', ''), name: 'Steve' }));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void service.close());
  await once(service, 'listening');
  asMod('demo', () =>
    ServerLifecycleEvents.SERVER_STARTING.register((game) => Object.assign(game, { onlineMode: true })),
  );
  const { server, read } = await guardedServer({ profileServiceUrl: `http://127.0.0.1:${service.address().port}/` });
  expect(await server.run('ban steve')).toEqual(['Banned Steve']);
  expect(await server.run('ban Nobody')).toEqual(['There is no account called Nobody']);
  expect(await server.run('ban Busy')).toEqual(['The account Busy could not be looked up: The answer was 429']);
  expect(JSON.parse(await read('banned-players.json'))).toMatchObject([{ uuid: ACCOUNT, name: 'Steve' }]);
  // Another account that has the name by now.
  await server.connect('Steve');
});
