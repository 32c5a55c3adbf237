import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Scope } from '@twillmc/core';
import { Management, RpcError } from '@twillmc/management';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { asMod, twillError } from '@twillmc/test-support/test';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { connect, manage } from './support.js';

const Text = z.object({ message: z.string() });
const api = Management.namespace('my_mod');

test('the JSON examples of MSMP Lib hold', async () => {
  const ping = asMod('my_mod', () => {
    api.method('echo', { params: Text, result: Text, handler: (_, params) => params });
    return api.notification('ping', { payload: Text });
  });
  const { ask, socket, server } = await manage();
  expect(await ask({ jsonrpc: '2.0', id: 1, method: 'my_mod:echo', params: [{ message: 'hello' }] })).toEqual({
    jsonrpc: '2.0',
    id: 1,
    result: { message: 'hello' },
  });
  Management.send(server.game, ping, { message: 'hello' });
  const [frame, isBinary] = await once(socket, 'message');
  expect([JSON.parse(frame), isBinary]).toEqual([
    { jsonrpc: '2.0', method: 'my_mod:notification/ping', params: [{ message: 'hello' }] },
    false,
  ]);
});

test("a handler gets its listener's server and its client, in its mod's scope", async () => {
  const seen = [];
  asMod('my_mod', () =>
    api.method('who', { handler: (server, _, client) => void seen.push([server, client, Scope.current?.owner]) }),
  );
  const [first, second] = [await manage(), await manage()];
  await (await connect(first.listener.url)).call('my_mod:who');
  await second.call('my_mod:who');
  expect(seen.map(([server, ...rest]) => [server === first.server.game, ...rest])).toEqual([
    [true, { connectionId: 2, address: '127.0.0.1', origin: undefined }, 'my_mod'],
    [false, { connectionId: 1, address: '127.0.0.1', origin: undefined }, 'my_mod'],
  ]);
});

test("a notification reaches every client of its server, and no other server's", async () => {
  const bell = asMod('my_mod', () => api.notification('bell'));
  const [first, second] = [await manage(), await manage()];
  const another = await connect(first.listener.url);
  expect(Management.send(first.server.game, bell)).toBe(2);
  await first.server.connect('Alex');
  for (const client of [first, another]) expect((await client.heard())[0]).toEqual(['my_mod:notification/bell']);
  expect(await second.heard()).toEqual([]);
});

test('unloading a mod removes what it added', async () => {
  const { call, server } = await manage();
  const own = async () =>
    (await call('rpc.discover')).methods.map(({ name }) => name).filter((name) => name.startsWith('my_mod'));
  const [scope, bell] = asMod('my_mod', (scope) => {
    api.method('a/b', { handler() {} });
    return [scope, api.notification('bell')];
  });
  expect(await own()).toEqual(['my_mod:a/b', 'my_mod:notification/bell']);
  scope.dispose();
  expect(await own()).toEqual([]);
  await expect(call('my_mod:a/b')).rejects.toMatchObject({ code: -32601 });
  expect(() => Management.send(server.game, bell)).toThrow(twillError('UNKNOWN_ID'));
});

test('a failure is reported with its mod, and the caller learns nothing; a refusal is the reverse', async () => {
  asMod('my_mod', () => {
    api.method('throws', {
      handler() {
        throw new Error('/etc/private');
      },
    });
    api.method('rejects', { handler: () => Promise.reject(new Error('private')) });
    api.method('misfits', { result: z.int(), handler: () => 'private' });
    api.method('refuses', { handler: () => Promise.reject(new RpcError('Too early', 7)) });
  });
  const { call, server } = await manage();
  server.expectProblem('LISTENER_FAILED');
  for (const name of ['throws', 'rejects', 'misfits'])
    await expect(call(`my_mod:${name}`)).rejects.toEqual({ code: -32603, message: 'Internal error' });
  await expect(call('my_mod:refuses')).rejects.toEqual({ code: 7, message: 'Server error', data: 'Too early' });
  expect(server.problems.map(({ mod, id }) => `${mod} ${id}`)).toEqual(
    ['throws', 'rejects', 'misfits'].map((name) => `my_mod my_mod:${name}`),
  );
});

test('schemas check, convert and strip, and take null for absent', async () => {
  const Time = z.codec(z.iso.datetime(), z.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toISOString(),
  });
  const Params = z.object({ at: Time, days: z.int().default(1), note: z.string().nullable() });
  asMod('my_mod', () => {
    api.method('later', {
      params: Params,
      result: z.object({ at: Time, note: z.string().nullable() }),
      handler: (_, { at, days, note }) => ({ at: new Date(+at + days * 86_400_000), note, hidden: 1 }),
    });
    api.method('maybe', { params: z.int().optional(), result: z.int(), handler: (_, n = 5) => n });
  });
  const { call } = await manage();
  expect(await call('my_mod:later', { at: '2030-01-01T00:00:00Z', days: null, note: null })).toEqual({
    at: '2030-01-02T00:00:00.000Z',
    note: null,
  });
  await expect(call('my_mod:later', { at: 'soon', note: '' })).rejects.toMatchObject({
    code: -32602,
    data: expect.stringMatching(/^params\.at: /),
  });
  expect([await call('my_mod:maybe'), await call('my_mod:maybe', null), await call('my_mod:maybe', 1)]).toEqual([
    5, 5, 1,
  ]);
});

test('mistakes throw where they are made', async () => {
  const handler = () => {};
  const ping = asMod('first', () => {
    api.method('taken', { handler });
    return api.notification('ping', { payload: Text });
  });
  const { server } = await manage();
  const mistakes = [
    [() => Management.namespace('minecraft'), 'INVALID_ARGUMENT', 'reserved'],
    [() => Management.namespace('My Mod'), 'INVALID_IDENTIFIER'],
    [() => api.method('getThing', { handler }), 'INVALID_IDENTIFIER'],
    [() => api.method('', { handler }), 'INVALID_ARGUMENT'],
    [() => api.method('taken', { handler }), 'DUPLICATE_ID', '"first"'],
    [() => api.method('notification/ping', { handler }), 'DUPLICATE_ID'],
    [() => api.method('x', {}), 'INVALID_ARGUMENT', 'handler'],
    [() => api.method('x', { params: { a: z.int() }, handler }), 'INVALID_ARGUMENT', 'not a zod schema'],
    [() => api.method('x', { params: z.bigint(), handler }), 'INVALID_ARGUMENT', 'BigInt'],
    [() => api.method('x', { result: z.string().transform(Number), handler }), 'INVALID_ARGUMENT', 'z.codec'],
    [() => Management.send(server.game, ping, { message: 1 }), 'INVALID_VALUE', 'payload.message'],
    [() => Management.send(ping, { message: '' }), 'INVALID_ARGUMENT', 'server first'],
  ];
  for (const [mistake, code, text] of mistakes) expect(mistake).toThrow(twillError(code, text));
});

function openRpcValidator() {
  const require = createRequire(import.meta.url);
  // Both name a meta-schema that ajv does not know, and which is a restatement of draft 7.
  const { $schema: _a, ...openRpc } = require('@open-rpc/meta-schema').openrpcDocument;
  const { $schema: _b, ...jsonSchema } = require('@json-schema-tools/meta-schema').jsonSchema;
  // One of its references leaves out the final slash of the other's id.
  const linked = JSON.parse(JSON.stringify(openRpc).replaceAll('json-schema.tools"', 'json-schema.tools/"'));
  return new Ajv({ strict: false, validateFormats: false }).addSchema(jsonSchema).compile(linked);
}

test.each(SERVER_HOSTS)('on $name, the discovery document is OpenRPC, and describes what is sent', async (host) => {
  const Tree = z.object({
    get children() {
      return z.array(Tree);
    },
  });
  asMod('my_mod', () => {
    api.method('tree', { description: 'Grows', params: Tree, result: Tree, handler: (_, tree) => tree });
    api.method('own', { params: z.tuple([z.int().meta({ id: 'player' })]).optional(), handler() {} });
    api.notification('ping', { payload: Text });
  });
  const { call, server } = await manage({}, { host });
  const document = await call('rpc.discover');
  const validate = openRpcValidator();
  expect([validate(document), validate.errors]).toEqual([true, null]);
  expect(validate({ ...document, methods: [{ name: 'x', params: [{ name: 'y', schema: { type: 7 } }] }] })).toBe(false);
  expect(document).toMatchObject({ openrpc: '1.3.2', info: { title: 'Minecraft Server JSON-RPC', version: '3.1.0' } });

  const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false, inlineRefs: false });
  ajv.addSchema({ components: document.components }, 'document');
  const compile = ({ schema }) => ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"document#/')));
  const entry = (name) => document.methods.find((method) => method.name === name);
  // Compiling follows every reference.
  for (const { params, result } of document.methods) [...params, result ?? []].flat().map(compile);
  expect(
    [{ children: [{ children: [] }] }, { children: [1] }].map((tree) => compile(entry('my_mod:tree').result)(tree)),
  ).toEqual([true, false]);
  expect(entry('my_mod:own').params[0].required).toBe(false);
  expect(entry('my_mod:notification/ping')).not.toHaveProperty('result');
  expect(entry('minecraft:allowlist/add').params).toEqual([
    { name: 'add', required: true, schema: { type: 'array', items: { $ref: '#/components/schemas/player' } } },
  ]);
  expect(Object.keys(document.components.schemas.player.properties)).toEqual(['id', 'name']);
  await server.connect('Alex');
  for (const { name, params, result } of document.methods)
    if (result && params.length === 0 && !name.endsWith('/stop'))
      expect(compile(result)(await call(name)), name).toBe(true);
});
