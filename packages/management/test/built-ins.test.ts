import { ServerLifecycleEvents } from '@twillmc/game';
import { startManagementServer } from '@twillmc/management/node';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { asMod } from '@twillmc/test-support/test';
import { describe, expect, test, vi } from 'vitest';
import { connect, manage, SECRET } from './support.js';

const wire = ({ serverPlayer }) => ({ id: serverPlayer.uuid, name: serverPlayer.name });
const OWN_SETTINGS = `use_allowlist enforce_allowlist operator_user_permission_level status_heartbeat_interval view_distance
  difficulty game_mode force_game_mode spawn_protection_radius player_idle_timeout pause_when_empty_seconds autosave entity_broadcast_range`;
const HOST_SETTINGS = {
  sandbox: OWN_SETTINGS,
  'flying-squid': `${OWN_SETTINGS} motd max_players simulation_distance allow_flight accept_transfers
    hide_online_players status_replies`,
};

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('players are listed, announced and kicked', async () => {
    const { server, call, heard } = await manage({}, { host });
    const version = { name: '1.21.4', protocol: 769 };
    expect(await call('server/status')).toEqual({ started: true, version });
    const clients = [await server.connect('Alex'), await server.connect('Steve')];
    const [alex, steve] = clients.map(wire);
    expect(await call('players')).toEqual([alex, steve]);
    expect(await call('server/status')).toEqual({ started: true, players: [alex, steve], version });
    const kicks = [
      { player: { name: 'Nobody' } },
      { player: { id: steve.id.toUpperCase(), name: 'Alex' }, message: { literal: 'Bye' } },
    ];
    expect(await call('players/kick', kicks)).toEqual([steve]);
    await server.tick();
    expect(await call('players/kick', [{ player: { id: null, name: 'alex' }, message: null }])).toEqual([alex]);
    await server.tick();
    expect(clients.map(({ closeReason }) => closeReason)).toEqual(['Kicked by an operator', 'Bye']);
    expect(await heard()).toEqual([
      ['server/activity'],
      ['players/joined', alex],
      ['players/joined', steve],
      ['players/left', steve],
      ['players/left', alex],
    ]);
  });

  test('a system message goes to all, or to those named', async () => {
    const { server, call } = await manage({}, { host });
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    const say = (message, receivingPlayers?) =>
      call('server/system_message', { message, overlay: false, receivingPlayers });
    const translated = { literal: 'no', translatable: '%2$s, %s: 5%%', translatableParams: ['a', 'b'] };
    expect([
      await say({ literal: 'Hello' }),
      await say(translated, [{ name: 'Steve' }, { name: 'Nobody' }]),
      await say({ literal: 'Unheard' }, []),
      await say({}),
    ]).toEqual([true, true, false, false]);
    await server.tick();
    expect([alex.messages, steve.messages]).toEqual([['Hello'], ['Hello', 'b, a: 5%']]);
  });

  test('saving and stopping are answered and announced, and then the connection closes', async () => {
    const { server, call, heard, closed, notifications } = await manage({}, { host });
    const flush = vi.spyOn(server.game, 'flush');
    expect(await call('server/save', true)).toBe(true);
    expect([await heard(), flush.mock.calls.length]).toEqual([[['server/saving'], ['server/saved']], 1]);
    server.expectProblem('LISTENER_FAILED');
    flush.mockRejectedValueOnce(new Error('The disk is full'));
    await expect(call('server/save', true)).rejects.toMatchObject({ code: -32603 });
    expect(await heard()).toEqual([['server/saving']]);
    expect([await call('server/stop'), await closed]).toEqual([true, 1000]);
    expect(notifications).toEqual([['server/stopping'], ['server/saving'], ['server/saved']]);
  });

  test('only what the host has is offered', async () => {
    const { call } = await manage({}, { host });
    const names = (await call('rpc.discover')).methods.map(({ name }) => name);
    expect(names.flatMap((name) => /serversettings\/(\w+)$/.exec(name)?.[1] ?? []).sort()).toEqual(
      HOST_SETTINGS[host.name].split(/\s+/).sort(),
    );
    const answer = await call('serversettings/allow_flight').catch(({ code }) => code);
    expect(answer).toBe(host.name === 'sandbox' ? -32601 : true);
  });

  test('a setting is changed and stored, or neither', async () => {
    const saveSetting = vi.fn();
    const { call, ask, server } = await manage({ saveSetting }, { host });
    expect((await ask({ id: 1, method: 'serversettings/view_distance/set', params: { distance: 2 } })).result).toBe(2);
    await expect(call('serversettings/view_distance/set', 99)).rejects.toMatchObject({ code: -32602 });
    expect(saveSetting.mock.calls).toEqual([['view-distance', 2]]);
    server.expectProblem('LISTENER_FAILED');
    saveSetting.mockRejectedValue(new Error('Read-only'));
    await expect(call('serversettings/view_distance/set', 3)).rejects.toMatchObject({ code: -32603 });
    expect([await call('serversettings/view_distance'), server.game.settings.viewDistance.get()]).toEqual([2, 2]);
  });
});

test('the heartbeat sends the status', async () => {
  const { call, notifications } = await manage();
  expect(await call('serversettings/status_heartbeat_interval/set', 1)).toBe(1);
  await vi.waitUntil(() => notifications.length > 0, 10_000);
  expect(notifications[0]).toEqual(['server/status', await call('server/status')]);
});

test('a listener that is there early sees the server start', async () => {
  let client: Awaited<ReturnType<typeof connect>>;
  let early: unknown;
  asMod('demo', () =>
    ServerLifecycleEvents.SERVER_STARTING.register(async (game) => {
      client = await connect((await startManagementServer(game, { secret: SECRET })).url);
      early = await client.call('server/status');
    }),
  );
  await using _server = await startServer({ minecraftVersion: '26.1' });
  expect(early).toEqual({ started: false, version: { name: '26.1', protocol: 775 } });
  expect(await client.heard()).toEqual([['server/started']]);
});
