import {
  ClientCommandManager,
  ClientReceiveMessageEvents,
  ClientSendMessageEvents,
  ServerMessageDecoratorEvent,
  ServerMessageEvents,
} from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { asMod } from '@twillmc/test-support/test';
import { Text } from '@twillmc/text';
import { describe, expect, test } from 'vitest';

/** Notes each firing. An `ALLOW_` event vetoes what has its own name in it, and a `MODIFY_` event adds a star. */
function record(events, describe) {
  const fired = [];
  asMod('demo', () => {
    for (const [name, event] of Object.entries(events)) {
      event.register((...args) => {
        const words = describe(...args);
        if (words !== undefined) fired.push(`${name} ${words}`);
        return name.startsWith('MODIFY') ? `${args[0]}*` : !words?.includes(name);
      });
    }
  });
  return () => fired.splice(0);
}

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test("the server's events fire in order, and each veto holds", async () => {
    const { ALLOW_DELIVERY, MODIFY_NAME, MODIFY_LINE, ALLOW_ANNOUNCEMENT, MODIFY_ANNOUNCEMENT, ...events } =
      ServerMessageEvents;
    const fired = record(events, (first, second) => first.signedContent ?? String(second));
    await using server = await startServer({ host, permissionLevel: 2, viewDistance: 1 });
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    expect(fired().slice(2)).toEqual([
      'ALLOW_GAME_MESSAGE Steve joined the game',
      'GAME_MESSAGE Steve joined the game',
    ]);

    const chat = (words) => [`ALLOW_CHAT_MESSAGE ${words}`, `CHAT_MESSAGE ${words}`];
    const command = (words) => [`ALLOW_COMMAND_MESSAGE ${words}`, `COMMAND_MESSAGE ${words}`];
    await alex.chat('a 🙂');
    await alex.run('me b');
    await server.run('say c');
    await alex.run('tell Steve d');
    expect(fired()).toEqual([
      ...[chat('a 🙂'), command('b'), chat('b'), command('c')].flat(),
      ...['ALLOW_PRIVATE_MESSAGE d', 'PRIVATE_MESSAGE d'],
    ]);
    await alex.chat('ALLOW_CHAT_MESSAGE');
    await alex.run('say ALLOW_CHAT_MESSAGE');
    await alex.run('say ALLOW_COMMAND_MESSAGE');
    await alex.run('msg Steve ALLOW_PRIVATE_MESSAGE');
    server.game.broadcast('ALLOW_GAME_MESSAGE');
    await server.run('tellraw Steve {"text": "e"}');
    expect(steve.messages).toEqual(['<Alex> a 🙂', '* Alex b', '[Server] c', 'Alex whispers to you: d', 'e']);
    expect(alex.messages.at(-1)).toBe('You whisper to Steve: d');

    asMod('demo', () => {
      const { EVENT, CONTENT_PHASE, STYLING_PHASE } = ServerMessageDecoratorEvent;
      EVENT.register(STYLING_PHASE, (_, message) => message.append('3'));
      EVENT.register((_, message) => message.append('2'));
      EVENT.register(() => JSON.parse('{'));
      EVENT.register(CONTENT_PHASE, (_, message) => message.append('1'));
      MODIFY_NAME.register((name) => Text.join(['Dr', name], ' '));
      MODIFY_LINE.register((_, { content }, __, { name }) => Text.join([name, content], ': '));
      ALLOW_DELIVERY.register((receiver, _, sender) => receiver !== sender);
    });
    server.expectProblem({ mod: 'demo', message: 'JSON' });
    await alex.chat('f');
    expect([steve.messages.at(-1), alex.messages.at(-1)]).toEqual(['Dr Alex: f123', 'You whisper to Steve: d']);
    await steve.disconnect();
    expect(fired().at(-1)).toBe('GAME_MESSAGE Dr Steve left the game');
  });

  test("a client's events change and hold back what it sends and shows", async () => {
    await using server = await startServer({ host, viewDistance: 1 });
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve', { vanilla: true })];
    {
      const fired = record(
        ClientReceiveMessageEvents,
        (text, _, sender) => `${text}${sender?.name ? ` by ${sender.name}` : ''}`,
      );
      await steve.chat('a');
      await steve.chat('ALLOW_CHAT');
      server.game.broadcast('b 🙂');
      server.game.broadcast('ALLOW_GAME');
      await server.tick();
      expect(fired()).toEqual([
        'ALLOW_CHAT <Steve> a by Steve',
        'CHAT <Steve> a by Steve',
        'ALLOW_CHAT <Steve> ALLOW_CHAT by Steve',
        'CHAT_CANCELED <Steve> ALLOW_CHAT by Steve',
        ...['ALLOW_GAME b 🙂', 'MODIFY_GAME b 🙂', 'GAME b 🙂*', 'ALLOW_GAME ALLOW_GAME', 'GAME_CANCELED ALLOW_GAME'],
      ]);
      expect(alex.messages).toEqual(['<Steve> a', 'b 🙂*']);
    }
    const fired = record(ClientSendMessageEvents, (message) => message);
    asMod('demo', () => ClientCommandManager.register('own', { executes() {} }));
    await alex.chat('c');
    await alex.chat('ALLOW_CHAT');
    await alex.run('/me d');
    await alex.run('me ALLOW_COMMAND');
    expect(fired()).toEqual([
      ...['ALLOW_CHAT c', 'MODIFY_CHAT c', 'CHAT c*', 'ALLOW_CHAT ALLOW_CHAT', 'CHAT_CANCELED ALLOW_CHAT'],
      ...['ALLOW_COMMAND me d', 'MODIFY_COMMAND me d', 'COMMAND me d*'],
      ...['ALLOW_COMMAND me ALLOW_COMMAND', 'COMMAND_CANCELED me ALLOW_COMMAND'],
    ]);
    expect(steve.messages.slice(4)).toEqual(['<Alex> c*', '* Alex d*']);
    expect(await alex.run('own ')).toEqual(['"*" is one argument too many. Usage: /own']);
  });
});
