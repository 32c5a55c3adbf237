import {
  OfflineOptionRequestEvent,
  OfflinePermissionCheckEvent,
  OptionRequestEvent,
  Options,
  PermissionCheckEvent,
  Permissions,
} from '@twillmc/game';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { TestServer } from './support.js';

const server = new TestServer();
const alex = server.join('Alex', { permissionLevel: 2 });
const ABSENT = '8667ba71-b85a-4004-af54-457a9734eed7';

function provide({ EVENT }, ...listeners) {
  for (const listener of listeners) asMod('ranks', () => EVENT.register(listener));
}

const byFallback = () =>
  [undefined, false, true, 2, 3].map((fallback) => Permissions.check(alex, 'demo.fly', fallback));

test('without an answer the fallback decides: a result, or a level to reach', () => {
  expect(byFallback()).toEqual([false, false, true, true, false]);
  expect([alex, server.console(1)].map(Permissions.require('demo.fly', 2))).toEqual([true, false]);
});

test.each([
  ['true', true],
  ['false', false],
  [true, true],
  [false, false],
])('the first answer, %j, beats later providers and every fallback', (answer, allowed) => {
  provide(
    PermissionCheckEvent,
    () => 'default',
    () => undefined,
    () => answer,
    () => `${!allowed}`,
  );
  expect(byFallback()).toEqual(Array(5).fill(allowed));
});

test('a provider that throws or rejects is reported, and denies', async () => {
  const problems = collectProblems();
  provide(
    PermissionCheckEvent,
    () => JSON.parse('{'),
    () => 'true',
  );
  provide(
    OfflinePermissionCheckEvent,
    () => Promise.reject(new Error('The database is down')),
    () => 'true',
  );
  expect(Permissions.check(alex, 'demo.fly', true)).toBe(false);
  expect(await Permissions.checkOffline(server, ABSENT, 'demo.fly', true)).toBe(false);
  expect(problems.map(({ mod }) => mod)).toEqual(['ranks', 'ranks']);
});

test('an offline check has the name and the level of a player who is online after all', async () => {
  const asked = [];
  provide(OfflinePermissionCheckEvent, async (_server, player) => void asked.push(player));
  expect(await Permissions.checkOffline(server, alex.uuid.toUpperCase(), 'demo.fly', 2)).toBe(true);
  expect(await Permissions.checkOffline(server, ABSENT, 'demo.fly', 1)).toBe(false);
  expect(asked).toEqual([{ uuid: alex.uuid, name: 'Alex' }, { uuid: ABSENT }]);
});

test('the first string is the option, even an empty one', async () => {
  provide(
    OptionRequestEvent,
    () => undefined,
    ({ player }, key) => (player === alex && key === 'prefix' ? '' : undefined),
    () => 'later',
  );
  provide(
    OfflineOptionRequestEvent,
    async () => undefined,
    async (_server, { uuid }) => uuid,
  );
  expect([Options.get(alex, 'prefix'), Options.get(alex, 'suffix')]).toEqual(['', 'later']);
  expect(await Options.getOffline(server, ABSENT, 'prefix')).toBe(ABSENT);
});

test('a malformed node or uuid is refused', async () => {
  expect(() => Permissions.check(alex, 'demo fly')).toThrow(twillError('INVALID_ARGUMENT', 'demo fly'));
  expect(() => Permissions.require('')).toThrow(twillError('INVALID_ARGUMENT'));
  await expect(Permissions.checkOffline(server, 'Alex', 'demo.fly')).rejects.toThrow(
    twillError('INVALID_ARGUMENT', 'uuid'),
  );
});
