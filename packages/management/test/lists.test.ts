import { once } from 'node:events';
import { createServer } from 'node:http';
import { CommandManager, ServerLifecycleEvents, ServerPlayerEvents } from '@twillmc/game';
import { offlineUuid } from '@twillmc/game/node';
import { enforceAccessLists } from '@twillmc/management/node';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { asMod } from '@twillmc/test-support/test';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { manage } from './support.js';

const ALEX = { id: offlineUuid('Alex'), name: 'Alex' };
const STEVE = { id: offlineUuid('Steve'), name: 'Steve' };
const ACCOUNT = '11111111-2222-4333-8444-555555555555';
const realFetch = fetch;
let fetched: string[];

beforeEach(() => {
  fetched = [];
  vi.stubGlobal('fetch', (url, options) => {
    fetched.push(url);
    return url.startsWith('http://127.0.0.1:') ? realFetch(url, options) : Promise.reject(new Error('Not on loopback'));
  });
  return () => vi.unstubAllGlobals();
});

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('a ban turns a player out, and keeps them out in any letter case', async () => {
    const { server, call, heard, read } = await manage({}, { host });
    const alex = await server.connect('Alex');
    const ban = { player: ALEX, reason: 'Grief', source: 'Management server', expires: '2999-01-01T00:00:00Z' };
    const given = { player: { name: 'alex' }, reason: 'Grief', source: null, expires: '2999-01-01T01:00:00.5+01:00' };
    expect(await call('bans/add', [given])).toEqual([ban]);
    await server.tick();
    expect(alex.closeReason).toBe('You are banned from this server until 2999-01-01 00:00:00 +0000: Grief');
    for (const name of ['Alex', 'ALEX']) await expect(server.connect(name)).rejects.toThrow('Grief');
    expect(Object.entries(JSON.parse(await read('banned-players.json'))[0])).toEqual([
      ['uuid', ALEX.id],
      ['name', 'Alex'],
      ['created', expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d \+0000$/)],
      ['source', 'Management server'],
      ['expires', '2999-01-01 00:00:00 +0000'],
      ['reason', 'Grief'],
    ]);
    expect(await call('bans/remove', [{ id: ALEX.id }])).toEqual([]);
    await server.connect('Alex');
    expect(await heard(/^bans/)).toEqual([
      ['bans/added', ban],
      ['bans/removed', ALEX],
    ]);
  });

  test("an address is banned by itself or as a player's", async () => {
    const { server, call, heard } = await manage({}, { host });
    const [, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    const bans = await call('ip_bans/add', [{ player: { name: 'Alex' } }, { ip: '2001:DB8:0::1' }]);
    expect(bans.map(({ ip }) => ip)).toEqual(['127.0.0.1', '2001:db8::1']);
    await server.tick();
    expect(steve.closeReason).toContain('Your address is banned');
    await expect(server.connect('Sunny')).rejects.toThrow('Your address is banned');
    for (const bad of [{ ip: '10.0.0' }, { player: { name: 'Sunny' } }])
      await expect(call('ip_bans/add', [{ ip: '10.0.0.1' }, bad])).rejects.toMatchObject({ code: -32602 });
    expect(await call('ip_bans/remove', ['::ffff:127.0.0.1'])).toEqual([bans[1]]);
    await server.connect('Sunny');
    expect(await heard(/^ip_bans\/removed/)).toEqual([['ip_bans/removed', '127.0.0.1']]);
  });

  test('an operator has their level from before JOIN, through a respawn, until they are removed', async () => {
    const levels = [];
    asMod('demo', () => ServerPlayerEvents.JOIN.register((player) => levels.push(player.permissionLevel)));
    const { server, call, heard } = await manage({}, { host, permissionLevel: 1 }, { operatorLevel: 3 });
    const operator = { player: ALEX, permissionLevel: 3, bypassesPlayerLimit: false };
    expect(await call('operators/add', [{ player: { name: 'Alex' } }])).toEqual([operator]);
    await (await server.connect('Alex')).disconnect();
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    await alex.kill();
    await alex.respawn();
    expect([...levels, alex.serverPlayer.permissionLevel]).toEqual([3, 3, 1, 3]);
    const [next] = await call('operators/set', [{ player: { id: STEVE.id }, permissionLevel: 2 }]);
    expect([alex, steve].map(({ serverPlayer }) => serverPlayer.permissionLevel)).toEqual([1, 2]);
    expect(await heard(/^operators/)).toEqual([
      ['operators/added', operator],
      ['operators/removed', operator],
      ['operators/added', next],
    ]);
  });

  test('the allowlist holds once it is used, and turns players out once it is enforced', async () => {
    const { server, call } = await manage({}, { host });
    const steve = await server.connect('Steve');
    expect(await call('allowlist/set', [{ name: 'Alex' }, { name: 'Alex' }])).toEqual([ALEX]);
    await call('operators/add', [{ player: { name: 'Sunny' } }]);
    await call('serversettings/use_allowlist/set', true);
    await expect(server.connect('Kai')).rejects.toThrow('not on the allowlist');
    for (const name of ['Alex', 'Sunny']) await server.connect(name);
    expect(steve.closeReason).toBeUndefined();
    await call('serversettings/enforce_allowlist/set', true);
    await server.tick();
    expect(steve.closeReason).toContain('not on the allowlist');
    expect(await call('allowlist/clear')).toEqual([]);
    await server.tick();
    expect(server.game.players.map(({ name }) => name)).toEqual(['Sunny']);
  });

  test('commands and methods share the lists, and nobody asks Mojang', async () => {
    const { server, call, heard } = await manage({}, { host });
    const alex = await server.connect('Alex');
    await alex.run('ban Steve');
    expect(alex.messages).toEqual(['/ban needs permission level 3']);
    expect([await server.run('op @a'), await server.run('op alex')]).toEqual([
      ['Opped Alex'],
      ['Alex is already an operator'],
    ]);
    await alex.run('ban Steve Too loud');
    expect(await call('bans')).toEqual([{ player: STEVE, reason: 'Too loud', source: 'Alex' }]);
    await call('bans/add', [{ player: { name: 'Kai' } }]);
    const transcript = [
      ['ban-ip 10.0.0.1 Spam', 'Banned 10.0.0.1'],
      ['pardon kai', 'Unbanned Kai'],
      ['pardon kai', 'kai is not banned'],
      ['banlist', 'Steve: Too loud', '10.0.0.1: Spam'],
      ['pardon-ip 10.0.0.1', 'Unbanned 10.0.0.1'],
      ['ban ../x', 'A name has 1 to 16 letters, digits or underscores'],
      ['whitelist add Kai', 'Added Kai to the allowlist'],
      ['whitelist list', 'Kai'],
      ['whitelist on', 'The allowlist is on'],
      ['deop Alex', 'Deopped Alex'],
    ];
    for (const [line, ...answers] of transcript) expect(await server.run(line)).toEqual(answers);
    expect([await call('operators'), await call('serversettings/use_allowlist'), fetched]).toEqual([[], true, []]);
    expect(await heard(/^bans\/removed/)).toHaveLength(1);
    expect((await server.run('help')).filter((line) => line.startsWith('/ban '))).toHaveLength(1);
  });

  test('a change between the login and the join counts', async () => {
    const { server, heard } = await manage({}, { host });
    const source = { server: server.game, permissionLevel: 4, sendFeedback() {}, sendError() {} };
    asMod('demo', () =>
      ServerPlayerEvents.ALLOW_LOGIN.register(() => void CommandManager.execute(source, 'whitelist on')),
    );
    const reason = await server.connect('Alex').then(
      ({ closeReason }) => closeReason,
      ({ message }) => message,
    );
    expect([reason, server.game.players]).toEqual([expect.stringContaining('not on the allowlist'), []]);
    expect(await heard(/^players/)).toEqual([
      ['players/joined', ALEX],
      ['players/left', ALEX],
    ]);
  });

  test('the lists hold without a listener, and through a restart', async () => {
    asMod('demo', () => ServerLifecycleEvents.SERVER_STARTING.register((game) => enforceAccessLists(game)));
    await using server = await startServer({ host, viewDistance: 1 });
    for (const line of ['op Alex', 'ban Steve']) await server.run(line);
    await server.restart();
    await expect(server.connect('Steve')).rejects.toThrow('banned');
    expect((await server.connect('Alex')).serverPlayer.permissionLevel).toBe(4);
  });
});

test('a ban that has run out lets the player in, and is announced as removed', async () => {
  const { server, call, heard } = await manage();
  await call('bans/add', [{ player: ALEX, expires: '2999-01-01T00:00:00Z' }]);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2999-01-01T00:00:00Z') });
  onTestFinished(() => void vi.useRealTimers());
  await server.connect('Alex');
  expect([await call('bans'), await heard(/removed/)]).toEqual([[], [['bans/removed', ALEX]]]);
});

test('in online mode, names are looked up and entries go by uuid', async () => {
  const service = createServer(({ url }, response) => {
    response.statusCode = { '/steve': 200, '/Busy': 429 }[url] ?? 404;
    response.end(JSON.stringify({ id: ACCOUNT.replaceAll('-', ''), name: 'Steve' }));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void service.close());
  await once(service, 'listening');
  asMod('demo', () =>
    ServerLifecycleEvents.SERVER_STARTING.register((game) => Object.assign(game, { onlineMode: true })),
  );
  const { server, call } = await manage({}, {}, { profileServiceUrl: `http://127.0.0.1:${service.address().port}/` });
  const ban = (player) => call('bans/add', [{ player }]);
  expect(await ban({ name: 'steve' })).toMatchObject([{ player: { id: ACCOUNT, name: 'Steve' } }]);
  await expect(ban({ name: 'Nobody' })).rejects.toMatchObject({
    code: -32602,
    data: 'There is no account called Nobody',
  });
  await expect(ban({ name: 'Busy' })).rejects.toMatchObject({ code: -32000 });
  await expect(ban({ id: ALEX.id })).rejects.toMatchObject({ data: expect.stringContaining('give the name too') });
  // Another account that has the name now.
  await server.connect('Steve');
  expect(await call('bans/remove', [{ name: 'STEVE' }])).toEqual([]);
  expect(fetched).toHaveLength(3);
});
