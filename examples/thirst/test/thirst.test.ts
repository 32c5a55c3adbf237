import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { describe, expect, test } from 'vitest';

const mods = [new URL('..', import.meta.url)];
const thirstOf = (client) => client.hud.find(({ label }) => label === 'Thirst')?.value;

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('thirst falls over time, and drinking refills it', async () => {
    await using server = await startServer({ mods, host });
    const alex = await server.connect('Alex');
    expect(thirstOf(alex)).toBe(20);
    await server.tick(200);
    expect(thirstOf(alex)).toBe(18);
    await alex.press('Drink');
    expect(thirstOf(alex)).toBe(20);
  });

  test('the server sets the rate, and the HUD says so', async () => {
    await using server = await startServer({ mods, host, config: { thirst: { rate: 120 } } });
    const alex = await server.connect('Alex');
    await server.tick(30);
    expect(thirstOf(alex)).toBe(17);
    expect(alex.hud).toContainEqual({ type: 'text', text: 'Falls by 120 a minute' });
  });

  test('it stops at zero, with a warning', async () => {
    await using server = await startServer({ mods, host });
    const alex = await server.connect('Alex');
    await server.run('thirst set Alex 1');
    await server.tick(200);
    expect(thirstOf(alex)).toBe(0);
    expect(alex.messages.filter((text) => text === 'You are parched')).toHaveLength(1);
  });

  test('only its owner is told', async () => {
    await using server = await startServer({ mods, host });
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    const plain = await server.connect('Plain', { vanilla: true });
    const before = steve.payloads.length;
    await server.run('thirst set Alex 7');
    expect([thirstOf(alex), thirstOf(steve), steve.payloads.length]).toEqual([7, 20, before]);
    expect(
      plain.payloads.filter(({ phase, channel }) => phase === 'play' && !channel.startsWith('minecraft:')),
    ).toEqual([]);
  });

  test('it is kept through a restart, and refilled by a respawn', async () => {
    await using server = await startServer({ mods, host });
    await server.connect('Alex');
    await server.run('thirst set Alex 7');
    await server.restart();
    const alex = await server.connect('Alex');
    expect(thirstOf(alex)).toBe(7);
    await alex.kill();
    await alex.respawn();
    expect(thirstOf(alex)).toBe(20);
  });
});
