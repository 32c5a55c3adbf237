import { NetworkChannel } from '@twillmc/networking';
import { startServer } from '@twillmc/sandbox';
import { asMod, toHex, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { watchPayloads } from './support/bare-ends.js';

const CHANNEL = new NetworkChannel('demo:main');
const Score = CHANNEL.clientbound('score', z.object({ value: z.int() }));
const Note = CHANNEL.clientbound('note', z.string());
const RICH = z.object({
  map: z.map(z.int(), z.bigint()),
  set: z.set(z.string()),
  when: z.date(),
  bytes: z.instanceof(Uint8Array),
  url: z.codec(z.string(), z.instanceof(URL), { decode: (text) => new URL(text), encode: String }),
  missing: z.string().optional(),
});
const Rich = CHANNEL.serverbound('rich', RICH);
const Double = CHANNEL.serverboundRequest('double', z.int(), z.int());
const Name = CHANNEL.clientboundRequest('name', z.void(), z.string());
CHANNEL.register();

const onChannel = ({ payloads }) => payloads.filter(({ channel }) => channel === 'demo:main');

test('packets of several kinds arrive typed and in order, as plain CBOR', async () => {
  const heard = [];
  asMod('demo', () =>
    [Score, Note, Rich].map((type) => type.handle((value, { player }) => heard.push([player.name, value]))),
  );
  await using server = await startServer();
  const alex = await server.connect('Alex');
  const rich = {
    map: new Map([[1, 2n ** 70n]]),
    set: new Set(['😀']),
    when: new Date(1234),
    bytes: Uint8Array.of(1),
    url: new URL('file:///a'),
  };
  CHANNEL.toPlayer(alex.serverPlayer, Score({ value: 42 }), Note('hi'));
  CHANNEL.toServer(alex.game, Rich(rich));
  await server.settle();
  expect(heard).toEqual([
    ['Alex', { value: 42 }],
    ['Alex', 'hi'],
    ['Alex', rich],
  ]);
  expect(toHex(onChannel(alex)[0].body)).toBe('000573636f7265' + 'a16576616c7565182a');
});

test('each audience is who it says, and never a client without the channel', async () => {
  await using server = await startServer();
  const clients = [];
  for (const name of ['A', 'B', 'Far', 'Below']) clients.push(await server.connect(name));
  const plain = await server.connect('Plain', { vanilla: true });
  const [a, b] = clients.map(({ serverPlayer }) => serverPlayer);
  const world = server.game.overworld;
  await server.run('tp Far 500 64 0');
  await server.run('tp Below 0 64 0 the_nether');
  const reached = async (send) => {
    const before = clients.map((client) => onChannel(client).length);
    send(Note('x'));
    await server.settle();
    return clients
      .filter((client, i) => onChannel(client).length > before[i])
      .map(({ name }) => name)
      .join();
  };
  expect(await reached((note) => CHANNEL.toAllPlayers(server.game, note))).toBe('A,B,Far,Below');
  expect(await reached((note) => CHANNEL.toPlayers([b], note))).toBe('B');
  expect(await reached((note) => CHANNEL.toPlayersInDimension(world, note))).toBe('A,B,Far');
  expect(await reached((note) => CHANNEL.toNearPlayers(world, { pos: a.pos, radius: 10, exclude: a }, note))).toBe('B');
  expect(await reached((note) => CHANNEL.toPlayersTrackingChunk(world, { x: 31, z: 0 }, note))).toBe('Far');
  expect(await reached((note) => CHANNEL.toPlayersTrackingEntity(a, note))).toBe('B');
  expect(await reached((note) => CHANNEL.toPlayersTrackingEntity(a, { self: false }, note))).toBe('B');
  expect(await reached((note) => CHANNEL.toPlayersTrackingEntity(a, { self: true }, note))).toBe('A,B');
  expect(onChannel(plain)).toEqual([]);
});

test('a broadcast sends the same encoded bytes to everyone', async () => {
  await using server = await startServer();
  await server.connect('A');
  await server.connect('B');
  const records = watchPayloads();
  CHANNEL.toAllPlayers(server.game, Note('x'));
  expect([records.length, records[0].body === records[1].body]).toEqual([2, true]);
});

test('mistakes throw at the call', async () => {
  await using server = await startServer();
  const alex = await server.connect('Alex');
  const other = new NetworkChannel('demo:other');
  const Foreign = other.clientbound('note', z.string(), () => {});
  expect(() => Score({ value: 'many' })).toThrow(twillError('INVALID_VALUE', '"score" of demo:main at value'));
  expect(() => CHANNEL.toPlayer(alex.serverPlayer)).toThrow(twillError('INVALID_ARGUMENT', 'at least one'));
  expect(() => CHANNEL.toPlayersTrackingEntity(alex.serverPlayer)).toThrow(twillError('INVALID_ARGUMENT'));
  expect(() => CHANNEL.toPlayer(alex.serverPlayer, Foreign('x'))).toThrow(twillError('UNREGISTERED_PAYLOAD'));
  expect(() => CHANNEL.toServer(alex.game, Note('x'))).toThrow(twillError('UNREGISTERED_PAYLOAD', 'serverbound'));
  expect(() => CHANNEL.toAllPlayers(alex.game, Note('x'))).toThrow(twillError('WRONG_SIDE'));
  expect(() => CHANNEL.toPlayersTrackingEntity(alex.clientPlayer, {}, Note('x'))).toThrow(twillError('WRONG_SIDE'));
  expect(() => other.toPlayer(alex.serverPlayer, Foreign('x'))).toThrow(
    twillError('UNREGISTERED_PAYLOAD', 'register()'),
  );
  expect(() => other.clientbound('note', z.string())).toThrow(twillError('DUPLICATE_ID'));
  expect(() => other.clientbound('plain', {})).toThrow(twillError('INVALID_ARGUMENT', 'zod'));
  expect(() => Foreign.handle(() => {})).toThrow(twillError('DUPLICATE_ID'));
  expect(() => CHANNEL.register()).toThrow(twillError('DUPLICATE_ID'));
});

test('requests in both directions get their own answers, in any order', async () => {
  const waiting = [];
  asMod('demo', () => {
    Double.handle((n) => new Promise((resolve) => waiting.unshift(() => resolve(n * 2))));
    Name.handle((_, { player }) => player.name);
  });
  await using server = await startServer();
  const alex = await server.connect('Alex');
  const answers = Promise.all([
    ...[1, 2, 3].map((n) => CHANNEL.requestServer(alex.game, Double(n))),
    CHANNEL.requestPlayer(alex.serverPlayer, Name()),
  ]);
  await server.settle();
  for (const answer of waiting) answer();
  expect(await answers).toEqual([2, 4, 6, 'Alex']);
});

test('a request that gets no answer rejects with the reason', async () => {
  await using server = await startServer();
  const [alex, plain] = [await server.connect('Alex'), await server.connect('Plain', { vanilla: true })];
  const ask = (n, options?) => CHANNEL.requestServer(alex.game, Double(n), options);
  await expect(ask(0)).rejects.toThrow(twillError('REQUEST_FAILED', 'no handler'));
  await expect(CHANNEL.requestPlayer(plain.serverPlayer, Name())).rejects.toThrow(twillError('CHANNEL_NOT_DECLARED'));

  server.expectProblem({ mod: 'demo', message: 'secret' });
  server.expectProblem('INVALID_VALUE');
  asMod('demo', () =>
    Double.handle((n) => (n === 1 ? Promise.reject(new Error('secret')) : n === 2 ? 'four' : new Promise(() => {}))),
  );
  for (const n of [1, 2]) await expect(ask(n)).rejects.toThrow(/failed: its handler failed$/);
  await expect(ask(3, { timeout: 1 })).rejects.toThrow(twillError('TIMED_OUT', '"double"'));
  await expect(ask(3, { signal: AbortSignal.abort(new Error('never mind')) })).rejects.toThrow('never mind');
  await expect(ask(3, { signal: AbortSignal.timeout(1) })).rejects.toThrow('timeout');

  const many = Promise.allSettled(Array.from({ length: 300 }, () => ask(3, { timeout: Number.POSITIVE_INFINITY })));
  await alex.disconnect();
  expect((await many).map(({ reason }) => reason.code)).toEqual(Array(300).fill('DISCONNECTED'));
});

test('a peer cannot keep more than 256 requests open', async () => {
  asMod('demo', () => Double.handle(() => new Promise(() => {})));
  await using server = await startServer();
  const alex = await server.connect('Alex');
  const requests = Array.from({ length: 257 }, () =>
    CHANNEL.requestServer(alex.game, Double(1)).catch(({ message }) => message),
  );
  expect(await requests[256]).toContain('over 256 requests');
});
