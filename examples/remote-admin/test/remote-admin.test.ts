import { startManagementServer } from '@twillmc/management/node';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { WebSocketConnection } from 'mc-server-management';
import { describe, expect, onTestFinished, test } from 'vitest';

const mods = [new URL('../../thirst', import.meta.url), new URL('..', import.meta.url)];
const secret = 'x'.repeat(40);

async function connectTo(server) {
  const { url } = await startManagementServer(server.game, { secret });
  const connection = await WebSocketConnection.connect(url, secret, { reconnect: false });
  onTestFinished(() => connection.close());
  return connection;
}

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('it echoes, and /ping notifies', async () => {
    await using server = await startServer({ mods, host });
    const admin = await connectTo(server);
    expect(await admin.call('remote_admin:echo', [{ message: 'hello' }])).toEqual({ message: 'hello' });
    const heard = new Promise((resolve) => admin.client.once('remote_admin:notification/ping', resolve));
    expect(await server.run('ping Anyone there?')).toEqual(['Management clients told: 1']);
    expect(await heard).toEqual([{ message: 'Anyone there?' }]);
  });

  test("it reads and sets a player's thirst, which their HUD shows", async () => {
    await using server = await startServer({ mods, host });
    const [admin, alex] = [await connectTo(server), await server.connect('Alex')];
    const set = (player, level) => admin.call('remote_admin:thirst/set', [{ player, level }]);
    await set('Alex', 3);
    await expect(set('Alex', 21)).rejects.toMatchObject({ code: -32602 });
    await expect(set('Steve', 3)).rejects.toMatchObject({ data: 'Steve is not in the game' });
    await server.tick();
    expect(alex.hud).toContainEqual(expect.objectContaining({ label: 'Thirst', value: 3 }));
    expect(await admin.call('remote_admin:thirst', [{ player: 'Alex' }])).toEqual({ player: 'Alex', level: 3 });
  });
});
