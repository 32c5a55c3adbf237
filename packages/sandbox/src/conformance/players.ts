import { PacketCodecs } from '@twillmc/codec';
import {
  EntityTrackingEvents,
  ItemStack,
  ServerEntityWorldChangeEvents,
  ServerPlayerEvents,
  ServerTickEvents,
  type ServerWorld,
} from '@twillmc/game';
import {
  ClientPlayConnectionEvents,
  ClientPlayNetworking,
  type PayloadType,
  PayloadTypeRegistry,
  ServerPlayConnectionEvents,
  ServerPlayNetworking,
} from '@twillmc/networking';
import { expect, test } from 'vitest';
import type { TestClient } from '../testing/test-client.js';
import { farFrom, record, type Start, tickUntil } from './fixture.js';

const WAYS_TO_LEAVE: [string, (client: TestClient) => unknown][] = [
  ['leaves', (client) => client.disconnect()],
  ['is kicked', (client) => client.serverPlayer.disconnect('Bye')],
  ['loses the connection', (client) => client.dropConnection()],
];

/** Joining, leaving, dying, travelling, tracking and payloads. */
export function testPlayers(start: Start): void {
  test.each(WAYS_TO_LEAVE)('each event fires once for a player who %s', async (way, leave) => {
    const [log, clientLog]: [string[], string[]] = [[], []];
    await using server = await start(() => {
      record(log, ServerPlayConnectionEvents.INIT, 'INIT');
      record(log, ServerPlayConnectionEvents.JOIN, 'JOIN');
      record(log, ServerPlayConnectionEvents.DISCONNECT, 'DISCONNECT');
      record(clientLog, ClientPlayConnectionEvents.INIT, 'INIT');
      record(clientLog, ClientPlayConnectionEvents.JOIN, 'JOIN');
      record(clientLog, ClientPlayConnectionEvents.DISCONNECT, 'DISCONNECT');
      record(log, ServerPlayerEvents.JOIN, (player) => `joined ${player.server.getPlayer('alex') === player}`);
      record(log, ServerPlayerEvents.LEAVE, (player) => `left ${!player.removed}`);
    });
    const alex = await server.connect('Alex');
    const player = alex.serverPlayer;
    expect([alex.clientPlayer.id, alex.clientPlayer.uuid]).toEqual([player.id, player.uuid]);
    await leave(alex);
    await server.tick();
    expect(log).toEqual(['INIT', 'JOIN', 'joined true', 'DISCONNECT', 'left true']);
    expect(clientLog).toEqual(['INIT', 'JOIN', 'DISCONNECT']);
    expect([player.removed, server.game.players, alex.game.player]).toEqual([true, [], undefined]);
    if (way === 'is kicked') expect(alex.closeReason).toBe('Bye');
  });

  test('a second login under one name replaces the first, with its data', async () => {
    await using server = await start();
    const first = await server.connect('Alex');
    first.serverPlayer.giveItemStack(ItemStack.of('minecraft:apple', 3));
    const second = await server.connect('Alex');
    expect([first.closeReason, server.game.players.length]).toEqual([expect.stringContaining('another location'), 1]);
    expect(second.serverPlayer.inventory.getStack(0).count).toBe(3);
  });

  test('a respawn replaces the player on both sides, and keeps the inventory', async () => {
    const log: string[] = [];
    await using server = await start(() => {
      record(log, ServerPlayerEvents.AFTER_DEATH, ({ alive }) => `death ${alive}`);
      record(log, ServerPlayerEvents.COPY_FROM, (_old, _new, alive) => `copy ${alive}`);
      record(log, ServerPlayerEvents.AFTER_RESPAWN, (old, fresh) => `respawn ${old.removed} ${fresh.removed}`);
    });
    const alex = await server.connect('Alex');
    const [before, clientBefore] = [alex.serverPlayer, alex.clientPlayer];
    before.giveItemStack(ItemStack.of('minecraft:apple', 3));
    await alex.kill();
    await alex.respawn();
    expect(log).toEqual(['death false', 'copy false', 'respawn true false']);
    expect([alex.serverPlayer === before, alex.clientPlayer === clientBefore, alex.serverPlayer.alive]).toEqual([
      false,
      false,
      true,
    ]);
    expect([alex.serverPlayer, alex.clientPlayer].map(({ inventory }) => inventory.getStack(0).count)).toEqual([3, 3]);
  });

  test('a player changes world, and is there again after a restart', async () => {
    const log: string[] = [];
    await using server = await start(() =>
      record(log, ServerEntityWorldChangeEvents.AFTER_PLAYER_CHANGE_WORLD, (_, from, to) => `${from.id} ${to.id}`),
    );
    const alex = await server.connect('Alex');
    const player = alex.serverPlayer;
    await player.teleport({ x: 100.5, y: 70, z: -20.5 }, server.game.getWorld('minecraft:the_nether') as ServerWorld);
    await server.tick();
    expect(log).toEqual(['minecraft:overworld minecraft:the_nether']);
    expect([alex.serverPlayer === player, alex.game.world?.id, alex.clientPlayer.pos.x]).toEqual([
      true,
      'minecraft:the_nether',
      100.5,
    ]);
    await server.restart();
    const again = await server.connect('Alex');
    expect([again.game.world?.id, again.serverPlayer.pos.x]).toEqual(['minecraft:the_nether', 100.5]);
  });

  test('players track each other by distance', async () => {
    const log: string[] = [];
    await using server = await start(() => {
      record(log, EntityTrackingEvents.START_TRACKING, (entity, { name }) => name === 'Alex' && `start ${entity.name}`);
      record(log, EntityTrackingEvents.STOP_TRACKING, (entity, { name }) => name === 'Alex' && `stop ${entity.name}`);
    });
    const alex = await server.connect('Alex');
    const steve = await server.connect('Steve');
    const { id, pos, watchers } = steve.serverPlayer;
    const seen = (): string | undefined => alex.game.world?.entities.get(id)?.name;
    await tickUntil(server, seen);
    expect([seen(), [...watchers].map(({ name }) => name)]).toEqual(['Steve', ['Alex']]);
    await steve.serverPlayer.teleport(farFrom(pos));
    await tickUntil(server, () => !seen());
    expect([seen(), watchers.size, log]).toEqual([undefined, 0, ['start Steve', 'stop Steve']]);
    await alex.moveTo({ ...alex.serverPlayer.pos, x: pos.x + 3 });
    expect(alex.serverPlayer.pos.x).toBe(pos.x + 3);
  });

  test('payloads go both ways from the join on, and a client without mods is left alone', async () => {
    const log: string[] = [];
    await using server = await start(() => {
      const hello = PayloadTypeRegistry.playS2C().register('demo:hello', PacketCodecs.STRING);
      const reply = PayloadTypeRegistry.playC2S().register('demo:reply', PacketCodecs.STRING);
      ServerPlayConnectionEvents.JOIN.register((handler) => {
        if (handler.canSend(hello)) handler.sendPacket(hello, 'Hi 😀');
      });
      ClientPlayNetworking.registerGlobalReceiver(hello, (text, { responseSender }) =>
        responseSender.sendPacket(reply, text),
      );
      ServerPlayNetworking.registerGlobalReceiver(reply, (text, { player }) => log.push(`${player.name}: ${text}`));
    });
    const plain = await server.connect('Plain', { vanilla: true });
    await server.connect('Alex');
    expect(log).toEqual(['Alex: Hi 😀']);
    expect(plain.payloads.filter(({ channel }) => !channel.startsWith('minecraft:'))).toEqual([]);
  });

  test('a reconfigured player rejoins, and each payload is handled once', async () => {
    const log: string[] = [];
    let ping: PayloadType<void, 'play', 'C2S'> | undefined;
    await using server = await start(() => {
      const beat = PayloadTypeRegistry.playS2C().register('demo:beat', PacketCodecs.unit());
      ping = PayloadTypeRegistry.playC2S().register('demo:ping', PacketCodecs.unit());
      ServerPlayNetworking.registerGlobalReceiver(ping, () => log.push('ping'));
      record(log, ServerPlayerEvents.LEAVE, 'leave');
      record(log, ServerPlayConnectionEvents.DISCONNECT, 'disconnect');
      // This goes on sending to the player object that has left.
      ServerPlayerEvents.JOIN.register((player) => {
        log.push('join');
        ServerTickEvents.END_SERVER_TICK.register(() => ServerPlayNetworking.send(player, beat));
      });
    });
    const alex = await server.connect('Alex');
    const before = alex.serverPlayer;
    before.giveItemStack(ItemStack.of('minecraft:apple', 3));
    ServerPlayNetworking.reconfigure(before);
    await tickUntil(server, () => log.length === 3 && alex.game.player);
    const beats = alex.payloads.length;
    ClientPlayNetworking.send(alex.game, ping as PayloadType<void, 'play', 'C2S'>);
    await server.tick();
    expect(log).toEqual(['join', 'leave', 'join', 'ping']);
    expect(alex.payloads.slice(beats).filter(({ channel }) => channel === 'demo:beat')).toHaveLength(1);
    expect(alex.payloads.filter(({ phase, channel }) => phase !== 'play' && channel === 'demo:beat')).toEqual([]);
    expect(alex.clientPlayer.inventory.getStack(0).count).toBe(3);
  });
}
