import { CommandError, CommandManager, MinecraftServer, ServerPlayerEntity, ServerPlayerEvents } from '@twillmc/game';
import { createMemoryTransports } from '@twillmc/networking/host';
import { SandboxServer } from '@twillmc/sandbox';
import { SandboxClient } from '@twillmc/sandbox/client';
import { Text, text } from '@twillmc/text';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const RED = text`<red>Red`;
const untilEnd = (registration) => onTestFinished(() => registration.dispose());

test("a sandbox's client gets the styles beside the characters", async () => {
  const sandbox = await SandboxServer.start();
  onTestFinished(() => sandbox.game.stop());
  untilEnd(ServerPlayerEvents.ALLOW_LOGIN.register((_, { name }) => (name === 'Grief' ? RED : undefined)));
  const messages = [];
  const join = (name) => {
    const [serverEnd, clientEnd] = createMemoryTransports();
    sandbox.accept(serverEnd);
    return new SandboxClient(clientEnd, { name, manualTicks: true, onMessage: (message) => messages.push(message) });
  };
  const grief = join('Grief');
  await expect(grief.joined).rejects.toThrow('Red');
  expect(grief.styledCloseReason).toEqual(RED);

  const alex = join('Alex');
  await alex.joined;
  const [player] = sandbox.game.players;
  player.sendMessage('plain');
  player.sendMessage(RED, true);
  player.sendMessage(Text.literal('語'.repeat(30_000)).formatted('red'));
  player.disconnect(RED);
  expect(await alex.closed).toBe('Red');
  expect(alex.styledCloseReason).toEqual(RED);
  expect(messages.slice(-3)).toStrictEqual([
    { text: 'plain', kind: 'chat' },
    { text: 'Red', kind: 'overlay', styled: RED },
    { text: '語'.repeat(30_000), kind: 'chat' },
  ]);
});

describe('what knows only of strings is given strings', () => {
  test('a player and a server', () => {
    const got = [];
    class OwnPlayer extends ServerPlayerEntity {
      sendMessage(...args) {
        got.push(args);
      }
      disconnect(...args) {
        got.push(args);
      }
    }
    class OwnServer extends MinecraftServer {
      broadcast(...args) {
        got.push(args);
      }
    }
    new OwnPlayer().sendMessage(RED, true);
    new OwnPlayer().disconnect(RED);
    new OwnServer().broadcast(RED);
    MinecraftServer.prototype.broadcast.call({ players: [{ sendMessage: (line) => got.push([line]) }] }, RED);
    expect(got).toEqual([['Red', true], ['Red'], ['Red'], ['Red']]);
  });

  test('a command source, however it was made', async () => {
    const said = vi.fn();
    class OwnSource {
      #label = 'own';
      permissionLevel = 4;
      get label() {
        return this.#label;
      }
      sendFeedback(line) {
        said(line, this.#label);
      }
      sendError(line) {
        said(line, this.#label);
      }
    }
    const say = (line) => said(line, 'own');
    const ofPlayer = CommandManager.sourceOf({ world: {}, permissionLevel: 4 });
    untilEnd(
      CommandManager.register('answers-in-red', {
        executes(_, { sendFeedback, label }) {
          sendFeedback(RED.append(label));
          throw new CommandError(RED);
        },
      }),
    );
    for (const source of [
      new OwnSource(),
      Object.freeze({ label: 'own', permissionLevel: 4, sendFeedback: say, sendError: say }),
      { ...ofPlayer, label: 'own', sendFeedback: say, sendError: say },
    ]) {
      said.mockClear();
      await CommandManager.execute(source, 'answers-in-red');
      expect(said.mock.calls).toEqual([
        ['Redown', 'own'],
        ['Red', 'own'],
      ]);
    }
  });

  test('whoever fires ALLOW_LOGIN', () => {
    untilEnd(ServerPlayerEvents.ALLOW_LOGIN.register(() => RED));
    expect(ServerPlayerEvents.ALLOW_LOGIN.invoker()({}, { name: 'Alex', uuid: '' }, undefined)).toBe('Red');
  });
});
