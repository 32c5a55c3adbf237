import { Management } from '@twillmc/management';
import { asMod } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { manage } from './support.js';

async function start(options = {}) {
  const log = [];
  asMod('demo', () => {
    const api = Management.namespace('demo');
    api.method('double', { paramName: 'n', params: z.number(), result: z.number(), handler: (_, n) => 2 * n });
    api.method('note', { params: z.string(), handler: (_, text) => void log.push(text) });
    api.method('late', {
      async handler() {
        await new Promise(setImmediate);
        log.push('late');
      },
    });
  });
  return { log, ...(await manage(options)) };
}

test('parameters go by position or by name, and a bare name means minecraft', async () => {
  const { ask } = await start();
  for (const params of [[4], { n: 4 }, { n: 4, other: 1 }])
    expect(await ask({ id: 'a', method: 'demo:double', params })).toEqual({ jsonrpc: '2.0', id: 'a', result: 8 });
  for (const params of [undefined, null, [], {}])
    for (const method of ['players', 'minecraft:players'])
      expect(await ask({ jsonrpc: '2.0', id: null, method, params })).toEqual({ jsonrpc: '2.0', id: null, result: [] });
  expect(await ask({ id: 1, method: 'demo:note', params: ['x'] })).toEqual({ jsonrpc: '2.0', id: 1, result: null });
});

test('each fault has its code, and the connection stays open', async () => {
  const { ask, call, socket, next } = await start();
  const cases = [
    ['{"id": 1', null, -32700, 'Parse error'],
    ['', null, -32700, 'Parse error'],
    ['7', null, -32600, 'Invalid Request'],
    ['null', null, -32600, 'Invalid Request'],
    [[], null, -32600, 'Invalid Request'],
    [{}, null, -32600, 'Invalid Request'],
    [{ id: 1 }, 1, -32600, 'Invalid Request'],
    [{ method: 1, params: 'bar' }, null, -32600, 'Invalid Request'],
    [{ id: true, method: 'players' }, null, -32600, 'Invalid Request'],
    [{ id: [1], method: 'players' }, null, -32600, 'Invalid Request'],
    [{ id: 1, method: 'Players' }, 1, -32600, 'Invalid Request'],
    [{ id: 1, jsonrpc: '1.0', method: 'players' }, 1, -32600, 'Invalid Request'],
    [{ id: 1, method: 'demo:double', params: 4 }, 1, -32600, 'Invalid Request'],
    [{ id: 1, method: 'constructor' }, 1, -32601, 'Method not found'],
    [{ id: 1, method: 'notification/players/joined' }, 1, -32601, 'Method not found'],
    [{ id: 1, method: 'players', params: [1] }, 1, -32602, 'Invalid params'],
    [{ id: 1, method: 'rpc.discover', params: { a: 1 } }, 1, -32602, 'Invalid params'],
    ...[undefined, [], [1, 2], ['1'], [null], { m: 1 }].map((params) => [
      { id: 1, method: 'demo:double', params },
      1,
      -32602,
      'Invalid params',
    ]),
  ];
  for (const [frame, id, code, message] of cases) {
    const error = expect.objectContaining({ code, message });
    expect(await ask(frame), JSON.stringify(frame)).toEqual({ jsonrpc: '2.0', id, error });
  }
  socket.send(Buffer.from('{"id":1,"method":"players"}'));
  expect((await next()).error.code).toBe(-32700);
  await expect(call('demo:none')).rejects.toEqual({
    code: -32601,
    message: 'Method not found',
    data: 'Method not found: demo:none',
  });
});

test('notifications run, and neither they nor replies are answered', async () => {
  const { send, ask, log } = await start();
  send({ method: 'demo:note', params: ['one'] });
  send({ method: 'demo:none' });
  send({ method: 'demo:note', params: [7] });
  send([{ method: 'demo:note', params: ['two'] }]);
  send({ id: 5, result: 1 });
  send({ id: 5, error: { code: 1 } });
  expect((await ask({ id: 'last', method: 'demo:late' })).id).toBe('last');
  expect(log).toEqual(['one', 'two', 'late']);
});

test('a batch runs in order, and one bad entry breaks only itself', async () => {
  const { ask, log } = await start();
  const replies = await ask([
    { id: 1, method: 'demo:late' },
    { method: 'demo:note', params: ['next'] },
    7,
    [],
    { id: 2, method: 'demo:none' },
    { id: 3, method: 'demo:double', params: [1] },
  ]);
  expect(replies.map(({ id, result, error }) => [id, error?.code ?? result])).toEqual([
    [1, null],
    [null, -32600],
    [null, -32600],
    [2, -32601],
    [3, 2],
  ]);
  expect(log).toEqual(['late', 'next']);
});

test('an id comes back with all its digits', async () => {
  const { send, nextText } = await start();
  send('{"id": 9007199254740993, "method": "players"}');
  expect(await nextText()).toBe('{"jsonrpc":"2.0","id":9007199254740993,"result":[]}');
  send('[{"id": 1.5, "method": "players"}, {"method": "players", "id": 1e999}]');
  expect(await nextText()).toMatch(/"id":1\.5,.*"id":1e999,/);
});

test('deep nesting is an ordinary fault', async () => {
  const { ask } = await start();
  const deep = `${'['.repeat(100_000)}${']'.repeat(100_000)}`;
  expect((await ask(`{"id":0.5,"method":"demo:double","params":${deep}}`)).error.code).toBe(-32602);
});

test('whatever a built-in is given, the answer is a result or a refusal', async () => {
  const { ask, call } = await start();
  const { methods } = await call('rpc.discover');
  const names = methods.filter(({ result, name }) => result && !/stop|view_dist/.test(name)).map(({ name }) => name);
  const key = fc.constantFrom('player', 'name', 'id', 'ip', 'message', 'literal', 'expires', 'reason', '__proto__');
  const leaf = fc.oneof(fc.constantFrom('Alex', '10.0.0.1', '', null, true, -1), fc.jsonValue({ maxDepth: 1 }));
  const entry = fc.dictionary(key, fc.oneof(leaf, fc.dictionary(key, leaf, { maxKeys: 2 })), { maxKeys: 2 });
  const parameter = fc.oneof(leaf, entry, fc.array(entry, { maxLength: 2 }));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...names), parameter, async (method, value) => {
      expect([undefined, -32602]).toContain((await ask({ id: 1, method, params: [value] })).error?.code);
    }),
    { numRuns: 1500 },
  );
});
