import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigOption } from '@twillmc/config';
import { ConfigHost } from '@twillmc/config/host';
import { ServerLifecycleEvents } from '@twillmc/game';
import { defineMod } from '@twillmc/loader';
import {
  ClientConfigurationConnectionEvents,
  ClientLoginConnectionEvents,
  PayloadTypeRegistry,
  ServerConfigurationConnectionEvents,
  ServerPlayNetworking,
} from '@twillmc/networking';
import { createMemoryTransports } from '@twillmc/networking/host';
import { SandboxServer, startServer } from '@twillmc/sandbox';
import { SandboxClient } from '@twillmc/sandbox/client';
import { asMod, temporaryFolder, twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test } from 'vitest';
import { define, openFolder } from './setup.js';

const SHAPE = {
  rate: ConfigOption.integer(3, { max: 100 }),
  own: ConfigOption.integer(1, { sync: false }),
  token: ConfigOption.text('', { side: 'server' }),
  hud: ConfigOption.toggle(true, { side: 'client' }),
  world: ConfigOption.integer(1, { takesEffect: 'world', sync: false }),
  restart: ConfigOption.integer(1, { takesEffect: 'restart' }),
};
const sent = (client) => client.payloads.filter(({ channel }) => channel === 'twill:config');

test('values arrive during configuration and at each change, and only the synced ones', async () => {
  const config = define(SHAPE);
  const seen: number[] = [];
  asMod('demo', () =>
    ClientConfigurationConnectionEvents.COMPLETE.register((_, client) => void seen.push(config.of(client).values.rate)),
  );
  await using server = await startServer({ config: { demo: { rate: 9, own: 2, token: 'hunter2' } } });
  const alex = await server.connect('Alex');
  const plain = await server.connect('Plain', { vanilla: true });
  config.of(alex.game).onChange(({ rate }) => seen.push(rate));
  config.of(server.game).update({ token: 'hunter3', own: 5, restart: 2 });
  config.of(server.game).set('rate', 8);
  await server.tick();
  expect(seen).toEqual([9, 8]);
  expect(config.of(alex.game).values).toEqual({ ...config.defaults, rate: 8 });
  expect(sent(alex).map(({ phase }) => phase)).toEqual(['configuration', 'play']);
  expect(alex.payloads.map(({ body }) => Buffer.from(body).toString()).join()).not.toMatch(/hunter|token/);
  expect(sent(plain)).toEqual([]);
});

test.each([
  ['leaving', (alex) => alex.disconnect()],
  ['a kick', (alex) => alex.serverPlayer.disconnect('Bye')],
  ['a lost connection', (alex) => alex.dropConnection()],
])("a server's value never reaches the client's file, and lapses after %s", async (_, end) => {
  const { host, read } = openFolder({ 'demo.json': '{ "rate": 3 }' }, { side: 'client' });
  const config = define(SHAPE);
  asMod('demo', () => ClientLoginConnectionEvents.INIT.register((_, client) => host.bind(client)));
  await using server = await startServer({ config: { demo: { rate: 9 } } });
  const alex = await server.connect();
  const mine = config.of(alex.game);
  mine.set('hud', false);
  await mine.save();
  expect([mine.values.rate, mine.getSynced('rate'), mine.getStored('rate')]).toEqual([9, 9, 3]);
  expect(read('demo.json')).toMatch(/"rate": 3,.*"hud": false/s);
  await end(alex);
  await server.tick();
  expect([mine.values.rate, mine.getSynced('rate')]).toEqual([3, undefined]);
});

test('a disconnect during configuration lets the values lapse too', async () => {
  const config = define(SHAPE);
  const seen: number[] = [];
  asMod('demo', () => {
    ClientLoginConnectionEvents.INIT.register(
      (_, client) => void config.of(client).onChange(({ rate }) => seen.push(rate)),
    );
    ServerConfigurationConnectionEvents.CONFIGURE.register((handler) => handler.disconnect('No'));
  });
  await using server = await startServer({ config: { demo: { rate: 9 } } });
  await expect(server.connect()).rejects.toThrow(twillError('DISCONNECTED'));
  expect(seen).toEqual([9, 3]);
});

test('servers and clients in one process keep their values apart', async () => {
  const config = define(SHAPE);
  const atStart = new Map();
  asMod('demo', () =>
    ServerLifecycleEvents.SERVER_STARTING.register((game) => void atStart.set(game, config.of(game).values.rate)),
  );
  const servers = await Promise.all([
    startServer({ config: { demo: { rate: 7 } }, dir: temporaryFolder() }),
    startServer({ config: { demo: { rate: 8 } } }),
  ]);
  await using first = servers[0];
  await using second = servers[1];
  const [steve, alex] = [await second.connect('Steve'), await first.connect('Alex')];
  config.of(alex.game).set('hud', false);
  expect([first, second, alex, steve].map(({ game }) => config.of(game).values.rate)).toEqual([7, 8, 7, 8]);
  expect([atStart.get(first.game), atStart.get(second.game)]).toEqual([7, 8]);
  expect([config.values.rate, config.values.hud, config.of(steve.game).values.hud]).toEqual([8, true, true]);
});

test("`values` shows a server's values through a client only while that client is alone", async () => {
  const config = define(SHAPE);
  const host = new ConfigHost('server', { overrides: { demo: { rate: 9 } } });
  const sandbox = await host.adopt(() => SandboxServer.start({ manualTicks: true }));
  onTestFinished(() => sandbox.game.stop());
  // The server goes on with its values, but as if it were in another process.
  await host.close();
  const connect = async (name) => {
    const [serverEnd, clientEnd] = createMemoryTransports();
    sandbox.accept(serverEnd);
    const client = new SandboxClient(clientEnd, { name, manualTicks: true });
    await client.joined;
    return client;
  };
  await connect('Alex');
  expect(config.values.rate).toBe(9);
  const steve = await connect('Steve');
  expect([config.values.rate, config.of(steve).values.rate]).toEqual([3, 9]);
});

test('a host that moves on to another client shares no synced value between the two', async () => {
  const { host } = openFolder({ 'demo.json': '{ "own": 5 }' }, { side: 'client' });
  const config = define(SHAPE);
  asMod('demo', () => ClientLoginConnectionEvents.INIT.register((_, client) => host.bind(client)));
  await using first = await startServer({ config: { demo: { rate: 7 } } });
  await using second = await startServer({ config: { demo: { rate: 8 } } });
  const clients = [await first.connect(), await second.connect()];
  expect(clients.map(({ game }) => config.of(game).values)).toMatchObject([
    { rate: 7, own: 5 },
    { rate: 8, own: 5 },
  ]);
});

test('a change between configuration and play arrives, and a reconfiguration shows no gap', async () => {
  const config = define(SHAPE);
  await using server = await startServer({ config: { demo: { rate: 9 } } });
  const once = ClientConfigurationConnectionEvents.COMPLETE.register(() => config.of(server.game).set('rate', 8));
  const alex = await server.connect();
  once.dispose();
  expect(config.of(alex.game).values.rate).toBe(8);
  const seen: number[] = [];
  config.of(alex.game).onChange(({ rate }) => seen.push(rate));
  ServerPlayNetworking.reconfigure(alex.serverPlayer);
  await server.tick(2);
  config.of(server.game).set('rate', 7);
  await server.tick();
  expect(seen).toEqual([7]);
});

test("a server with another version of the mod sets only what the client's version syncs", async () => {
  const config = define(SHAPE);
  await using server = await startServer();
  const alex = await server.connect();
  const send = (id, json) =>
    ServerPlayNetworking.send(alex.serverPlayer, PayloadTypeRegistry.playS2C().get('twill:config'), { id, json });
  server.expectProblem({ code: 'CONFIG_SYNC_FAILED', message: 'rate must be a whole number of at most 100, not 500' });
  server.expectProblem({ code: 'CONFIG_SYNC_FAILED', message: 'not a JSON object' });
  send('demo', JSON.stringify({ rate: 500, restart: 4, hud: false, own: 7, newer: 1 }));
  send('demo', '{');
  send('other', '{}');
  await server.tick();
  expect(config.of(alex.game).values).toEqual({ ...config.defaults, restart: 4 });
});

test('changes wait for a world or a restart, and entrypoints read the file', async () => {
  const config = define(SHAPE);
  const atInit: number[] = [];
  const mod = defineMod({ id: 'demo', entrypoints: { server: () => void atInit.push(config.values.restart) } });
  asMod('demo', () => ClientLoginConnectionEvents.INIT.register((_, client) => config.of(client).update({ world: 5 })));
  await using server = await startServer({ mods: [mod] });
  config.current.update({ world: 2, restart: 2 });
  await config.current.save();
  expect([config.values.world, config.current.pending]).toEqual([1, ['world', 'restart']]);
  await server.restart();
  expect([config.values.world, config.current.pending, atInit]).toEqual([2, [], [1, 2]]);
  expect(config.of((await server.connect()).game).values.world).toBe(5);
});

test("editing the server's file reaches a client", async () => {
  const config = define(SHAPE);
  const dir = temporaryFolder();
  await using server = await startServer({ dir });
  const alex = await server.connect();
  const file = join(dir, 'config/demo.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace('"rate": 3', '"rate": 42'));
  await expect.poll(() => config.of(alex.game).values.rate).toBe(42);
});

test.each([
  [{ demo: { rat: 1 } }, 'UNKNOWN_OPTION', '"rate"'],
  [{ demo: { rate: 500 } }, 'INVALID_VALUE', 'at most 100'],
  [{ dem: {} }, 'UNKNOWN_CONFIG', '"demo"'],
])('the override %j is refused', async (overrides, code, message) => {
  const config = define(SHAPE);
  await expect(startServer({ config: overrides })).rejects.toThrow(twillError(code, message));
  expect(config.current.side).toBe('both');
});
