import { PacketCodecs } from '@twillmc/codec';
import { Registry } from '@twillmc/core';
import {
  ClientConfigurationConnectionEvents,
  ClientConfigurationNetworking,
  ClientLoginConnectionEvents,
  ClientLoginNetworking,
  PayloadTypeRegistry,
  RegistrySync,
  ServerConfigurationConnectionEvents,
  ServerConfigurationNetworking,
  ServerLoginConnectionEvents,
  ServerLoginNetworking,
} from '@twillmc/networking';
import { startServer } from '@twillmc/sandbox';
import { asMod, collectProblems, fromHex, twillError } from '@twillmc/test-support/test';
import { expect, test, vi } from 'vitest';
import { bareEnd, text } from './support/bare-ends.js';

const ASK = PayloadTypeRegistry.configurationS2C().register('demo:ask', PacketCodecs.IDENTIFIER);
const ANSWER = PayloadTypeRegistry.configurationC2S().register('demo:answer', PacketCodecs.IDENTIFIER);

/** Has a server run tasks that each send their key, and a client do `answer` with it. */
function askingMod(keys, answer, timeout?) {
  asMod('demo', () => {
    for (const [event, key] of Object.entries(keys)) {
      ServerConfigurationConnectionEvents[event].register((handler) => {
        if (handler.canSend(ASK))
          handler.addTask({ key, timeout, start: () => ServerConfigurationNetworking.send(handler, ASK, key) });
      });
    }
    ServerConfigurationNetworking.registerGlobalReceiver(ANSWER, (key, { networkHandler }) =>
      networkHandler.completeTask(key),
    );
    ClientConfigurationNetworking.registerGlobalReceiver(ASK, (key, { responseSender }) =>
      answer(key, (reply) => responseSender.sendPacket(ANSWER, reply)),
    );
  });
}

test('events and tasks come in order, early tasks first', async () => {
  const log = [];
  askingMod({ CONFIGURE: 'demo:late', BEFORE_CONFIGURE: 'demo:early' }, (key, reply) => {
    log.push(key);
    reply(key);
  });
  asMod('watcher', () => {
    const groups = {
      ServerLoginConnectionEvents,
      ClientLoginConnectionEvents,
      ServerConfigurationConnectionEvents,
      ClientConfigurationConnectionEvents,
    };
    for (const event of Object.values(groups).flatMap(Object.values))
      event.register(() => log.push(event.name.replace('ConnectionEvents', '')));
  });
  await using server = await startServer();
  await server.connect('Alex');
  expect(log).toEqual([
    ...[
      'ClientLogin.INIT',
      'ServerLogin.INIT',
      'ServerLogin.QUERY_START',
      'ClientConfiguration.INIT',
      'ClientConfiguration.START',
    ],
    ...[
      'ServerConfiguration.BEFORE_CONFIGURE',
      'demo:early',
      'ServerConfiguration.CONFIGURE',
      'demo:late',
      'ClientConfiguration.COMPLETE',
    ],
  ]);
});

test.each([
  ['no answer', () => {}, 'TIMED_OUT', 'demo:rules was not finished within 20 ms', 20],
  ['an answer to another task', (_, reply) => reply('demo:other'), 'UNEXPECTED_ANSWER', 'demo:other'],
  ['two answers', (key, reply) => [reply(key), reply(key)], 'UNEXPECTED_ANSWER', 'demo:rules'],
])('%s to a task ends the connection, once on each side', async (_, answer, code, reason, timeout) => {
  askingMod({ CONFIGURE: 'demo:rules' }, answer, timeout);
  const ended = vi.fn();
  asMod('watcher', () =>
    [ServerConfigurationConnectionEvents, ClientConfigurationConnectionEvents].map(({ DISCONNECT }) =>
      DISCONNECT.register(ended),
    ),
  );
  await using server = await startServer();
  server.expectProblem(code);
  await expect(server.connect('Alex')).rejects.toThrow(reason);
  expect(ended).toHaveBeenCalledTimes(2);
  await server.connect('Plain', { vanilla: true });
});

test.each([
  [
    'a task that throws',
    () =>
      ServerConfigurationConnectionEvents.CONFIGURE.register((handler) =>
        handler.addTask({ key: 'demo:a', start: () => JSON.parse('{') }),
      ),
  ],
  [
    'a task that rejects',
    () =>
      ServerConfigurationConnectionEvents.CONFIGURE.register((handler) =>
        handler.addTask({ key: 'demo:a', start: async () => JSON.parse('{') }),
      ),
  ],
  [
    'work that the login waits for and that rejects',
    () =>
      ServerLoginConnectionEvents.QUERY_START.register((handler) => handler.waitFor(Promise.reject(new Error('JSON')))),
  ],
  [
    'a login receiver that throws',
    () => [
      ServerLoginConnectionEvents.QUERY_START.register((handler) => handler.sendPacket('demo:a')),
      ServerLoginNetworking.registerGlobalReceiver('demo:a', () => JSON.parse('{')),
    ],
  ],
])('%s lets nobody in, and tells them nothing of why', async (_, setUp) => {
  asMod('demo', setUp);
  await using server = await startServer();
  server.expectProblem({ mod: 'demo', message: 'JSON' });
  await expect(server.connect('Alex')).rejects.toThrow(/^Alex could not join: The server failed (?!.*JSON)/);
});

test('a login goes on through follow-up queries and async work, with receivers of its own', async () => {
  const log = [];
  asMod('demo', () => {
    ClientLoginConnectionEvents.INIT.register((handler) =>
      ClientLoginNetworking.registerReceiver(handler, 'demo:step', ([n]) => Uint8Array.of(n + 1)),
    );
    ServerLoginConnectionEvents.QUERY_START.register((handler, _, sender) => {
      ServerLoginNetworking.registerReceiver(handler, 'demo:step', async (data, { responseSender }) => {
        await new Promise(setImmediate);
        if (log.push(data[0]) < 3) responseSender.sendPacket('demo:step', data);
      });
      sender.sendPacket('demo:step', Uint8Array.of(0));
    });
    ServerConfigurationConnectionEvents.CONFIGURE.register(() => log.push('configure'));
  });
  await using server = await startServer();
  await server.connect('Alex');
  expect(log).toEqual([1, 2, 3, 'configure']);
});

test('a login that is not answered in time names the channel', async () => {
  asMod('demo', () => {
    ServerLoginConnectionEvents.QUERY_START.register((handler) => handler.sendPacket('demo:slow'));
    ClientLoginNetworking.registerGlobalReceiver('demo:slow', () => new Promise(() => {}));
  });
  await using server = await startServer({ limits: { timeout: 20 } });
  server.expectProblem('TIMED_OUT');
  await expect(server.connect('Alex')).rejects.toThrow('20 ms for demo:slow');
});

test('a pong before the register makes a client vanilla, though its channels still count', async () => {
  const handlers = [];
  const spells = new Registry<number>('demo:spell');
  spells.register('demo:fire', 1);
  asMod('demo', () => {
    RegistrySync.register(spells, { optional: true });
    ServerConfigurationConnectionEvents.CONFIGURE.register((handler) => handlers.push(handler));
  });
  const { connection, sent } = bareEnd('server', 'configuration', '26.1');
  connection.receivePong();
  connection.receivePayload('minecraft:register', text('fabric:registry/sync'));
  await expect.poll(() => handlers.length).toBe(1);
  expect([sent.map(({ channel }) => channel), handlers[0].canSend('fabric:registry/sync')]).toEqual([
    ['minecraft:register', 'minecraft:brand'],
    true,
  ]);
  expect(() => RegistrySync.register(spells)).toThrow(twillError('DUPLICATE_ID'));
});

test("a client whose own registry lacks one of the server's entries leaves, naming it", () => {
  collectProblems();
  asMod('demo', () => RegistrySync.register(new Registry('demo:spell')));
  const { connection, sent } = bareEnd('client', 'configuration', '26.1');
  connection.receivePayload(
    'fabric:registry/sync',
    fromHex('010464656d6f01057370656c6c00010464656d6f0100010466697265'),
  );
  expect([connection.closeReason, sent]).toEqual([expect.stringContaining('lacks: demo:fire'), []]);
});
