import { ActionBar, ServerBossBar, Sidebar, TabList, Title } from '@twillmc/game';
import { PlayerDisplays, ReceivedDisplays } from '@twillmc/game/internal';
import { asMod, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { TestPlayer, TestServer } from './support.js';

/** A player whose displays go straight to a client's, which counts the server's ticks. */
function join(server = new TestServer(), name = 'Alex') {
  const player = server.join(name);
  const shown = ReceivedDisplays.of({
    get ticks() {
      return server.ticks;
    },
  });
  const displays = new PlayerDisplays(player, shown, (listName) => shown.setListedPlayers([[player.uuid, listName]]));
  return { server, player, shown, displays };
}

const mod = (name) => asMod(name, (scope) => scope);

test('the mod that began last covers the sidebar of others, until it hides its own or is unloaded', () => {
  const { player, shown } = join();
  const [bank, quests, arena] = ['bank', 'quests', 'arena'].map(mod);
  const title = () => shown.sidebar?.title.getString();
  for (const scope of [bank, quests, arena]) scope.run(() => Sidebar.show(player, scope.owner, []));
  bank.run(() => Sidebar.show(player, 'bank again', ['Coins: 5']));
  expect(title()).toBe('arena');
  arena.dispose();
  expect(title()).toBe('quests');
  quests.run(() => Sidebar.hide(player));
  expect([title(), shown.sidebar.lines.map(String)]).toEqual(['bank again', ['Coins: 5']]);
  bank.dispose();
  expect(shown.sidebar).toBeUndefined();
});

test('a sidebar has up to 15 lines', () => {
  const { player, shown } = join();
  Sidebar.show(player, '', Array(15).fill('line'));
  expect(() => Sidebar.show(player, '', Array(16).fill('line'))).toThrow(twillError('LIMIT_EXCEEDED'));
  expect(shown.sidebar.lines).toHaveLength(15);
});

test("a tab list's texts and a player's name in it are hidden apart", () => {
  const { player, shown } = join();
  TabList.show(player, { header: 'Harbour' });
  TabList.setName(player, 'Captain');
  expect([`${shown.tabList.header}`, `${shown.tabList.footer}`]).toEqual(['Harbour', '']);
  TabList.hide(player);
  expect([shown.tabList, `${shown.listedPlayers.get(player.uuid)}`]).toEqual([undefined, 'Captain']);
  TabList.setName(player, null);
  expect(shown.listedPlayers.size).toBe(0);
});

test('a title lasts for its three times, which are whole numbers', () => {
  const { server, player, shown } = join();
  Title.show(player, 'Hello', { stay: 5 });
  server.tick(34);
  expect(shown.title).toMatchObject({ fadeIn: 10, stay: 5, fadeOut: 20, subtitle: undefined });
  server.tick();
  expect(shown.title).toBeUndefined();
  expect(() => Title.show(player, 'Hello', { fadeIn: -1 })).toThrow(twillError('INVALID_ARGUMENT'));
});

test("an unloaded mod's title is cleared, unless another has replaced it", () => {
  const { player, shown } = join();
  const [first, second] = ['first', 'second'].map(mod);
  for (const scope of [first, second]) scope.run(() => Title.show(player, scope.owner));
  first.dispose();
  expect(`${shown.title?.title}`).toBe('second');
  second.dispose();
  expect(shown.title).toBeUndefined();
});

test.each([
  [59, ['Hello', '']],
  [60, ['Hello']],
])('an action bar is cleared at an unload only while it shows: after %i ticks', (ticks, messages) => {
  const { server, player } = join();
  const scope = mod('demo');
  scope.run(() => ActionBar.show(player, 'Hello'));
  server.tick(ticks);
  scope.dispose();
  expect(player.messages).toEqual(messages);
});

test('a boss bar is updated for its viewers, and goes with the mod that made it', () => {
  const alex = join();
  const bea = join(alex.server, 'Bea');
  const scope = mod('demo');
  const bar = scope.run(() => new ServerBossBar('Tide', { color: 'blue', percent: 7 }));
  for (const { player } of [alex, alex, bea]) bar.addPlayer(player);
  expect(alex.shown.bossBars).toMatchObject([{ color: 'blue', percent: 1, style: 'progress' }]);
  bar.removePlayer(alex.player);
  bar.update({ percent: 0.25 });
  expect(() => bar.update({ percent: 0, color: 'orange' })).toThrow(twillError('INVALID_ARGUMENT', 'orange'));
  expect([alex.shown.bossBars, bea.shown.bossBars]).toMatchObject([[], [{ color: 'blue', percent: 0.25 }]]);
  scope.dispose();
  expect([bea.shown.bossBars, bar.players]).toEqual([[], []]);
});

test('displays follow a respawn, and a player who has left is forgotten', () => {
  const { player, shown, displays } = join();
  const scope = mod('demo');
  const bar = scope.run(() => new ServerBossBar('Tide'));
  bar.addPlayer(player);
  scope.run(() => Sidebar.show(player, 'Bank', []));
  const respawned = new TestPlayer(player.world, 'Alex');
  displays.moveTo(respawned, shown);
  expect(bar.players[0]).toBe(respawned);
  displays.close();
  scope.run(() => Title.show(respawned, 'Too late'));
  expect([bar.players, scope.registrations, shown.title]).toEqual([[], [], undefined]);
});

test('a host without displays says so', () => {
  expect(() => Title.show(new TestServer().join('Alex'), 'Hello')).toThrow(twillError('UNSUPPORTED'));
});
