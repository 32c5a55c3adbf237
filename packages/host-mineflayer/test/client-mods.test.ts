import {
  AttackBlockCallback,
  AttackEntityCallback,
  ClientCommandManager,
  ClientReceiveMessageEvents,
  ClientSendMessageEvents,
  UseBlockCallback,
  UseEntityCallback,
  UseItemCallback,
} from '@twillmc/game';
import { asMod } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { at, joinModded } from './support/join.js';

const STEVE = '00000000-0000-4000-8000-000000000002';

describe.each(['1.20.1', '1.21.4', '26.1'])('in a bot on %s', (version) => {
  const text = (words) => (version === '1.20.1' ? JSON.stringify({ text: words }) : { type: 'string', value: words });
  const chatType = (id) => (version === '1.20.1' ? id : { chatType: id });

  test("mods take part in the game's chat packets and in bot.chat", async () => {
    const onConfigure = (session) =>
      session.write('registry_data', session.mod.data.loginPacket.dimensionCodec['minecraft:chat_type']);
    const { bot, session } = await joinModded(version, {}, { onConfigure });
    const [heard, shown] = [[], []];
    bot.on('messagestr', (words) => shown.push(words));
    asMod('demo', () => {
      ClientReceiveMessageEvents.ALLOW_CHAT.register((_, message) => message?.signedContent !== 'spam');
      ClientReceiveMessageEvents.CHAT.register((line, _, sender, { type }) => heard.push([`${line}`, sender, type]));
      ClientReceiveMessageEvents.MODIFY_GAME.register((message) => message.append('!'));
      ClientSendMessageEvents.MODIFY_CHAT.register((message) => message.replace('slash ', '/'));
      ClientCommandManager.register('own', { executes: (_, source) => source.sendFeedback('Mine') });
    });
    const base = { globalIndex: 0, senderUuid: STEVE, index: 0, timestamp: 0n, salt: 0n, previousMessages: [] };
    for (const plainMessage of ['spam', 'Hi'])
      session.write('player_chat', {
        ...base,
        plainMessage,
        filterType: 0,
        type: chatType(0),
        networkName: text('Steve'),
      });
    session.write('profileless_chat', { message: text('Soon'), type: chatType(4), name: text('Server') });
    session.write('system_chat', { content: text('Saved'), isActionBar: false });
    await session.ping();
    for (const line of ['/own', 'slash op', '/other']) bot.chat(line);

    expect((await session.inbox.next('chat_message', 'chat_command')).message).toBe(' /op');
    expect((await session.inbox.next('chat_command')).command).toBe('other');
    expect(heard).toEqual([
      ['<Steve> Hi', { uuid: STEVE, name: 'Steve' }, 'chat'],
      ['[Server] Soon', undefined, 'say_command'],
    ]);
    expect([shown, bot.errors]).toEqual([['<Steve> Hi', '[Server] Soon', 'Saved!', 'Mine'], []]);
  });

  test("the five interaction events see mineflayer's actions, and fail holds them back", async () => {
    const { bot, session, mod } = await joinModded(version);
    const pig = { entityId: 7, objectUUID: STEVE, type: mod.data.entitiesByName.pig.id, x: 8, y: 64, z: 9 };
    session.write('spawn_entity', {
      ...pig,
      yaw: 0,
      pitch: 0,
      headPitch: 0,
      objectData: 0,
      velocity: { x: 0, y: 0, z: 0 },
    });
    await session.ping();
    const fired = [];
    let answer = 'fail';
    const note = (event, describe) =>
      event.CLIENT_EVENT.register((_, __, hand, ...rest) => fired.push(`${hand} ${describe(...rest)}`) && answer);
    asMod('demo', () => {
      note(AttackBlockCallback, ({ y }, side) => `dig ${y} ${side}`);
      note(UseBlockCallback, ({ side, pos }) => `block ${side} ${pos.y}`);
      note(UseItemCallback, () => 'item');
      note(AttackEntityCallback, ({ id }) => `attack ${id}`);
      note(UseEntityCallback, ({ id }, hit) => `use ${id} ${hit.pos.y}`);
    });
    bot.lookAt = async () => {};
    const block = { position: at(bot, 8, 63, 8), digTime: () => 60_000 };
    const act = async () => {
      await bot.activateBlock(block);
      bot.activateItem(true);
      bot.attack(bot.entities[7]);
      await bot.activateEntityAt(bot.entities[7], at(bot, 8, 64.5, 9));
      const digging = bot.dig(block, 'ignore').catch(({ message }) => message);
      if (answer === 'pass') bot.stopDigging();
      expect(await digging).toBe('Digging aborted');
      await session.ping();
      return session.inbox.packets.filter(({ packet }) => /^(block_|use_|attack)/.test(packet)).length;
    };
    expect(await act()).toBe(0);
    expect(fired).toEqual([
      'main_hand block up 63.5',
      'off_hand item',
      'main_hand attack 7',
      'main_hand use 7 64.5',
      'main_hand dig 63 up',
    ]);
    answer = 'pass';
    expect(await act()).toBe(6);
  });
});
