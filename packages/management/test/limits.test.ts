import { once } from 'node:events';
import { Management } from '@twillmc/management';
import { asMod, collectGarbage } from '@twillmc/test-support/test';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { connect, knock, manage, SECRET } from './support.js';

const api = Management.namespace('demo');
const MIB = 1024 * 1024;
const addBulk = () => api.method('bulk', { result: z.string(), handler: () => 'x'.repeat(MIB / 16) });

test('a frame or a batch past its limit is refused, and one at it is answered', async () => {
  const { ask, send, closed } = await manage();
  const request = { id: 1, method: 'players' };
  expect(await ask(Array(100).fill(request))).toHaveLength(100);
  expect((await ask(Array(101).fill(request))).error).toMatchObject({
    code: -32600,
    data: expect.stringContaining('100'),
  });
  expect((await ask(JSON.stringify(request).padEnd(MIB))).result).toEqual([]);
  send(JSON.stringify(request).padEnd(MIB + 1));
  expect(await closed).toBe(1009);
});

test('calls past the limit wait, and hold up no other client', async () => {
  const [held, started] = [[], []];
  asMod('demo', () =>
    api.method('hold', {
      params: z.int(),
      handler(_, n) {
        started.push(n);
        return n < 3 ? new Promise((resolve) => held.push(resolve)) : undefined;
      },
    }),
  );
  const { send, next, listener } = await manage({ limits: { maxCallsInFlight: 3 } });
  const all = Array.from({ length: 50 }, (_, n) => n);
  for (const id of all) send({ id, method: 'demo:hold', params: [id] });
  await vi.waitUntil(() => held.length === 3);
  expect(await (await connect(listener.url)).call('players')).toEqual([]);
  expect(started).toEqual([0, 1, 2]);
  for (const release of held) release();
  for (const id of all) expect((await next()).id).toBe(id);
});

test('a handler that never answers is reported, and frees its place', async () => {
  asMod('demo', () => api.method('never', { handler: () => new Promise(() => {}) }));
  const { call, server } = await manage({ limits: { timeout: 1, maxCallsInFlight: 1 } });
  server.expectProblem('TIMED_OUT');
  await expect(call('demo:never')).rejects.toEqual({ code: -32603, message: 'Internal error' });
  expect(await call('players')).toEqual([]);
  expect(server.problems).toMatchObject([{ mod: 'demo', id: 'demo:never' }]);
});

test('clients past the limit get 503, until one leaves', async () => {
  const { listener, socket } = await manage({ limits: { maxConnections: 1 } });
  const headers = { Authorization: `Bearer ${SECRET}` };
  expect(await knock(listener.port, headers)).toMatchObject({ status: 503 });
  socket.close();
  await vi.waitUntil(() => listener.clientCount === 0);
  expect(await knock(listener.port, headers)).toMatchObject({ status: 101 });
});

test('a client that reads late gets every answer, and a batch cannot outgrow the queue', async () => {
  asMod('demo', addBulk);
  const { socket, send, next, ask, listener } = await manage();
  const other = await connect(listener.url);
  socket.pause();
  for (let id = 0; id < 400; id++) send({ id, method: 'demo:bulk' });
  for (let turn = 0; turn < 100; turn++) await other.call('players');
  socket.resume();
  for (let id = 0; id < 400; id++) expect((await next()).id).toBe(id);
  const replies = await ask(Array(100).fill({ id: 1, method: 'demo:bulk' }));
  expect(replies.map(({ error }) => error?.code)).toEqual([...Array(64).fill(undefined), ...Array(36).fill(-32000)]);
});

test('closing does not wait for a client that never reads', async () => {
  const { socket, listener } = await manage();
  socket.pause();
  await listener.close();
  await vi.waitUntil(() => listener.clientCount === 0);
  await expect(connect(listener.url)).rejects.toMatchObject({ code: 'ECONNREFUSED' });
});

async function memoryInUse() {
  await collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

test('100 clients make 10,000 calls beside one that never reads and one that sends rubbish', async () => {
  const news = asMod('demo', () => {
    api.method('echo', { params: z.string(), result: z.string(), handler: async (_, text) => text });
    addBulk();
    return api.notification('news', { payload: z.string() });
  });
  const { server, listener, socket: first } = await manage();
  first.close();
  const deaf = await connect(listener.url);
  const rubbish = await connect(listener.url);
  const clients = await Promise.all(Array.from({ length: 100 }, () => connect(listener.url)));
  const before = await memoryInUse();

  // It asks for 320 MiB.
  deaf.socket.pause();
  for (let id = 0; id < 5120; id++) deaf.send({ id, method: 'demo:bulk' });
  const junk = ['{', '\0', '[[[', '"text"', '[1]', '{"id":{}}', 'x'.repeat(50_000), Buffer.alloc(999, 0xff)];
  let answered = 0;
  let peak = 0;
  for (let round = 0; round < 100; round++) {
    for (const frame of junk) rubbish.socket.send(frame);
    const texts = clients.map((_, index) => `${round} ${index}`);
    const answers = await Promise.all(clients.map(({ call }, index) => call('demo:echo', texts[index])));
    answered += answers.filter((answer, index) => answer === texts[index]).length;
    for (const _ of junk) expect([await rubbish.next()].flat()[0].error.code).toBeLessThanOrEqual(-32600);
    if (round % 20 === 19) peak = Math.max(peak, (await memoryInUse()) - before);
  }
  expect(answered).toBe(10_000);
  expect(peak).toBeLessThan(16 * MIB);

  // Notifications cannot wait in its socket, so they end it.
  for (const { socket } of [...clients, rubbish]) socket.close();
  await vi.waitUntil(() => listener.clientCount === 1, 10_000);
  server.expectProblem('SLOW_CLIENT');
  const reached = Array.from({ length: 8 }, () => Management.send(server.game, news, 'x'.repeat(MIB)));
  expect([reached[0], reached[7]]).toEqual([1, 0]);
  await vi.waitUntil(() => listener.clientCount === 0);
}, 120_000);

test('text that is not UTF-8 ends only its own connection', async () => {
  const { call, listener } = await manage();
  const { socket } = await connect(listener.url);
  socket.send(Buffer.from([0xff]), { binary: false });
  expect((await once(socket, 'close'))[0]).toBe(1007);
  expect(await call('players')).toEqual([]);
});

test('of a flood of pings, the last is answered', async () => {
  const { socket } = await manage();
  const pongs = [];
  socket.on('pong', (data) => pongs.push(String(data)));
  for (let n = 1; n <= 5000; n++) socket.ping(String(n));
  await vi.waitUntil(() => pongs.at(-1) === '5000', 10_000);
  expect(pongs.length).toBeLessThan(5000);
});
