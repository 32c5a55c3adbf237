import { PacketCodec, PacketCodecs } from '@twillmc/codec';
import { Scope } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import {
  C2SPlayChannelEvents,
  ClientPlayConnectionEvents,
  ClientPlayNetworking,
  PayloadTypeRegistry,
  PlayerLookup,
  S2CPlayChannelEvents,
  ServerLoginConnectionEvents,
  ServerLoginNetworking,
  ServerPlayConnectionEvents,
  ServerPlayNetworking,
} from '@twillmc/networking';
import { startServer } from '@twillmc/sandbox';
import { asMod, collectGarbage, twillError } from '@twillmc/test-support/test';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';

const UP = PayloadTypeRegistry.playC2S().register('demo:up', PacketCodecs.STRING);
const DOWN = PayloadTypeRegistry.playS2C().register('demo:down', PacketCodecs.STRING);

test('a channel has one global receiver, which can be removed', () => {
  const [first, second] = [() => {}, () => {}];
  expect(ServerPlayNetworking.registerGlobalReceiver(UP, first)).toMatchObject({ name: 'demo:up' });
  expect(ServerPlayNetworking.registerGlobalReceiver(UP, second)).toBe(false);
  expect([...ServerPlayNetworking.getGlobalReceivers()]).toEqual(['demo:up']);
  expect([1, 2].map(() => ServerPlayNetworking.unregisterGlobalReceiver('demo:up'))).toEqual([first, undefined]);
});

test('receivers that come and go are declared to connections that are open', async () => {
  const log = [];
  asMod('watcher', () => {
    for (const name of ['REGISTER', 'UNREGISTER']) {
      S2CPlayChannelEvents[name].register((_handler, _sender, _server, ids) => log.push(`server ${name} ${ids}`));
      C2SPlayChannelEvents[name].register((_handler, _sender, _client, ids) => log.push(`client ${name} ${ids}`));
    }
  });
  await using server = await startServer();
  const alex = await server.connect('Alex');
  const state = () => [
    ServerPlayNetworking.canSend(alex.serverPlayer, DOWN),
    ClientPlayNetworking.canSend(alex.game, 'demo:up'),
  ];
  const mod = new Scope('demo');
  mod.run(() => [
    ClientPlayNetworking.registerGlobalReceiver(DOWN, () => {}),
    ServerPlayNetworking.registerGlobalReceiver(UP, () => {}),
  ]);
  await server.settle();
  expect([state(), [...ServerPlayNetworking.getReceived(alex.serverPlayer)]]).toEqual([[true, true], ['demo:up']]);
  mod.dispose();
  await server.settle();
  expect(state()).toEqual([false, false]);
  expect(log).toEqual([
    'server REGISTER demo:down',
    'client REGISTER demo:up',
    'client UNREGISTER demo:up',
    'server UNREGISTER demo:down',
  ]);
});

test("one connection's receiver hears that connection alone, and leaves with it", async () => {
  const heard = [];
  const receiver = (text, { player }) => heard.push(`${player.name} ${text}`);
  const scope = asMod('demo', (own) => {
    ServerPlayConnectionEvents.INIT.register(
      (handler) => handler.player.name === 'Alex' && ServerPlayNetworking.registerReceiver(handler, UP, receiver),
    );
    return own;
  });
  await using server = await startServer();
  server.expectProblem({ code: 'NO_RECEIVER', id: 'demo:up' });
  const clients = [await server.connect('Alex'), await server.connect('Steve')];
  for (const { game } of clients) ClientPlayNetworking.send(game, UP, 'hi');
  await server.settle();
  expect([heard, clients.map(({ game }) => ClientPlayNetworking.canSend(game, UP))]).toEqual([
    ['Alex hi'],
    [true, false],
  ]);
  const [{ serverPlayer }] = clients;
  expect(ServerPlayNetworking.registerReceiver(serverPlayer, UP, receiver)).toBe(false);
  expect(ServerPlayNetworking.unregisterReceiver(serverPlayer, 'demo:up')).toBe(receiver);
  scope.run(() => ServerPlayNetworking.registerReceiver(serverPlayer, UP, receiver));
  await clients[0].disconnect();
  expect(scope.registrations.map(({ kind }) => kind)).toEqual(['listener']);
});

test('a global receiver can be removed from one connection, or replaced there, until that mod unloads', async () => {
  const heard = [];
  const receiver = (label) => (_, context) => heard.push(`${label} ${context.player.name}`);
  asMod('demo', () => ServerPlayNetworking.registerGlobalReceiver(UP, receiver('global')));
  await using server = await startServer();
  server.expectProblem({ code: 'NO_RECEIVER', id: 'demo:up' });
  const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  const probe = async () => {
    for (const { game } of [alex, steve]) ClientPlayNetworking.send(game, UP, 'hi');
    await server.settle();
    const received = ServerPlayNetworking.getReceived(alex.serverPlayer).has(UP.id);
    return [heard.splice(0).sort(), received, ClientPlayNetworking.canSend(alex.game, UP)];
  };
  const mod = new Scope('filter');
  const remove = () => mod.run(() => ServerPlayNetworking.unregisterReceiver(alex.serverPlayer, UP.id));
  expect(remove()).toBeUndefined();
  expect(await probe()).toEqual([['global Steve'], false, false]);
  mod.run(() => ServerPlayNetworking.registerReceiver(alex.serverPlayer, UP, receiver('own')));
  expect(await probe()).toEqual([['global Steve', 'own Alex'], true, true]);
  remove();
  ServerPlayNetworking.unregisterGlobalReceiver(UP.id);
  asMod('demo', () => ServerPlayNetworking.registerGlobalReceiver(UP, receiver('new')));
  expect(await probe()).toEqual([['new Alex', 'new Steve'], true, true]);
  remove();
  mod.dispose();
  expect(await probe()).toEqual([['new Alex', 'new Steve'], true, true]);

  const lasting = asMod('filter', (scope) => scope);
  lasting.run(() => ServerPlayNetworking.unregisterReceiver(alex.serverPlayer, UP.id));
  await alex.disconnect();
  expect(lasting.registrations).toEqual([]);
});

test('a global login receiver can be removed from one connection', async () => {
  const heard = [];
  asMod('demo', () => {
    ServerLoginNetworking.registerGlobalReceiver('demo:query', (_, { networkHandler }) =>
      heard.push(networkHandler.profile.name),
    );
    ServerLoginConnectionEvents.QUERY_START.register((handler) => {
      if (handler.profile.name === 'Alex') ServerLoginNetworking.unregisterReceiver(handler, 'demo:query');
      handler.sendPacket('demo:query');
    });
  });
  await using server = await startServer();
  for (const name of ['Alex', 'Steve']) await server.connect(name);
  expect(heard).toEqual(['Steve']);
});

test('a receiver that throws is reported with its mod and channel, and the connection stays', async () => {
  asMod('broken', () => ServerPlayNetworking.registerGlobalReceiver(UP, (text) => JSON.parse(text)));
  await using server = await startServer();
  server.expectProblem({ code: 'LISTENER_FAILED', mod: 'broken', id: 'demo:up' });
  const alex = await server.connect('Alex');
  ClientPlayNetworking.send(alex.game, UP, '{');
  await server.settle();
  expect(alex.closeReason).toBeUndefined();
});

test('a packet is encoded once for any number of players', async () => {
  const encode = vi.fn((buf, value) => buf.writeVarInt(value));
  const type = asMod('demo', () =>
    PayloadTypeRegistry.playS2C().register(
      'demo:count',
      PacketCodec.of(encode, (buf) => buf.readVarInt()),
    ),
  );
  await using server = await startServer();
  const clients = [await server.connect('Alex'), await server.connect('Steve')];
  const packet = ServerPlayNetworking.createS2CPacket(type, 7);
  for (const player of PlayerLookup.all(server.game)) ServerPlayNetworking.getSender(player).sendPacket(packet);
  await server.settle();
  expect([encode.mock.calls.length, clients.map(({ payloads }) => [...payloads.at(-1).body])]).toEqual([1, [[7], [7]]]);
});

test('mistakes throw at the call, and sending after the end does not', async () => {
  await using server = await startServer();
  const alex = await server.connect('Alex');
  const { serverPlayer, clientPlayer, game } = alex;
  const large = asMod('demo', () =>
    PayloadTypeRegistry.playC2S().registerLarge('demo:large', PacketCodecs.REMAINING_BYTES, 3_000_000),
  );
  asMod('demo', () => ServerPlayNetworking.registerGlobalReceiver(large, () => {}));
  await server.settle();
  expect(() => ServerPlayNetworking.send(serverPlayer, UP, 'x')).toThrow(twillError('UNREGISTERED_PAYLOAD', 'playS2C'));
  expect(() => ServerPlayNetworking.registerGlobalReceiver(DOWN, () => {})).toThrow(
    twillError('UNREGISTERED_PAYLOAD', 'playC2S'),
  );
  expect(() => ServerPlayNetworking.send(serverPlayer, DOWN, 7)).toThrow(twillError('INVALID_VALUE', 'demo:down'));
  expect(() => ServerPlayNetworking.send(clientPlayer, DOWN, 'x')).toThrow(twillError('WRONG_SIDE'));
  expect(() => ClientPlayNetworking.send(game, UP, 'é'.repeat(20_000))).toThrow(
    twillError('PAYLOAD_TOO_LARGE', 'registerLarge'),
  );
  expect(() => ClientPlayNetworking.send(game, large, new Uint8Array(2_500_000))).toThrow(
    twillError('PAYLOAD_TOO_LARGE', '1.21.4 cannot split'),
  );
  for (const [id, code] of [
    ['minecraft:register', 'RESERVED_CHANNEL'],
    ['demo:up', 'DUPLICATE_ID'],
    [`demo:${'a'.repeat(124)}`, 'INVALID_ARGUMENT'],
  ]) {
    expect(() => PayloadTypeRegistry.playC2S().register(id, PacketCodecs.BOOL)).toThrow(twillError(code));
  }
  await alex.disconnect();
  ServerPlayNetworking.send(serverPlayer, DOWN, 'late');
  ClientPlayNetworking.send(game, UP, 'late');
  ServerPlayNetworking.reconfigure(serverPlayer);
});

test('a payload that would get a vanilla client kicked is not sent to it', async () => {
  const large = asMod('demo', () =>
    PayloadTypeRegistry.playS2C().registerLarge('demo:large', PacketCodecs.REMAINING_BYTES, 3_000_000),
  );
  await using server = await startServer({ minecraftVersion: '26.1' });
  const plain = await server.connect('Plain', { vanilla: true });
  for (const size of [1_048_577, 3]) ServerPlayNetworking.send(plain.serverPlayer, large, new Uint8Array(size));
  await server.settle();
  expect(plain.payloads.filter(({ phase }) => phase === 'play').map(({ body }) => body.length)).toEqual([3]);
});

test('players are found by world, distance and what they track', async () => {
  await using server = await startServer();
  const [near, far, below] = [await server.connect('Near'), await server.connect('Far'), await server.connect('Below')];
  const world = server.game.overworld;
  const pos = { x: 3, y: 64, z: 4 };
  await far.moveTo({ x: 500, y: 64, z: 0 });
  await server.run('tp Below 0 64 0 the_nether');
  world.setBlockState(pos, BlockState.of('minecraft:chest'));
  const pig = world.spawnEntity('minecraft:pig', pos);
  await near.moveTo({ x: 0, y: 64, z: 0 });
  const names = (players) => players.map(({ name }) => name).join();
  expect(
    [PlayerLookup.all(server.game), PlayerLookup.world(world), PlayerLookup.world(below.serverPlayer.world)].map(names),
  ).toEqual(['Near,Far,Below', 'Near,Far', 'Below']);
  expect([5, 4.9].map((radius) => names(PlayerLookup.around(world, pos, radius)))).toEqual(['Near', '']);
  const targets = [
    [pig],
    [world.getBlockEntity(pos)],
    [world, { x: 500, y: 0, z: 0 }],
    [world, { x: 31, z: 0 }],
    [near.serverPlayer],
  ];
  expect(targets.map((target) => names(PlayerLookup.tracking(...target)))).toEqual(['Near', 'Near', 'Far', 'Far', '']);
  expect(() => PlayerLookup.tracking(near.game.world.getBlockEntity(pos))).toThrow(twillError('WRONG_SIDE'));
});

test('after 1,000 connections that end in every way, nothing of them is kept', async () => {
  const kept: WeakRef<object>[] = [];
  const remember = (...objects) => kept.push(...objects.map((object) => new WeakRef(object)));
  asMod('demo', () => {
    ServerPlayConnectionEvents.JOIN.register((handler) => {
      ServerPlayNetworking.registerReceiver(handler, UP, () => handler);
      remember(handler, handler.connection, handler.player);
    });
    ClientPlayConnectionEvents.JOIN.register((handler, _, client) => {
      ClientPlayNetworking.registerReceiver(handler, DOWN, () => handler);
      remember(handler, handler.connection, client, client.world);
    });
  });
  await using server = await startServer({ viewDistance: 1, terrain() {} });
  await server.connect('Watcher', { vanilla: true });
  const ways = [
    (client) => client.disconnect(),
    (client) => client.dropConnection(),
    (client) => client.serverPlayer.disconnect('Bye'),
  ];
  const visit = async (i) => void (await ways[i % 3](await server.connect(`Player${i % 50}`)));
  for (let i = 0; i < 1000; i++) await visit(i);
  await server.tick();
  await collectGarbage();
  expect([kept.length, kept.filter((one) => one.deref()).map((one) => one.deref().constructor.name)]).toEqual([
    7003,
    ['ServerPlayNetworkHandler', 'ServerConnection', 'SandboxPlayer'],
  ]);
});

test('slips that only JavaScript allows are named', async () => {
  await using server = await startServer();
  const alex = await server.connect();
  for (const notAClient of [UP, alex, undefined])
    expect(() => ClientPlayNetworking.send(notAClient, UP, 'hi')).toThrow(
      twillError('INVALID_ARGUMENT', 'must be a MinecraftClient'),
    );
  expect(() => ClientPlayNetworking.send(undefined, UP, 'hi')).toThrow('wait for ClientPlayConnectionEvents.JOIN');
  expect(() => ServerPlayNetworking.send(alex.serverPlayer, UP, 'hi')).toThrow('demo:up goes from client to server');
  expect(() => PayloadTypeRegistry.playC2S().register('demo:zod', z.int32())).toThrow(
    twillError('INVALID_ARGUMENT', 'fromSchema'),
  );
});

test('a test reads what a client was sent, with or without a receiver', async () => {
  await using server = await startServer();
  const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  for (const text of ['one', 'two']) ServerPlayNetworking.send(alex.serverPlayer, DOWN, text);
  await server.tick();
  expect([alex.received(DOWN), steve.received(DOWN)]).toEqual([['one', 'two'], []]);
  expect(() => alex.received(UP)).toThrow(twillError('INVALID_ARGUMENT', 'demo:up'));
});
