import { once } from 'node:events';
import { GameRuleFactory, GameRuleRegistry, GameRules, ServerLifecycleEvents } from '@twillmc/game';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { startManagementListener, startManagementServer } from '@twillmc/management/node';
import { startServer } from '@twillmc/sandbox';
import { asMod, twillError } from '@twillmc/test-support/test';
import { MinecraftServer, WebSocketConnection } from 'mc-server-management';
import minecraftProtocol from 'minecraft-protocol';
import { createBot } from 'mineflayer';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connect, manage, SECRET } from './support.js';

/** Each of the client's settings, with a value other than its default. */
const SETTINGS = {
  AutoSave: false,
  Difficulty: 'hard',
  EnforceAllowList: true,
  UseAllowList: true,
  MaxPlayers: 7,
  PauseWhenEmptySeconds: 60,
  PlayerIdleTimeout: 90,
  AllowFlight: false,
  MOTD: 'Grüße',
  SpawnProtectionRadius: 16,
  ForceGameMode: true,
  GameMode: 'adventure',
  ViewDistance: 2,
  SimulationDistance: 5,
  AcceptTransfers: true,
  StatusHeartbeatInterval: 600,
  OperatorUserPermissionLevel: 2,
  HideOnlinePlayers: true,
  StatusReplies: false,
  EntityBroadcastRange: 50,
};

async function start() {
  const { game, port } = await startFlyingSquid({ port: 0, viewDistance: 1, generation: { name: 'superflat' } });
  onTestFinished(() => game.stop());
  const saveSetting = vi.fn();
  const { url } = await startManagementServer(game, { secret: SECRET, saveSetting });
  const connection = await WebSocketConnection.connect(url, SECRET, { reconnect: false });
  onTestFinished(() => connection.close());
  return { game, port, connection, saveSetting, admin: new MinecraftServer(connection) };
}

function addFerryRules() {
  return asMod('ferry', () => ({
    seats: GameRuleRegistry.register('ferrySeats', 'misc', GameRuleFactory.createIntRule(8, 1, 40)),
    sea: GameRuleRegistry.register('ferry:sea', 'misc', GameRuleFactory.createEnumRule('calm', ['calm', 'rough'])),
    fare: GameRuleRegistry.register('ferry:fare', 'misc', GameRuleFactory.createDoubleRule(1.5, 0, 9)),
  }));
}

test('every call of mc-server-management works', async () => {
  const { sea } = addFerryRules();
  const { game, connection, admin, saveSetting } = await start();
  const calls = vi.spyOn(connection, 'call');
  const settings = admin.settings();
  for (const [name, value] of Object.entries(SETTINGS)) {
    expect(await settings[`get${name}`](), name).not.toBe(value);
    await settings[`set${name}`](value);
    expect(await settings[`get${name}`](), name).toBe(value);
  }
  // The game has no key for autosave, and keeps the idle timeout in minutes.
  expect(saveSetting).toHaveBeenCalledTimes(19);
  expect(saveSetting).toHaveBeenCalledWith('player-idle-timeout', 2);

  const lists = [
    [admin.allowlist(), 'Kai'],
    [admin.operatorList(), 'Kai'],
    [admin.banList(), 'Kai'],
    [admin.ipBanList(), '192.0.2.1'],
  ];
  for (const [list, entry] of lists) {
    const sizes = [];
    for (const change of [
      () => list.add(entry),
      () => list.remove(entry),
      () => list.set([entry]),
      () => list.clear(),
    ]) {
      await change();
      sizes.push((await list.get(true)).length);
    }
    expect(sizes).toEqual([1, 0, 1, 0]);
  }

  const rules = await admin.getGameRules(true);
  expect(rules.get('minecraft:ferry_seats')).toMatchObject({ type: 'integer', value: 8 });
  expect(rules.get('minecraft:player_movement_check').value).toBe(true);
  const updated = new Promise((resolve) => admin.once('minecraft:notification/gamerules/updated', resolve));
  expect(await admin.updateGameRule('minecraft:keep_inventory', false)).toMatchObject({
    type: 'boolean',
    value: false,
  });
  await admin.updateGameRule('ferry:sea', 1);
  expect(await updated).toMatchObject({ key: 'minecraft:keep_inventory', value: false });
  expect([game.gameRules.get(GameRules.KEEP_INVENTORY), game.gameRules.get(sea)]).toEqual([false, 'rough']);

  expect([await admin.getConnectedPlayers(true), await admin.kickPlayers('Kai')]).toEqual([[], []]);
  expect([(await admin.getStatus(true)).started, await admin.sendSystemMessage('Hello')]).toEqual([true, true]);
  expect((await connection.discover(true)).info.version).toBe('3.1.0');
  await admin.save();
  expect(await admin.stop()).toBe(true);
  // The 69th is rpc.discover, which does not go through `call`.
  expect(new Set(calls.mock.calls.map(([method]) => method)).size).toBe(68);
}, 120_000);

test("mods' rules of every type are there, and a wrong value changes nothing", async () => {
  const { fare } = addFerryRules();
  const { call, heard, server } = await manage();
  expect((await call('gamerules')).map(({ key }) => key)).not.toContain('ferry:fare');
  expect(await call('twill:gamerules')).toContainEqual({
    key: 'ferry:fare',
    type: 'double',
    value: 1.5,
    category: 'misc',
    min: 0,
    max: 9,
  });
  const wrong = [
    ['ferry:fare', 2],
    ['ferry:sea', 2],
    ['ferrySeats', 41],
    ['pvp', 1],
    ['mob_griefing', true],
  ];
  for (const [key, value] of wrong)
    await expect(call('gamerules/update', { key, value }), key).rejects.toMatchObject({ code: -32602 });
  expect(await heard()).toEqual([]);

  await call('twill:gamerules/update', { key: 'ferry:fare', value: 2.25 });
  expect(server.game.gameRules.get(fare)).toBe(2.25);
  // As a panel from before 2.0.0 sends it.
  const check = { key: 'minecraft:player_movement_check', type: 'boolean', value: false };
  expect(await call('gamerules/update', { key: 'disablePlayerMovementCheck', value: 'true' })).toEqual(check);
  await server.run('gamerule ferry:sea rough');
  expect((await heard(/^gamerules/)).map(([, rule]) => rule)).toEqual([
    check,
    { key: 'ferry:sea', type: 'integer', value: 1 },
  ]);
});

test('the settings for the server list, transfers, spawn protection and flight reach real clients', async () => {
  const { game, port, admin } = await start();
  const settings = admin.settings();
  const address = { host: '127.0.0.1', port, version: '1.21.4', hideErrors: true };
  /** Gives the bot once it has spawned, or why it was turned away. */
  const transfer = async () => {
    const bot = createBot({ ...address, username: 'Alex', auth: 'offline' });
    onTestFinished(() => void bot._client.socket.destroy());
    const write = bot._client.write.bind(bot._client);
    bot._client.write = (name, fields) => write(name, name === 'set_protocol' ? { ...fields, nextState: 3 } : fields);
    const kicked = new Promise((resolve) => bot.once('kicked', (reason) => resolve(JSON.stringify(reason))));
    return { bot, kicked, refusal: await Promise.race([once(bot, 'spawn').then(() => undefined), kicked]) };
  };
  expect((await transfer()).refusal).toContain('does not accept transfers');
  await settings.setAcceptTransfers(true);
  const { bot, kicked, refusal } = await transfer();
  expect(refusal).toBeUndefined();

  const names = async () => (await minecraftProtocol.ping(address)).players.sample.map(({ name }) => name);
  expect(await names()).toEqual(['Alex']);
  bot.setSettings({ enableServerListing: false });
  await vi.waitUntil(async () => (await names())[0] === 'Anonymous Player', 10_000);
  await settings.setHideOnlinePlayers(true);
  expect(await names()).toEqual([]);
  await settings.setStatusReplies(false);
  const asker = new minecraftProtocol.Client(false, '1.21.4');
  const answered = vi.fn();
  asker
    .on('server_info', answered)
    .on('error', () => {})
    .connect(port, '127.0.0.1');
  asker.write('set_protocol', { protocolVersion: 769, serverHost: 'localhost', serverPort: port, nextState: 1 });
  asker.state = 'status';
  asker.write('ping_start', {});
  await new Promise((resolve) => asker.once('end', resolve));
  expect(answered).not.toHaveBeenCalled();

  const told = once(bot._client, 'entity_status');
  await admin.updateGameRule('reduced_debug_info', true);
  expect((await told)[0].entityStatus).toBe(22);

  // As in the game, the spawn is open to all until there is an operator.
  const [alex] = game.players;
  const digs = async (x: number) => {
    const location = { ...alex.blockPos, x: alex.blockPos.x + x, y: alex.blockPos.y - 1 };
    bot._client.write('block_dig', { status: 0, location, face: 1, sequence: x });
    await once(bot._client, 'acknowledge_player_digging');
    return game.overworld.getBlockState(location).isAir;
  };
  await settings.setSpawnProtectionRadius(16);
  alex.changeGameMode('creative');
  expect(await digs(2)).toBe(true);
  await admin.operatorList().add('Kai');
  expect(await digs(3)).toBe(false);

  bot.physicsEnabled = false;
  await settings.setAllowFlight(false);
  await alex.teleport({ ...alex.pos, y: alex.pos.y + 10 });
  await once(bot, 'forcedMove');
  const hover = async () => {
    for (const ticks of [0, 81]) {
      for (let tick = 0; tick < ticks; tick++) game.tick();
      bot._client.write('position', { ...alex.pos, flags: { onGround: false } });
      bot.chat('Look');
      await Promise.race([once(bot, 'message'), kicked]);
    }
    return game.players.length;
  };
  expect(await hover()).toBe(1);
  alex.changeGameMode('survival');
  await hover();
  expect(await kicked).toContain('does not allow flying');
}, 120_000);

test('a listener is up before its server', async () => {
  await using listener = await startManagementListener({ secret: SECRET, minecraftVersion: '1.21.4' });
  const { call, heard } = await connect(listener.url);
  const offered = async () => (await call('rpc.discover')).methods.map(({ name }) => name);
  expect(await call('server/status')).toEqual({ started: false, version: { name: '1.21.4', protocol: 769 } });
  const early = await offered();
  expect(early.filter((name) => /^minecraft:(?!notification)/.test(name))).toHaveLength(68);
  expect(early.filter((name) => name.startsWith('minecraft:notification/'))).toHaveLength(21);
  for (const method of ['players', 'gamerules', 'server/stop'])
    await expect(call(method)).rejects.toMatchObject({ code: -32600 });

  asMod('demo', () => ServerLifecycleEvents.SERVER_STARTING.register((game) => listener.attach(game)));
  await using server = await startServer({ viewDistance: 1 });
  expect(await heard()).toEqual([['server/started']]);
  expect(await offered()).not.toContain('minecraft:serversettings/allow_flight');
  await expect(listener.attach(server.game)).rejects.toThrow(twillError('INVALID_STATE'));
});

test('a reply of any length and in any script arrives whole, and in order', async () => {
  const { send, next } = await manage();
  const ids = [
    ...[80, 85, 86, 87, 88, 89, 90, 65_496, 65_497, 65_498, 65_499, 65_500].map((length) => 'x'.repeat(length)),
    'é',
    '船',
    1,
  ];
  for (const id of ids) send({ id, method: 'players' });
  for (const id of ids) expect(await next()).toEqual({ jsonrpc: '2.0', id, result: [] });
});
