import { once } from 'node:events';
import { createConnection } from 'node:net';
import { deflateSync } from 'node:zlib';
import { PacketCodecs } from '@twillmc/codec';
import { CommandManager } from '@twillmc/game';
import { attachClient } from '@twillmc/host-protocol';
import {
  ClientLoginNetworking,
  ClientPlayNetworking,
  PayloadTypeRegistry,
  ServerConfigurationConnectionEvents,
  ServerLoginConnectionEvents,
  ServerPlayNetworking,
} from '@twillmc/networking';
import { asMod, collectGarbage, collectProblems, twillError } from '@twillmc/test-support/test';
import { expect, test, vi } from 'vitest';
import wire from '../../networking/test/fixtures/wire.json';
import { HELLO, startTwillServer } from './support/demo-mod.js';
import { inbox, join, varInt } from './support/fabric-bytes.js';
import { connect } from './support/fabric-client.js';

const VERSION = '1.21.4';
const SAY = PayloadTypeRegistry.playC2S().register('demo:say', PacketCodecs.STRING);

async function joinTwill(port, name) {
  const client = connect(port, VERSION, name);
  const game = attachClient(client);
  await game.joined;
  return { client, game };
}

test.each([
  [
    'a cut string',
    (client) => client.write('custom_payload', { channel: 'demo:say', data: join(varInt(111), Buffer.alloc(24)) }),
    'demo:say',
  ],
  [
    'a flood',
    (client) =>
      Array.from({ length: 500 }, () => client.write('custom_payload', { channel: 'demo:x', data: Buffer.of() })),
    '10 payloads a second',
  ],
  [
    'an oversized unknown payload',
    (client) => client.write('custom_payload', { channel: 'demo:x', data: Buffer.alloc(32_768) }),
    'the limit is 32767',
  ],
  ['an endless frame', (client) => client.socket.write(varInt(2 ** 30)), '2097151 bytes'],
  ['a negative frame', (client) => client.socket.write(varInt(-5)), '2097151 bytes'],
  [
    'a packet that inflates beyond its word',
    (client) => client.framer.write(join(varInt(300), deflateSync(Buffer.alloc(2 ** 24)))),
    'does not inflate',
  ],
  ['an unasked acknowledgement', (client) => client.write('configuration_acknowledged', {}), 'before it was asked'],
])('%s disconnects its sender with the reason, and nobody else', async (_, misbehave, reason) => {
  const problems = collectProblems();
  const heard = [];
  asMod('demo', () => ServerPlayNetworking.registerGlobalReceiver(SAY, (text) => heard.push(text)));
  const { port } = await startTwillServer(VERSION, { limits: { payloadsPerSecond: 10 } });
  const [good, bad] = [await joinTwill(port, 'Good'), await joinTwill(port, 'Bad')];
  misbehave(bad.client);
  expect(await bad.game.closed).toContain(reason);
  ClientPlayNetworking.send(good.game, SAY, 'still here');
  await expect.poll(() => heard).toEqual(['still here']);
  expect(problems).toMatchObject([{ message: expect.stringContaining('Disconnected Bad') }]);
});

test('a client that stops reading is disconnected once its queue is full', async () => {
  const problems = collectProblems();
  const { port, game } = await startTwillServer(VERSION, { limits: { maxQueuedBytes: 1_000_000 } });
  const { client } = await joinTwill(port, 'Slow');
  client.socket.unpipe();
  const [player] = game.players;
  // Random text, because the queue holds what is compressed.
  const noise = () => Buffer.from(crypto.getRandomValues(new Uint8Array(24_000))).toString('base64');
  for (let i = 0; i < 5000 && problems.length === 0; i++) ServerPlayNetworking.send(player, HELLO, noise());
  expect(problems).toMatchObject([{ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('waiting to be sent') }]);
  await expect.poll(() => game.players).toEqual([]);
});

test('a client that stops reading is disconnected by the bytes of the text that it is sent', async () => {
  const problems = collectProblems();
  const { port, game } = await startTwillServer(VERSION, { limits: { maxQueuedBytes: 1_000_000 } });
  const { client } = await joinTwill(port, 'Slow');
  client.socket.unpipe();
  // Random text, because some of the queue holds what is compressed.
  const noise = () => Buffer.from(crypto.getRandomValues(new Uint8Array(7500))).toString('base64');
  for (let i = 0; i < 2000 && problems.length === 0; i++) game.broadcast(noise());
  expect(problems).toMatchObject([{ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('waiting to be sent') }]);
  await expect.poll(() => game.players).toEqual([]);
});

test.each([
  [
    'login',
    () => ServerLoginConnectionEvents.QUERY_START.register((handler) => handler.sendPacket('demo:token')),
    'login_plugin_request',
    'login_acknowledged',
  ],
  [
    'configuration',
    () =>
      ServerConfigurationConnectionEvents.CONFIGURE.register((handler) =>
        handler.addTask({ key: 'demo:rules', start() {} }),
      ),
    'minecraft:brand',
    'finish_configuration',
  ],
])('a client cannot skip the %s by acknowledging its end', async (_, require, cue, acknowledgement) => {
  collectProblems();
  asMod('demo', require);
  const { server, port } = await startTwillServer(VERSION);
  const joined = vi.fn();
  server.on('playerJoin', joined);
  const client = connect(port, VERSION);
  client.removeAllListeners('login_plugin_request');
  client.on('ping', (ping) => client.write('pong', ping));
  const packets = inbox(client);
  await packets.next(cue);
  client.write(acknowledgement, {});
  expect(JSON.stringify(await packets.next('disconnect'))).toContain('before it was asked to');
  expect(joined).not.toHaveBeenCalled();
});

test('an endless frame before the login ends the connection', async () => {
  const { port } = await startTwillServer(VERSION);
  const socket = createConnection(port, '127.0.0.1').resume();
  socket.write(varInt(2 ** 30));
  expect(await once(socket, 'close')).toEqual([false]);
});

test('whole packets have the recorded bytes', async () => {
  const [query, ping, answer] = wire.vectors.filter(({ layer }) => layer === 'packet');
  const heard = [];
  asMod('demo', () => {
    ServerLoginConnectionEvents.QUERY_START.register((handler) =>
      handler.sendPacket(query.channel, Buffer.from(query.decoded.data, 'hex')),
    );
    ClientLoginNetworking.registerGlobalReceiver(
      query.channel,
      (data) => void heard.push(Buffer.from(data).toString('hex')),
    );
  });
  const { server, port } = await startTwillServer(VERSION);
  const raw = [];
  const keep = (bytes) => raw.push(bytes.toString('hex'));
  server.on('connection', (client) => client.on('raw.login_plugin_response', keep));
  await attachClient(connect(port, VERSION).on('raw.login_plugin_request', keep).on('raw.ping', keep)).joined;
  expect([raw, heard]).toEqual([[query.hex, answer.hex, ping.hex], [query.decoded.data]]);
});

test("a bare server runs mods' commands, and leaves others to its own code", async () => {
  asMod('demo', () =>
    CommandManager.register('where', { executes: (_, { player, sendFeedback }) => sendFeedback(`x ${player.pos.x}`) }),
  );
  const { port } = await startTwillServer(VERSION);
  const { client, game } = await joinTwill(port, 'Alex');
  const packets = inbox(client);
  client.write('position', { x: 5, y: 64, z: 0, flags: { onGround: true } });
  game.sendCommand('other');
  game.sendCommand('/where');
  expect((await packets.next('system_chat')).content.value.text.value).toBe('x 5');
});

test('mistakes in setting up a client are named', async () => {
  const { port } = await startTwillServer(VERSION);
  const { client } = await joinTwill(port, 'Late');
  expect(() => attachClient(client)).toThrow(twillError('WRONG_PHASE', 'too late'));
  await expect(attachClient(connect(port, VERSION), { mods: ['./no-such-mod'] }).joined).rejects.toThrow('no-such-mod');
});

test('nothing is kept of a client that was reconfigured and has left', async () => {
  const { server, port, game } = await startTwillServer(VERSION);
  // The library itself keeps its first client for good.
  (await joinTwill(port, 'First')).game.disconnect();
  await expect.poll(() => game.players).toEqual([]);
  const kept = [];
  server.on('connection', (client) => kept.push(new WeakRef(client)));
  const { game: alex } = await joinTwill(port, 'Alex');
  const entered = new WeakRef(game.players[0]);
  ServerPlayNetworking.reconfigure(game.players[0]);
  await expect.poll(() => game.players.length === 1 && game.players[0] !== entered.deref() && !!alex.player).toBe(true);
  alex.disconnect();
  await expect.poll(() => collectGarbage().then(() => [...kept, entered].filter((one) => one.deref()).length)).toBe(0);
});
