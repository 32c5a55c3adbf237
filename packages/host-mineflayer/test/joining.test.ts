import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { twill } from '@twillmc/host-mineflayer';
import { defineMod } from '@twillmc/loader';
import { collectProblems, twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { channelsIn, reader } from '../../host-protocol/test/support/fabric-bytes.js';
import { listen, loginPacket } from '../../host-protocol/test/support/fabric-server.js';
import { connectBot, joinModded, serve } from './support/join.js';

const MIB = 1024 * 1024;

test('quick logins, with the version detected, never come before the plugin', async () => {
  collectProblems();
  const server = await serve('1.21.4');
  const plugin = twill();
  for (let joins = Number(process.env.TWILL_JOINS ?? 10); joins > 0; joins--) {
    const bot = connectBot(server, plugin, { version: false });
    await (await server.accept()).admit({ kind: 'vanilla', onLogin: () => expect(bot.twill).toBeDefined() });
    bot.quit();
    await bot.twill.closed;
    expect(bot.errors).toEqual([]);
  }
}, 600_000);

test('a 1.20.1 server, which waits for nothing after the login, is not missed while mods load', async () => {
  const server = await serve('1.20.1');
  // It loads until all that the server sends has arrived.
  const client = async () => {
    await expect.poll(() => bot._client.socket.bytesRead === session.client.socket.bytesWritten).toBe(true);
    await setImmediate();
  };
  const bot = connectBot(server, twill({ mods: [defineMod({ id: 'slow', entrypoints: { client } })] }));
  const session = await server.accept();
  await session.admit({ kind: 'vanilla' });
  expect([bot.health, bot.twill.player.name, bot.errors]).toEqual([20, 'Alex', []]);
});

test('on a version that Twill does not know, the bot is warned and plays as without it', async () => {
  const problems = collectProblems();
  const { server, port } = await listen('1.19.4');
  server.on('playerJoin', (client) => {
    client.write('login', loginPacket('1.19.4'));
    client.write('update_health', { health: 20, food: 20, foodSaturation: 5 });
  });
  const bot = connectBot({ port, mod: { version: '1.19.4' } }, twill());
  await once(bot, 'spawn');
  await expect(bot.twill.joined).rejects.toThrow(twillError('UNSUPPORTED_VERSION', '1.20.1 to 26.1'));
  expect([problems.map(({ code }) => code), bot.errors]).toEqual([['UNSUPPORTED_VERSION'], []]);
  expect(['emit', 'write'].filter((name) => Object.hasOwn(bot._client, name))).toEqual([]);
});

describe('the gates of libraries', () => {
  test('Cardinal Components and owo-lib find their channels before the player joins', async () => {
    collectProblems();
    const channels = { play: ['gems:sync'], configuration: ['gems:marker'] };
    const { declared } = (await joinModded('1.21.4', { channels })).session;
    const targets = ['entity', 'block_entity', 'chunk', 'world', 'level', 'scoreboard', 'team'];
    expect(declared.play).toEqual(['gems:sync', ...targets.map((target) => `cardinal-components:${target}_sync`)]);
    expect(declared.configuration).toEqual(expect.arrayContaining(['owo:handshake_off', 'gems:marker']));
  });

  test('a server without Fabric is told of none', async () => {
    const { session } = await joinModded('1.21.4', {}, { kind: 'vanilla' });
    const lists = session.inbox.packets.filter(({ packet }) => packet === 'minecraft:register');
    expect(lists.flatMap(channelsIn).filter((channel) => /^(owo|cardinal)/.test(channel))).toEqual([]);
  });

  test("owo-lib's query on 1.20.1 gets the hashes of what the user describes", async () => {
    collectProblems();
    const owo = {
      channels: { 'a:b': { serverbound: ['A', 'B'], clientbound: ['CD'] }, 'a:known': -5 },
      particleControllers: { 'a:c': { systems: 4 } },
    };
    let answer = reader(Buffer.of());
    const onLogin = async (session) => {
      answer = reader(await session.query('owo:handshake', [0]));
    };
    await joinModded('1.20.1', { owo }, { onLogin });
    const readMap = () => Array.from({ length: answer.varInt() }, () => [answer.string(), answer.varInt()]);
    // Java's hashes: "a" is 97, "A" is 65 and "CD" is 67 * 31 + 68. An id's is 31 times its namespace's, plus its path's.
    expect([readMap(), readMap(), readMap()]).toEqual([
      [
        ['a:b', 31 * (31 * 97 + 98) + (31 + 65) + (62 + 66) + (-31 + 2145)],
        ['a:known', -5],
      ],
      [['a:c', 31 * (31 * 97 + 99) + 0 + 1 + 2 + 3]],
      [],
    ]);
  });
});

describe('a bot that is turned away', () => {
  const kickAfter = (action, reason) => async (session) => {
    await action(session);
    session.kick(reason);
    throw new Error('Kicked');
  };
  const query = (session) => session.query('gatekeeper:version', []);
  const nothing = () => {};

  test.each([
    ['an unanswered query', { onLogin: kickAfter(query, 'Go away') }, 'gatekeeper:version'],
    [
      'owo-lib',
      { onLogin: kickAfter(query, '§boωo§r handshake failure\nclient is missing channels') },
      'owo:handshake',
    ],
    ['a task', { onConfigure: kickAfter((session) => session.send('rules:read'), 'Go away') }, 'rules:read'],
    ['a check of channels', { channels: ['voice:hello'], onConfigure: kickAfter(nothing, 'Go away') }, 'voice:hello'],
    [
      'the mod that the reason names',
      { channels: ['voice:hello', 'better_maps:hi'], onConfigure: kickAfter(nothing, 'Install Better Maps') },
      'better_maps:hi',
    ],
  ])('by %s is told the channel', async (_, script, channel) => {
    const problems = collectProblems();
    const server = await serve('1.21.4');
    const bot = connectBot(server, twill());
    await expect((await server.accept()).admit(script)).rejects.toThrow('Kicked');
    await expect(bot.twill.joined).rejects.toThrow(twillError('DISCONNECTED', channel));
    expect(problems.at(-1)).toMatchObject({ code: 'TURNED_AWAY', mod: channel.split(':')[0], id: channel });
  });

  test('without a word is told the channel too', async () => {
    collectProblems();
    const server = await serve('1.21.4');
    const bot = connectBot(server, twill());
    const onLogin = (session) => query(session).then(() => session.client.end());
    (await server.accept()).admit({ onLogin }).catch(() => {});
    await expect(bot.twill.joined).rejects.toThrow(twillError('DISCONNECTED', 'gatekeeper:version'));
  });

  test.each([
    'multiplayer.disconnect.not_whitelisted',
    'Bad payload on practice:greet: 3 of 10 bytes were left unread',
  ])('for the reason "%s" blames no unanswered channel', async (reason) => {
    const problems = collectProblems();
    const server = await serve('1.21.4');
    const bot = connectBot(server, twill());
    const script = { onLogin: kickAfter(query, reason) };
    await expect((await server.accept()).admit(script)).rejects.toThrow('Kicked');
    await expect(bot.twill.joined).rejects.toThrow(new RegExp(`${reason}$`));
    expect(problems).toEqual([]);
  });
});

test.each([
  ['maxFrameBytes', { strict: 2 * MIB }, false, (session) => session.send('gems:atlas', Buffer.alloc(3 * MIB))],
  ['maxPacketBytes', { strict: 8 * MIB }, true, (session) => session.send('gems:atlas', Buffer.alloc(9 * MIB))],
  [
    'maxChannelNameLength',
    { lax: 300 },
    false,
    (session) => session.send('minecraft:register', `gems:${'a'.repeat(200)}`),
  ],
  [
    'maxChannels',
    { lax: 10_000 },
    false,
    (session) => session.send('minecraft:register', Array.from({ length: 9000 }, (_, i) => `gems:${i}`).join('\0')),
  ],
])('the limit %s holds, and can be changed', async (name, values, compress, exceed) => {
  const problems = collectProblems();
  const [strict, lax] = [
    await joinModded('1.21.4', { limits: { [name]: values.strict } }, { kind: 'vanilla', compress }),
    await joinModded('1.21.4', { limits: { [name]: values.lax } }, { kind: 'vanilla', compress }),
  ];
  for (const { session } of [strict, lax]) exceed(session);
  await lax.session.ping();
  await expect.poll(() => strict.bot.twill.closeReason).toBeDefined();
  expect(problems).toMatchObject([{ message: expect.stringContaining(`limits.${name}`) }]);
});
