import { connect } from 'node:net';
import { Direction, Scope } from '@twillmc/core';
import { type Hand, SlotActionType } from '@twillmc/game';
import { twill } from '@twillmc/host-mineflayer';
import { plainText } from '@twillmc/host-protocol/host';
import { Mixin } from '@twillmc/mixin';
import type { HostedClient, HostedClientOptions } from '@twillmc/sandbox';
import type { OpenScreen } from '@twillmc/sandbox/client';
import mineflayer, { type Bot } from 'mineflayer';
import { fromSlot } from '../screens/item-slots.js';
import { library, MINECRAFT_VERSION } from '../squid/library.js';
import type { SquidItem } from '../squid/types.js';
import { bots } from './bot-of.js';
import type { Traffic } from './traffic.js';

const LOOPBACK = '127.0.0.1';
const [START_DIGGING, FINISH_DIGGING, DROP_STACK] = [0, 2, 3];

function logPackets({ _client: client }: Bot, { onMessage, onPayload }: HostedClientOptions): void {
  client.on('packet', (fields, { name, state }) => {
    if (name === 'custom_payload') {
      const phase = state === 'play' ? 'play' : 'configuration';
      onPayload?.({ phase, channel: fields.channel, body: new Uint8Array(fields.data) });
    }
    // The game's own notices, of who has joined or left, are translated. They are not what a mod said.
    if (name === 'system_chat' && !fields.content.value.translate)
      onMessage?.({ text: plainText(fields.content), kind: fields.isActionBar ? 'overlay' : 'chat' });
  });
}

/** Connects a bot that does nothing by itself. Resolves once it is in the game. */
export async function joinBot(port: number, traffic: Traffic, options: HostedClientOptions): Promise<Bot> {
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
  const socket = connect(port, LOOPBACK, () => traffic.watch(socket.localPort as number, client));
  client.setSocket(socket);
  await bot.twill.joined;
  return bot;
}

function screenOf({ currentWindow }: Bot): OpenScreen | undefined {
  if (!currentWindow) return undefined;
  const slots = currentWindow.slots.map((item) => fromSlot(library().Item.toNotch(item as SquidItem | null)));
  return { title: plainText(currentWindow.title), containerSize: currentWindow.inventoryStart, slots };
}

/** What a test can have a bot do. Each action is one packet, as a game client would send it. */
export function controlsOf(bot: Bot): HostedClient {
  const client = bot._client;
  const handId = (hand: Hand): number => (hand === 'off_hand' ? 1 : 0);
  return {
    game: bot.twill,
    get closeReason() {
      return bot.twill.closeReason;
    },
    moveTo({ x, y, z }) {
      bot.entity.position.set(x, y, z);
      client.write('position', { x, y, z, flags: { onGround: true } });
    },
    selectSlot: (slot) => bot.setQuickBarSlot(slot),
    useBlock(location, side, hand) {
      const cursor = { cursorX: 0.5, cursorY: 0.5, cursorZ: 0.5, insideBlock: false, worldBorderHit: false };
      client.write('block_place', {
        hand: handId(hand),
        location,
        direction: Direction.id(side),
        ...cursor,
        sequence: 0,
      });
    },
    useItem: (hand) => client.write('use_item', { hand: handId(hand), sequence: 0, rotation: { x: 0, y: 0 } }),
    get screen() {
      return screenOf(bot);
    },
    dig(location) {
      for (const status of [START_DIGGING, FINISH_DIGGING])
        client.write('block_dig', { status, location, face: 1, sequence: 0 });
    },
    attack: (target) => client.write('use_entity', { target, mouse: 1, sneaking: false }),
    dropHeld: () =>
      client.write('block_dig', { status: DROP_STACK, location: { x: 0, y: 0, z: 0 }, face: 0, sequence: 0 }),
    clickSlot(slot, mouseButton, action) {
      // With no guess and no valid state id, the server answers with every slot.
      const guess = { stateId: -1, changedSlots: [], cursorItem: { itemCount: 0 } };
      const mode = SlotActionType.VALUES.indexOf(action);
      client.write('window_click', { windowId: bot.currentWindow?.id ?? 0, slot, mouseButton, mode, ...guess });
    },
    closeScreen: () => bot.closeWindow(bot.currentWindow ?? bot.inventory),
    // `bot.chat` would split a text at its line breaks, and run one that begins with a slash.
    chat: (message) =>
      client.write('chat_message', { message, timestamp: 0n, salt: 0n, offset: 0, acknowledged: Buffer.alloc(3) }),
    respawn: () => client.write('client_command', { actionId: 'perform_respawn' }),
    dropConnection: () => client.socket.destroy(),
  };
}
