import { Direction } from '@twillmc/core';
import type { Hand } from '@twillmc/game';
import type { HostedClient } from '@twillmc/sandbox';
import type { Bot } from 'mineflayer';
import { BotScreens } from '../screens/bot-screens.js';

const [START_DIGGING, FINISH_DIGGING, DROP_STACK] = [0, 2, 3];

/** What a test can have a bot do. Each action is one packet, as a game client would send it. */
export function controlsOf(bot: Bot): HostedClient {
  const client = bot._client;
  const screens = new BotScreens(bot);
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
      return screens.open;
    },
    get ownSlots() {
      return screens.ownSlots;
    },
    dig(location) {
      for (const status of [START_DIGGING, FINISH_DIGGING])
        client.write('block_dig', { status, location, face: 1, sequence: 0 });
    },
    attack: (target) => client.write('use_entity', { target, mouse: 1, sneaking: false }),
    dropHeld: () =>
      client.write('block_dig', { status: DROP_STACK, location: { x: 0, y: 0, z: 0 }, face: 0, sequence: 0 }),
    clickSlot: (slot, button, action) => screens.click(slot, button, action),
    closeScreen: () => screens.close(),
    enterText: (text) => screens.enterText(text),
    // `bot.chat` would split a text at its line breaks, and run one that begins with a slash.
    chat: (message) =>
      client.write('chat_message', { message, timestamp: 0n, salt: 0n, offset: 0, acknowledged: Buffer.alloc(3) }),
    respawn: () => client.write('client_command', { actionId: 'perform_respawn' }),
    dropConnection: () => client.socket.destroy(),
  };
}
