import { AttachmentTarget } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { attachClient } from '@twillmc/host-protocol';
import {
  ClientLoginNetworking,
  ClientPlayNetworking,
  PayloadTypeRegistry,
  RegistrySync,
  ServerLoginConnectionEvents,
  ServerLoginNetworking,
  ServerPlayConnectionEvents,
  ServerPlayNetworking,
} from '@twillmc/networking';
import { asMod, collectProblems } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { defineSpells, HELLO, MANA, startTwillServer } from './support/demo-mod.js';
import {
  channelsIn,
  hasSplit,
  inbox,
  manaSync,
  spellRegistry,
  string,
  syncChannelOf,
  VERSIONS,
} from './support/fabric-bytes.js';
import { configureAsFabric, connect, joinAsFabric } from './support/fabric-client.js';
import { listen, loginPacket, PLAYER_ID, serveAsFabric } from './support/fabric-server.js';

describe.each(VERSIONS)('Minecraft %s', (version) => {
  test('a Twill client joins a scripted Fabric server', async () => {
    const problems = collectProblems();
    // In another order than the server's, so that the raw ids differ.
    const cast = asMod('demo', () => {
      ClientPlayNetworking.registerGlobalReceiver(HELLO, () => {});
      return defineSpells(['fire', 'ice']);
    });
    const { server, port } = await listen(version);
    const game = attachClient(connect(port, version));
    const { said, packets } = await serveAsFabric(server, version);

    const cardinal = Array(7).fill(expect.stringMatching(/^cardinal-components:/));
    const playChannels = ['fabric:attachment_sync_v1', 'demo:hello', ...cardinal];
    expect(said).toEqual({
      configurationChannels: expect.arrayContaining([
        'c:version',
        'c:register',
        syncChannelOf(version),
        'fabric:accepted_attachments_v1',
      ]),
      pong: 0x00fab71c,
      complete: 0,
      versions: [1, 1],
      common: [1, 'play', playChannels],
      accepted: ['demo:mana'],
      playChannels,
    });
    // These two would change vanilla packets.
    expect(said.configurationChannels.join()).not.toMatch(/ingredient|particle/);
    expect(RegistrySync.getRegistries(game).get('demo:spell')?.rawIds.get('demo:fire')).toBe(1);
    await expect.poll(() => AttachmentTarget.of(game.player).getAttached(MANA)).toBe(42);
    ClientPlayNetworking.send(game, cast, 'fire');
    expect([...(await packets.next('demo:cast')).data]).toEqual([1]);
    expect(problems).toEqual([]);
  });

  test('a scripted Fabric client joins a Twill server, and is configured again', async () => {
    const problems = collectProblems();
    const casts = [];
    asMod('demo', () => {
      ServerPlayNetworking.registerGlobalReceiver(defineSpells(['ice', 'fire']), (spell) => casts.push(spell));
      ServerPlayConnectionEvents.INIT.register(({ player }) => AttachmentTarget.of(player).setAttached(MANA, 42));
      ServerPlayConnectionEvents.JOIN.register((handler) => handler.canSend(HELLO) && handler.sendPacket(HELLO, 'Hi'));
    });
    const { port, game } = await startTwillServer(version);
    const { client, said, packets, send } = await joinAsFabric(port, version);

    expect(said).toEqual({
      configurationChannels: [
        'c:version',
        'c:register',
        'fabric:registry/sync/complete',
        'fabric:accepted_attachments_v1',
      ],
      ping: 0x00fab71c,
      registries: spellRegistry(version),
      versions: [1, 1],
      common: [1, 'play', ['demo:cast']],
    });
    expect((await packets.next('fabric:attachment_sync_v1')).data).toEqual(manaSync(version, PLAYER_ID, 42));
    expect((await packets.next('demo:hello')).data).toEqual(string('Hi'));
    expect(channelsIn(await packets.next('minecraft:register'))).toEqual(['demo:cast']);
    const order = packets.packets.filter(({ state }) => state === 'configuration').map(({ packet }) => packet);
    expect([...new Set(order)]).toEqual([
      ...['minecraft:register', 'ping', syncChannelOf(version), 'minecraft:brand', 'c:version', 'c:register'],
      ...['fabric:accepted_attachments_v1', 'registry_data', 'finish_configuration'],
    ]);

    ServerPlayNetworking.reconfigure(game.players[0]);
    expect(await configureAsFabric(client, packets, version)).toEqual(said);
    await packets.next('registry_data');
    await packets.next('demo:hello');
    send('demo:cast', [1]);
    await expect.poll(() => casts).toEqual(['fire']);
    expect(problems).toEqual([]);
  });

  test('a vanilla client joins a Twill server, unless it needs a registry', async () => {
    const { port } = await startTwillServer(version);
    const join = (name) => {
      const client = connect(port, version, name);
      client.on('ping', (ping) => client.write('pong', ping));
      return inbox(client).next('login', 'disconnect');
    };
    expect((await join('First')).packet).toBe('login');
    asMod('demo', () => defineSpells(['ice']));
    expect(JSON.stringify(await join('Second'))).toMatch(
      version === '1.21.1' ? /"packet":"login"/ : /requires Fabric API.*demo:spell/,
    );
  });

  test('a Twill client joins a vanilla server, and is silent in configuration', async () => {
    const { server, port } = await listen(version);
    const game = attachClient(connect(port, version));
    const client = await new Promise((resolve) => server.once('login', resolve));
    const { packets } = inbox(client);
    server.on('playerJoin', () => client.write('login', loginPacket(version)));
    await game.joined;
    expect(packets.filter(({ state, channel }) => state === 'configuration' && channel)).toEqual([]);
    client.end('Closing time');
    expect(await game.closed).toBe('Closing time');
  });

  test('each login query gets one answer, and the login waits for them', async () => {
    const answers = [];
    asMod('demo', () => {
      const channels = ['demo:one', 'demo:two', 'demo:three'];
      ServerLoginConnectionEvents.QUERY_START.register((handler) =>
        channels.map((id, i) => handler.sendPacket(id, Uint8Array.of(i))),
      );
      for (const id of channels)
        ServerLoginNetworking.registerGlobalReceiver(id, (data) => answers.push(`${id} ${data?.[0]}`));
      ClientLoginNetworking.registerGlobalReceiver('demo:two', async ([value]) => Uint8Array.of(value + 10));
    });
    const { port } = await startTwillServer(version);
    await attachClient(connect(port, version)).joined;
    expect(answers.sort()).toEqual(['demo:one undefined', 'demo:three undefined', 'demo:two 11']);
  });

  test('a large payload arrives whole in both directions', async () => {
    const blob = Uint8Array.from({ length: 1_500_000 }, (_, i) => i % 251);
    let echoed: Uint8Array | undefined;
    const up = asMod('demo', () => {
      const down = PayloadTypeRegistry.playS2C().registerLarge('demo:blob', PacketCodecs.REMAINING_BYTES, 2_000_000);
      const type = PayloadTypeRegistry.playC2S().registerLarge('demo:blob', PacketCodecs.REMAINING_BYTES, 2_000_000);
      ServerPlayNetworking.registerGlobalReceiver(type, (bytes, { responseSender }) =>
        responseSender.sendPacket(down, bytes),
      );
      ClientPlayNetworking.registerGlobalReceiver(down, (bytes) => {
        echoed = bytes;
      });
      return type;
    });
    const { port } = await startTwillServer(version);
    const client = connect(port, version);
    const { packets } = inbox(client);
    const game = attachClient(client);
    await game.joined;
    ClientPlayNetworking.send(game, up, blob);
    await expect.poll(() => echoed && Buffer.compare(echoed, blob)).toBe(0);
    expect(packets.filter(({ packet }) => packet === 'fabric:split')).toHaveLength(hasSplit(version) ? 2 : 0);
  });
});
