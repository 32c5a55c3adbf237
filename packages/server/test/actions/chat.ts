import { PlayerCommandEvents, ServerMessageEvents } from '@twillmc/game';
import { chat, runCommand } from '@twillmc/server/internal';
import { expect, test, vi } from 'vitest';
import { listen, startScene } from './scene.js';

test.each([
  ['a message of 257 characters', chat, 'a'.repeat(257), 'at most 256'],
  ['a line break in a message', chat, 'a\nb', 'Illegal characters'],
  ['a formatting code in a command', runCommand, 'say §k', 'Illegal characters'],
])('%s disconnects, and no mod hears of it', async (_, send, text, reason) => {
  const { server, alex, player } = await startScene();
  const events = [ServerMessageEvents.ALLOW_CHAT_MESSAGE, PlayerCommandEvents.ALLOW_COMMAND];
  const asked = events.map((event) => listen(event, () => true));
  send(player, text);
  await server.tick();
  expect([alex.closeReason, asked.flat().length]).toEqual([expect.stringContaining(reason), 0]);
});

test('a message goes past the mods and then a plugin, which can change it', async () => {
  const { server, alex, player } = await startScene();
  const longest = 'a'.repeat(256);
  chat(player, longest);
  listen(ServerMessageEvents.ALLOW_CHAT_MESSAGE, (message) => !String(message.content ?? message).includes('no'));
  player.plugins.chat = (message, send) => send(message.replace('loud', 'LOUD'));
  for (const message of ['no', 'loud', 'quiet']) chat(player, message);
  await server.tick();
  expect(alex.messages).toEqual([`<Alex> ${longest}`, '<Alex> LOUD', '<Alex> quiet']);
});

test('mods are asked about a command without its first slash, and before a plugin', async () => {
  const { player } = await startScene();
  const asked = listen(PlayerCommandEvents.ALLOW_COMMAND, (_, line) => line !== 'no');
  player.plugins.command = vi.fn();
  for (const line of ['/no', '//wand', 'say a/b']) runCommand(player, line);
  expect(asked.map(([, line]) => line)).toEqual(['no', '/wand', 'say a/b']);
  expect(player.plugins.command.mock.calls).toEqual([['//wand'], ['say a/b']]);
});
