import { Direction } from '@twillmc/core';
import type { Hand } from '@twillmc/game';
import type { HostedClient } from '@twillmc/sandbox';
import type { Bot } from 'mineflayer';
import { BotScreens } from '../screens/bot-screens.js';

const [START_DIGGING, FINISH_DIGGING, DROP_STACK] = [0, 2, 3];
const [USE, USE_AT] = [0, 2];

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
    moveTo({ x, y, z }, { yaw, pitch, onGround = true } = {}) {
      bot.entity.position.set(x, y, z);
      const step = { x, y, z, flags: { onGround } };
      if (yaw === undefined && pitch === undefined) client.write('position', step);
      else {
        const facing = { yaw: yaw ?? bot.twill.player?.yaw ?? 0, pitch: pitch ?? bot.twill.player?.pitch ?? 0 };
        // mineflayer counts in radians, the other way round and from the north.
        bot.entity.yaw = ((180 - facing.yaw) * Math.PI) / 180;
        bot.entity.pitch = (-facing.pitch * Math.PI) / 180;
        client.write('position_look', { ...step, ...facing });
      }
    },
    setSneaking(sneaking) {
      const actionId = sneaking ? 'start_sneaking' : 'stop_sneaking';
      client.write('entity_action', { entityId: bot.entity.id, actionId, jumpBoost: 0 });
    },
    useEntity(target, hand) {
      const middle = { x: 0, y: (bot.twill.world?.entities.get(target)?.height ?? 0) / 2, z: 0 };
      for (const mouse of [USE_AT, USE])
        client.write('use_entity', { target, mouse, hand: handId(hand), ...middle, sneaking: false });
    },
    selectSlot: (slot) => bot.setQuickBarSlot(slot),
    useBlock(location, side, hand) {
      const { x, y, z } = Direction.vector(side);
      const cursor = {
        cursorX: (x + 1) / 2,
        cursorY: (y + 1) / 2,
        cursorZ: (z + 1) / 2,
        insideBlock: false,
        worldBorderHit: false,
      };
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
    chat: (message) => bot.twill.sendChatMessage(message),
    respawn: () => client.write('client_command', { actionId: 'perform_respawn' }),
    dropConnection: () => client.socket.destroy(),
  };
}
