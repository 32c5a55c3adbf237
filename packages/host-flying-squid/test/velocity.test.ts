import { createHmac } from 'node:crypto';
import { ServerPlayerEvents } from '@twillmc/game';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { put } from './strict-client/client.js';
import { connectStrict, enter } from './strict-support.js';
import { serve } from './support.js';

const SECRET = 'sécret';
const UUID = '069a79f4-0000-4000-8000-00000000abcd';
const SKIN = { name: 'textures', value: 'e30=', signature: 'c2ln' };

/** Answers as the proxy does. */
function proxy({ secret = SECRET, version = 1, address = '203.0.113.7', name = 'Real_Name', tamper = false } = {}) {
  const skin = [put.string(SKIN.name), put.string(SKIN.value), put.byte(true), put.string(SKIN.signature)];
  const data = Buffer.concat([
    put.varint(version),
    put.string(address),
    put.uuid(UUID),
    put.string(name),
    put.varint(1),
    ...skin,
  ]);
  const signature = createHmac('sha256', secret).update(data).digest();
  if (tamper) data[20] ^= 1;
  return {
    answerQuery: (channel: string, asked: Buffer) =>
      channel === 'velocity:player_info' && asked[0] === 1 ? Buffer.concat([signature, data]) : undefined,
  };
}

test('a player keeps the uuid, name, skin and address that the proxy forwards', async () => {
  const asked = [];
  asMod('demo', () =>
    ServerPlayerEvents.ALLOW_LOGIN.register((_, { uuid }, address) => void asked.push(uuid, address)),
  );
  const server = await serve({ velocity: { secret: SECRET, onlineMode: false } });
  const { client, player } = await enter(server, 'Claimed', proxy());
  expect(player).toMatchObject({ uuid: UUID, name: 'Real_Name', ip: '203.0.113.7' });
  expect(asked).toEqual([UUID, '203.0.113.7']);
  const listed = client.received.find(({ name }) => name === 'player_info').fields.data;
  expect(listed).toMatchObject([{ uuid: UUID, player: { name: 'Real_Name', properties: [SKIN] } }]);
  await client.leave();

  server.squid.bannedIPs['2001:db8::1'] = { reason: 'Banned' };
  const banned = connectStrict(server.port, 'Claimed', proxy({ address: '2001:db8:0:0:0:0:0:1' }));
  await expect(banned.loaded()).rejects.toThrow('Disconnected: Banned');
});

test('a secret that was pasted with a space is named as the likely cause', async () => {
  const problems = collectProblems();
  const { port } = await serve({ velocity: { secret: `${SECRET} `, onlineMode: false } });
  await expect(connectStrict(port, 'Alex', proxy()).loaded()).rejects.toThrow('do not agree on who you are');
  expect(problems).toMatchObject([{ message: expect.stringContaining('begins or ends with white space') }]);
});

test('a connection that the proxy does not vouch for is refused', async () => {
  const problems = collectProblems();
  const { port, game } = await serve({ velocity: { secret: SECRET, onlineMode: false } });
  await expect(connectStrict(port).loaded()).rejects.toThrow('can only be joined through its proxy');
  expect(problems).toEqual([]);

  const wrong = [
    { secret: 'other' },
    { tamper: true },
    { version: 4 },
    { address: 'nowhere' },
    { name: 'x'.repeat(17) },
  ];
  const short = [0, 31, 32].map((length) => ({ answerQuery: () => Buffer.alloc(length) }));
  for (const options of [...wrong.map(proxy), ...short])
    await expect(connectStrict(port, 'Alex', options).loaded()).rejects.toThrow('do not agree on who you are');
  expect(problems).toMatchObject([{ code: 'FORWARDING_REFUSED', message: expect.stringContaining('secrets differ') }]);

  // Nor can the question be skipped.
  const hasty = connectStrict(port);
  hasty.send('login_acknowledged');
  await expect(hasty.loaded()).rejects.toThrow();
  hasty.complaints.length = 0;
  expect(game.players).toEqual([]);
});

test.each([{ secret: '' }, { secret: ' \n' }, {}, null])('a secret is needed: %j', async (velocity) => {
  await expect(serve({ velocity })).rejects.toThrow(twillError('INVALID_ARGUMENT', "Velocity's secret"));
});
