import { plainText } from '@twillmc/host-protocol/host';
import { text } from '@twillmc/text';
import { expect, test } from 'vitest';
import { startTwillServer } from './support/demo-mod.js';
import { inbox } from './support/fabric-bytes.js';
import { connect } from './support/fabric-client.js';

const string = (value) => ({ type: 'string', value });

test.each([
  ['1.21.1', 'clickEvent', 'value'],
  ['26.1', 'click_event', 'command'],
])('a bare server of %s sends texts in its form', async (version, key, field) => {
  const { port, game } = await startTwillServer(version);
  const client = connect(port, version);
  client.on('ping', ({ id }) => client.write('pong', { id }));
  const packets = inbox(client);
  await expect.poll(() => game.players.length).toBe(1);
  const [button] = text`<click:run_command:/home>Home`.siblings;
  const expected = {
    text: string('Home'),
    [key]: { type: 'compound', value: { action: string('run_command'), [field]: string('/home') } },
  };
  game.broadcast(button);
  expect((await packets.next('system_chat')).content.value).toEqual(expected);
  game.players[0].disconnect(button);
  expect((await packets.next('kick_disconnect')).reason.value).toEqual(expected);
});

test("a translation's fallback is what a bot reads", () => {
  const args = { type: 'list', value: { type: 'compound', value: [{ text: string('Alex') }] } };
  const tags = { translate: string('demo.no'), fallback: string('No, %s'), with: args };
  expect(plainText({ type: 'compound', value: tags })).toBe('No, Alex');
});
