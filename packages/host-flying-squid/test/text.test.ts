import { ServerPlayerEvents } from '@twillmc/game';
import { type FlyingSquidServer, startFlyingSquid } from '@twillmc/host-flying-squid';
import { Text, text } from '@twillmc/text';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { connectStrict, enter } from './strict-support.js';

let server: FlyingSquidServer;

beforeAll(async () => {
  server = await startFlyingSquid({ port: 0, viewDistance: 1, generation: { name: 'superflat' } });
});
afterAll(() => server.game.stop());

const lastOf = (client, packet) => client.received.findLast(({ name }) => name === packet).fields;

test('the strict client accepts styled messages and kicks', async () => {
  const { client, player } = await enter(server);
  const shown = async (message) => (await client.expecting('system_chat', () => player.sendMessage(message))).content;
  const button = text`<#ff8800><b><click:run_command:home><hover:show_text:'<red>Go'>Home 😀`;
  expect(await shown(button.siblings[0].siblings[0].siblings[0])).toMatchObject({
    clickEvent: { action: 'run_command', value: '/home' },
    extra: [{ text: 'Home 😀', hoverEvent: { action: 'show_text', contents: { extra: [{ color: 'red' }] } } }],
  });
  await shown(text`<rainbow>a${button}<lang_or:k:'%s':${1}><hover:show_item:egg><key:key.jump><shadow:red>b`);
  await shown(text`<hover:show_entity:pig:${player.uuid}:Pig><font:uniform><click:open_url:https://example.com>a`);
  expect(await shown(Text.literal('語'.repeat(30_000)).formatted('red'))).toEqual({ text: '語'.repeat(16_384) });

  player.disconnect(Text.literal('Bye').formatted('red'));
  await expect.poll(() => client.kicked).toBe('Bye');
  expect(lastOf(client, 'kick_disconnect').reason).toEqual({ text: 'Bye', color: 'red' });
});

test('the strict client accepts a styled refusal at login', async () => {
  const refusal = ServerPlayerEvents.ALLOW_LOGIN.register(() => Text.literal('No').formatted('bold'));
  onTestFinished(() => refusal.dispose());
  const client = connectStrict(server.port, 'Grief');
  await expect.poll(() => client.kicked).toBe('No');
  expect(JSON.parse(lastOf(client, 'disconnect').reason)).toEqual({ text: 'No', bold: true });
});
