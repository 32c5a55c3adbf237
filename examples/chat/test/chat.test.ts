import { ClientReceiveMessageEvents } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const mods = [new URL('..', import.meta.url)];

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('a rank and colours follow permissions, and a name can be clicked', async () => {
    await using server = await startServer({ mods, host });
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    await alex.chat('&cHi');
    await server.run('permissions group set staff chat.* true');
    await server.run('permissions player join Alex staff');
    const lines = [];
    using _ = ClientReceiveMessageEvents.CHAT.register((line) => lines.push(line));
    await alex.chat('&cHi');
    expect(steve.messages).toEqual(['<Alex> &cHi', '<[Admin] Alex> Hi']);
    const styles = Object.fromEntries(lines[0].getRuns().map(({ text, style }) => [text, style]));
    expect([styles['[Admin] '].color, styles.Hi.color, styles.Alex.clickEvent.command]).toEqual([
      'red',
      'red',
      '/msg Alex ',
    ]);
  });

  test('a muted player reaches nobody, also after a restart, until the time is up or they are unmuted', async () => {
    await using server = await startServer({ mods, host });
    expect(await (await server.connect('Alex')).run('mute Alex')).toEqual([
      '/mute needs permission level 3, or the permission chat.mute',
    ]);
    await server.run('silence @a 600s');
    await server.restart();
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    await alex.chat('One');
    for (const command of ['me shouts', 'msg Steve Two', 'w Steve Three']) await alex.run(command);
    expect([alex.messages, steve.messages]).toEqual([Array(4).fill('You are muted'), []]);

    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 600_000);
    onTestFinished(() => clock.mockRestore());
    await alex.chat('Four');
    await server.run('mute Alex');
    await alex.chat('Five');
    await server.run('unmute Alex');
    await alex.run('msg Steve Six');
    expect(steve.messages).toEqual(['<Alex> Four', 'Alex whispers to you: Six']);
  });
});
