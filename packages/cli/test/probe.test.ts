import { generateKeyPairSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { decodePacket, PacketCodecs } from '@twillmc/codec';
import { twill } from '@twillmc/host-mineflayer';
import { ClientPlayNetworking, PayloadTypeRegistry } from '@twillmc/networking';
import { asMod, collectProblems, temporaryFolder } from '@twillmc/test-support/test';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { f32 } from '../../host-mineflayer/test/support/gems-mod.js';
import { connectBot, serve } from '../../host-mineflayer/test/support/join.js';
import { join, sized, string, varInt } from '../../host-protocol/test/support/fabric-bytes.js';
import { run } from './run-in-process.js';

/** What AppleSkin sends, and more of what mods do. */
function playMods(session) {
  session.send('appleskin:saturation', f32(5));
  session.sendSplit('gems:atlas', Buffer.alloc(1_100_000, 7));
  session.send(
    'fabric:attachment_sync_v1',
    join(varInt(1), Buffer.of(3), string('weather:wind'), sized(Buffer.of(1, 4))),
  );
  session.raw('entity_metadata', varInt(7), session.mod.entityData(20, undefined, [1]), Buffer.of(0xff));
}

async function probe(version, script, ...args) {
  const server = await serve(version);
  const accepted = server.accept();
  const running = run('probe', `127.0.0.1:${server.port}`, '--wait', '900', ...args);
  // The probe ends with the connection, so that the test need not wait for it.
  const session = await accepted;
  await session.admit(script).catch(() => {});
  session.kick('multiplayer.disconnect.server_shutdown');
  return running;
}

test('it prints what a server has, and what a bot cannot decode there', async () => {
  const { output } = await probe('1.21.1', { onJoin: playMods });
  expect(output.split('\n')).toEqual(
    expect.arrayContaining([
      'Version: 1.21.1',
      `Brand: "fabric", with Fabric's handshake`,
      'Mods: appleskin, gems, weather',
      '  appleskin:saturation (play): 1 × up to 4 bytes, first 40a00000',
      `  gems:atlas (play): 1 × up to 1100000 bytes, first ${'07'.repeat(32)}…`,
      '  gems:cast (play)',
      '  minecraft:item (1335): gems:ruby, gems:wand',
      '  weather:wind',
      '  item component: gems:charge, gems:owner',
      expect.stringContaining('codecs.entityData(31, codec)'),
    ]),
  );
});

test('it has JSON, and writes a file of definitions', async () => {
  const file = joinPath(temporaryFolder(), 'server.ts');
  const server = await serve('1.21.1');
  const session = server.accept();
  const running = run('probe', `127.0.0.1:${server.port}`, '--wait', '0', '--json', '--write', file);
  // Before the join, since the probe does not wait after it.
  const onConfigure = (joining) => ['rules:a-b', 'rules:a_b', '9:c'].map((id) => joining.send(id, [1]));
  await (await session).admit({ onConfigure }).catch(() => {});
  const { code, output } = await running;
  expect([code, JSON.parse(output.replace(/^Wrote .*/m, ''))]).toMatchObject([
    0,
    {
      version: '1.21.1',
      fabric: true,
      turnedAway: null,
      registries: { 'minecraft:entity_type': { modded: ['gems:golem'] } },
      channels: { received: { play: ['gems:cast'] } },
    },
  ]);
  const text = readFileSync(file, 'utf8');
  const exported = transformSync(text, { loader: 'ts' }).code.match(/(?<=export const )\w+/g);
  expect(exported).toEqual(['RULES_A_B', 'RULES_A_B_2', '_9_C', 'GEMS_CAST', 'codecs']);
  expect(text).toContain("export type ModItem =\n  | 'gems:ruby'\n  | 'gems:wand';");
  expect(text).toContain("// export const GEMS_CHARGE = codecs.component('gems:charge', PacketCodecs.unit());");
});

test('a server that turns it away is an error, which names the channel', async () => {
  const onLogin = async (session) => {
    await session.query('gatekeeper:version', []);
    session.kick('Go \u001b[31maway');
    throw new Error('Kicked');
  };
  const { code, output } = await probe('1.21.1', { onLogin });
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/Mods: gatekeeper[\s\S]*error: .*Go \uFFFD\[31maway\n.*gatekeeper:version/),
  ]);
});

test('a version that the server refuses is not shown as its own', async () => {
  const onLogin = async (session) => {
    session.kick('Outdated client');
    throw new Error('Kicked');
  };
  expect((await probe('1.21.1', { onLogin }, '--minecraft', '1.21.1')).output).toMatch(/^Version: not known/);
  expect((await probe('1.21.1', { onLogin })).output).toMatch(/^Version: 1.21.1/);
  expect((await probe('1.21.1', {}, '--minecraft', '1.21.1')).output).toMatch(/^Version: 1.21.1/);
});

test('a server in online mode is named as such', async () => {
  const { publicKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
  const onLogin = async (session) => {
    const key = publicKey.export({ type: 'spki', format: 'der' });
    session.write('encryption_begin', {
      serverId: '',
      publicKey: key,
      verifyToken: Buffer.of(1),
      shouldAuthenticate: true,
    });
    await session.inbox.next('encryption_begin');
    session.client.socket.destroy();
    throw new Error('Not verified');
  };
  expect(await probe('1.21.1', { onLogin })).toEqual({ code: 1, output: expect.stringContaining('online mode') });
});

test('mistakes are named', async () => {
  const file = joinPath(temporaryFolder(), 'server.ts');
  writeFileSync(file, 'mine');
  const server = await serve('1.21.1');
  const address = `127.0.0.1:${server.port}`;
  const failure = (text) => ({ code: 1, output: expect.stringContaining(text) });
  expect(await run('probe', '127.0.0.1:0')).toEqual(failure('port from 1 to 65535'));
  expect(await run('probe', address, '--write', file)).toEqual(failure('exists'));
  expect(await run('probe', address, '--minecraft', '1.19.4')).toEqual(failure('It speaks 1.20.1 to 26.1'));
  // This server never answers a login by itself.
  expect(await run('probe', address, '--minecraft', '1.21.1', '--timeout', '0.05')).toEqual(
    failure('took more than 0.05 s'),
  );
  expect(readFileSync(file, 'utf8')).toBe('mine');
});

test("the guide's bot reads the payload that the probe found", async () => {
  collectProblems();
  const levels = [];
  asMod('guide', () => {
    const SATURATION = PayloadTypeRegistry.playS2C().register('appleskin:saturation', PacketCodecs.FLOAT);
    ClientPlayNetworking.registerGlobalReceiver(SATURATION, (saturation) => levels.push(saturation));
  });
  const server = await serve('1.21.1');
  connectBot(server, twill());
  await (await server.accept()).admit({ onJoin: (session) => session.send('appleskin:saturation', f32(5)) });
  expect(levels).toEqual([decodePacket(PacketCodecs.FLOAT, Buffer.from('40a00000', 'hex'))]);
});
