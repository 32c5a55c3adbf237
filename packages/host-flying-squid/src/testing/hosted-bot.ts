import { connect } from 'node:net';
import { Scope } from '@twillmc/core';
import { isGameNotice } from '@twillmc/game/internal';
import { twill } from '@twillmc/host-mineflayer';
import { Mixin } from '@twillmc/mixin';
import type { HostedClientOptions } from '@twillmc/sandbox';
import { TextCodecs } from '@twillmc/text';
import mineflayer, { type Bot } from 'mineflayer';
import { MINECRAFT_VERSION } from '../squid/library.js';
import { bots } from './bot-of.js';
import type { PacketCounter } from './packet-counter.js';

const LOOPBACK = '127.0.0.1';

function logPackets({ _client: client }: Bot, { onMessage, onPayload }: HostedClientOptions): void {
  client.on('packet', (fields, { name, state }) => {
    if (name === 'custom_payload') {
      const phase = state === 'play' ? 'play' : 'configuration';
      onPayload?.({ phase, channel: fields.channel, body: new Uint8Array(fields.data) });
    }
  });
  // This is what the bot shows: after its mods have had their say, and with their own messages.
  client.on('systemChat', ({ positionId, formattedMessage }) => {
    const text = TextCodecs.fromJsonString(formattedMessage);
    if (!isGameNotice(text)) onMessage?.({ text: text.getString(), kind: positionId === 2 ? 'overlay' : 'chat' });
  });
}

/** Connects a bot that does nothing by itself. Resolves once it is in the game. */
export async function joinBot(port: number, packetCounter: PacketCounter, options: HostedClientOptions): Promise<Bot> {
  const { name, vanilla, limits } = options;
  const bot = mineflayer.createBot({
    host: LOOPBACK,
    port,
    username: name,
    auth: 'offline',
    version: MINECRAFT_VERSION,
    physicsEnabled: false,
    respawn: false,
    hideErrors: true,
    connect: () => {},
  });
  bot.loadPlugin(twill({ vanilla, limits, manualTicks: true }));
  logPackets(bot, options);
  // Mineflayer runs its plugins from a timer, which a server in the same process could beat.
  await new Promise<void>((resolve) => bot.once('inject_allowed', resolve));
  bots.set(bot.twill, bot);
  const client = bot._client;
  // After a respawn it repeats its position of then from a timer, which would undo what a test has done since.
  Scope.detached(() =>
    Mixin.of(client).wrap('write', (original, packet, fields) =>
      original(packet, packet === 'position_look' ? { ...fields, ...bot.entity.position } : fields),
    ),
  );
  const socket = connect(port, LOOPBACK, () => packetCounter.watch(socket.localPort as number, client));
  client.setSocket(socket);
  await bot.twill.joined;
  return bot;
}
